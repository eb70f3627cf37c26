import { type Call, type Environment, MISSING, type Operand, type RValue } from '../../../values';
import { raiseThrown } from '../../conditions';
import type { Interpreter } from '../../interpreter';
import { Invocation } from '../../invocation';
import { box } from '../../operands';
import { applyPrimitive, type EagerPrimitive, withValues } from '../../primitives';
import { ShortArithmetic } from './short-arithmetic';

/** One operator in compiled code, for operands that are not plain scalars. */
export class OperatorSite {
  private readonly operator: EagerPrimitive;
  /** An operator with no method to call reads nothing of this but the call, so one serves every time. */
  private readonly invocation: Invocation;
  private readonly short: ShortArithmetic | null;

  constructor(
    private readonly r: Interpreter,
    private readonly call: Call,
  ) {
    this.operator = r.get(r.baseNamespace, call.name ?? '') as EagerPrimitive;
    this.invocation = new Invocation(r, call, r.baseEnv, null);
    this.short = ShortArithmetic.of(call);
  }

  operate(env: Environment, left: Operand, right: Operand = MISSING): Operand {
    const quick = this.short?.compute(left, right);
    if (quick === undefined) return this.operateInGeneral(env, left, right);
    this.r.visible = true;
    return quick;
  }

  private operateInGeneral(env: Environment, left: Operand, right: Operand): Operand {
    const x = box(left);
    const y = box(right);
    if (x.attributes?.classes || y.attributes?.classes) return this.dispatch(env, x, y);
    try {
      const result = this.operator.body(this.invocation, x, y);
      this.r.visible = true;
      return result;
    } catch (thrown) {
      return raiseThrown(this.r, thrown, this.call);
    }
  }

  private dispatch(env: Environment, x: RValue, y: RValue): Operand {
    const { r, call } = this;
    return applyPrimitive(
      r,
      this.operator,
      withValues(r, call, env, y === MISSING ? [x] : [x, y]),
      call,
      env,
    );
  }
}
