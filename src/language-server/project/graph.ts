// Which files see each other's top-level names. It knows files by their keys, so it outlives most edits.
import path from 'node:path';
import { homeFolder } from '../../platform/folders';
import { startsAtHome } from '../../platform/paths';
import type { Attachment } from '../packages/library';
import { foldersAround, isInside, keyOf } from './disk';
import type { Links } from './links';
import { ANY_FILE, ANY_FILE_BELOW, ROOT } from './paths';
import type { Roots } from './roots';

export interface GraphFile {
  readonly key: string;
  readonly path: string | null;
  readonly links: Links;
}

/** What the top-level code of a file runs among. */
export interface Surroundings {
  /** The files of its own environment, itself included, then those of each environment around that. */
  readonly layers: readonly ReadonlySet<string>[];
  readonly attaches: readonly string[];
  readonly imports: readonly Attachment[];
}

/** A folder whose files R runs in one environment. It is a node that sources them all. */
const groupOf = (kind: 'package' | 'helpers' | 'app', folder: string): string => `\0${kind} ${keyOf(folder)}`;

const SCRIPT = /\.r$/i;
const HELPER = /^(helper|setup)/;
const SHINY_FILE = /^(app|server|ui)\.r$/i;

function addTo(edges: Map<string, string[]>, from: string, ...targets: string[]): void {
  const known = edges.get(from);
  if (known === undefined) edges.set(from, targets);
  else known.push(...targets);
}

function reachedFrom(starts: Iterable<string>, edges: ReadonlyMap<string, readonly string[]>): Set<string> {
  const reached = new Set(starts);
  for (const key of reached) edges.get(key)?.forEach((next) => reached.add(next));
  return reached;
}

export class Graph {
  /** Paths that are sourced, and that are not among the files. */
  readonly missing = new Set<string>();
  private readonly sourced = new Map<string, string[]>();
  private readonly sourcers = new Map<string, string[]>();
  /** The groups whose environments are around a file's own, nearest first. */
  private readonly outer = new Map<string, string[]>();
  private readonly packageGroups = new Map<string, string>();
  /** For each file, the files that each of its sourcings runs. */
  private readonly targets = new Map<string, string[][]>();
  private readonly surroundings = new Map<string, Surroundings>();
  /** The same by outermost sourcers, which many files share. */
  private readonly programs = new Map<string, Surroundings>();

  constructor(
    private readonly files: ReadonlyMap<string, GraphFile>,
    private readonly roots: Roots,
  ) {
    for (const { path: file, links } of files.values()) {
      if (file !== null && links.packageName !== null)
        this.packageGroups.set(links.packageName, groupOf('package', path.dirname(file)));
    }
    for (const file of files.values()) {
      const targets = file.links.sources.map((paths) =>
        paths.flatMap((written) => this.resolve(written, file)),
      );
      this.targets.set(file.key, targets);
      for (const target of targets.flat()) this.link(file.key, target);
      if (file.path !== null) this.place(file, file.path);
    }
  }

  surroundingsOf(key: string): Surroundings {
    let found = this.surroundings.get(key);
    if (found === undefined) {
      // Whatever runs a file is run in turn by one of those that nothing sources, unless files source each other.
      const sourcers = [...reachedFrom([key], this.sourcers)];
      const outermost = sourcers.filter((sourcer) => !this.sourcers.has(sourcer)).sort();
      const programs = this.programs.get(outermost.join()) ?? this.survey(outermost);
      this.programs.set(outermost.join(), programs);
      found = sourcers.every((sourcer) => programs.layers[0].has(sourcer)) ? programs : this.survey(sourcers);
      this.surroundings.set(key, found);
    }
    return found;
  }

  /** The files that the sourcing at `index` in a file runs itself. */
  targetsOf(key: string, index: number): readonly string[] {
    return this.targets.get(key)?.[index] ?? [];
  }

  /** Those files, and all that they run. */
  runBy(key: string, index: number): ReadonlySet<string> {
    return reachedFrom(this.targetsOf(key, index), this.sourced);
  }

