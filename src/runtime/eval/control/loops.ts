import {
  type Call,
  elementAt,
  type Environment,
  isVector,
  NULL,
  type RSymbol,
  type RValue,
  type Vector,
} from '../../values';
import { fail } from '../conditions/signalling';
import type { Interpreter } from '../core/interpreter';
import { type Flow, type Jump, LoopJump } from '../core/jumps';
import { beginPasses } from '../core/passes';
import { reachLoopEnd } from '../core/stop-points';
import { assignTo } from '../variables/variables';
import { evaluateFlow } from './evaluate';
import { isConditionTrue } from './truth';

export const ARGUMENT_COUNTS: Readonly<Record<string, number>> = { repeat: 1, while: 2, for: 3 };

/** Runs one argument of braces, a branch or a loop. Gives the jump that leaves it, if there is one. */
export function runStatement(r: Interpreter, call: Call, index: number, env: Environment): Jump | null {
  try {
    const flow = evaluateFlow(r, call.args[index], call.argPosition(index), env);
    return flow.type === 'jump' ? flow : null;
  } catch (jump) {
    if (jump instanceof LoopJump && jump.env === env) return jump;
    throw jump;
  }
}

/** Takes the jump that left the body, and gives the one that ends the loop. */
export function endPass(r: Interpreter, loop: Call, env: Environment, jump: Jump | null): Jump | null {
  if (jump !== null && !(jump instanceof LoopJump && jump.kind === 'next')) return jump;
  if (r.now.observer !== null && needsOwnStopPoint(loop)) reachLoopEnd(r, env);
  return null;
}

/** One pass in the tree walker. Only a `for` has a sequence. */
export function walkPass(
  r: Interpreter,
  loop: Call,
  env: Environment,
  sequence: Vector | null,
  pass: number,
): Jump | null {
  const last = loop.args.length - 1;
  const { passes: outer } = r.now;
  if (sequence !== null) {
    assignTo(r, env, (loop.args[0] as RSymbol).name, elementAt(sequence, pass));
    r.now.observer?.tracer?.pass?.(loop, env, sequence, pass);
    if (r.now.observer !== null) beginPasses(r, loop, sequence).index = pass;
  } else if (last > 0 && !isConditionTrue(r, r.evaluateArgument(loop, 0, env), loop)) {
    return new LoopJump(env, 'break');
  }
  try {
    return endPass(r, loop, env, runStatement(r, loop, last, env));
  } finally {
    r.now.passes = outer;
  }
}

/** A `break` goes no further than its loop. */
export function leaveLoop(jump: Jump | null): Jump | null {
  return jump instanceof LoopJump ? null : jump;
}

/** Makes the passes from the one numbered `from`, each in the fastest way open. Gives a `return()` on its way out. */
export function runLoop(
  r: Interpreter,
  loop: Call,
  env: Environment,
  sequence: Vector | null,
  from: number,
): Jump | null {
  for (let pass = from; pass < (sequence?.length ?? Infinity); pass++) {
    const outcome =
      r.tiers?.runPasses(loop, env, sequence, pass, pass - from) ??
      walkPass(r, loop, env, sequence, pass) ??
      pass;
    if (typeof outcome !== 'number') return leaveLoop(outcome);
    pass = outcome;
  }
  return null;
}

/** Whether a pass through this loop might reach no statement, and so never let the debugger in. */
export function needsOwnStopPoint(loop: Call): boolean {
  const last = loop.args.length - 1;
  const body = loop.args[last];
  const first = body.type === 'language' && body.name === '{' ? body.argPosition(0) : loop.argPosition(last);
  return first?.role !== 'statement';
}

function finish(r: Interpreter, jump: Jump | null): Flow {
  if (jump === null) r.now.visible = false;
  return jump ?? NULL;
}

/** What `for` iterates over. */
export function loopSequence(r: Interpreter, value: RValue, call: Call): Vector | typeof NULL {
  if (value.inherits('factor')) return r.call('as.character', [value]) as Vector;
  return isVector(value) || value.type === 'NULL' ? value : fail(r, 'invalid for() loop sequence', call);
}

export function forLoop(r: Interpreter, call: Call, env: Environment): Flow {
  const variable = call.args[0];
  if (variable.type !== 'symbol') return fail(r, 'non-symbol loop variable', call);
  const sequence = loopSequence(r, r.evaluateArgument(call, 1, env), call);
  if (sequence.length === 0) assignTo(r, env, variable.name, NULL);
  return finish(r, runLoop(r, call, env, sequence as Vector, r.now.observer?.firstPass?.([]) ?? 0));
}

/** `while` and `repeat`. */
export function openLoop(r: Interpreter, call: Call, env: Environment): Flow {
  return finish(r, runLoop(r, call, env, null, 0));
}
