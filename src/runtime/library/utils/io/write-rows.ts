import { builtin, type Definition, type Invocation } from '../../../eval';
import {
  asLogicals,
  coerce,
  doubleToText,
  fieldOf,
  isAtomic,
  lengthOf,
  NULL,
  RError,
  type RValue,
  stringAt,
} from '../../../values';
import { integerArgument, numberOrNa, stringArgument } from '../../arguments';
import { usingConnection, writeTo } from '../../base/io/connections/table';

const ROWS_PER_WRITE = 4096;

interface Style {
  readonly na: string;
  readonly dec: string;
  /** What a quote inside a quoted field becomes. */
  readonly innerQuote: string;
  readonly scipen: number;
}

function cellWriter(
  column: RValue,
  isQuoted: boolean,
  { na, dec, innerQuote, scipen }: Style,
): (row: number) => string {
  if (!isAtomic(column)) throw new RError(`unimplemented type '${column.type}' in 'EncodeElement'\n`);
  const localised = (text: string): string => (dec === '.' ? text : text.replaceAll('.', dec));
  if (column.type === 'double') {
    const { data } = column;
    return (row) => (Number.isNaN(data[row]) ? na : localised(doubleToText(data[row], 15, scipen)));
  }
  return (row) => {
    const text = stringAt(column, row);
    if (text === null) return na;
    if (column.type === 'complex') return localised(text);
    if (!isQuoted || column.type !== 'character') return text;
    return `"${text.includes('"') ? text.replaceAll('"', innerQuote) : text}"`;
  };
}

/** `format` is a list of the strings `sep`, `eol`, `na`, `dec` and `innerQuote`. */
function writeRows(
  c: Invocation,
  columns: RValue,
  quoted: RValue,
  nrow: RValue,
  file: RValue,
  format: RValue,
): RValue {
  const [sep, eol, na, dec, innerQuote] = ['sep', 'eol', 'na', 'dec', 'innerQuote'].map((name) =>
    stringArgument(fieldOf(format, name) ?? NULL, name),
  );
  const style = { na, dec, innerQuote, scipen: numberOrNa(c.r.option('scipen') ?? NULL) || 0 };
  const count = integerArgument(nrow, 'nrow');
  const writers = coerce(columns, 'list').data.map((column, j) => {
    if (lengthOf(column) < count)
      throw new RError(`corrupt data frame -- length of column ${j + 1} does not match nrows`);
    return cellWriter(column, asLogicals(quoted).at(j) === 1, style);
  });
  usingConnection(c, file, 'file', 'w', (connection) => {
    for (let first = 0; first < count; first += ROWS_PER_WRITE) {
      let text = '';
      for (let row = first; row < Math.min(count, first + ROWS_PER_WRITE); row++) {
        for (let j = 0; j < writers.length; j++) text += j === 0 ? writers[j](row) : sep + writers[j](row);
        text += eol;
      }
      writeTo(c, connection, text);
    }
  });
  return NULL;
}

export const rowWriting: Definition[] = [
  builtin('.writeRows', 'columns, quoted, nrow, file, format', writeRows, { visibility: 'invisible' }),
];
