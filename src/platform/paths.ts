// Paths as text, written the way that R writes them. Nothing here looks at the disk.
import { win32 } from 'node:path';
import { IS_WINDOWS } from './system';

/** What the system itself writes between names. R mostly writes a forward slash everywhere. */
export const NATIVE_SEPARATOR = IS_WINDOWS ? '\\' : '/';

const ROOT = IS_WINDOWS ? /^([a-z]:[/\\]?|[/\\])/i : /^\//;

/** A name, with the separator after it. A backslash before a bracket is a wildcard's escape. */
const SEGMENTS = IS_WINDOWS ? /^[a-z]:|(?:[^/\\]|\\\[)*[/\\](?!(?<=\\)\[)|.+/gis : /[^/]*\/|.+/gs;

export function isSeparator(character: string | undefined): boolean {
  return character === '/' || character === NATIVE_SEPARATOR;
}

export function withForwardSlashes(path: string): string {
  return path.replaceAll(NATIVE_SEPARATOR, '/');
}

export function withNativeSeparators(path: string): string {
  return path.replaceAll('/', NATIVE_SEPARATOR);
}

/** Such as `/` or `C:\`. It is empty for a path that starts at the working folder. */
export function rootOf(path: string): string {
  return ROOT.exec(path)?.[0] ?? '';
}

/** A root keeps its own. */
export function withoutTrailingSeparators(path: string): string {
  const least = rootOf(path).length;
  let end = path.length;
  while (end > least && isSeparator(path[end - 1])) end--;
  return path.slice(0, end);
}

export function baseName(path: string): string {
  const names = withForwardSlashes(path).split('/');
  return names.findLast((name) => name !== '') ?? '';
}

export function directoryName(path: string): string {
  if (path === '') return '';
  // The two backslashes that start the name of a network share are the only ones that stay.
  if (IS_WINDOWS && /^\\\\[^/\\]+[/\\]+[^/\\]/.test(path)) return `\\\\${directoryName(path.slice(2))}`;
  const trimmed = withoutTrailingSeparators(withForwardSlashes(path));
  const slash = trimmed.lastIndexOf('/');
  return slash < 0 ? '.' : withoutTrailingSeparators(trimmed.slice(0, slash + 1));
}

/** With its drive, with backslashes, and with no `.` or `..`. `folder` is absolute. */
export function fullWindowsPath(folder: string, path: string): string {
  return win32.resolve(folder, path);
}

/** The steps of a path with wildcards. Joined, they give it back. */
export function segmentsOf(pattern: string): string[] {
  return pattern.match(SEGMENTS) ?? [];
}

/** Whether two paths are spelled alike, but for what the system disregards. */
export function isSamePath(a: string, b: string): boolean {
  const [first, second] = [a, b].map((path) => withoutTrailingSeparators(withForwardSlashes(path)));
  return IS_WINDOWS ? first.toLowerCase() === second.toLowerCase() : first === second;
}

export function startsAtHome(path: string): boolean {
  return path === '~' || (path.startsWith('~') && isSeparator(path[1]));
}

/** R decodes nothing in such a URL. Any other text is given back as it is. */
export function withoutFileScheme(description: string): string {
  return description.replace(IS_WINDOWS ? /^file:\/\/(\/(?=[a-z]:))?/i : /^file:\/\//, '');
}
