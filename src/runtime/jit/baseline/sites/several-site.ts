// A few elements of a bare vector or matrix of numbers, such as `x[c(i, j)]`, `x[a:b]` or `m[i, ]`. Each method gives
// undefined, having changed nothing, for any other case.
import { producerOf } from '../../../eval/calls/invocation';
import {
  box,
  type Call,
  DoubleVector,
  entrust,
  IntegerVector,
  isNumeric,
  LogicalVector,
  matrixShape,
  type NumericVector,
  type Operand,
  ownCopy,
  release,
  type RValue,
  scratchDoubles,
  scratchIntegers,
} from '../../../values';
import { Selection } from './selection';

const selection = new Selection();

function taken(x: NumericVector): NumericVector {
  const { offsets, count } = selection;
  if (x.type === 'double') {
    const [source, out] = [x.store as Float64Array, scratchDoubles(count)];
    for (let i = 0; i < count; i++) out[i] = source[offsets[i]];
    return new DoubleVector(out, 0, count);
  }
  const [source, out] = [x.store as Int32Array, scratchIntegers(count)];
  for (let i = 0; i < count; i++) out[i] = source[offsets[i]];
  return x.type === 'integer' ? new IntegerVector(out, 0, count) : new LogicalVector(out, 0, count);
}

/** `values` is of the type of `x`, and has one element or one for each. */
function put(x: NumericVector, values: NumericVector): void {
  const { offsets, count } = selection;
  const mask = values.length === 1 ? 0 : -1;
  if (x.type === 'double') {
    const [source, target] = [values.data as Float64Array, x.store as Float64Array];
    for (let i = 0; i < count; i++) target[offsets[i]] = source[i & mask];
  } else {
    const [source, target] = [values.data as Int32Array, x.store as Int32Array];
    for (let i = 0; i < count; i++) target[offsets[i]] = source[i & mask];
  }
}

export class SeveralSite {
  private readonly rowCode: RValue | undefined;
  private readonly columnCode: RValue | undefined;

  constructor(
    private readonly call: Call,
    /** For a replacement whose value is of no further use: the code of that value. */
    private readonly valueCode?: RValue,
  ) {
    this.rowCode = producerOf(call, 1);
    this.columnCode = producerOf(call, 2);
  }

  static suits({ name, names, args }: Call): boolean {
    return name === '[' && names === null && args.length <= 3;
  }

  take(x: Operand, rows: Operand, columns?: Operand): RValue | undefined {
    if (typeof x === 'number' || !isNumeric(x) || !selection.find(x, rows, columns)) return undefined;
    const result = taken(x);
    const { count, width } = selection;
    if (width > 1 && count > width) result.attributes = matrixShape(count / width, width);
    this.releaseSubscripts(rows, columns);
    return entrust(result, this.call);
  }

  /** Gives the vector, which is a copy unless it was exclusive, with an owner. */
  put(isExclusive: boolean, part: Operand, x: RValue, rows: Operand, columns?: Operand): RValue | undefined {
    const value = box(part);
    if (!isNumeric(value) || value.type !== x.type || value === x) return undefined;
    if (!selection.find(x, rows, columns) || (value.length !== 1 && value.length !== selection.count))
      return undefined;
    const target = isExclusive ? x : ownCopy(x);
    put(target, value);
    this.releaseSubscripts(rows, columns);
    release(value, this.valueCode);
    return target;
  }

  private releaseSubscripts(rows: Operand, columns: Operand | undefined): void {
    release(rows, this.rowCode);
    if (columns !== undefined) release(columns, this.columnCode);
  }
}
