// `exp`, `log` and `^` on vectors. A long one gets the same bits from WebAssembly, two at a time.
import { joinedExponentTables, power, realExp, realLog } from '../../../numeric';
import { eachPiece, inWorkspace, mendNaNs, PIECE_ROOM } from '../../../wasm';
import type { Kernel } from './recycling';

/** A shorter vector does not repay the copying of the tables. */
const SHORTEST_PAIRED = 96;

function mapPaired(
  routine: 'exponentials' | 'logarithms',
  single: (x: number) => number,
  out: Float64Array,
  x: Float64Array,
): void {
  inWorkspace((space) => {
    const tables = space.put(joinedExponentTables());
    const piece = space.reserve(PIECE_ROOM);
    eachPiece(out.length, (start, count) => {
      space.routines[routine](piece, space.put(x, piece, start, start + count), count, tables);
      mendNaNs(space, piece, count, (i) => single(x[start + i]));
      space.take(piece, count, out, start);
    });
  });
}

/** `out` may be `x`, here and below. */
export function expLoop(out: Float64Array, x: Float64Array): void {
  if (out.length >= SHORTEST_PAIRED) mapPaired('exponentials', realExp, out, x);
  else for (let i = 0; i < out.length; i++) out[i] = realExp(x[i]);
}

export function logLoop(out: Float64Array, x: Float64Array): void {
  if (out.length >= SHORTEST_PAIRED) mapPaired('logarithms', realLog, out, x);
  else for (let i = 0; i < out.length; i++) out[i] = realLog(x[i]);
}

const pairedPowers: Kernel<Float64Array, Float64Array> = (out, a, aMask, b, bMask) => {
  inWorkspace((space) => {
    const tables = space.put(joinedExponentTables());
    const [bases, exponents, piece, spare] = [1, 1, 1, 2].map((size) => space.reserve(size * PIECE_ROOM));
    if (aMask === 0) space.fill(bases, PIECE_ROOM, a[0]);
    if (bMask === 0) space.fill(exponents, PIECE_ROOM, b[0]);
    eachPiece(out.length, (start, count) => {
      if (aMask !== 0) space.put(a, bases, start, start + count);
      if (bMask !== 0) space.put(b, exponents, start, start + count);
      space.routines.powers(piece, bases, exponents, count, tables, spare);
      mendNaNs(space, piece, count, (i) => power(a[(start + i) & aMask], b[(start + i) & bMask]));
      space.take(piece, count, out, start);
    });
  });
};

export const powerLoop: Kernel<Float64Array, Float64Array> = (out, a, aMask, b, bMask) => {
  if (bMask === 0 && b[0] === 2) for (let i = 0; i < out.length; i++) out[i] = a[i] * a[i];
  else if (out.length >= SHORTEST_PAIRED) pairedPowers(out, a, aMask, b, bMask);
  else for (let i = 0; i < out.length; i++) out[i] = power(a[i & aMask], b[i & bMask]);
};
