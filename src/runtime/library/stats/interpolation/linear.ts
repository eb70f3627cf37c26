// The values of the functions that `approxfun()` makes.
import { asDoubles } from '../../../coercion';
import { builtin, type Definition, type Invocation } from '../../../eval/native';
import { doubles, newDoubles, type RValue } from '../../../values';

const LINEAR = 1;

/** The last knot that is not beyond `at`, which must be within their range. */
function knotBefore(knots: Float64Array, at: number): number {
  let low = 0;
  for (let high = knots.length; high - low > 1;) {
    const middle = (low + high) >>> 1;
    if (knots[middle] <= at) low = middle;
    else high = middle;
  }
  return low;
}

/** A step takes the share `f` of its height from the right. */
function interpolate(_c: Invocation, ...args: RValue[]): RValue {
  const [x, y, points] = args.slice(0, 3).map((arg) => asDoubles(arg).data);
  const [method, left, right, f] = args.slice(3, 7).map((arg) => asDoubles(arg).data);
  const between = (i: number, at: number): number => {
    if (at === x[i]) return y[i];
    if (method[0] === LINEAR) return y[i] + (y[i + 1] - y[i]) * ((at - x[i]) / (x[i + 1] - x[i]));
    return (f[0] < 1 ? y[i] * (1 - f[0]) : 0) + (f[0] > 0 ? y[i + 1] * f[0] : 0);
  };
  const values = newDoubles(points.length);
  for (let k = 0; k < points.length; k++) {
    const at = points[k];
    if (Number.isNaN(at)) values[k] = at;
    else if (at < x[0]) values[k] = left[0];
    else if (at > x[x.length - 1]) values[k] = right[0];
    else values[k] = between(knotBefore(x, at), at);
  }
  return doubles(values);
}

export const interpolation: Definition[] = [
  // It is called as GNU R's is, so that saved functions run on both sides. `na.rm` has done its work by now.
  builtin('.approxfun', 'x, y, v, method, yleft, yright, f, na.rm = TRUE', interpolate),
];
