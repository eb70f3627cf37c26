// Making, moving, changing and removing files.
import {
  baseName,
  directoryName,
  isSamePath,
  withoutTrailingSeparators,
} from '../../../../../platform/paths';
import { IS_WINDOWS } from '../../../../../platform/system';
import { asDoubles } from '../../../../coercion';
import { builtin, type Definition, type Invocation } from '../../../../eval/native';
import type { Host, Outcome } from '../../../../host/host';
import { integer, logical, logicals, RError, type RValue, string } from '../../../../values';
import { flagArgument, integerArgument } from '../../../support/arguments';
import { expandPath } from '../../../support/home-folder';
import { NO_BYTES } from '../bytes/byte-buffer';
import { settledHost } from '../connections/pending-writes';
import { entriesOf, expandWildcards, infoOf } from './listing';
import { pathsArgument, pathsInDots } from './paths';

const INVISIBLE = { visibility: 'invisible' } as const;

/** Whether it worked. If not, `complain` gets the reason. */
function succeeded(outcome: Outcome<unknown>, complain: (reason: string) => void): boolean {
  if ('error' in outcome) complain(outcome.error);
  return 'value' in outcome;
}

function createFiles(c: Invocation, showWarnings: RValue): RValue {
  const warns = flagArgument(showWarnings, 'showWarnings');
  const create = (path: string): boolean =>
    succeeded(settledHost(c.r).writeFile(path, NO_BYTES, 'replace'), (reason) => {
      if (warns) c.warn(`cannot create file '${path}', reason '${reason}'`);
    });
  return logicals(pathsInDots(c, 'filename').map((path) => path !== null && create(path)));
}

/** Only Unix counts an empty folder as a file. */
function removeFile(host: Host, path: string): Outcome<null> {
  return IS_WINDOWS && infoOf(host, path)?.isDirectory
    ? { error: 'Permission denied' }
    : host.remove(path, false);
}

function removeFiles(c: Invocation): RValue {
  const remove = (path: string): boolean =>
    succeeded(removeFile(settledHost(c.r), path), (reason) =>
      c.warn(`cannot remove file '${path}', reason '${reason}'`),
    );
  return logicals(pathsInDots(c, 'first filename').map((path) => path !== null && remove(path)));
}

function renameFiles(c: Invocation, from: RValue, to: RValue): RValue {
  const [sources, targets] = [pathsArgument(c, from, 'from'), pathsArgument(c, to, 'to')];
  if (sources.length !== targets.length) throw new RError("'from' and 'to' are of different lengths");
  return logicals(
    sources.map((source, i) => {
      const target = targets[i];
      if (source === null || target === null) return false;
      return succeeded(settledHost(c.r).rename(source, target), (reason) =>
        c.warn(`cannot rename file '${source}' to '${target}', reason '${reason}'`),
      );
    }),
  );
}

function appendFiles(c: Invocation, file1: RValue, file2: RValue): RValue {
  const [targets, sources] = [pathsArgument(c, file1, 'file1'), pathsArgument(c, file2, 'file2')];
  if (targets.length === 0) throw new RError('nothing to append to');
  const host = settledHost(c.r);
  const length = sources.length === 0 ? 0 : Math.max(targets.length, sources.length);
  return logicals(
    Array.from({ length }, (_, i) => {
      const read = host.readFile(sources[i % sources.length] ?? '');
      return (
        'value' in read && 'value' in host.writeFile(targets[i % targets.length] ?? '', read.value, 'append')
      );
    }),
  );
}

function createDirectory(
  c: Invocation,
  path: RValue,
  showWarnings: RValue,
  recursive: RValue,
  mode: RValue,
): RValue {
  const paths = pathsArgument(c, path, 'path');
  if (paths.length !== 1) throw new RError("invalid 'path' argument");
  const [folder] = paths;
  if (folder === null) return logical(false);
  const host = settledHost(c.r);
  const warn = flagArgument(showWarnings, 'showWarnings') ? c.warn : (): void => undefined;
  if (infoOf(host, folder) !== null) {
    warn(`'${withoutTrailingSeparators(folder)}' already exists`);
    return logical(false);
  }
  const outcome = host.makeDirectory(folder, flagArgument(recursive, 'recursive'));
  if ('value' in outcome && !c.isMissing('mode')) c.r.call('Sys.chmod', [string(folder), mode]);
  return logical(succeeded(outcome, (reason) => warn(`cannot create dir '${folder}', reason '${reason}'`)));
}

