// Where `parse()` and `source()` get their text.
import { asStrings } from '../../../coercion';
import { type Interpreter, revised } from '../../../eval/native';
import { decodeScript } from '../../../syntax/decode';
import { Call, FALSE, RError, type RString, type RValue, Source, string, symbol } from '../../../values';
import { stringArgument } from '../../support/arguments';
import { compressionOf } from '../../support/compression';

export interface CodeInput {
  readonly source: Source;
  /** What error messages and srcrefs call it. */
  readonly name: string;
}

export function textInput(lines: readonly RString[], name = '<text>'): CodeInput {
  return { source: new Source(lines.map((line) => `${line ?? 'NA'}\n`).join('')), name };
}

function connectionInput(r: Interpreter, connection: RValue): CodeInput {
  return textInput(asStrings(r.call('readLines', [connection, FALSE], ['', 'warn'])).data, '');
}

/** `encoding` is null for `parse()`, which leaves it to be detected. */
export function fileInput(r: Interpreter, file: RValue, encoding: string | null): CodeInput {
  if (file.type !== 'character') return connectionInput(r, file);
  const name = stringArgument(file, 'description');
  if (name === '') return connectionInput(r, r.call('stdin', []));
  if (/^https?:\/\//.test(name)) return connectionInput(r, r.call('file', [file]));
  const path = name.startsWith('~')
    ? stringArgument(r.call('path.expand', [file]), 'path')
    : name.replace(/^file:\/\//, '');
  const contents = r.host.readFile(path);
  if ('error' in contents)
    return failToOpen(r, `cannot open file '${path}': ${contents.error}`, encoding !== null);
  if (compressionOf(contents.value) !== 'none') {
    const declared = encoding === null || encoding === 'unknown' ? '' : encoding;
    const connection = r.call('gzfile', [file, string('rt'), string(declared)]);
    return { ...closing(r, connection, connectionInput), name };
  }
  const realPath = r.host.realPath(path);
  if ('error' in realPath) throw new RError(`cannot open file '${path}': ${realPath.error}`);
  const source = new Source(decodeScript(contents.value, encoding ?? ''), realPath.value);
  return { source: revised(r, source), name };
}

function closing<T>(r: Interpreter, connection: RValue, read: (r: Interpreter, connection: RValue) => T): T {
  try {
    return read(r, connection);
  } finally {
    r.call('close', [connection]);
  }
}

/** GNU R reads scripts through `file()`, so that is the call that it blames. */
function failToOpen(r: Interpreter, reason: string, hasEncoding: boolean): never {
  const args = [symbol('filename'), string('r'), ...(hasEncoding ? [symbol('encoding')] : [])];
  const call = new Call(symbol('file'), args, hasEncoding ? ['', '', 'encoding'] : null);
  r.warn(reason, call);
  return r.fail('cannot open the connection', call);
}
