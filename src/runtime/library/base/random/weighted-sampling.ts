// Drawing zero-based indices with unequal probabilities, which sum to one.
import { newIntegers, scratchDoubles, scratchIntegers } from '../../../values';
import { allIndices } from '../../support/selection';
import type { Generator } from './generator';

/** Indices by falling probability. Where ties land decides the draws, so it has to be a heapsort, as in R. */
function byFallingProbability(probabilities: Float64Array): Int32Array {
  const heap = allIndices(probabilities.length);
  const sink = (item: number, start: number, size: number): void => {
    let hole = start;
    for (let child = 2 * hole + 1; child < size; child = 2 * hole + 1) {
      if (child + 1 < size && probabilities[heap[child]] > probabilities[heap[child + 1]]) child++;
      if (probabilities[item] <= probabilities[heap[child]]) break;
      heap[hole] = heap[child];
      hole = child;
    }
    heap[hole] = item;
  };
  for (let start = (heap.length >> 1) - 1; start >= 0; start--) sink(heap[start], start, heap.length);
  for (let size = heap.length - 1; size > 0; size--) {
    const item = heap[size];
    heap[size] = heap[0];
    sink(item, 0, size);
  }
  return heap;
}

/** The place in `candidates` at which the running total of probability reaches `target`. */
function placeOf(target: number, candidates: Int32Array, count: number, probabilities: Float64Array): number {
  let place = 0;
  for (let total = 0; place < count - 1; place++) {
    total += probabilities[candidates[place]];
    if (target <= total) break;
  }
  return place;
}

/** Walker's alias method (Ripley, 1987, algorithm 3.13B). */
function drawByAlias(generator: Generator, probabilities: Float64Array, size: number): Int32Array {
  const count = probabilities.length;
  const cutoffs = scratchDoubles(count);
  // The cells that fall short come first, and the others from the end backwards.
  const queue = scratchIntegers(count);
  let donor = 0;
  for (let i = 0, end = count; i < count; i++) {
    cutoffs[i] = probabilities[i] * count;
    queue[cutoffs[i] < 1 ? donor++ : --end] = i;
  }
  const aliases = allIndices(count);
  for (let k = 0; k < count - 1 && donor > 0 && donor < count; k++) {
    aliases[queue[k]] = queue[donor];
    cutoffs[queue[donor]] += cutoffs[queue[k]] - 1;
    if (cutoffs[queue[donor]] < 1) donor++;
  }
  const drawn = scratchIntegers(size);
  for (let i = 0; i < size; i++) drawn[i] = cellOrAlias(generator, cutoffs, aliases);
  return drawn;
}

function cellOrAlias(generator: Generator, cutoffs: Float64Array, aliases: Int32Array): number {
  if (!generator.isRounding) {
    const cell = generator.index(cutoffs.length);
    return generator.uniform() < cutoffs[cell] ? cell : aliases[cell];
  }
  const position = generator.uniform() * cutoffs.length;
  const cell = Math.floor(position);
  return position < cutoffs[cell] + cell ? cell : aliases[cell];
}

export function drawWithReplacement(
  generator: Generator,
  probabilities: Float64Array,
  size: number,
): Int32Array {
  const { length } = probabilities;
  let likely = 0;
  for (let i = 0; i < length; i++) likely += +(length * probabilities[i] > 0.1);
  if (likely > 200) return drawByAlias(generator, probabilities, size);
  const candidates = byFallingProbability(probabilities);
  const drawn = scratchIntegers(size);
  for (let i = 0; i < size; i++)
    drawn[i] = candidates[placeOf(generator.uniform(), candidates, length, probabilities)];
  return drawn;
}

export function drawWithoutReplacement(
  generator: Generator,
  probabilities: Float64Array,
  size: number,
): Int32Array {
  const candidates = byFallingProbability(probabilities);
  let remaining = 1;
  return newIntegers(size).map((_, drawn) => {
    const place = placeOf(
      remaining * generator.uniform(),
      candidates,
      candidates.length - drawn,
      probabilities,
    );
    const chosen = candidates[place];
    remaining -= probabilities[chosen];
    candidates.copyWithin(place, place + 1);
    return chosen;
  });
}
