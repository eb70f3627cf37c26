// Applying a function of one or two numbers to vectors, with R's rules for NA, NaN and attributes.
import { asDoubles } from '../../../coercion';
import { isNaReal, NA_REAL } from '../../../numeric';
import {
  doubles,
  type DoubleVector,
  isNumeric,
  newDoubles,
  RError,
  type RValue,
  scratchDoubles,
  type Warn,
} from '../../../values';
import { resultLength } from './recycling';

export type Loop = (out: Float64Array, x: Float64Array) => void;

export function loopOf(f: (x: number) => number): Loop {
  return (out, x) => {
    for (let i = 0; i < out.length; i++) out[i] = f(x[i]);
  };
}

export function mathOperand(x: RValue): DoubleVector {
  if (!isNumeric(x) || x.inherits('factor'))
    throw new RError('non-numeric argument to mathematical function');
  return asDoubles(x);
}

/** NA and NaN pass through, given that `loop` makes some NaN of them. A NaN made from a number gives a warning. */
export function mapNumbers(x: RValue, loop: Loop, warn: Warn): DoubleVector {
  const { data } = mathOperand(x);
  const out = scratchDoubles(data.length);
  loop(out, data);
  let madeNaN = false;
  for (let i = 0; i < out.length; i++) {
    if (out[i] === out[i]) continue;
    if (data[i] === data[i]) madeNaN = true;
    else out[i] = data[i];
  }
  if (madeNaN) warn('NaNs produced');
  return doubles(out).withAttributes(x.attributes);
}

/** Like `mapNumbers`, recycling two vectors. The longer one, or else the first, gives the attributes. */
export function mapPairs(x: RValue, y: RValue, f: (x: number, y: number) => number, warn: Warn): RValue {
  const [left, right] = [mathOperand(x), mathOperand(y)];
  const out = newDoubles(resultLength(left, right));
  const [a, b] = [left.data, right.data];
  let madeNaN = false;
  for (let i = 0, j = 0, k = 0; i < out.length; i++) {
    if (a[j] !== a[j] || b[k] !== b[k]) out[i] = isNaReal(a[j]) || isNaReal(b[k]) ? NA_REAL : NaN;
    else if (Number.isNaN((out[i] = f(a[j], b[k])))) madeNaN = true;
    if (++j === a.length) j = 0;
    if (++k === b.length) k = 0;
  }
  if (madeNaN) warn('NaNs produced');
  const source = a.length === out.length ? x : y;
  return doubles(out).withAttributes(out.length === 0 && a.length > 0 ? null : source.attributes);
}
