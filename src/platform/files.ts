// Where Node's view of files differs from that of the C library, which is R's.
import fs from 'node:fs';
import path from 'node:path';
import { IS_WINDOWS } from './system';

/** On Windows these are devices in every folder. */
const DEVICE = /(?:^|[/\\])(nul|con|conin\$|conout\$|prn|aux|com[1-9]|lpt[1-9]):?$/i;
const PROGRAM = /\.(exe|com|cmd|bat)$/i;
const MAY_EXECUTE = 0o111;

/**
 * The path under which Node finds what C would find as `file`. Node hands Windows each name to the letter, and
 * so would make a file `NUL` or `notes.`, which other programs can neither open nor remove.
 */
export function resolveFile(folder: string, file: string): string {
  // An empty path names nothing, where `resolve` would make it the folder.
  if (file === '') return '';
  if (!IS_WINDOWS) return path.resolve(folder, file);
  const device = DEVICE.exec(file)?.[1];
  return device === undefined ? path.resolve(folder, file).replace(/[. ]+$/, '') : `\\\\.\\${device}`;
}

/** With links resolved. On Windows, also with each name in its own case and at its full length. */
export function canonicalPath(file: string): string {
  if (!IS_WINDOWS) return fs.realpathSync(file);
  const canonical = fs.realpathSync.native(file);
  // A drive that stands for a network share stays a drive.
  return canonical.startsWith('\\\\') ? fs.realpathSync(file) : canonical;
}

/** Windows has no bit for what may be run or entered, and goes by the kind of file. */
export function permissionsOf(file: string, stats: fs.Stats): number {
  const isExecutable = IS_WINDOWS && (stats.isDirectory() || PROGRAM.test(file));
  return (stats.mode & 0o7777) | (isExecutable ? MAY_EXECUTE : 0);
}

export function isProgram(file: string): boolean {
  const stats = fs.existsSync(file) ? fs.statSync(file) : null;
  return stats !== null && stats.isFile() && (permissionsOf(file, stats) & MAY_EXECUTE) !== 0;
}

/** C's `ctime`, which on Windows is when the file was made. */
export function ctimeMillisecondsOf(stats: fs.Stats): number {
  return IS_WINDOWS ? stats.birthtimeMs : stats.ctimeMs;
}

/** The error that C reports where Node reports `code`. */
export function errorCodeInC(code: string | undefined): string | undefined {
  return IS_WINDOWS && (code === 'EPERM' || code === 'EBUSY') ? 'EACCES' : code;
}
