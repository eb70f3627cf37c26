// Reading and writing lines of text.
import { asStrings } from '../../../../coercion';
import { builtin, type Definition, type Invocation } from '../../../../eval/native';
import {
  makeCall,
  NULL,
  RError,
  type RValue,
  string,
  strings,
  symbol,
  unsupported,
} from '../../../../values';
import { flagArgument, integerArgument, invalidArgument, stringArgument } from '../../../support/arguments';
import type { Connection } from './connection';
import { declared } from './encodings';
import { usingConnection, usingFile, writeTo } from './table';

export const BYTE_ORDER_MARK = '\ufeff';
const LINES_PER_WRITE = 1024;

function takeLines(connection: Connection, limit: number, onUnfinished: () => void): string[] {
  const lines: string[] = [];
  const { reader } = connection;
  connection.isIncomplete = false;
  while (lines.length !== limit && reader.fill()) {
    const { text, position } = reader;
    const end = text.indexOf('\n', position);
    reader.position = end < 0 ? text.length : end + 1;
    if (end < 0 && !connection.blocking && connection.isText) {
      // The rest of the line may yet be written.
      reader.pushBack([text.slice(position)]);
      connection.isIncomplete = true;
      break;
    }
    lines.push(end < 0 ? text.slice(position) : text.slice(position, end));
    if (end < 0) onUnfinished();
  }
  return lines;
}

const readLines = builtin(
  'readLines',
  'con = stdin(), n = -1L, ok = TRUE, warn = TRUE, encoding = "unknown", skipNul = FALSE',
  (c, con, n, ok, warn, encoding, skipNul) => {
    const limit = integerArgument(n, 'n');
    const warns = flagArgument(warn, 'warn');
    const skipsNul = flagArgument(skipNul, 'skipNul');
    const charset = stringArgument(encoding, 'encoding');
    const lines = usingConnection(c, con, 'con', 'r', (connection) => {
      let isUnfinished = false;
      if (limit < 0) connection.expectAll();
      const read = takeLines(connection, limit, () => (isUnfinished = true));
      if (read[0]?.startsWith(BYTE_ORDER_MARK)) read[0] = read[0].slice(1);
      for (let i = 0; i < read.length; i++) {
        const nul = read[i].indexOf('\0');
        if (nul >= 0 && warns && !skipsNul) c.warn(`line ${i + 1} appears to contain an embedded nul`);
        if (nul >= 0) read[i] = skipsNul ? read[i].replaceAll('\0', '') : read[i].slice(0, nul);
        read[i] = declared(read[i], charset);
      }
      if (isUnfinished && warns) c.warn(`incomplete final line found on '${connection.description}'`);
      return read;
    });
    if (lines.length < limit && !flagArgument(ok, 'ok')) throw new RError('too few lines read in readLines');
    return strings(lines);
  },
);

function writeLines(c: Invocation, text: RValue, con: RValue, sep: RValue): RValue {
  usingConnection(c, con, 'con', 'w', (connection) => {
    if (text.type !== 'character') throw new RError('can only write character objects');
    if (sep.type !== 'character' || sep.length === 0) throw invalidArgument('sep');
    const separator = sep.at(0) ?? 'NA';
    const lines = text.data.includes(null) ? text.data.map((line) => line ?? 'NA') : text.data;
    for (let first = 0; first < lines.length; first += LINES_PER_WRITE) {
      writeTo(c, connection, lines.slice(first, first + LINES_PER_WRITE).join(separator) + separator);
    }
  });
  return NULL;
}

const OPEN_FOR_TEXT = makeCall(
  'file',
  symbol('file'),
  makeCall('ifelse', symbol('append'), string('a'), string('w')),
);

/** Writes to what the `file` argument of `cat()` and its kin means: the console, a file or a connection. */
function writeText(c: Invocation, text: RValue, file: RValue): RValue {
  const joined = asStrings(text).data.join('');
  const path = file.type === 'character' && file.length === 1 ? file.at(0) : null;
  if (path?.startsWith('|')) throw unsupported('writing to a command');
  const write = (connection: Connection): void => writeTo(c, connection, joined);
  if (path === '') c.r.write(joined);
  else if (file.type === 'character') usingFile(c, OPEN_FOR_TEXT, write);
  else usingConnection(c, file, 'file', 'w', write);
  return NULL;
}

export const lines: Definition[] = [
  readLines,
  builtin('writeLines', 'text, con = stdout(), sep = "\\n", useBytes = FALSE', writeLines, {
    visibility: 'invisible',
  }),
  builtin('.writeText', 'text, file, append = FALSE', writeText, { visibility: 'invisible' }),
  builtin('readline', 'prompt = ""', (c, prompt) => {
    const text = asStrings(prompt).data[0] ?? '';
    if (c.r.isAttended) return string(c.r.host.readLine(text)?.replace(/^[ \t]+|[ \t]+$/g, '') ?? '');
    c.r.write(`${text}\n`);
    return string('');
  }),
];
