// Asking about files.
import { IS_WINDOWS } from '../../../../../platform/system';
import { builtin, type Definition, type Invocation } from '../../../../eval/native';
import type { FileInfo, Host } from '../../../../host/host';
import { NA_INTEGER, NA_REAL } from '../../../../numeric';
import { bytesToText } from '../../../../text';
import {
  doubles,
  integers,
  logicals,
  namedList,
  newDoubles,
  type RString,
  type RValue,
  strings,
} from '../../../../values';
import { flagArgument, integerArgument } from '../../../support/arguments';
import { settledHost } from '../connections/pending-writes';
import { infoOf } from './listing';
import { pathsArgument, pathsInDots } from './paths';

function infos(c: Invocation, paths: readonly RString[]): (FileInfo | null)[] {
  const host = settledHost(c.r);
  return paths.map((path) => infoOf(host, path));
}

/** Names by number, from a Unix table such as /etc/passwd. */
function accountNames(host: Host, table: string): Map<number, string> {
  const read = host.readFile(table);
  const lines = 'value' in read ? bytesToText(read.value).split('\n') : [];
  const rows = lines.map((line) => line.split(':'));
  return new Map(rows.map(([name, , id]) => [Number(id), name]));
}

/** R on Windows also tells for which machine a program was built. */
function programKind(path: RString): string {
  return /\.(exe|com)$/i.test(path ?? '') ? 'unknown' : 'no';
}

function fileFacts(c: Invocation, paths: RValue, withOwners: RValue): RValue {
  const files = pathsArgument(c, paths, 'filename');
  const found = infos(c, files);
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
  if (IS_WINDOWS)
    return namedList({ ...facts, exe: strings(found.map((info, i) => info && programKind(files[i]))) });
  const owners = { uname: named('userId', '/etc/passwd'), grname: named('groupId', '/etc/group') };
  return namedList({ ...facts, uid: whole('userId'), gid: whole('groupId'), ...owners });
}

/** By the owner's permission bits. */
function fileAccess(c: Invocation, names: RValue, mode: RValue): RValue {
  const wanted = (integerArgument(mode, 'mode') & 7) << 6;
  const found = infos(c, pathsArgument(c, names, 'names'));
  const results = found.map((info) => (info !== null && (info.mode & wanted) === wanted ? 0 : -1));
  return integers(results).withAttr('names', names.withAttributes(null));
}

export const fileQuestions: Definition[] = [
  builtin('file.exists', '...', (c) =>
    logicals(infos(c, pathsInDots(c, 'file')).map((info) => info !== null)),
  ),
  builtin('dir.exists', 'paths', (c, paths) =>
    logicals(infos(c, pathsArgument(c, paths, 'filename')).map((info) => info?.isDirectory ?? false)),
  ),
  builtin('.fileFacts', 'paths, owners = FALSE', fileFacts),
  builtin('file.access', 'names, mode = 0', fileAccess),
];
