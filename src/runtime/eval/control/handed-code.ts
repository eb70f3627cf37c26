import { statementPosition } from '../../syntax/statement-positions';
import { box, type Environment, NULL, type Position, type RValue } from '../../values';
import { resultOf, runFrame } from '../calls/closures';
import type { Invocation } from '../calls/invocation';
import { Frame } from '../core/frame';
import type { Flow } from '../core/jumps';
import { evaluateFlow } from './evaluate';

/** Runs code in a frame of its own, as `eval()` does, so that `return()` leaves just that code. */
export function evaluateInFrame(
  c: Invocation,
  expr: RValue,
  env: Environment,
  position: Position | null = null,
): RValue {
  const { r } = c;
  const exprs = expr.type === 'expression' ? expr.data : [expr];
  const frame = new Frame(c.call, (c.frame as Frame).fn, null, env, c.ownEnv, r.now.frame);
  r.now.visible = true;
  const isCompilable = expr.type === 'language' && position === null;
  const compiled = isCompilable ? r.tiers?.codeOf(expr) : null;
  if (compiled) return box(runFrame(r, frame, () => compiled(env)));
  const run = (): Flow => {
    let flow: Flow = NULL;
    for (let i = 0; i < exprs.length && flow.type !== 'jump'; i++)
      flow = evaluateFlow(r, exprs[i], position ?? statementPosition(exprs, i), frame.env);
    return flow;
  };
  return box(runFrame(r, frame, () => resultOf(run(), frame.env)));
}
