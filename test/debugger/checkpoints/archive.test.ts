import { expect, test } from 'vitest';
import { Archive } from '../../../src/debugger/replay/checkpoints/archive';
import { Piece } from '../../../src/debugger/replay/checkpoints/image';

const MEGABYTE = 2 ** 20;
const piece = (megabytes) => Object.assign(new Piece({}, null), { bytes: megabytes * MEGABYTE });

/** The clocks that are kept of checkpoints taken at 1 to `count`, latest first. */
function keptOf(count, limit, piecesOf) {
  const archive = new Archive(limit);
  for (let clock = 1; clock <= count; clock++)
    archive.add({
      time: clock,
      checkpoint: { clock, frames: [], isValid: true, image: { pieces: piecesOf() } },
    });
  const clocks = [];
  archive.latest(count, ({ checkpoint }) => void clocks.push(checkpoint.clock));
  return clocks;
}

test('the older checkpoints keep within the limit, and thin out with age', () => {
  const clocks = keptOf(1000, 205, () => [piece(10)]);
  expect(clocks).toHaveLength(21);
  expect(clocks.slice(0, 2)).toEqual([1000, 999]);
  clocks.slice(1).forEach((clock, i) => expect(1000 - clock).toBeLessThanOrEqual(3 * (1001 - clocks[i])));
});

test('what they have in common is counted once', () => {
  const common = piece(500);
  expect(keptOf(50, 100, () => [common, piece(1)])).toHaveLength(50);
});

test('they outlast a large value that the program drops', () => {
  const dropped = piece(500);
  let count = 0;
  expect(keptOf(10, 100, () => (++count < 10 ? [dropped, piece(1)] : [piece(1)]))).toHaveLength(10);
});

test('the newest is kept, however large', () => {
  expect(keptOf(3, 1, () => [piece(100)])).toEqual([3]);
});
