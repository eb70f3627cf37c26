// The usual call of `head()` and `tail()`, with which programs keep stacks and queues.
import { type Definition, type Invocation, primitive } from '../../../eval/native';
import { integerSequence, isVector, NULL, type RValue } from '../../../values';

/** The positions of the first or last `n` elements of a vector with no class and no dimensions. Else NULL. */
function endPositions(_c: Invocation, x: RValue, n: RValue, fromEnd: RValue): RValue {
  if (!isVector(x) || x.isObject || x.attributes?.dim || !Number.isInteger(n.plainNumber)) return NULL;
  const count = n.plainNumber < 0 ? Math.max(x.length + n.plainNumber, 0) : Math.min(n.plainNumber, x.length);
  return integerSequence(fromEnd.plainNumber === 1 ? x.length - count + 1 : 1, count);
}

export const ends: Definition[] = [primitive('.quickEnd', 'x, n, fromEnd', endPositions, { isPure: true })];
