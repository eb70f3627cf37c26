// `max.col`, which may break ties at random.
import { asDoubles } from '../../../coercion';
import { builtin, type Definition, type Invocation } from '../../../eval/native';
import { hasNaN, NA_INTEGER } from '../../../numeric';
import { dimOf, integers, newDoubles, newIntegers, type RValue } from '../../../values';
import { stringArgument } from '../../support/arguments';
import { generatorOf } from './generator';

const RELATIVE_TOLERANCE = 1e-5;

function largestOf(row: Float64Array, prefersLast: boolean): number {
  let chosen = 0;
  for (let k = 1; k < row.length; k++)
    if (row[k] > row[chosen] || (prefersLast && row[k] === row[chosen])) chosen = k;
  return chosen;
}

/** Reservoir sampling among the values that tie, to a tolerance, for largest so far. */
function randomLargestOf({ r }: Invocation, row: Float64Array): number {
  let size = 0;
  for (let k = 0; k < row.length; k++) if (Number.isFinite(row[k])) size = Math.max(size, Math.abs(row[k]));
  const tolerance = RELATIVE_TOLERANCE * size;
  let chosen = 0;
  for (let k = 1, largest = row[0], ties = 1; k < row.length; k++) {
    if (row[k] > largest + tolerance) {
      largest = row[k];
      chosen = k;
      ties = 1;
    } else if (row[k] >= largest - tolerance && ++ties * generatorOf(r).uniform() < 1) {
      chosen = k;
    }
  }
  return chosen;
}

function columnsOfLargest(c: Invocation, m: RValue, method: RValue): RValue {
  const [{ data }, ties] = [asDoubles(m, c.warn), stringArgument(method, 'ties.method')];
  const [rows, columns] = dimOf(m) as Int32Array;
  const [result, row] = [newIntegers(rows), newDoubles(columns)];
  for (let i = 0; i < rows; i++) {
    for (let k = 0; k < columns; k++) row[k] = data[i + k * rows];
    if (columns === 0 || hasNaN(row)) result[i] = NA_INTEGER;
    else result[i] = 1 + (ties === 'random' ? randomLargestOf(c, row) : largestOf(row, ties === 'last'));
  }
  return integers(result);
}

export const largestColumns: Definition[] = [builtin('.largestColumns', 'm, ties.method', columnsOfLargest)];
