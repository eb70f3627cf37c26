// Asking about files, and making, moving and removing them.
import { builtin, type Definition, type Invocation } from '../../../../eval';
import type { FileInfo, Host, Outcome } from '../../../../host/host';
import {
  asDoubles,
  doubles,
  integer,
  integers,
  logical,
  logicals,
  NA_INTEGER,
  NA_REAL,
  namedList,
  newDoubles,
  RError,
  type RString,
  type RValue,
  string,
  strings,
} from '../../../../values';
import { flagArgument, integerArgument } from '../../../arguments';
import { bytesToText } from '../../text/characters';
import { settledHost } from '../connections/pending-writes';
import { expandWildcards, infoOf } from './listing';
import { pathsArgument } from './paths';

const INVISIBLE = { visibility: 'invisible' } as const;
const NO_BYTES = new Uint8Array(0);

function pathsInDots(c: Invocation, formal: string): RString[] {
  return pathsArgument(c, c.dots.length === 1 ? c.dots[0] : c.r.call('c', c.dots), formal);
}

function infos(c: Invocation, paths: readonly RString[]): (FileInfo | null)[] {
  const host = settledHost(c.r);
  return paths.map((path) => infoOf(host, path));
}

/** Whether it worked. If not, `complain` gets the reason. */
function succeeded(outcome: Outcome<unknown>, complain: (reason: string) => void): boolean {
  if ('error' in outcome) complain(outcome.error);
  return 'value' in outcome;
}

/** Names by number, from a Unix table such as /etc/passwd. */
function accountNames(host: Host, table: string): Map<number, string> {
  const read = host.readFile(table);
  const rows =
    'value' in read
      ? bytesToText(read.value)
          .split('\n')
          .map((line) => line.split(':'))
      : [];
  return new Map(rows.map(([name, , id]) => [Number(id), name]));
}

function fileFacts(c: Invocation, paths: RValue, withOwners: RValue): RValue {
  const found = infos(c, pathsArgument(c, paths, 'filename'));
  const numbers = (key: 'size' | 'modified' | 'changed' | 'accessed'): RValue => {
    const data = newDoubles(found.length);
    found.forEach((info, i) => (data[i] = info === null ? NA_REAL : info[key]));
    return doubles(data);
  };
  const whole = (key: 'mode' | 'userId' | 'groupId'): RValue =>
    integers(found.map((info) => info?.[key] ?? NA_INTEGER));
  const named = (key: 'userId' | 'groupId', table: string): RValue => {
    const names = accountNames(c.r.host, table);
    return strings(found.map((info) => names.get(info?.[key] ?? -1) ?? null));
  };
  const facts = {
    size: numbers('size'),
    isdir: logicals(found.map((info) => info?.isDirectory ?? null)),
    mode: whole('mode'),
    mtime: numbers('modified'),
    ctime: numbers('changed'),
    atime: numbers('accessed'),
  };
  if (!flagArgument(withOwners, 'extra_cols')) return namedList(facts);
  const owners = { uname: named('userId', '/etc/passwd'), grname: named('groupId', '/etc/group') };
  return namedList({ ...facts, uid: whole('userId'), gid: whole('groupId'), ...owners });
}

function createFiles(c: Invocation, showWarnings: RValue): RValue {
  const warns = flagArgument(showWarnings, 'showWarnings');
  const create = (path: string): boolean =>
    succeeded(settledHost(c.r).writeFile(path, NO_BYTES, 'replace'), (reason) => {
      if (warns) c.warn(`cannot create file '${path}', reason '${reason}'`);
    });
  return logicals(pathsInDots(c, 'filename').map((path) => path !== null && create(path)));
}

