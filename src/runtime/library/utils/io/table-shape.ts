// Looking at the lines of a table before reading it.
import { flagOrNa } from '../../../coercion';
import { builtin, type Definition, type Invocation } from '../../../eval/native';
import { NA_INTEGER } from '../../../numeric';
import { fieldOf, integers, list, NULL, type RValue, type Warn } from '../../../values';
import { BYTE_ORDER_MARK } from '../../base/io/connections/lines';
import { usingConnection } from '../../base/io/connections/table';
import { TextInput } from '../../base/io/connections/text-connections';
import type { TextReader } from '../../base/io/connections/text-reader';
import { Column } from '../../base/io/tables/column';
import { type Dialect, dialectOf, FieldReader, Mark } from '../../base/io/tables/field-reader';
import { readItems } from '../../base/io/tables/records';
import { skipLines } from '../../base/io/tables/scan';
import { flagArgument, integerArgument, stringArgument } from '../../support/arguments';

/** The quote that is open at the end of `line`, or '', given the one that was open at its start. */
function openQuoteAfter(line: string, openQuote: string, { quotes, separator, comment }: Dialect): string {
  // Between blanks, the apostrophe of a word such as "it's" opens nothing.
  const mayOpenAt = (i: number): boolean => separator !== '' || i === 0 || /\s/.test(line[i - 1]);
  let quote = openQuote;
  for (let i = 0; i < line.length; i++) {
    const character = line[i];
    if (quote === '' && character === comment) break;
    if (quote !== '' && separator === '' && character === '\\') i++;
    else if (character === quote) quote = '';
    else if (quote === '' && quotes.includes(character) && mayOpenAt(i)) quote = character;
  }
  return quote;
}

/** The next line, and those that its quotes run on into. */
function readRow(reader: TextReader, dialect: Dialect): string {
  let row = '';
  let quote = '';
  for (let line = reader.readLine(); line !== null; line = reader.readLine()) {
    row += line;
    quote = openQuoteAfter(line, quote, dialect);
    if (quote === '') break;
  }
  return quote === '' ? row : row.replace(/\n$/, '');
}

/** The arguments of `read.table()` that say how its text is written. */
interface TableFormat {
  readonly dialect: Dialect;
  readonly skipsBlankLines: boolean;
  readonly stripsWhite: boolean;
  readonly encoding: string;
}

function formatOf(settings: RValue): TableFormat {
  const setting = (name: string): RValue => fieldOf(settings, name) ?? NULL;
  const flag = (name: string): boolean => flagArgument(setting(name), name);
  const marks = dialectOf(setting('sep'), setting('quote'), setting('comment.char'));
  return {
    dialect: { ...marks, allowEscapes: flag('allowEscapes'), skipNul: flag('skipNul') },
    skipsBlankLines: flag('blank.lines.skip'),
    stripsWhite: flagOrNa(setting('strip.white')) === true,
    encoding: stringArgument(setting('encoding'), 'encoding'),
  };
}

/** Up to `limit` rows without their line ends, and whether the last that was read had one. */
function readRows(
  reader: TextReader,
  limit: number,
  { dialect, skipsBlankLines }: TableFormat,
): { rows: string[]; isComplete: boolean } {
  const rows: string[] = [];
  let isComplete = true;
  if (reader.fill() && reader.text[reader.position] === BYTE_ORDER_MARK) reader.position++;
  while (rows.length < limit && reader.fill()) {
    const row = readRow(reader, dialect);
    isComplete = row.endsWith('\n');
    const isBlank = row === '\n' || (dialect.comment !== '' && row.startsWith(dialect.comment));
    if (!isBlank || !skipsBlankLines) rows.push(isComplete ? row.slice(0, -1) : row);
  }
  return { rows, isComplete };
}

function fieldsOfLine(reader: TextReader, format: TableFormat, strips: boolean, warn: Warn): RValue {
  const { dialect, skipsBlankLines, encoding } = format;
  const column = new Column('character', strips, { naStrings: [], dec: '.', encoding });
  const layout = { maxRecords: -1, maxLines: 1, flush: false, fill: false, skipsBlankLines, multiLine: true };
  readItems(new FieldReader(reader, dialect, warn), column, layout);
  return column.value;
}

/** The fields of the first rows, which are left to be read again. */
function sampleRows(c: Invocation, file: RValue, skip: RValue, count: RValue, settings: RValue): RValue {
  const format = formatOf(settings);
  const caller = c.callingFrame?.call ?? null;
  const warn = (message: string): void => c.r.warn(message, caller);
  return usingConnection(c, file, 'file', 'r', (connection) => {
    const { reader, description } = connection;
    const { skipNul } = format.dialect;
    connection.warn = warn;
    skipLines(connection, skip);
    const { rows, isComplete } = readRows(reader, integerArgument(count, 'nrows'), format);
    rows.forEach((row, i) => {
      if (!skipNul && row.includes('\0')) warn(`line ${i + 1} appears to contain embedded nulls`);
    });
    const incomplete = `incomplete final line found by readTableHeader on '${description}'`;
    if (!isComplete && connection instanceof TextInput) c.r.fail(incomplete, caller);
    if (!isComplete) warn(incomplete);
    const lines = rows.map((row) => `${row.replace(skipNul ? /\0/g : /\0.*/s, '')}\n`);
    if (lines.length > 0 && lines.every((line) => line === '\n')) c.r.fail('empty beginning of file', caller);
    // Where a stray quote makes a row take more or less than its line, R loses or repeats data. So the fields
    // are taken from a copy that lies just ahead of the data.
    reader.pushBack([...lines, ...lines]);
    return list(lines.map((_, i) => fieldsOfLine(reader, format, i === 0 || format.stripsWhite, warn)));
  });
}

function dropRow(c: Invocation, file: RValue, settings: RValue): RValue {
  usingConnection(c, file, 'file', 'r', ({ reader }) => readRows(reader, 1, formatOf(settings)));
  return NULL;
}

function countFields(
  c: Invocation,
  file: RValue,
  sep: RValue,
  quote: RValue,
  skip: RValue,
  skipBlank: RValue,
  comment: RValue,
): RValue {
  const skipsBlankLines = flagArgument(skipBlank, 'blank.lines.skip');
  const dialect = dialectOf(sep, quote, comment);
  const counts: number[] = [];
  usingConnection(c, file, 'file', 'r', (connection) => {
    connection.expectAll();
    skipLines(connection, skip);
    const fields = new FieldReader(connection.reader, dialect, () => undefined);
    for (let count = 0; fields.ending !== Mark.InputEnd;) {
      const text = fields.next(true, false);
      // A line that ends inside a quoted field has no count of its own.
      for (let i = text.indexOf('\n'); i >= 0; i = text.indexOf('\n', i + 1)) counts.push(NA_INTEGER);
      const ending = fields.ending as Mark;
      if (count > 0 || text !== '' || fields.wasQuoted || ending === Mark.Separator) count++;
      if (ending === Mark.Separator) continue;
      if (count > 0 || (!skipsBlankLines && ending === Mark.LineEnd)) counts.push(count);
      count = 0;
    }
  });
  return counts.length === 0 ? NULL : integers(counts);
}

export const tableShape: Definition[] = [
  builtin('.sampleRows', 'file, skip, count, format', sampleRows),
  builtin('.dropRow', 'file, format', dropRow),
  builtin(
    'count.fields',
    String.raw`file, sep = "", quote = "\"'", skip = 0, blank.lines.skip = TRUE, comment.char = "#"`,
    countFields,
  ),
];
