import { withValues } from '../../eval/calls/arguments';
import { Invocation } from '../../eval/calls/invocation';
import { applyPrimitive, type EagerPrimitive } from '../../eval/calls/primitives';
import { raiseThrown } from '../../eval/conditions/signalling';
import type { Interpreter } from '../../eval/core/interpreter';
import { COMPLEX_OPERATIONS, type ComplexOperation } from '../../numeric/complex-arithmetic';
import {
  box,
  type Call,
  ComplexVector,
  type Environment,
  MISSING,
  type Operand,
  plainComplex,
  type RValue,
} from '../../values';
import { Formula, settled, type Term } from './formula';
import { Fuser } from './fuser';
import { ShortArithmetic } from './short-arithmetic';

/** Code that is not hot compiles a loop only for vectors of this length. */
const SHORTEST_WALKED = 4096;

/** One operator in the program, for operands that are not plain scalars. */
export class OperatorSite {
  private readonly operator: EagerPrimitive;
  /** An operator with no method to call reads nothing of this but the call, so one serves every time. */
  private readonly invocation: Invocation;
  private readonly fuser: Fuser;
  private readonly shortArithmetic: ShortArithmetic | null;
  private readonly complexOperation: ComplexOperation | undefined;

  constructor(
    private readonly r: Interpreter,
    private readonly call: Call,
    isHot = true,
  ) {
    this.operator = r.get(r.baseNamespace, call.name ?? '') as EagerPrimitive;
    this.invocation = new Invocation(r, call, r.baseEnv, null);
    this.fuser = new Fuser(call, isHot ? 2 : SHORTEST_WALKED);
    this.shortArithmetic = isHot ? ShortArithmetic.of(this.fuser) : null;
    this.complexOperation = call.args.length === 2 ? COMPLEX_OPERATIONS[call.name ?? ''] : undefined;
  }

  /** Like `calculate`, for an operand of an operator that takes a formula. */
  defer(env: Environment, left: Term, right?: Term): Term {
    const result = this.atOnce(left, right);
    if (result !== undefined) return result;
    const formula = this.fuser.fuse(left, right);
    if (formula?.mayWait) return formula;
    return formula?.compute() ?? this.operate(env, settled(left), settled(right ?? MISSING));
  }

  /** For arithmetic and comparisons. */
  calculate(env: Environment, left: Term, right?: Term): Operand {
    const result = this.atOnce(left, right) ?? this.fuser.fuse(left, right)?.compute();
    if (result === undefined) return this.operate(env, settled(left), settled(right ?? MISSING));
    this.r.now.visible = true;
    return result;
  }

  operate(env: Environment, left: Operand, right: Operand = MISSING): Operand {
    const x = box(left);
    const y = box(right);
    if (x.attributes?.classes || y.attributes?.classes) return this.dispatch(env, x, y);
    try {
      const result = this.operator.body(this.invocation, x, y);
      this.r.now.visible = true;
      return result;
    } catch (thrown) {
      return raiseThrown(this.r, thrown, this.call);
    }
  }

  /** For operands that are too small to be worth a formula. */
  private atOnce(left: Term, right: Term | undefined): RValue | undefined {
    return this.shortArithmetic?.compute(left, right) ?? this.onComplexScalars(left, right);
  }

  private onComplexScalars(left: Term, right: Term = MISSING): ComplexVector | undefined {
    if (!(left instanceof ComplexVector || right instanceof ComplexVector)) return undefined;
    const { complexOperation: operation } = this;
    if (operation === undefined || left instanceof Formula || right instanceof Formula) return undefined;
    const x = plainComplex(left);
    const y = plainComplex(right);
    return x && y && new ComplexVector(operation(x, y), 1);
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
