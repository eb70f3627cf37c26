// Subscripts that list positions within a bare vector, which can be used as they are. Each function gives
// undefined, having changed nothing, for any other case.
import type { Invocation } from '../../../eval/native';
import type { AnyVector, RValue, Storage, Vector } from '../../../values';
import { scratchLike } from '../../support/selection';

type Positions = Int32Array | Float64Array;

function positionsWithin(subscript: RValue, extent: number): Positions | undefined {
  if (subscript.type !== 'integer' && subscript.type !== 'double') return undefined;
  // Its names, such as `which()` gives, make no difference.
  if (subscript.isObject || subscript.attributes?.dim) return undefined;
  const { data } = subscript;
  for (let i = 0; i < data.length; i++) if (!(data[i] >= 1 && data[i] <= extent)) return undefined;
  return data;
}

/** `x[positions]`. */
export function takePositions(x: Vector, subscript: RValue): Vector | undefined {
  const store: Storage<unknown> | null = x.store;
  const positions =
    store === null || x.attributes !== null ? undefined : positionsWithin(subscript, x.length);
  if (store === null || positions === undefined) return undefined;
  const out = scratchLike(x, positions.length);
  for (let i = 0; i < positions.length; i++) out[i] = store[(positions[i] | 0) - 1];
  return (x as AnyVector).like(out) as Vector;
}

/** `x[positions] <- values`, where there is one value, or one for each, of the type of `x`. */
export function putPositions(
  c: Invocation,
  x: Vector,
  subscript: RValue,
  values: Vector,
): Vector | undefined {
  const positions = values === x || subscript === x ? undefined : positionsWithin(subscript, x.length);
  if (positions === undefined || (values.length !== 1 && values.length !== positions.length))
    return undefined;
  const source = (values as AnyVector).data;
  const mask = values.length === 1 ? 0 : -1;
  const result = c.writable(x);
  const { data } = result as AnyVector;
  for (let i = 0; i < positions.length; i++) data[(positions[i] | 0) - 1] = source[i & mask];
  return result;
}