  /** Null unless the package is developed here. */
  filesOfPackage(name: string): ReadonlySet<string> | null {
    const group = this.packageGroups.get(name);
    return group === undefined ? null : this.surroundingsOf(group).layers[0];
  }

  private survey(sourcers: readonly string[]): Surroundings {
    const own = reachedFrom(sourcers, this.sourced);
    const groups = new Set([...own].flatMap((key) => this.outer.get(key) ?? []));
    const around = [...groups].filter((group) => !own.has(group));
    const layers = [own, ...around.map((group) => reachedFrom([group], this.sourced))];
    const links = layers.flatMap((layer) => [...layer].flatMap((key) => this.files.get(key)?.links ?? []));
    const isTest = [...own, ...around].some((key) => key.startsWith('\0helpers'));
    return {
      layers,
      attaches: [...new Set([...links.flatMap(({ attaches }) => attaches), ...(isTest ? ['testthat'] : [])])],
      imports: links.flatMap(({ imports }) => imports).reverse(),
    };
  }

  private link(sourcer: string, target: string): void {
    addTo(this.sourced, sourcer, target);
    addTo(this.sourcers, target, sourcer);
  }

  private isPackage(folder: string): boolean {
    return Boolean(this.files.get(keyOf(path.join(folder, 'DESCRIPTION')))?.links.packageName);
  }

  /** Follows the conventions of packages, testthat and Shiny. */
  private place({ key, links }: GraphFile, file: string): void {
    const name = path.basename(file);
    const folders = foldersAround(file);
    const [folder, parent = folder] = folders;
    const root = folders.find((candidate) => this.isPackage(candidate));
    const ownPackage = root === undefined ? [] : [groupOf('package', root)];
    const isInR = SCRIPT.test(name) && path.basename(folder) === 'R';
    if (root !== undefined && (isInR ? parent === root : folder === root && !name.includes('.'))) {
      this.link(ownPackage[0], key);
    } else if (path.basename(folder) === 'testthat') {
      if (HELPER.test(name)) this.link(groupOf('helpers', folder), key);
      addTo(this.outer, key, groupOf('helpers', folder), ...ownPackage);
    } else if (isInR || /^global\.r$/i.test(name)) {
      const home = isInR ? parent : folder;
      if (this.isApp(home)) this.link(groupOf('app', home), key);
    } else if (SHINY_FILE.test(name) && this.isApp(folder)) {
      addTo(this.outer, key, groupOf('app', folder));
    }
    const attached = links.attaches.flatMap((packageName) => this.packageGroups.get(packageName) ?? []);
    addTo(this.outer, key, ...attached, ...(links.loadsPackage ? ownPackage : []));
  }

  private isApp(folder: string): boolean {
    return ['app.R', 'server.R'].some((name) => this.files.has(keyOf(path.join(folder, name))));
  }

  /** The working folder of a run is not known. It may be any from the file's own up to the project's root. */
  private resolve(written: string, { path: file, links }: GraphFile): string[] {
    const root = this.roots.rootOf(file ?? '');
    const expand = (text: string): string =>
      startsAtHome(text) ? homeFolder(process.env) + text.slice(1) : text.replace(ROOT, () => root);
    const around = this.roots.workingFoldersOf(file ?? '');
    const chosen = links.folders.flatMap((folder) =>
      around.map((base) => path.resolve(base, expand(folder))),
    );
    const candidates = new Set([...around, ...chosen].map((base) => path.resolve(base, expand(written))));
    const found = [...candidates].flatMap((candidate) => this.filesAt(candidate));
    if (found.length === 0) {
      for (const candidate of candidates) if (!candidate.includes('\0')) this.missing.add(candidate);
    }
    return found;
  }

  private filesAt(candidate: string): string[] {
    const name = path.basename(candidate);
    if (name !== ANY_FILE && name !== ANY_FILE_BELOW)
      return this.files.has(keyOf(candidate)) ? [keyOf(candidate)] : [];
    const folder = keyOf(path.dirname(candidate));
    return [...this.files.keys()].filter(
      (key) => SCRIPT.test(key) && (name === ANY_FILE ? path.dirname(key) === folder : isInside(key, folder)),
    );
  }
}
