import { asDoubles } from '../../../coercion';
import { builtin, type Definition, type Invocation } from '../../../eval/native';
import { doubles, newDoubles, type RValue } from '../../../values';

/** Shares each weight between the two nearest points of an even grid. */
function linearBins(_c: Invocation, ...args: RValue[]): RValue {
  const [x, weights, grid] = args.map((arg) => asDoubles(arg).data);
  const spacing = (grid[grid.length - 1] - grid[0]) / (grid.length - 1);
  const bins = newDoubles(grid.length);
  for (let i = 0; i < x.length; i++) {
    const position = (x[i] - grid[0]) / spacing;
    const below = Math.floor(position);
    if (below >= 0 && below < bins.length) bins[below] += weights[i] * (1 - (position - below));
    if (below >= -1 && below < bins.length - 1) bins[below + 1] += weights[i] * (position - below);
  }
  return doubles(bins);
}

export const binning: Definition[] = [builtin('.linearBins', 'x, weights, grid', linearBins)];
