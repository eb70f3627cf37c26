// Drawing zero-based indices with unequal probabilities, which sum to one.
import { newIntegers } from '../../../values';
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
  const cutoffs = probabilities.map((probability) => probability * count);
  const all = allIndices(count);
  const short = all.filter((i) => cutoffs[i] < 1);
  const queue = [...short, ...all.filter((i) => cutoffs[i] >= 1).reverse()];
  const aliases = all.slice();
  for (let k = 0, donor = short.length; k < count - 1 && donor > 0 && donor < count; k++) {
    aliases[queue[k]] = queue[donor];
    cutoffs[queue[donor]] += cutoffs[queue[k]] - 1;
    if (cutoffs[queue[donor]] < 1) donor++;
  }
  return newIntegers(size).map(() => {
    if (!generator.isRounding) {
      const cell = generator.index(count);
      return generator.uniform() < cutoffs[cell] ? cell : aliases[cell];
    }
    const position = generator.uniform() * count;
    const cell = Math.floor(position);
    return position < cutoffs[cell] + cell ? cell : aliases[cell];
  });
}

export function drawWithReplacement(
  generator: Generator,
  probabilities: Float64Array,
  size: number,
): Int32Array {
  const { length } = probabilities;
  if (length > 200 && probabilities.filter((probability) => length * probability > 0.1).length > 200) {
    return drawByAlias(generator, probabilities, size);
  }
  const candidates = byFallingProbability(probabilities);
  return newIntegers(size).map(
    () => candidates[placeOf(generator.uniform(), candidates, length, probabilities)],
  );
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
