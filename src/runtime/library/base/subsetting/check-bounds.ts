// The warning of `options(check.bounds = TRUE)`.
import type { Invocation } from '../../../eval/native';
import { isVector, lengthOf, namesOf, type RValue } from '../../../values';

/** Gives `result`, which an assignment made of `x`, after warning if it is longer. */
export function checkingBounds<T extends RValue>(c: Invocation, x: RValue, result: T): T {
  if (!c.r.state.checksBounds || !isVector(result) || result.length <= lengthOf(x)) return result;
  // Our library grows vectors in other places than GNU R's does.
  if (c.call.position?.source.isLibrary) return result;
  const message = `assignment outside vector/list limits (extending from ${lengthOf(x)} to ${result.length})`;
  c.warn(message);
  // R extends the names too, and warns again.
  if (namesOf(x) !== null) c.warn(message);
  return result;
}
