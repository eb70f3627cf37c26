// Evaluation by walking the language objects.
import {
  type Call,
  type Environment,
  isFunction,
  type Position,
  type RFunction,
  type RValue,
} from '../values';
import { callFunction } from './apply';
import { fail } from './conditions';
import type { Interpreter } from './interpreter';
import type { Jump } from './jumps';
import { throwJump } from './non-local';
import { box } from './operands';
import { reach } from './stop-points';
import { requireFunction, variableValue } from './variables';

/** A value, or a `return`, `break` or `next` on its way out. */
export type Flow = RValue | Jump;

export function evaluate(r: Interpreter, expr: RValue, env: Environment): RValue {
  const flow = evaluateFlow(r, expr, null, env);
  return flow.type === 'jump' ? throwJump(r, flow) : flow;
}

/** Evaluates `expr` as written at `position`, which its enclosing call or function remembers. */
export function evaluateAt(
  r: Interpreter,
  expr: RValue,
  position: Position | null,
  env: Environment,
): RValue {
  const flow = evaluateFlow(r, expr, position, env);
  return flow.type === 'jump' ? throwJump(r, flow) : flow;
}

export function evaluateArgument(r: Interpreter, call: Call, index: number, env: Environment): RValue {
  return evaluateAt(r, call.args[index], call.argPosition(index), env);
}

/** For a statement: it hands a jump back in place of throwing it. */
export function evaluateFlow(
  r: Interpreter,
  expr: RValue,
  position: Position | null,
  env: Environment,
): Flow {
  if (r.observer === null) return evaluateUnobserved(r, expr, env);
  const own = expr.type === 'language' ? expr.position : null;
  const outer = r.position;
  if (position !== null && position !== own) reach(r, position, env);
  if (own !== null) reach(r, own, env);
  const flow = evaluateUnobserved(r, expr, env);
  const stage = position?.feeds ?? own?.feeds ?? null;
  if (stage !== null && flow.type !== 'jump') {
    // The observer may keep the value, so the stage must not compute into it.
    flow.owner = null;
    reach(r, stage, env, flow);
  }
  r.position = outer;
  return flow;
}

/** Evaluates `expr` without announcing its own stop point. */
export function evaluateUnobserved(r: Interpreter, expr: RValue, env: Environment): Flow {
  if (expr.type === 'language') return callFunction(r, functionOf(r, expr, env), expr, env);
  // A promise that is forced here passes on the visibility of its own value.
  r.visible = true;
  return expr.type === 'symbol' ? box(variableValue(r, expr, env)) : expr;
}

export function functionOf(r: Interpreter, call: Call, env: Environment): RFunction {
  if (call.fn.type === 'symbol') return requireFunction(r, call.fn.name, call, env);
  const fn = evaluate(r, call.fn, env);
  return isFunction(fn) ? fn : fail(r, 'attempt to apply non-function', r.frame?.call ?? null);
}
