// The variables, and parts of variables, that a piece of code works on. It runs no R code, and so forces no promise.
import { NA_INTEGER } from '../../../runtime/numeric';
import { deparse } from '../../../runtime/syntax/deparse';
import { ASSIGNMENTS } from '../../../runtime/syntax/spelling/operators';
import {
  type Call,
  double,
  type Environment,
  isAtomic,
  isCode,
  isFunction,
  isNumeric,
  NULL,
  type RValue,
} from '../../../runtime/values';
import { select, type Selection } from '../promises/selections';
import { settledValue } from '../values/previews';

/** What is written in these is not evaluated there, or has statements of its own to fail in. */
const OPAQUE = new Set(['function', '{', 'quote', 'bquote', 'expression', 'substitute', '~', '::', ':::']);
const ARITHMETIC = new Set(['+', '-', '*', '/', '^', '%%', '%/%', '%*%', ':']);

export interface Operand {
  readonly expression: string;
  readonly value: RValue;
  readonly isInArithmetic: boolean;
}

export function hasMissing(x: RValue): boolean {
  if (x.type === 'character') return x.data.includes(null);
  if (x.type === 'double') return x.data.some(Number.isNaN);
  return isNumeric(x) && x.data.includes(NA_INTEGER);
}

/** A subscript that picks one place: a constant, a path, or a sum or difference such as `i + 1`. */
function subscriptValue(expr: RValue, env: Environment): RValue | undefined {
  if (expr.type === 'language' && (expr.name === '+' || expr.name === '-') && expr.args.length === 2) {
    const [a, b] = expr.args.map((term) => subscriptValue(term, env)?.plainNumber ?? NaN);
    const place = expr.name === '+' ? a + b : a - b;
    return place >= 0 ? double(place) : undefined;
  }
  const value = isCode(expr) ? valueOfPath(expr, env) : expr;
  const isSingle = value !== undefined && isAtomic(value) && value.length === 1;
  return isSingle && value.type !== 'logical' && !(value.plainNumber < 0) ? value : undefined;
}

function selectionOf({ name: operator, args, names }: Call, env: Environment): Selection | null {
  if (args.length < 2 || names !== null) return null;
  if (operator === '$' || operator === '@')
    return args[1].type === 'symbol' ? { operator, name: args[1].name } : null;
  if (operator !== '[' && operator !== '[[') return null;
  const subscripts = args.slice(1).map((subscript) => subscriptValue(subscript, env));
  return subscripts.every((value) => value !== undefined) ? { operator, subscripts } : null;
}

/** Undefined for any other code, for a variable of a package's, and for what has no value yet. */
function valueOfPath(expr: RValue, env: Environment): RValue | undefined {
  if (expr.type === 'symbol') {
    const home = env.where(expr.name);
    return home?.role === 'package' ? undefined : settledValue(home?.binding(expr.name));
  }
  const selection = expr.type === 'language' ? selectionOf(expr, env) : null;
  const whole = selection && valueOfPath((expr as Call).args[0], env);
  return whole ? settledValue(select(whole, selection, env)) : undefined;
}

/** The arguments that are evaluated before the call itself can fail. */
function inputsOf({ name, args }: Call): readonly RValue[] {
  if (OPAQUE.has(name ?? '')) return [];
  if (ASSIGNMENTS.has(name ?? '')) {
    const [target, value] = args;
    return [value, ...(target.type === 'language' ? inputsOf(target) : [])];
  }
  if (name === 'for') return [args[1]];
  return ['if', 'while', 'switch', '$', '@'].includes(name ?? '') ? args.slice(0, 1) : args;
}

/** Those of a call's arguments, in the order written. */
export function operandsWithin(call: Call, env: Environment, isInArithmetic = false): Operand[] {
  const isArithmetic = ARITHMETIC.has(call.name ?? '') || (call.name === '(' && isInArithmetic);
  return inputsOf(call).flatMap((input) => operandsOf(input, env, isArithmetic));
}

function subscriptsIn(path: RValue): RValue[] {
  if (path.type !== 'language') return [];
  const [whole, ...rest] = path.args;
  return [...subscriptsIn(whole), ...(path.name === '$' || path.name === '@' ? [] : rest)];
}

/** R gives NULL or NA for a part that is not there. */
function isAbsent(part: RValue, whole: RValue = NULL): boolean {
  return part === NULL || (isAtomic(whole) && hasMissing(part) && !hasMissing(whole));
}

/** A path, and the variables in its subscripts. Of any other code, the operands within it. */
export function operandsOf(expr: RValue, env: Environment, isInArithmetic = false): Operand[] {
  const value = valueOfPath(expr, env);
  if (value === undefined) return expr.type === 'language' ? operandsWithin(expr, env, isInArithmetic) : [];
  if (isFunction(value)) return [];
  const expression = deparse(expr, { cutoff: Infinity, backtick: true }).join(' ');
  // A part stands for its whole, unless the whole lacks it.
  const others =
    expr.type === 'language' && isAbsent(value, valueOfPath(expr.args[0], env))
      ? inputsOf(expr)
      : subscriptsIn(expr);
  return [{ expression, value, isInArithmetic }, ...others.flatMap((other) => operandsOf(other, env))];
}
