import { callFunction } from '../../../eval/calls/apply';
import { spliceDots } from '../../../eval/calls/arguments';
import { applyClosure } from '../../../eval/calls/closures';
import { throwJump } from '../../../eval/conditions/overruns';
import { closureFor } from '../../../eval/control/function-literal';
import { loopSequence } from '../../../eval/control/loops';
import { chooseAlternative } from '../../../eval/control/switch';
import { isConditionTrue, logicalOperand } from '../../../eval/control/truth';
import type { Interpreter } from '../../../eval/core/interpreter';
import type { Flow } from '../../../eval/core/jumps';
import { Lookup } from '../../../eval/variables/lookup';
import { requireFunction } from '../../../eval/variables/variables';
import { NA_INTEGER } from '../../../numeric';
import {
  type Argument,
  Arguments,
  box,
  type Call,
  type Closure,
  DOTS,
  type Environment,
  isFunction,
  logical,
  type LogicalVector,
  type Null,
  type Operand,
  type RFunction,
  type RValue,
  type Vector,
} from '../../../values';

/** One call in compiled code: finding its function, calling it, and the slower parts of syntax. */
export class CallSite {
  private readonly lookup: Lookup;
  private readonly hasDots: boolean;

  constructor(
    private readonly r: Interpreter,
    private readonly call: Call,
  ) {
    this.lookup = new Lookup(call.name ?? '');
    this.hasDots = call.args.includes(DOTS);
  }

  function(env: Environment): RFunction {
    return this.lookup.function(this.r, env) ?? requireFunction(this.r, this.lookup.name, this.call, env);
  }

  asFunction(operand: Operand): RFunction {
    const value = box(operand);
    return isFunction(value) ? value : this.r.fail('attempt to apply non-function', this.r.currentCall);
  }

  /** `written` has an entry for each argument in the call, which for `...` is only a placeholder. */
  apply(fn: Closure, written: Argument[], env: Environment): Operand {
    const { r, call } = this;
    const args = this.hasDots ? this.withDots(written, env) : new Arguments(written, call.names);
    const { position: statement } = r.now;
    const { lent, exposures } = r.loans;
    if (r.now.observer !== null) r.now.position = call.position ?? statement;
    const value = applyClosure(r, fn, args, call, env);
    r.loans.settle(written, lent, exposures);
    r.now.position = statement;
    return value;
  }

  private withDots(written: Argument[], env: Environment): Arguments {
    return spliceDots(
      this.r,
      this.call,
      env,
      (index) => written[index],
      (element) => element,
    );
  }

  /** Leaves the call to the tree walker. */
  walk(fn: RFunction, env: Environment): RValue {
    const flow = this.flow(fn, env);
    return flow.type === 'jump' ? throwJump(this.r, flow) : flow;
  }

  flow(fn: RFunction, env: Environment): Flow {
    return callFunction(this.r, fn, this.call, env);
  }

  closure(env: Environment): Closure {
    this.r.loans.noteExposure();
    return closureFor(this.r, this.call, env);
  }

  isTrue(condition: Operand): boolean {
    const number = typeof condition === 'number' ? condition : condition.plainNumber;
    return number === number ? number !== 0 : isConditionTrue(this.r, condition, this.call);
  }

  /** An operand of `&&` or `||`, as one of the constants TRUE, FALSE and NA. */
  logical(operand: Operand, index: number): LogicalVector {
    const flag = logicalOperand(this.r, operand, index === 0 ? 'x' : 'y', this.lookup.name, this.call);
    return logical(flag === NA_INTEGER ? null : flag !== 0);
  }

  alternative(selector: Operand): number {
    return chooseAlternative(this.r, box(selector), this.call.args, this.call.names, this.call);
  }

  sequence(value: Operand): Vector | Null {
    return loopSequence(this.r, box(value), this.call);
  }
}
