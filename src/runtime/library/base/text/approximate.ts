// Edit distances, the kernel of agrep() and adist().
import { builtin, type Definition, type Invocation } from '../../../eval';
import {
  asDoubles,
  asStrings,
  doubles,
  NA_REAL,
  namedList,
  newArray,
  newDoubles,
  type RString,
  type RValue,
  strings,
} from '../../../values';
import { flagArgument } from '../../arguments';
import { charactersOf } from './characters';

interface Costs {
  readonly insertion: number;
  readonly deletion: number;
  readonly substitution: number;
}

/** The cheapest way from `from` to `to`, or if `isPartial` to some part of it, spelled in M, I, D and S. */
function cheapestEdit(from: string[], to: string[], costs: Costs, isPartial: boolean): [number, string] {
  const width = to.length + 1;
  const total = new Float64Array((from.length + 1) * width);
  const diagonal = (i: number, j: number): number =>
    total[(i - 1) * width + j - 1] + (from[i - 1] === to[j - 1] ? 0 : costs.substitution);
  for (let j = 1; j < width && !isPartial; j++) total[j] = j * costs.insertion;
  for (let i = 1; i <= from.length; i++) {
    total[i * width] = i * costs.deletion;
    for (let j = 1, at = i * width + 1; j < width; j++, at++) {
      total[at] = Math.min(
        diagonal(i, j),
        total[at - 1] + costs.insertion,
        total[at - width] + costs.deletion,
      );
    }
  }
  const lastRow = total.subarray(from.length * width);
  const distance = isPartial ? lastRow.reduce((a, b) => Math.min(a, b)) : lastRow[to.length];
  let steps = '';
  for (
    let i = from.length, j = isPartial ? lastRow.indexOf(distance) : to.length;
    i > 0 || (j > 0 && !isPartial);
  ) {
    const here = total[i * width + j];
    let step = 'S';
    if (i > 0 && j > 0 && from[i - 1] === to[j - 1] && here === diagonal(i, j)) step = 'M';
    else if (j > 0 && (i === 0 || here === total[i * width + j - 1] + costs.insertion)) step = 'I';
    else if (j === 0 || here === total[(i - 1) * width + j] + costs.deletion) step = 'D';
    if (step !== 'I') i--;
    if (step !== 'D') j--;
    steps = step + steps;
  }
  return [distance, steps];
}

function editDistances(_c: Invocation, x: RValue, y: RValue, weights: RValue, partial: RValue): RValue {
  const [insertion, deletion, substitution] = asDoubles(weights).data;
  const isPartial = flagArgument(partial, 'partial');
  const [sources, targets] = [x, y].map((texts) =>
    asStrings(texts).data.map((text) => (text === null ? null : charactersOf(text))),
  );
  const distance = newDoubles(sources.length * targets.length).fill(NA_REAL);
  const steps = newArray<RString>(distance.length, null);
  targets.forEach((to, j) =>
    sources.forEach((from, i) => {
      if (from === null || to === null) return;
      const at = j * sources.length + i;
      [distance[at], steps[at]] = cheapestEdit(from, to, { insertion, deletion, substitution }, isPartial);
    }),
  );
  return namedList({ distance: doubles(distance), steps: strings(steps) });
}

export const approximateMatching: Definition[] = [
  builtin('.editDistances', 'x, y, costs, partial', editDistances),
];
