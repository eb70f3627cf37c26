import { asLogicals, coerce, numberOrNa, stringAt } from '../../../coercion';
import { builtin, type Definition, type Invocation } from '../../../eval/native';
import { doubleToText, NA_INTEGER } from '../../../numeric';
import { TextBuilder } from '../../../text';
import { fieldOf, isAtomic, lengthOf, NULL, RError, type RValue } from '../../../values';
import { usingConnection, writeTo } from '../../base/io/connections/table';
import { integerArgument, stringArgument } from '../../support/arguments';

const ROWS_PER_WRITE = 4096;

interface Style {
  readonly na: string;
  readonly dec: string;
  /** What a quote inside a quoted field becomes. */
  readonly innerQuote: string;
  readonly scipen: number;
}

/** Gives a function that adds the cell of a row to `out`. */
function cellWriter(
  out: TextBuilder,
  column: RValue,
  isQuoted: boolean,
  { na, dec, innerQuote, scipen }: Style,
): (row: number) => void {
  if (!isAtomic(column)) throw new RError(`unimplemented type '${column.type}' in 'EncodeElement'\n`);
  if (column.type === 'double') {
    const { data } = column;
    return (row) => {
      if (Number.isNaN(data[row])) out.add(na);
      else if (dec === '.') out.addDouble(data[row], scipen);
      else out.add(doubleToText(data[row], 15, scipen).replace('.', dec));
    };
  }
  if (column.type === 'integer') {
    const { data } = column;
    return (row) => (data[row] === NA_INTEGER ? out.add(na) : out.addInteger(data[row]));
  }
  if (column.type === 'character' && isQuoted) {
    const { data } = column;
    return (row) => {
      const text = data[row];
      if (text === null) return out.add(na);
      out.add('"');
      out.add(text.includes('"') ? text.replaceAll('"', innerQuote) : text);
      out.add('"');
    };
  }
  return (row) => {
    const text = stringAt(column, row);
    out.add((column.type === 'complex' ? text?.replaceAll('.', dec) : text) ?? na);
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
  const out = new TextBuilder();
  const writers = coerce(columns, 'list').data.map((column, j) => {
    if (lengthOf(column) < count)
      throw new RError(`corrupt data frame -- length of column ${j + 1} does not match nrows`);
    return cellWriter(out, column, asLogicals(quoted).at(j) === 1, style);
  });
  usingConnection(c, file, 'file', 'w', (connection) => {
    for (let first = 0; first < count; first += ROWS_PER_WRITE) {
      for (let row = first; row < Math.min(count, first + ROWS_PER_WRITE); row++) {
        for (let j = 0; j < writers.length; j++) {
          if (j > 0) out.add(sep);
          writers[j](row);
        }
        out.add(eol);
      }
      writeTo(c, connection, out.take());
    }
  });
  return NULL;
}

export const rowWriting: Definition[] = [
  builtin('.writeRows', 'columns, quoted, nrow, file, format', writeRows, { visibility: 'invisible' }),
];