/** The absolute path, with every link resolved but the last name's. */
function resolvedUpToName(host: Host, path: string): string {
  const folder = host.realPath(directoryName(path));
  return 'value' in folder ? `${folder.value}/${baseName(path)}` : path;
}

const OWNER_MAY_ALL = 0o700;

/** Lets the owner empty a folder and those within it. What a link leads to is left alone. */
function unlockFolders(host: Host, path: string): void {
  const [info, real] = [infoOf(host, path), host.realPath(path)];
  if (!info?.isDirectory || !('value' in real) || real.value !== path) return;
  host.changeFile(path, { mode: info.mode | OWNER_MAY_ALL });
  for (const name of entriesOf(host, path)) unlockFolders(host, `${path}/${name}`);
}

function unlink(c: Invocation, x: RValue, recursive: RValue, force: RValue, expand: RValue): RValue {
  const host = settledHost(c.r);
  const isRecursive = flagArgument(recursive, 'recursive');
  const isForced = flagArgument(force, 'force');
  const given = pathsArgument(c, c.r.call('as.character', [x]), 'x').filter((path) => path !== null);
  const paths = flagArgument(expand, 'expand') ? given.flatMap((path) => expandWildcards(host, path)) : given;
  const fails = (path: string): boolean => {
    const info = infoOf(host, path);
    // As in R, ".", ".." and the home folder are never removed.
    if (info === null || ['.', '..'].includes(baseName(path))) return false;
    if (info.isDirectory && (!isRecursive || isSamePath(path, expandPath(c.r, '~')))) return true;
    if (isForced) unlockFolders(host, resolvedUpToName(host, path));
    return 'error' in host.remove(path, isRecursive);
  };
  return integer(Number(paths.filter(fails).length > 0));
}

function changeFiles(
  c: Invocation,
  paths: RValue,
  change: (host: Host, path: string, i: number) => Outcome<null>,
): RValue {
  const host = settledHost(c.r);
  return logicals(
    pathsArgument(c, paths, 'paths').map((path, i) => path !== null && 'value' in change(host, path, i)),
  );
}

const USUAL_UMASK = 0o022;

function chmod(c: Invocation, paths: RValue, mode: RValue, useUmask: RValue): RValue {
  const modes =
    mode.type === 'character'
      ? mode.data.map((text) => parseInt(text ?? '777', 8))
      : [integerArgument(mode, 'mode')];
  const mask = flagArgument(useUmask, 'use_umask') ? USUAL_UMASK : 0;
  return changeFiles(c, paths, (host, path, i) =>
    host.changeFile(path, { mode: modes[i % modes.length] & ~mask }),
  );
}

function setFileTime(c: Invocation, path: RValue, time: RValue): RValue {
  const times = asDoubles(c.r.call('as.POSIXct', [time]));
  return changeFiles(c, path, (host, file, i) =>
    host.changeFile(file, { modified: times.at(i % times.length) }),
  );
}

export const fileChanges: Definition[] = [
  builtin('file.create', '..., showWarnings = TRUE', createFiles),
  builtin('file.remove', '...', removeFiles),
  builtin('file.rename', 'from, to', renameFiles),
  builtin('file.append', 'file1, file2', appendFiles),
  builtin(
    'dir.create',
    'path, showWarnings = TRUE, recursive = FALSE, mode = "0777"',
    createDirectory,
    INVISIBLE,
  ),
  builtin('unlink', 'x, recursive = FALSE, force = FALSE, expand = TRUE', unlink, INVISIBLE),
  builtin('Sys.chmod', 'paths, mode = "0777", use_umask = TRUE', chmod, INVISIBLE),
  builtin('Sys.setFileTime', 'path, time', setFileTime, INVISIBLE),
];
