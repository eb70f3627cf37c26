import { type Call, elementAt, type Environment, isVector, NULL, type RValue, type Vector } from '../values';
import { assignTo } from './assignment';
import { compiledLoop } from './compiler/tiering';
import { fail } from './conditions';
import { evaluateArgument, evaluateFlow, type Flow } from './evaluate';
import type { Interpreter } from './interpreter';
import { type Jump, LoopJump } from './jumps';
import { reachLoopEnd } from './stop-points';
import { isConditionTrue } from './truth';

/** Runs a loop's body, which is its last argument. Gives the jump that ends the loop, if there is one. */
function runPass(r: Interpreter, call: Call, env: Environment): Jump | null {
  const last = call.args.length - 1;
  let flow: Flow;
  try {
    flow = evaluateFlow(r, call.args[last], call.argPosition(last), env);
  } catch (jump) {
    if (!(jump instanceof LoopJump && jump.env === env)) throw jump;
    flow = jump;
  }
  if (r.observer !== null && needsOwnStopPoint(call)) reachLoopEnd(r, env);
  return flow.type !== 'jump' || (flow instanceof LoopJump && flow.kind === 'next') ? null : flow;
}

/** Whether a pass through this loop might reach no statement, and so never let the debugger in. */
export function needsOwnStopPoint(loop: Call): boolean {
  const last = loop.args.length - 1;
  const body = loop.args[last];
  const first = body.type === 'language' && body.name === '{' ? body.argPosition(0) : loop.argPosition(last);
  return first?.role !== 'statement';
}

function finish(r: Interpreter, jump: Jump | null): Flow {
  if (jump !== null && !(jump instanceof LoopJump)) return jump;
  r.visible = false;
  return NULL;
}

/** What `for` iterates over. */
export function loopSequence(r: Interpreter, value: RValue, call: Call): Vector | typeof NULL {
  if (value.inherits('factor')) return r.call('as.character', [value]) as Vector;
  return isVector(value) || value.type === 'NULL' ? value : fail(r, 'invalid for() loop sequence', call);
}

export function forLoop(r: Interpreter, call: Call, env: Environment): Flow {
  const variable = call.args[0];
  if (variable.type !== 'symbol') return fail(r, 'non-symbol loop variable', call);
  const sequence = loopSequence(r, evaluateArgument(r, call, 1, env), call);
  if (sequence.length === 0) assignTo(r, env, variable.name, NULL);
  let jump: Jump | null = null;
  for (let i = 0; i < sequence.length && jump === null; i++) {
    const compiled = compiledLoop(r, call, i);
    if (compiled !== null) return finish(r, compiled(env, sequence as Vector, i));
    assignTo(r, env, variable.name, elementAt(sequence as Vector, i));
    jump = runPass(r, call, env);
  }
  return finish(r, jump);
}

/** `while` and `repeat`. */
export function openLoop(r: Interpreter, call: Call, env: Environment): Flow {
  const hasCondition = call.args.length === 2;
  let jump: Jump | null = null;
  for (let pass = 0; jump === null; pass++) {
    const compiled = compiledLoop(r, call, pass);
    if (compiled !== null) return finish(r, compiled(env));
    if (hasCondition && !isConditionTrue(r, evaluateArgument(r, call, 0, env), call)) break;
    jump = runPass(r, call, env);
  }
  return finish(r, jump);
}
