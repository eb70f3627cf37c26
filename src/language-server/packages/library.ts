import path from 'node:path';
import type { Interpreter } from '../../runtime/eval/native';
import { textsOf } from '../../runtime/library/base/namespaces/bundled';
import { ATTACHED, isDefaultPackage } from '../../runtime/library/default-packages';
import type { RValue } from '../../runtime/values';
import { InstalledPackage, isInstalledIn } from './installed';
import { describe, type LibraryEntry, type Package, unlessRFails } from './package';
import { shippedPackage } from './shipped';

/** A place where names are looked for: a whole package, or the names that are imported from it. */
export interface Attachment {
  readonly packageName: string;
  readonly only?: readonly string[];
}

/** The packages that a program could use. Its session runs rscope's own library and nothing else. */
export class Library {
  private readonly packages = new Map<string, Package | null>();
  private readonly entries = new Map<string, LibraryEntry | null>();
  private readonly folders: readonly string[];

  /** `foldersOfR` is null if there is no R. Then, as in a run, the bundled packages come before installed ones. */
  constructor(
    private readonly r: Interpreter,
    private readonly foldersOfR: readonly string[] | null,
    projectFolders: readonly string[],
  ) {
    this.folders = [...projectFolders, ...(foldersOfR ?? textsOf(r.call('.libPaths', [])))];
  }

  /** The order of lookup, once a program has attached `attached`. */
  searchPath(attached: readonly string[]): Attachment[] {
    const names: string[] = [];
    const seen = new Set<string>();
    const attach = (name: string): void => {
      if (seen.has(name)) return;
      seen.add(name);
      this.packageNamed(name)?.depends.forEach(attach);
      names.push(name);
    };
    ['base', ...ATTACHED, ...attached].forEach(attach);
    return names.reverse().map((packageName) => ({ packageName }));
  }

  packageNamed(name: string): Package | null {
    if (!this.packages.has(name)) this.packages.set(name, unlessRFails(() => this.open(name)) ?? null);
    return this.packages.get(name) ?? null;
  }

  /** Those that were missing may have been installed since. */
  forgetMissing(): void {
    for (const [name, found] of this.packages) if (found === null) this.packages.delete(name);
  }

  find(name: string, searchPath: readonly Attachment[]): LibraryEntry | null {
    const home = searchPath.find(
      ({ packageName, only }) => only?.includes(name) ?? this.packageNamed(packageName)?.exports.has(name),
    );
    return home === undefined ? null : this.findIn(home.packageName, name);
  }

  /** Finds private names too, as `:::` does. */
  findIn(packageName: string, name: string): LibraryEntry | null {
    const source = this.packageNamed(packageName);
    if (source === null) return null;
    const key = `${packageName}::${name}`;
    if (!this.entries.has(key)) {
      const found = unlessRFails(() => source.read(name));
      const { home = packageName, value = this.r.emptyEnv } = found ?? {};
      const neighbours = (other: string): RValue | undefined =>
        unlessRFails(() => this.packageNamed(home)?.read(other))?.value;
      const exists = found !== undefined || source.exports.has(name);
      this.entries.set(key, exists ? describe(home, value, neighbours) : null);
    }
    return this.entries.get(key) ?? null;
  }

  private open(name: string): Package | null {
    const shipped = shippedPackage(this.r, name);
    if (shipped !== null && (isDefaultPackage(name) || this.foldersOfR === null)) return shipped;
    // The tidyverse attaches its members from code, which is not run. Ours lists them.
    if (shipped !== null && shipped.depends.length > 0) return shipped;
    const folder = this.folders.map((library) => path.join(library, name)).find(isInstalledIn);
    if (folder === undefined) return shipped;
    return new InstalledPackage(this.r, folder, (other) => this.packageNamed(other));
  }
}
