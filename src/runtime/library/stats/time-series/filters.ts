// The linear filters of `filter()`, on one series.
import { asDoubles } from '../../../coercion';
import { builtin, type Definition, type Invocation } from '../../../eval/native';
import { NA_REAL } from '../../../numeric';
import { doubles, newDoubles, type RValue } from '../../../values';
import { flagArgument, integerArgument } from '../../support/arguments';

/** Each sum starts `lead` places ahead, and runs back. */
function movingSums(_c: Invocation, series: RValue, filter: RValue, lead: RValue, circular: RValue): RValue {
  const [values, weights] = [asDoubles(series).data, asDoubles(filter).data];
  const [ahead, isCircular] = [integerArgument(lead, 'sides'), flagArgument(circular, 'circular')];
  const n = values.length;
  const sums = newDoubles(n);
  for (let i = 0; i < n; i++) {
    const newest = i + ahead;
    const isInside = newest < n && newest + 1 >= weights.length;
    let sum = 0;
    if (isInside) for (let j = 0; j < weights.length; j++) sum += weights[j] * values[newest - j];
    else for (let j = 0; j < weights.length; j++) sum += weights[j] * values[(newest - j + n) % n];
    sums[i] = sum;
    if (Number.isNaN(sum) || !(isInside || isCircular)) sums[i] = NA_REAL;
  }
  return doubles(sums);
}

/** `init` has the results before the first, latest first. */
function recursiveSums(_c: Invocation, series: RValue, filter: RValue, init: RValue): RValue {
  const [values, weights, earlier] = [series, filter, init].map((x) => asDoubles(x).data);
  const sums = values.slice();
  for (let i = 0; i < sums.length; i++) {
    for (let lag = 1; lag <= weights.length; lag++) {
      const previous = lag <= i ? sums[i - lag] : earlier[lag - i - 1];
      if (Number.isNaN(previous)) sums[i] = NA_REAL;
      else sums[i] += previous * weights[lag - 1];
    }
  }
  return doubles(sums);
}

export const filters: Definition[] = [
  builtin('.movingSums', 'series, filter, lead, circular', movingSums),
  builtin('.recursiveSums', 'series, filter, init', recursiveSums),
];
