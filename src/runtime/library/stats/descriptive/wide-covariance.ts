// The covariances or correlations of many columns, in WebAssembly. They are those that each pair would give.
import { hasNaN } from '../../../numeric';
import { scratchDoubles } from '../../../values';
import { inWorkspace } from '../../../wasm';
import { meanOf } from '../../base/vectors/extended-precision';

/** With fewer, each value is used too seldom to repay copying it. */
const FEWEST_COLUMNS = 8;
/** What fits the workspace with room to spare. */
const MOST_VALUES = 2 ** 27;
/** The routine takes four columns at a time, and so may go this far beyond the last. */
const OVERRUN = 3;

function covariances(columns: readonly Float64Array[]): Float64Array {
  const [width, count] = [columns.length, columns[0].length];
  const [result, centred] = [scratchDoubles(width * width), scratchDoubles(count)];
  inWorkspace((space) => {
    const [values, sums] = [count, width].map((size) => space.reserve(size * (width + OVERRUN)));
    columns.forEach((column, j) => {
      const mean = meanOf(column);
      for (let i = 0; i < count; i++) centred[i] = column[i] - mean;
      space.put(centred, space.after(values, j * count));
    });
    space.routines.productTriangle(sums, values, count, width);
    for (let j = 0; j < width; j++) {
      for (let i = j; i < width; i++)
        result[i + j * width] = result[j + i * width] =
          space.read(sums, i + j * (width + OVERRUN)) / (count - 1);
    }
  });
  return result;
}

/** Null for few columns, and for any that is constant or not finite. */
export function wideCovariance(
  columns: readonly Float64Array[],
  isCorrelation: boolean,
): Float64Array | null {
  const width = columns.length;
  if (width < FEWEST_COLUMNS || columns[0].length < 2 || width * (width + columns[0].length) > MOST_VALUES)
    return null;
  const result = covariances(columns);
  if (hasNaN(result)) return null;
  if (!isCorrelation) return result;
  const spreads = columns.map((_, j) => Math.sqrt(result[j * (width + 1)]));
  if (spreads.includes(0)) return null;
  for (let j = 0, at = 0; j < width; j++) {
    for (let i = 0; i < width; i++, at++)
      result[at] = i === j ? 1 : Math.max(-1, Math.min(1, result[at] / (spreads[i] * spreads[j])));
  }
  return result;
}
