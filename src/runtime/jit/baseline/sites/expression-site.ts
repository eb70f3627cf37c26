import { throwJump } from '../../../eval/conditions/overruns';
import { evaluateAnnounced, evaluateAt } from '../../../eval/control/evaluate';
import type { Interpreter } from '../../../eval/core/interpreter';
import type { Environment, Position, RValue } from '../../../values';

/** A statement in compiled code, which the tree walker takes over while the observer wants to look inside. */
export class ExpressionSite {
  constructor(
    private readonly r: Interpreter,
    private readonly expr: RValue,
    private readonly position: Position | null,
  ) {}

  walk(env: Environment): RValue {
    return evaluateAt(this.r, this.expr, this.position, env);
  }

  /** Runs the statement once it has been announced. */
  walkOn(env: Environment): RValue {
    const flow = evaluateAnnounced(this.r, this.expr, this.position, env);
    return flow.type === 'jump' ? throwJump(this.r, flow) : flow;
  }
}
