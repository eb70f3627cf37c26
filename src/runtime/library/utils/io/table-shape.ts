// Looking at the lines of a table before reading it.
import { builtin, type Definition, type Invocation } from '../../../eval/native';
import { NA_INTEGER } from '../../../numeric';
import { integers, logical, namedList, NULL, type RValue, strings } from '../../../values';
import { BYTE_ORDER_MARK } from '../../base/io/connections/lines';
import { usingConnection } from '../../base/io/connections/table';
import type { TextReader } from '../../base/io/connections/text-reader';
import { type Dialect, dialectOf, FieldReader, Mark } from '../../base/io/tables/field-reader';
import { skipLines } from '../../base/io/tables/scan';
import { flagArgument, integerArgument } from '../../support/arguments';

/** The quote that is open at the end of `line`, or '', given the one that was open at its start. */
function openQuoteAfter(line: string, openQuote: string, { quotes, separator, comment }: Dialect): string {
  let quote = openQuote;
  for (let i = 0; i < line.length; i++) {
    const character = line[i];
    if (quote === '' && character === comment) break;
    if (quote !== '' && separator === '' && character === '\\') i++;
    else if (character === quote) quote = '';
    else if (quote === '' && quotes.includes(character)) quote = character;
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

function firstRows(
  c: Invocation,
  file: RValue,
  n: RValue,
  sep: RValue,
  quote: RValue,
  comment: RValue,
  skipBlank: RValue,
  skipNul: RValue,
): RValue {
  const dialect = dialectOf(sep, quote, comment);
  const limit = integerArgument(n, 'nrows');
  const skipsBlankLines = flagArgument(skipBlank, 'blank.lines.skip');
  return usingConnection(c, file, 'file', 'r', ({ reader }) => {
    const rows: string[] = [];
    let isComplete = true;
    if (reader.fill() && reader.text[reader.position] === BYTE_ORDER_MARK) reader.position++;
    while (rows.length < limit && reader.fill()) {
      const row = readRow(reader, dialect);
      isComplete = row.endsWith('\n');
      const isBlank = row === '\n' || (dialect.comment !== '' && row.startsWith(dialect.comment));
      if (!isBlank || !skipsBlankLines) rows.push(isComplete ? row.slice(0, -1) : row);
    }
    const skipsNul = flagArgument(skipNul, 'skipNul');
    return namedList({
      rows: strings(rows.map((row) => row.replace(skipsNul ? /\0/g : /\0.*/s, ''))),
      withNul: integers(rows.flatMap((row, i) => (!skipsNul && row.includes('\0') ? i + 1 : []))),
      complete: logical(isComplete),
    });
  });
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
  builtin('.firstRows', 'file, n, sep, quote, comment.char, blank.lines.skip, skipNul', firstRows),
  builtin(
    'count.fields',
    String.raw`file, sep = "", quote = "\"'", skip = 0, blank.lines.skip = TRUE, comment.char = "#"`,
    countFields,
  ),
];
