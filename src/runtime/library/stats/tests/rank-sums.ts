// The exact distributions of the rank tests. Each gives the probabilities of 0, 1, 2 and so on.
import { asDoubles } from '../../../coercion';
import { builtin, type Definition, type Invocation } from '../../../eval/native';
import { doubles, newDoubles, type RValue } from '../../../values';
import { integerArgument } from '../../support/arguments';

const sumOf = (values: Float64Array): number => values.reduce((sum, value) => sum + value, 0);

/** Without ties the scores depend on the sizes of the samples alone, so a simulation asks the same again and again. */
let lastSubsetSums: { scores: Float64Array; size: number; chances: RValue } | undefined;

function rememberedSubsetSums(_c: Invocation, scoresArg: RValue, sizeArg: RValue): RValue {
  const scores = asDoubles(scoresArg).data.slice().sort();
  const size = integerArgument(sizeArg, 'size');
  const last = lastSubsetSums;
  if (
    last?.size === size &&
    last.scores.length === scores.length &&
    scores.every((score, i) => score === last.scores[i])
  )
    return last.chances;
  lastSubsetSums = { scores, size, chances: subsetSums(scores, size) };
  return lastSubsetSums.chances;
}

/** Of the sum of `size` of the sorted whole numbers `scores`, drawn at random. */
function subsetSums(scores: Float64Array, size: number): RValue {
  // `ways[k]` counts the sets of k scores so far by their sum, which lies from `least[k]` to `most[k]`.
  const least = Int32Array.from({ length: size + 1 }, (_, k) => sumOf(scores.subarray(0, k)));
  const most = new Int32Array(size + 1);
  const ways = Array.from(least.keys(), (k) => newDoubles(sumOf(scores.subarray(scores.length - k)) + 1));
  ways[0][0] = 1;
  for (let i = 0; i < scores.length; i++) {
    const score = scores[i] | 0;
    const fewestUseful = Math.max(1, size - (scores.length - 1 - i));
    for (let k = Math.min(i + 1, size); k >= fewestUseful; k--) {
      const [smaller, larger] = [ways[k - 1], ways[k]];
      for (let sum = least[k - 1], end = most[k - 1]; sum <= end; sum++) larger[sum + score] += smaller[sum];
      most[k] = most[k - 1] + score;
    }
  }
  const total = sumOf(ways[size]);
  return doubles(ways[size].map((count) => count / total));
}

/** Of the sum of those of the whole numbers `scores` for which a coin shows heads. */
function coinSums(_c: Invocation, scoresArg: RValue): RValue {
  const scores = asDoubles(scoresArg).data;
  const chances = newDoubles(sumOf(scores) + 1);
  chances[0] = 1;
  let most = 0;
  for (const score of scores) {
    most += score;
    for (let sum = most; sum >= 0; sum--) {
      chances[sum] = (chances[sum] + (sum >= score ? chances[sum - score] : 0)) / 2;
    }
  }
  return doubles(chances);
}

/** Of the number of inversions in a random permutation. */
function inversions(_c: Invocation, n: RValue): RValue {
  let chances = Float64Array.of(1);
  for (let size = 2, last = integerArgument(n, 'n'); size <= last; size++) {
    const longer = new Float64Array(chances.length + size - 1);
    for (let added = 0; added < size; added++) {
      for (let count = 0; count < chances.length; count++) longer[count + added] += chances[count] / size;
    }
    chances = longer;
  }
  return doubles(chances);
}

export const rankSums: Definition[] = [
  builtin('.subsetSumProbabilities', 'scores, size', rememberedSubsetSums),
  builtin('.coinSumProbabilities', 'scores', coinSums),
  builtin('.inversionProbabilities', 'n', inversions),
];
