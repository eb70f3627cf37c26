// The session's own folders: the temporary one and the working one.
import { NATIVE_SEPARATOR, withNativeSeparators } from '../../../../../platform/paths';
import { builtin, type Definition, type Invocation } from '../../../../eval/native';
import { RError, type RValue, string, strings } from '../../../../values';
import { flagArgument } from '../../../support/arguments';
import { pathsArgument } from './paths';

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
    return `${folder}${NATIVE_SEPARATOR}${prefix}${digits().slice(4)}${digits()}${extension}`;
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

export const sessionFolders: Definition[] = [
  builtin('tempfile', 'pattern = "file", tmpdir = tempdir(), fileext = ""', temporaryNames),
  builtin('tempdir', 'check = FALSE', (c, check) => {
    const folder = c.r.host.temporaryDirectory();
    if (flagArgument(check, 'check')) c.r.host.makeDirectory(folder, true);
    return string(withNativeSeparators(folder));
  }),
  builtin('getwd', '', (c) => string(c.r.host.workingDirectory())),
  builtin('setwd', 'dir', setwd, { visibility: 'invisible' }),
];
