// File paths as text.
import {
  baseName,
  directoryName,
  fullWindowsPath,
  isSeparator,
  withoutTrailingSeparators,
} from '../../../../../platform/paths';
import { IS_WINDOWS } from '../../../../../platform/system';
import { asStrings, flagOrNa } from '../../../../coercion';
import { builtin, type Definition, type Invocation } from '../../../../eval/native';
import type { Host } from '../../../../host/host';
import { claimed, RError, type RString, type RValue, strings, type StringVector } from '../../../../values';
import { invalidArgument, stringArgument } from '../../../support/arguments';
import { expandPath } from '../../../support/home-folder';
import { settledHost } from '../connections/pending-writes';

/** The paths that an argument holds, with `~` expanded. */
export function pathsArgument(c: Invocation, value: RValue, formal: string): RString[] {
  if (value.type !== 'character') throw invalidArgument(formal);
  return value.data.map((path) => (path === null ? null : expandPath(c.r, path)));
}

export function pathsInDots(c: Invocation, formal: string): RString[] {
  return pathsArgument(c, c.dots.length === 1 ? c.dots[0] : c.r.call('c', c.dots), formal);
}

function pathPart(name: string, part: (path: string) => string): Definition {
  return builtin(name, 'path', (c, path) => {
    if (path.type !== 'character') throw new RError('a character vector argument expected');
    return strings(pathsArgument(c, path, 'path').map((text) => (text === null ? null : part(text))));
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
  const joined = (i: number): string => parts.map((part) => part.at(i % part.length) ?? 'NA').join(separator);
  // No valid path of Windows ends in a separator.
  const trims = IS_WINDOWS && isSeparator(separator);
  return strings(
    Array.from({ length }, (_, i) => claimed(trims ? withoutTrailingSeparators(joined(i)) : joined(i))),
  );
}

function slashArgument(winslash: RValue): string {
  const slash = stringArgument(winslash, 'winslash');
  if (!isSeparator(slash)) throw new RError("'winslash' must be '/' or '\\\\'");
  return slash;
}

/** Windows words a failure in its own way, and tells a missing file from a missing folder. */
function windowsReason(host: Host, path: string, reason: string): string {
  if (reason === 'Permission denied') return 'Access is denied';
  const isFolderThere = 'value' in host.fileInfo(directoryName(path));
  return `The system cannot find the ${isFolderThere ? 'file' : 'path'} specified`;
}

function normalizePath(c: Invocation, path: RValue, winslash: RValue, mustWork: RValue): RValue {
  const host = settledHost(c.r);
  const slash = IS_WINDOWS ? slashArgument(winslash) : '/';
  const isRequired = flagOrNa(mustWork);
  const complain = (message: string): void => {
    if (isRequired === true) throw new RError(message);
    if (isRequired === null) c.warn(message);
  };
  const normalize = (text: string, label: string): string => {
    const real = host.realPath(text);
    if ('value' in real) return real.value.replaceAll('/', slash);
    complain(`${label}="${text}": ${IS_WINDOWS ? windowsReason(host, text, real.error) : real.error}`);
    return IS_WINDOWS && text !== ''
      ? fullWindowsPath(host.workingDirectory(), text).replaceAll('\\', slash)
      : text;
  };
  return strings(
    pathsArgument(c, path, 'path').map((text, i) => {
      if (text === null) complain(`path[${i + 1}]=NA`);
      return text === null ? null : normalize(text, `path[${i + 1}]`);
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
