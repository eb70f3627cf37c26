// Many uniform or normal draws at once, in WebAssembly. They are those that single draws would give.
import type { Interpreter } from '../../../eval/native';
import { joinedExponentTables } from '../../../numeric';
import type { IntegerVector } from '../../../values';
import { type Address, eachPiece, inWorkspace, mendNaNs, PIECE_ROOM, type Workspace } from '../../../wasm';
import { normalQuantile, QUANTILE_TERMS } from '../distributions/normal-quantile';

/** Fewer do not repay the copying of the seed. */
export const FEWEST_LONG_DRAWS = 64;

/** Moves `.Random.seed` on in place, so `generatorOf` must have just made it the generator's own. */
function withSeed(r: Interpreter, draw: (space: Workspace, seed: Address) => void): void {
  const seed = (r.globalEnv.binding('.Random.seed') as IntegerVector).data;
  inWorkspace((space) => {
    const address = space.putIntegers(seed);
    draw(space, address);
    space.takeIntegers(address, seed.length, seed);
  });
}

export function drawUniforms(r: Interpreter, out: Float64Array): void {
  withSeed(r, (space, state) => {
    const piece = space.reserve(PIECE_ROOM);
    eachPiece(out.length, (start, count) => {
      space.routines.uniforms(piece, count, state);
      space.take(piece, count, out, start);
    });
  });
}

export function drawNormals(r: Interpreter, out: Float64Array): void {
  withSeed(r, (space, state) => {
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
