// Reads a package of the user's R library from its files. It is never loaded, so none of its code runs.
import fs from 'node:fs';
import path from 'node:path';
import { numberOrNa } from '../../runtime/coercion';
import type { Interpreter } from '../../runtime/eval/native';
import { LazyLoadDatabases } from '../../runtime/library/base/io/serialization/lazy-load';
import type { ReaderSettings } from '../../runtime/library/base/io/serialization/reader';
import { textsOf } from '../../runtime/library/base/namespaces/bundled';
import { Closure, fieldOf, namesOf, NULL, type RValue, string, strings } from '../../runtime/values';
import { type Package, unlessRFails } from './package';

function field(record: RValue, name: string): RValue {
  return fieldOf(record, name) ?? NULL;
}

function elementsOf(value: RValue): readonly RValue[] {
  return value.type === 'list' ? value.data : [];
}

function keysOf(value: RValue): string[] {
  return (namesOf(value) ?? []).flatMap((name) => name ?? []);
}

/** NULL if the file is absent or damaged. */
function readRds(r: Interpreter, file: string): RValue {
  return (fs.existsSync(file) && unlessRFails(() => r.call('readRDS', [string(file)]))) || NULL;
}

/** Objects stored one by one in `BASE.rdb`, with an index in `BASE.rdx`. */
class Database {
  readonly keys: ReadonlyMap<string, RValue>;
  private readonly compression: number;

  constructor(
    private readonly r: Interpreter,
    private readonly base: string,
  ) {
    const index = readRds(r, `${base}.rdx`);
    const variables = field(index, 'variables');
    this.keys = new Map(keysOf(variables).map((name, i) => [name, elementsOf(variables)[i]]));
    this.compression = index === NULL ? 0 : numberOrNa(field(index, 'compressed'));
  }

  read(name: string): RValue | undefined {
    const { r } = this;
    const nowhere = (): RValue => r.emptyEnv;
    const withoutEnvironments: ReaderSettings = {
      hook: nowhere,
      origin: {
        namespaceNamed: nowhere,
        packageNamed: nowhere,
        closure: (code, env) => new Closure(code, env),
      },
    };
    const key = this.keys.get(name);
    const databases = r.cached(LazyLoadDatabases);
    return key && databases.fetch(`${this.base}.rdb`, key, this.compression, withoutEnvironments);
  }
}

export function isInstalledIn(folder: string): boolean {
  return fs.existsSync(path.join(folder, 'Meta', 'package.rds'));
}

export class InstalledPackage implements Package {
  readonly exports: ReadonlySet<string>;
  readonly depends: readonly string[];
  private readonly code: Database;
  private readonly data: Database;
  private readonly imports: readonly RValue[];
  private titles: Map<string, string> | null = null;

  constructor(
    private readonly r: Interpreter,
    private readonly folder: string,
    private readonly packageNamed: (name: string) => Package | null,
  ) {
    this.code = new Database(r, path.join(folder, 'R', path.basename(folder)));
    this.data = new Database(r, path.join(folder, 'data', 'Rdata'));
    this.depends = keysOf(field(this.meta('package'), 'Depends'));
    const directives = this.meta('nsInfo');
    this.imports = elementsOf(field(directives, 'imports'));
    this.exports = new Set([
      ...['exports', 'exportMethods'].flatMap((kind) => textsOf(field(directives, kind))),
      ...textsOf(field(directives, 'exportPatterns')).flatMap((pattern) => this.namesMatching(pattern)),
      ...this.data.keys.keys(),
    ]);
  }

  isData(name: string): boolean {
    return this.data.keys.has(name);
  }

  read(name: string): ReturnType<Package['read']> {
    const value = this.code.read(name) ?? this.data.read(name);
    if (value !== undefined) return { value, home: path.basename(this.folder) };
    return this.exports.has(name) ? this.importerOf(name)?.read(name) : undefined;
  }

  titleOf(name: string): string | null {
    this.titles ??= this.readTitles();
    return this.titles.get(name) ?? null;
  }

  private meta(name: string): RValue {
    return readRds(this.r, path.join(this.folder, 'Meta', `${name}.rds`));
  }

  private namesMatching(pattern: string): string[] {
    const names = strings([...this.code.keys.keys()]);
    return textsOf(this.r.call('grepv', [string(pattern), names]));
  }

  /** An import is a package's name, or a list of that and the names taken from it. */
  private importerOf(name: string): Package | undefined {
    for (const directive of this.imports) {
      const [from = directive, taken] = elementsOf(directive);
      const isListed = taken !== undefined && !keysOf(directive).includes('except');
      if (isListed && !textsOf(taken).includes(name)) continue;
      const source = this.packageNamed(textsOf(from)[0]);
      if (source?.exports.has(name)) return source;
    }
    return undefined;
  }

  private readTitles(): Map<string, string> {
    const pages = this.meta('Rd');
    const titles = textsOf(field(pages, 'Title'));
    const aliases = elementsOf(field(pages, 'Aliases')).map(textsOf);
    return new Map(aliases.flatMap((names, i) => names.map((name) => [name, titles[i]] as const)));
  }
}
