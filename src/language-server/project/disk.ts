// Finds and reads the files of a project.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { globSync } from 'tinyglobby';
import { FILE_NAMES_IGNORE_CASE } from '../../platform/system';
import { decodeScript } from '../../runtime/syntax/decode';

export const PROJECT_FILES = '{*.R,*.r,*.Rmd,*.rmd,*.RMD,*.Rmarkdown,*.qmd,DESCRIPTION,NAMESPACE}';

/** They hold other people's packages, or copies of this one. */
const FOREIGN_FOLDERS = ['node_modules', 'renv', 'packrat', 'revdep', '*.Rcheck'];

const MAX_DEPTH = 16;

/** What here() takes for the root of a project. */
const ROOT_MARK = /^(DESCRIPTION|\.here|\.git|_quarto\.yml|.+\.Rproj)$/;

/** The same for each way to write one path. */
export function keyOf(file: string): string {
  return FILE_NAMES_IGNORE_CASE ? file.toLowerCase() : file;
}

/** Null for a URI that names no file here. */
export function pathOf(uri: string): string | null {
  return unlessUnreadable(() => path.resolve(fileURLToPath(uri)));
}

export function isInside(file: string, folder: string): boolean {
  return keyOf(file + path.sep).startsWith(keyOf(folder.endsWith(path.sep) ? folder : folder + path.sep));
}

/** The folder of `file`, and those around it. */
export function foldersAround(file: string): string[] {
  const folder = path.dirname(file);
  return folder === file ? [] : [folder, ...foldersAround(folder)];
}

/** A file can vanish or be locked at any moment. */
function unlessUnreadable<T>(read: () => T): T | null {
  try {
    return read();
  } catch (error) {
    if (error instanceof Object && 'code' in error) return null;
    throw error;
  }
}

/** A home folder that is kept in git is no project. */
export function isMarkedAsRoot(folder: string): boolean {
  const names = folder === os.homedir() ? [] : unlessUnreadable(() => fs.readdirSync(folder));
  return names?.some((name) => ROOT_MARK.test(name)) ?? false;
}

export function filesIn(folder: string, isRecursive: boolean): string[] {
  const found = globSync(isRecursive ? `**/${PROJECT_FILES}` : PROJECT_FILES, {
    cwd: folder,
    deep: MAX_DEPTH,
    ignore: FOREIGN_FOLDERS.map((name) => `**/${name}/**`),
    followSymbolicLinks: false,
    expandDirectories: false,
  });
  return found.sort().map((file) => path.join(folder, file));
}

/** It changes when the file does, and is null if there is no such file. */
export function stampOf(file: string): string | null {
  const facts = unlessUnreadable(() => fs.statSync(file, { throwIfNoEntry: false }));
  return facts?.isFile() ? `${facts.mtimeMs} ${facts.ctimeMs} ${facts.size}` : null;
}

export function textOf(file: string): string {
  return unlessUnreadable(() => decodeScript(fs.readFileSync(file))) ?? '';
}
