import { RError, type RValue } from '../../../values';

export function outOfBounds(message = 'subscript out of bounds'): RError {
  return new RError(message, ['subscriptOutOfBoundsError']);
}

export function notSubsettable(x: RValue): RError {
  return new RError(`object of type '${x.type}' is not subsettable`, ['notSubsettableError']);
}

export function missingSubscript(): RError {
  return new RError('missing subscript', ['MissingSubscriptError']);
}

export function invalidSubscript(subscript: RValue): RError {
  return new RError(`invalid subscript type '${subscript.type}'`);
}
