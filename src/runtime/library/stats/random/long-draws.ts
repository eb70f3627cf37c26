// Many uniform or normal draws at once, in WebAssembly. They are those that single draws would give.
import { joinedExponentTables } from '../../../numeric';
import { type Address, eachPiece, inWorkspace, mendNaNs, PIECE_ROOM, type Workspace } from '../../../wasm';
import type { Generator } from '../../base/random/generator';
import { normalQuantile, QUANTILE_TERMS } from '../distributions/normal-quantile';

/** Fewer do not repay the copying of the seed. */
export const FEWEST_LONG_DRAWS = 64;

function withSeed({ seed }: Generator, draw: (space: Workspace, seed: Address) => void): void {
  inWorkspace((space) => {
    const address = space.putIntegers(seed);
    draw(space, address);
    space.takeIntegers(address, seed.length, seed);
  });
}

export function drawUniforms(generator: Generator, out: Float64Array): void {
  withSeed(generator, (space, state) => {
    const piece = space.reserve(PIECE_ROOM);
    eachPiece(out.length, (start, count) => {
      space.routines.uniforms(piece, count, state);
      space.take(piece, count, out, start);
    });
  });
}

export function drawNormals(generator: Generator, out: Float64Array): void {
  withSeed(generator, (space, state) => {
    const [terms, tables] = [space.put(QUANTILE_TERMS), space.put(joinedExponentTables())];
    const [piece, uniforms, spare] = [1, 2, 2].map((size) => space.reserve(size * PIECE_ROOM));
    eachPiece(out.length, (start, count) => {
      space.routines.fineUniforms(uniforms, count, state);
      space.routines.normalQuantiles(piece, uniforms, count, terms, tables, spare);
      mendNaNs(space, piece, count, (i) => normalQuantile(space.read(uniforms, i)));
      space.take(piece, count, out, start);
    });
  });
}
