import { NA_INTEGER } from '../../../numeric';
import {
  type Argument,
  Arguments,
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
import { chooseAlternative } from '../../alternatives';
import { callFunction } from '../../apply';
import { applyClosure } from '../../closures';
import type { Flow } from '../../evaluate';
import { closureFor } from '../../function-literal';
import type { Interpreter } from '../../interpreter';
import { endLoans } from '../../loans';
import { Lookup } from '../../lookup';
import { loopSequence } from '../../loops';
import { throwJump } from '../../non-local';
import { box } from '../../operands';
import { spliceDots } from '../../promises';
import { isConditionTrue, logicalOperand } from '../../truth';
import { requireFunction } from '../../variables';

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
    return isFunction(value)
      ? value
      : this.r.fail('attempt to apply non-function', this.r.frame?.call ?? null);
  }

  /** `written` has an entry for each argument in the call, which for `...` is only a placeholder. */
  apply(fn: Closure, written: Argument[], env: Environment): Operand {
    const { r, call } = this;
    const args = this.hasDots ? this.withDots(written, env) : new Arguments(written, call.names);
    const { position: statement, exposures, loans } = r;
    if (r.observer !== null) r.position = call.position ?? statement;
    const value = applyClosure(r, fn, args, call, env);
    if (r.loans !== loans && r.exposures === exposures) endLoans(written, env);
    r.position = statement;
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
    this.r.exposures++;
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
