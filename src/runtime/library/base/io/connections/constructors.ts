// The functions that make connections.
import { withoutFileScheme } from '../../../../../platform/paths';
import { builtin, type Definition, type Invocation } from '../../../../eval/native';
import { deparseOneLine } from '../../../../syntax/deparse';
import { NULL, raws, RError, type RValue, strings, unsupported } from '../../../../values';
import {
  choiceArgument,
  flagArgument,
  integerArgument,
  invalidArgument,
  stringArgument,
} from '../../../support/arguments';
import type { Compression } from '../../../support/compression';
import { NO_BYTES } from '../bytes/byte-buffer';
import { AnonymousFile, RawConnection } from './byte-connection';
import type { Connection } from './connection';
import { FileConnection } from './file-connection';
import { connectionArgument, ConnectionTable, connectionValue } from './table';
import { StandardInput, StandardOutput, TextInput, TextOutput } from './text-connections';
import { ZipConnection } from './zip-connection';

function register(c: Invocation, connection: Connection, mode: string): RValue {
  if (mode !== '') connection.open(mode, c.warn);
  return connectionValue(c.r.state.part(ConnectionTable).add(connection));
}

function descriptionArgument(value: RValue): string {
  if (value.type !== 'character' || value.length !== 1) throw invalidArgument('description');
  const description = stringArgument(value, 'description');
  if (/^(https?|ftps?):\/\//.test(description)) throw unsupported('reading from a URL');
  return withoutFileScheme(description);
}

function anonymousFile(c: Invocation, mode: string): RValue {
  const isUsable = mode === 'w+' || mode === 'w+b';
  if (mode !== '' && !isUsable)
    c.warn('file("") only supports open = "w+" and open = "w+b": using the former');
  return register(c, new AnonymousFile(c.r, 'file', ''), isUsable ? mode : 'w+');
}

// `method` chooses how URLs are read, and those are refused.
const file = builtin(
  'file',
  `description = "", open = "", blocking = TRUE, encoding = getOption("encoding"), raw = FALSE,
   method = getOption("url.method", "default")`,
  (c, description, open, blocking, encoding, raw) => {
    const path = descriptionArgument(description);
    const mode = stringArgument(open, 'open');
    if (path === '') return anonymousFile(c, mode);
    if (path === 'stdin' || path === '/dev/stdin') return register(c, new StandardInput(c.r), mode);
    if (path === '/dev/stdout') return register(c, new StandardOutput(c.r, 'stdout'), mode);
    if (path === '/dev/stderr') return register(c, new StandardOutput(c.r, 'stderr'), mode);
    if (path === 'clipboard') throw unsupported('the clipboard');
    const connection = new FileConnection(c.r, path, {
      encoding: stringArgument(encoding, 'encoding'),
      compression: 'none',
      level: 0,
      raw: flagArgument(raw, 'raw'),
    });
    connection.blocking = flagArgument(blocking, 'blocking');
    return register(c, connection, mode);
  },
);

function compressedFile(name: string, compression: Compression, usualLevel: number): Definition {
  const signature = `description, open = "", encoding = getOption("encoding"), compression = ${usualLevel}`;
  return builtin(name, signature, (c, description, open, encoding, chosenLevel) => {
    const level = Math.abs(integerArgument(chosenLevel, 'compress'));
    if (level > 9) throw invalidArgument('compress');
    const settings = { encoding: stringArgument(encoding, 'encoding'), compression, level, raw: false };
    const connection = new FileConnection(c.r, descriptionArgument(description), settings);
    return register(c, connection, stringArgument(open, 'open'));
  });
}

function textOutput(c: Invocation, object: RValue, mode: string, isLocal: boolean): TextOutput {
  if (object === NULL) return new TextOutput(c.r, null, []);
  if (object.type !== 'character' || object.length !== 1) throw invalidArgument('text');
  const variable = { env: isLocal ? c.env : c.r.globalEnv, name: stringArgument(object, 'text') };
  const old = mode.startsWith('a') ? c.r.lookup(variable.env, variable.name) : undefined;
  return new TextOutput(c.r, variable, old?.type === 'character' ? old.data.slice() : []);
}

function descriptionOfText(c: Invocation): string {
  return c.isMissing('name')
    ? deparseOneLine(c.expression('object'))
    : stringArgument(c.force('name'), 'name');
}

const textConnection = builtin(
  'textConnection',
  `object, open = "r", local = FALSE, name = deparse1(substitute(object)), encoding = c("", "bytes", "UTF-8")`,
  (c, object, open, local, _name, encoding) => {
    choiceArgument(encoding, ['', 'bytes', 'UTF-8']);
    const mode = stringArgument(open, 'open') || 'r';
    if (/^[wa]/.test(mode))
      return register(c, textOutput(c, object, mode, flagArgument(local, 'local')), mode);
    if (!mode.startsWith('r')) throw new RError('unsupported mode');
    if (object.type !== 'character') throw invalidArgument('text');
    return register(c, new TextInput(c.r, descriptionOfText(c), object.data), mode);
  },
  { lazy: ['name'] },
);

const rawConnection = builtin('rawConnection', 'object, open = "r"', (c, object, open) => {
  if (object.type !== 'raw') throw invalidArgument('raw');
  const mode = stringArgument(open, 'open') || 'r';
  const connection = new RawConnection(c.r, 'rawConnection', deparseOneLine(c.expression('object')));
  connection.open(mode, c.warn);
  connection.load(mode.startsWith('w') ? NO_BYTES : object.data);
  return register(c, connection, '');
});

const unz = builtin(
  'unz',
  'description, filename, open = "", encoding = getOption("encoding")',
  (c, description, filename, open, encoding) => {
    const [archive, member] = [
      stringArgument(description, 'description'),
      stringArgument(filename, 'filename'),
    ];
    // GNU R checks the encoding, and then gives the bytes as they are.
    stringArgument(encoding, 'encoding');
    const connection = new ZipConnection(c.r, archive, member);
    return register(c, connection, stringArgument(open, 'open'));
  },
);

export const constructors: Definition[] = [
  file,
  compressedFile('gzfile', 'gzip', 6),
  compressedFile('bzfile', 'bzip2', 9),
  compressedFile('xzfile', 'xz', 6),
  textConnection,
  rawConnection,
  unz,
  builtin('stdin', '', (c) => connectionValue(c.r.state.part(ConnectionTable).get(0))),
  builtin('stdout', '', (c) => connectionValue(c.r.state.part(ConnectionTable).output)),
  builtin('stderr', '', (c) => connectionValue(c.r.state.part(ConnectionTable).get(2))),
  builtin('textConnectionValue', 'con', (c, con) => {
    if (!con.inherits('textConnection')) throw new RError("'con' is not a textConnection");
    const connection = connectionArgument(c.r, con);
    if (connection instanceof TextOutput) return strings(connection.completeLines);
    throw new RError("'con' is not an output textConnection");
  }),
  builtin('rawConnectionValue', 'con', (c, con) => {
    const connection = connectionArgument(c.r, con);
    if (!(connection instanceof RawConnection)) throw new RError("'con' is not a rawConnection");
    if (!connection.canWrite) throw new RError("'con' is not an output rawConnection");
    return raws(new Uint8Array(connection.contents.bytes));
  }),
];
