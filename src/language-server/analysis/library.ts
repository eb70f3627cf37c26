import type { Interpreter } from '../../runtime/eval/native';
import { Jump } from '../../runtime/eval/core/jumps';
import {
  ATTACHED,
  DEFAULT_KERNELS,
  type DefaultPackage,
  exportsOf,
} from '../../runtime/library/default-packages';
import { packageDefinitions } from '../../runtime/library/support/loader';
import { deparseOneLine } from '../../runtime/syntax/deparse';
import { parseFormals } from '../../runtime/syntax/parsing/parser';
import { type Deferred, type Environment, MISSING, namesOf, RError, type RValue } from '../../runtime/values';

export interface Parameter {
  readonly name: string;
  readonly defaultText: string | null;
}

export interface LibraryEntry {
  readonly packageName: string;
  /** Null unless it is a function that has formals. */
  readonly parameters: readonly Parameter[] | null;
  readonly isPrimitive: boolean;
  /** The names in a data set. */
  readonly columns: readonly string[];
}

function isDefaultPackage(name: string): name is DefaultPackage {
  return Object.hasOwn(DEFAULT_KERNELS, name);
}

function parametersOf(value: RValue): Parameter[] | null {
  const listed = (names: readonly string[], defaults: readonly RValue[]): Parameter[] =>
    names.map((name, i) => ({
      name,
      defaultText: defaults[i] === MISSING ? null : deparseOneLine(defaults[i], { backtick: true }),
    }));
  if (value.type === 'closure') return listed(value.code.formalNames, value.code.defaults);
  if ((value.type !== 'builtin' && value.type !== 'special') || value.signature === null) return null;
  const { names, defaults } = parseFormals(value.signature);
  return listed(names, defaults);
}

/** What the packages that ship with rscope define. Its session runs their definitions and nothing else. */
export class Library {
  private readonly packages = new Map<string, Map<string, Deferred>>();
  private readonly entries = new Map<Deferred, LibraryEntry | null>();

  constructor(private readonly r: Interpreter) {}

  /** The packages in the order of lookup, once a script has attached `attached`. */
  searchPath(attached: readonly string[]): string[] {
    return [...new Set(['base', ...ATTACHED, ...attached].reverse())];
  }

  /** The public names that rscope implements. */
  namesIn(packageName: string): string[] {
    const definitions = this.definitionsIn(packageName);
    const names = isDefaultPackage(packageName) ? exportsOf(packageName) : [...definitions.keys()];
    return names.filter((name) => definitions.has(name) && !name.startsWith('.'));
  }

  find(name: string, attached: readonly string[]): LibraryEntry | null {
    const home = this.searchPath(attached).find((packageName) => this.definitionsIn(packageName).has(name));
    return home === undefined ? null : this.findIn(home, name);
  }

  findIn(packageName: string, name: string): LibraryEntry | null {
    const definition = this.definitionsIn(packageName).get(name);
    if (definition === undefined) return null;
    if (!this.entries.has(definition)) this.entries.set(definition, this.describe(packageName, definition));
    return this.entries.get(definition) ?? null;
  }

  private describe(packageName: string, definition: Deferred): LibraryEntry | null {
    try {
      const value = definition.load();
      const columns = value.type === 'list' ? (namesOf(value) ?? []).flatMap((name) => name ?? []) : [];
      return { packageName, parameters: parametersOf(value), isPrimitive: value.type !== 'closure', columns };
    } catch (thrown) {
      // A definition that computes its value may need its package to be loaded.
      if (thrown instanceof Jump || thrown instanceof RError) return null;
      throw thrown;
    }
  }

  private definitionsIn(packageName: string): Map<string, Deferred> {
    let definitions = this.packages.get(packageName);
    if (definitions === undefined) {
      const { r } = this;
      const kernels = isDefaultPackage(packageName) ? DEFAULT_KERNELS[packageName] : [];
      const namespace = (r.get(r.namespaces, packageName) as Environment | undefined) ?? r.baseNamespace;
      this.packages.set(packageName, (definitions = packageDefinitions(r, packageName, kernels, namespace)));
    }
    return definitions;
  }
}
