// `sample.int`.
import { asDoubles, numberOrNa } from '../../../coercion';
import { builtin, type Definition, type Invocation } from '../../../eval/native';
import { MAX_INTEGER } from '../../../numeric';
import {
  doubles,
  integers,
  lengthOf,
  MISSING,
  newDoubles,
  newIntegers,
  RError,
  type RValue,
} from '../../../values';
import { flagArgument, invalidArgument } from '../../support/arguments';
import { allIndices, oneBased } from '../../support/selection';
import { type Generator, generatorOf } from './generator';
import { drawWithoutReplacement, drawWithReplacement } from './weighted-sampling';

/** `weights` scaled to sum to one. At least `needed` of them must be positive. */
export function normalisedWeights(weights: RValue, needed: number): Float64Array {
  const { data } = asDoubles(weights);
  let total = 0;
  let positive = 0;
  for (let i = 0; i < data.length; i++) {
    const weight = data[i];
    if (!Number.isFinite(weight)) throw new RError('NA in probability vector');
    if (weight < 0) throw new RError('negative probability');
    if (weight > 0) positive++;
    total += weight;
  }
  if (positive < Math.max(1, needed)) throw new RError('too few positive probabilities');
  const shares = newDoubles(data.length);
  for (let i = 0; i < data.length; i++) shares[i] = data[i] / total;
  return shares;
}

/** What `shuffled` gives, with only the places of the pool that have changed. */
function sparselyShuffled(generator: Generator, count: number, size: number): RValue {
  const moved = new Map<number, number>();
  const result = newIntegers(size);
  for (let i = 0, left = count; i < size; i++) {
    const place = generator.index(left--);
    result[i] = (moved.get(place) ?? place) + 1;
    moved.set(place, moved.get(left) ?? left);
  }
  return integers(result);
}

function shuffled(generator: Generator, count: number, size: number): RValue {
  if (size * 50 < count && count <= MAX_INTEGER) return sparselyShuffled(generator, count, size);
  const [pool, result] = [allIndices(count), newIntegers(size)];
  for (let i = 0, left = pool.length; i < size; i++) {
    const place = generator.index(left);
    result[i] = pool[place] + 1;
    pool[place] = pool[--left];
  }
  return integers(result);
}

/** With `areDistinct` a repeat is drawn again, which saves listing a huge population. */
function drawn(generator: Generator, count: number, size: number, areDistinct: boolean): RValue {
  const result = count > MAX_INTEGER ? newDoubles(size) : newIntegers(size);
  const seen = areDistinct ? new Set<number>() : null;
  for (let i = 0; i < size; i++) {
    do result[i] = generator.index(count) + 1;
    while (seen?.has(result[i]));
    seen?.add(result[i]);
  }
  return result instanceof Int32Array ? integers(result) : doubles(result);
}

function sampleInt(c: Invocation, n: RValue, sizeArg: RValue, ...options: RValue[]): RValue {
  const [replace, prob, useHash] = options;
  const [count, size] = [numberOrNa(n), Math.trunc(numberOrNa(sizeArg === MISSING ? n : sizeArg))];
  const replaces = flagArgument(replace, 'replace');
  if (!(count >= 0 && count < 4.5e15) || (count === 0 && size > 0))
    throw new RError('invalid first argument');
  if (!(size >= 0)) throw invalidArgument('size');
  if (prob.type !== 'NULL' && lengthOf(prob) !== Math.trunc(count)) {
    throw new RError('incorrect number of probabilities');
  }
  if (!replaces && size > count) {
    throw new RError("cannot take a sample larger than the population when 'replace = FALSE'");
  }
  if (prob.type !== 'NULL') {
    const probabilities = normalisedWeights(prob, replaces ? 1 : size);
    const draw = replaces || size < 2 ? drawWithReplacement : drawWithoutReplacement;
    return integers(oneBased(draw(generatorOf(c.r), probabilities, size)));
  }
  if (replaces || size < 2) return drawn(generatorOf(c.r), count, size, false);
  const redraws = useHash === MISSING ? count > 1e7 && size <= count / 2 : flagArgument(useHash, 'useHash');
  return redraws
    ? drawn(generatorOf(c.r), count, size, true)
    : shuffled(generatorOf(c.r), Math.trunc(count), size);
}

export const sampling: Definition[] = [
  builtin(
    'sample.int',
    `n, size = n, replace = FALSE, prob = NULL,
     useHash = (n > 1e+07 && !replace && is.null(prob) && size <= n/2)`,
    sampleInt,
    { optional: ['size', 'useHash'] },
  ),
];