function removeFiles(c: Invocation): RValue {
  const remove = (path: string): boolean =>
    succeeded(settledHost(c.r).remove(path, false), (reason) =>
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
    warn(`'${folder.replace(/(?<=.)\/+$/, '')}' already exists`);
    return logical(false);
  }
  const outcome = host.makeDirectory(folder, flagArgument(recursive, 'recursive'));
  if ('value' in outcome && !c.isMissing('mode')) c.r.call('Sys.chmod', [string(folder), mode]);
  return logical(succeeded(outcome, (reason) => warn(`cannot create dir '${folder}', reason '${reason}'`)));
}

function unlink(c: Invocation, x: RValue, recursive: RValue, _force: RValue, expand: RValue): RValue {
  const host = settledHost(c.r);
  const isRecursive = flagArgument(recursive, 'recursive');
  const given = pathsArgument(c, c.r.call('as.character', [x]), 'x').filter((path) => path !== null);
  const paths = flagArgument(expand, 'expand') ? given.flatMap((path) => expandWildcards(host, path)) : given;
  const fails = (path: string): boolean => {
    const info = infoOf(host, path);
    // As in R, ".", ".." and the home folder are never removed.
    if (info === null || /(^|\/)\.\.?\/*$/.test(path)) return false;
    if (info.isDirectory && (!isRecursive || path === host.systemInfo().home)) return true;
    return 'error' in host.remove(path, isRecursive);
  };
  return integer(Number(paths.filter(fails).length > 0));
}

function temporaryNames(c: Invocation, pattern: RValue, tmpdir: RValue, fileext: RValue): RValue {
  const parts = Object.entries({ tempdir: tmpdir, pattern, fileext }).map(([formal, value]) => {
    if (value.type !== 'character') throw new RError(`invalid '${formal}'`);
    if (value.length === 0) throw new RError(`no '${formal}'`);
    return value.data;
  });
  const { host } = c.r;
  const digits = (): string => host.entropy().toString(16).padStart(8, '0');
  const names = Array.from({ length: Math.max(...parts.map((part) => part.length)) }, (_, i) => {
    const [folder, prefix, extension] = parts.map((part) => part[i % part.length] ?? 'NA');
    return `${folder}/${prefix}${digits().slice(4)}${digits()}${extension}`;
  });
  return strings(names);
}

function setwd(c: Invocation, dir: RValue): RValue {
  if (dir.type !== 'character' || dir.length !== 1) throw new RError('character argument expected');
  const [folder] = pathsArgument(c, dir, 'dir');
  if (folder === null) throw new RError('missing value is invalid');
  const previous = c.r.host.workingDirectory();
  if ('error' in c.r.host.setWorkingDirectory(folder)) throw new RError('cannot change working directory');
  return string(previous);
}

/** By the owner's permission bits. */
function fileAccess(c: Invocation, names: RValue, mode: RValue): RValue {
  const wanted = (integerArgument(mode, 'mode') & 7) << 6;
  const found = infos(c, pathsArgument(c, names, 'names'));
  const results = found.map((info) => (info !== null && (info.mode & wanted) === wanted ? 0 : -1));
  return integers(results).withAttr('names', names.withAttributes(null));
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

export const fileSystem: Definition[] = [
  builtin('file.exists', '...', (c) =>
    logicals(infos(c, pathsInDots(c, 'file')).map((info) => info !== null)),
  ),
  builtin('dir.exists', 'paths', (c, paths) =>
    logicals(infos(c, pathsArgument(c, paths, 'filename')).map((info) => info?.isDirectory ?? false)),
  ),
  builtin('.fileFacts', 'paths, owners = FALSE', fileFacts),
  builtin('file.access', 'names, mode = 0', fileAccess),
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
  builtin('tempfile', 'pattern = "file", tmpdir = tempdir(), fileext = ""', temporaryNames),
  builtin('tempdir', 'check = FALSE', (c, check) => {
    const folder = c.r.host.temporaryDirectory();
    if (flagArgument(check, 'check')) c.r.host.makeDirectory(folder, true);
    return string(folder);
  }),
  builtin('getwd', '', (c) => string(c.r.host.workingDirectory())),
  builtin('setwd', 'dir', setwd, INVISIBLE),
];
