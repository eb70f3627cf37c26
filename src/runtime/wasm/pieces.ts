// A long vector passes through the workspace in pieces, which stay in the processor's cache.
import type { Address } from './routines';
import type { Workspace } from './workspace';

const PIECE_LENGTH = 1024;
/** A routine that works on pairs may go a little beyond the end. */
export const PIECE_ROOM = PIECE_LENGTH + 8;

export function eachPiece(length: number, work: (start: number, count: number) => void): void {
  for (let start = 0; start < length; start += PIECE_LENGTH)
    work(start, Math.min(PIECE_LENGTH, length - start));
}

/** A routine leaves NaN for an unusual argument. This puts `valueAt(index)` in each such place. */
export function mendNaNs(
  space: Workspace,
  piece: Address,
  count: number,
  valueAt: (index: number) => number,
): void {
  const { routines } = space;
  for (let i = routines.findNaN(piece, 0, count); i < count; i = routines.findNaN(piece, i + 1, count))
    space.write(piece, i, valueAt(i));
}
