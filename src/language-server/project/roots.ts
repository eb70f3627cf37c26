import path from 'node:path';
import { filesIn, foldersAround, isInside, isMarkedAsRoot, stampOf } from './disk';

/** Where projects are: in the editor's folders, and around the open files that are outside them. */
export class Roots {
  private readonly marks = new Map<string, boolean>();

  constructor(private readonly folders: readonly string[]) {}

  /** The root that paths in `file` may be relative to. '' is a file that was never saved. */
  rootOf(file: string): string {
    if (file === '') return this.folders[0] ?? process.cwd();
    return this.markedRootOf(file) ?? this.folderOf(file) ?? path.dirname(file);
  }

  /** The folders in which a run of `file` may start. */
  workingFoldersOf(file: string): string[] {
    const roots = [this.rootOf(file), this.folderOf(file) ?? []].flat();
    return file === ''
      ? roots
      : foldersAround(file).filter((folder) => roots.some((root) => isInside(folder, root)));
  }

  /** The folder to search for an open file's sake, if the editor's folders do not cover it. */
  searchFor(file: string): { folder: string; isRecursive: boolean } | null {
    const root = this.markedRootOf(file);
    if (this.folderOf(file) === undefined)
      return { folder: root ?? path.dirname(file), isRecursive: root !== undefined };
    const isPackageAround =
      root !== undefined && !this.folderOf(root) && stampOf(path.join(root, 'DESCRIPTION')) !== null;
    return isPackageAround ? { folder: root, isRecursive: true } : null;
  }

  files(openFiles: readonly string[]): string[] {
    const searches = new Map(this.folders.map((folder) => [folder, true]));
    for (const search of openFiles.flatMap((file) => this.searchFor(file) ?? []))
      searches.set(search.folder, search.isRecursive);
    return [...searches].flatMap(([folder, isRecursive]) => filesIn(folder, isRecursive));
  }

  private folderOf(file: string): string | undefined {
    return this.folders.find((folder) => isInside(file, folder));
  }

  private markedRootOf(file: string): string | undefined {
    return foldersAround(file).find((folder) => {
      if (!this.marks.has(folder)) this.marks.set(folder, isMarkedAsRoot(folder));
      return this.marks.get(folder);
    });
  }
}
