import type { Environment } from './environment';
import type { Closure, Primitive } from './functions';
import type { Call, RSymbol } from './language';
import type { Null } from './null';
import type { Dots, ExternalPointer, S4Object } from './opaque';
import type {
  ComplexVector,
  DoubleVector,
  ExpressionVector,
  IntegerVector,
  List,
  LogicalVector,
  Pairlist,
  RawVector,
  Storage,
  StringVector,
  VectorOf,
} from './vectors';

export type NumericVector = LogicalVector | IntegerVector | DoubleVector;
export type AtomicVector = NumericVector | ComplexVector | StringVector | RawVector;
export type ListLike = List | ExpressionVector | Pairlist;
export type Vector = AtomicVector | ListLike;
export type RFunction = Closure | Primitive;

/** Any R value. Its `type` is what `typeof()` gives, except for `Dots`. */
export type RValue =
  Null | Vector | RSymbol | Call | RFunction | Environment | S4Object | ExternalPointer | Dots;

export type AtomicType = AtomicVector['type'];
export type VectorType = Vector['type'];

/** A vector seen by code that moves elements without looking at them. */
export type AnyVector = VectorOf<unknown, Storage<unknown>> & RValue;

/** Logical, integer or double. Unlike `is.numeric()`, it ignores classes. */
// So many classes have a `type` that V8 looks it up anew for each mention, so each of these reads it once.

function isNumericType(type: RValue['type']): boolean {
  return type === 'double' || type === 'integer' || type === 'logical';
}

function isAtomicType(type: RValue['type']): boolean {
  return isNumericType(type) || type === 'character' || type === 'complex' || type === 'raw';
}

function isListType(type: RValue['type']): boolean {
  return type === 'list' || type === 'expression' || type === 'pairlist';
}

export function isNumeric(x: RValue): x is NumericVector {
  return isNumericType(x.type);
}

export function isAtomic(x: RValue): x is AtomicVector {
  return isAtomicType(x.type);
}

export function isListLike(x: RValue): x is ListLike {
  return isListType(x.type);
}

export function isVector(x: RValue): x is Vector {
  const { type } = x;
  return isAtomicType(type) || isListType(type);
}

export function isFunction(x: RValue): x is RFunction {
  const { type } = x;
  return type === 'closure' || type === 'builtin' || type === 'special';
}

/** A symbol or a call: what evaluates to something other than itself. */
export function isCode(x: RValue): x is RSymbol | Call {
  const { type } = x;
  return type === 'symbol' || type === 'language';
}
