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
export function isNumeric(x: RValue): x is NumericVector {
  return x.type === 'double' || x.type === 'integer' || x.type === 'logical';
}

export function isAtomic(x: RValue): x is AtomicVector {
  return isNumeric(x) || x.type === 'character' || x.type === 'complex' || x.type === 'raw';
}

export function isListLike(x: RValue): x is ListLike {
  return x.type === 'list' || x.type === 'expression' || x.type === 'pairlist';
}

export function isVector(x: RValue): x is Vector {
  return isAtomic(x) || isListLike(x);
}

export function isFunction(x: RValue): x is RFunction {
  return x.type === 'closure' || x.type === 'builtin' || x.type === 'special';
}

/** A symbol or a call: what evaluates to something other than itself. */
export function isCode(x: RValue): x is RSymbol | Call {
  return x.type === 'symbol' || x.type === 'language';
}
