// File paths as text.
import { asStrings, flagOrNa } from '../../../../coercion';
import { builtin, type Definition, type Interpreter, type Invocation } from '../../../../eval/native';
import { claimed, RError, type RString, type RValue, strings, type StringVector } from '../../../../values';
import { invalidArgument, stringArgument } from '../../../support/arguments';
import { expandPath } from '../../../support/home-folder';
import { settledHost } from '../connections/pending-writes';

const isWindows = (r: Interpreter): boolean => r.host.systemInfo().platform === 'windows';

/** The paths that an argument holds, with `~` expanded. */
export function pathsArgument(c: Invocation, value: RValue, formal: string): RString[] {
  if (value.type !== 'character') throw invalidArgument(formal);
  return value.data.map((path) => (path === null ? null : expandPath(c.r, path)));
}

export function pathsInDots(c: Invocation, formal: string): RString[] {
  return pathsArgument(c, c.dots.length === 1 ? c.dots[0] : c.r.call('c', c.dots), formal);
}

function withoutTrailingSlashes(path: string): string {
  let end = path.length;
  while (end > 0 && path[end - 1] === '/') end--;
  return path.slice(0, end);
}

export function baseName(path: string): string {
  const trimmed = withoutTrailingSlashes(path);
  return trimmed.slice(trimmed.lastIndexOf('/') + 1);
}

export function directoryName(path: string): string {
  if (path === '') return '';
  const trimmed = withoutTrailingSlashes(path);
  const slash = trimmed.lastIndexOf('/');
  if (slash < 0) return trimmed === '' ? '/' : '.';
  return withoutTrailingSlashes(trimmed.slice(0, slash)) || '/';
}

function pathPart(name: string, part: (path: string) => string): Definition {
  return builtin(name, 'path', (c, path) => {
    if (path.type !== 'character') throw new RError('a character vector argument expected');
    const slashed = (text: string): string =>
      text.includes('\\') && isWindows(c.r) ? text.replaceAll('\\', '/') : text;
    return strings(
      pathsArgument(c, path, 'path').map((text) => (text === null ? null : part(slashed(text)))),
    );
  });
}

function filePath(c: Invocation, fsep: RValue): RValue {
  const separator = c.isMissing('fsep') ? '/' : stringArgument(fsep, 'fsep');
  const parts: StringVector[] = c.dots.map((part) =>
    asStrings(part.isObject ? c.r.call('as.character', [part]) : part),
  );
  const length = parts.some((part) => part.length === 0)
    ? 0
    : Math.max(0, ...parts.map((part) => part.length));
  return strings(
    Array.from({ length }, (_, i) =>
      claimed(parts.map((part) => part.at(i % part.length) ?? 'NA').join(separator)),
    ),
  );
}

function normalizePath(c: Invocation, path: RValue, winslash: RValue, mustWork: RValue): RValue {
  const slash = isWindows(c.r) ? stringArgument(winslash, 'winslash') : '/';
  const isRequired = flagOrNa(mustWork);
  return strings(
    pathsArgument(c, path, 'path').map((text, i) => {
      const real = text === null ? { error: 'No such file or directory' } : settledHost(c.r).realPath(text);
      if ('value' in real) return real.value.replaceAll('/', slash);
      const message = text === null ? `path[${i + 1}]=NA` : `path[${i + 1}]="${text}": ${real.error}`;
      if (isRequired === true) throw new RError(message);
      if (isRequired === null) c.warn(message);
      return text;
    }),
  );
}

export const paths: Definition[] = [
  builtin('file.path', '..., fsep = .Platform$file.sep', filePath, { optional: ['fsep'] }),
  pathPart('basename', baseName),
  pathPart('dirname', directoryName),
  builtin('path.expand', 'path', (c, path) => strings(pathsArgument(c, path, 'path'))),
  builtin('normalizePath', 'path, winslash = "\\\\", mustWork = NA', normalizePath),
];
