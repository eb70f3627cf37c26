// Calling a function on elements, so that it sees the call and the variables that it would in R.
import { coerce } from '../../../coercion';
import { type Invocation, readsItsCall } from '../../../eval/native';
import {
  type Argument,
  Arguments,
  Call,
  DOTS,
  elementAt,
  integer,
  isVector,
  makeCall,
  PromiseCode,
  type RFunction,
  RPromise,
  type RValue,
  symbol,
  type Vector,
} from '../../../values';

/** The code of an argument whose value the loop already has. */
export function argumentCode(expr: RValue): PromiseCode {
  return new PromiseCode(expr, null, 'argument');
}

/** `name[[i]]`. */
export function elementOf(name: string): Call {
  return makeCall('[[', symbol(name), symbol('i'));
}

/** The elements of an argument: the vector itself, or for anything else `as.list()` of it. */
export function elementsArgument(c: Invocation, x: RValue, formal: string): Vector {
  if (isVector(x) && !x.isObject) return x;
  const elements = c.r.evaluate(makeCall('as.list', symbol(formal)), c.ownEnv);
  c.ownEnv.define(formal, elements);
  return isVector(elements) ? elements : coerce(elements, 'list');
}

/** `x[[index + 1]]`, by way of a method if `as.list()` left `x` an object. */
export function dispatchedElement(c: Invocation, x: Vector, index: number): RValue {
  return x.isObject ? c.r.call('[[', [x, integer(index + 1)], null, c.env) : elementAt(x, index);
}

const ELEMENT = argumentCode(elementOf('X'));
const APPLICATION = new Call(symbol('FUN'), [ELEMENT.expr, DOTS]);

/** Gives the function that evaluates `FUN(X[[i]], ...)` for a zero-based index. */
export function elementCaller(c: Invocation, x: Vector, fn: RFunction): (index: number) => RValue {
  const { r, ownEnv: env, lazyDots: dots } = c;
  const names = dots.names === null ? null : ['', ...dots.names];
  const readsCall = readsItsCall(fn);
  if (readsCall) env.define('FUN', fn);
  return (index) => {
    env.define('i', integer(index + 1));
    if (readsCall) return r.evaluate(APPLICATION, env);
    const element = RPromise.resolved(ELEMENT, dispatchedElement(c, x, index));
    const values: Argument[] = dots.length === 0 ? [element] : [element, ...dots.values];
    return r.apply(fn, new Arguments(values, names), APPLICATION, env);
  };
}
