// Evaluation by walking the language objects.
import {
  box,
  type Call,
  type Environment,
  isFunction,
  type Position,
  type RFunction,
  type RValue,
  share,
} from '../../values';
import { callFunction } from '../calls/apply';
import { throwJump } from '../conditions/overruns';
import { fail } from '../conditions/signalling';
import type { Interpreter } from '../core/interpreter';
import type { Flow } from '../core/jumps';
import { reach } from '../core/stop-points';
import type { Tracer } from '../core/tracer';
import { requireFunction, variableValue } from '../variables/variables';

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

export function evaluateFlow(
  r: Interpreter,
  expr: RValue,
  position: Position | null,
  env: Environment,
): Flow {
  if (r.now.observer === null) return evaluateUnobserved(r, expr, env);
  const own = expr.type === 'language' ? expr.position : null;
  const outer = r.now.position;
  if (position !== null && position !== own) reach(r, position, env);
  if (own !== null) reach(r, own, env);
  const flow = evaluateAnnounced(r, expr, position, env);
  const stage = position?.feeds ?? own?.feeds ?? null;
  if (stage !== null && flow.type !== 'jump') {
    // The observer may keep the value, so the stage must not compute into it.
    reach(r, stage, env, share(flow));
  }
  r.now.position = outer;
  return flow;
}

/** Evaluates `expr`, whose own stop point has been reached. */
export function evaluateAnnounced(
  r: Interpreter,
  expr: RValue,
  position: Position | null,
  env: Environment,
): Flow {
  const tracer = r.now.observer?.tracer;
  return tracer ? evaluateTraced(r, tracer, expr, position, env) : evaluateUnobserved(r, expr, env);
}

/** It stands apart so that an evaluation with no tracer makes no closure. */
function evaluateTraced(
  r: Interpreter,
  tracer: Tracer,
  expr: RValue,
  position: Position | null,
  env: Environment,
): Flow {
  return tracer.expression(expr, position, env, () => evaluateUnobserved(r, expr, env));
}

function evaluateUnobserved(r: Interpreter, expr: RValue, env: Environment): Flow {
  if (expr.type === 'language') return callFunction(r, functionOf(r, expr, env), expr, env);
  // A promise that is forced here passes on the visibility of its own value.
  r.now.visible = true;
  return expr.type === 'symbol' ? box(variableValue(r, expr, env)) : expr;
}

export function functionOf(r: Interpreter, call: Call, env: Environment): RFunction {
  if (call.fn.type === 'symbol') return requireFunction(r, call.fn.name, call, env);
  const fn = evaluateAt(r, call.fn, null, env);
  return isFunction(fn) ? fn : fail(r, 'attempt to apply non-function', r.currentCall);
}
