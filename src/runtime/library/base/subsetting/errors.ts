import { NA_INTEGER } from '../../../numeric';
import { integer, RError, type RValue } from '../../../values';

/** `dimension` counts from 0. It is null where R does not say which subscript was at fault. */
export function outOfBounds(
  object: RValue,
  dimension: number | null,
  index: RValue,
  message = 'subscript out of bounds',
): RError {
  const subscript = integer(dimension === null ? NA_INTEGER : dimension + 1);
  return new RError(message, ['subscriptOutOfBoundsError'], { object, subscript, index });
}

export function notSubsettable(x: RValue): RError {
  return new RError(`object of type '${x.type}' is not subsettable`, ['notSubsettableError'], { object: x });
}

export function missingSubscript(): RError {
  return new RError('missing subscript', ['MissingSubscriptError']);
}

export function invalidSubscript(subscript: RValue): RError {
  return new RError(`invalid subscript type '${subscript.type}'`);
}
