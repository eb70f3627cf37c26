// Vector arithmetic that waits for the operator around it, so that `a * b + c` makes one pass and one vector.
// Only arithmetic that gives doubles or complex numbers waits, since it cannot warn or fail, and so nobody can tell.
import {
  type Attributes,
  type Call,
  ComplexVector,
  DoubleVector,
  entrust,
  IntegerVector,
  isOwnedBy,
  LogicalVector,
  type NumericVector,
  type Operand,
  release,
  type RValue,
  scratchDoubles,
  scratchIntegers,
} from '../../values';
import { LoopWriter } from './loop-writer';
import type { Branch } from './shape';

/** What an operator may be given by the arithmetic inside it. No other code ever sees a `Formula`. */
export type Term = Operand | Formula;

export type Held = number | NumericVector | ComplexVector | Formula;

type Result = NumericVector | ComplexVector;

/** The call of an operator, and the code that owns each operand if that is a temporary. */
export interface Producer {
  readonly call: Call;
  readonly leftCode: RValue | undefined;
  readonly rightCode: RValue | undefined;
}

/** A long loop is made in stretches, so that V8's optimised code for it takes over at the next one. */
const STRETCH = 8192;

export class Formula {
  readonly type = 'formula';
  /** A temporary among its operands, which the result may take the place of. */
  private readonly spare: DoubleVector | null;

  constructor(
    private readonly operator: Producer,
    readonly shape: Branch,
    readonly left: Held,
    readonly right: Held,
    readonly length: number,
    readonly attributes: Attributes | null,
  ) {
    this.spare = Formula.spareIn(left, operator.leftCode) ?? Formula.spareIn(right, operator.rightCode);
  }

  private static spareIn(x: Held, code: RValue | undefined): DoubleVector | null {
    if (x instanceof Formula) return x.spare;
    return x instanceof DoubleVector && isOwnedBy(x, code) && x.store !== null ? x : null;
  }

  get mayWait(): boolean {
    return this.shape.type === 'double' || this.shape.type === 'complex';
  }

  /** Undefined if integer arithmetic meets an NA or overflows. The result is marked as a temporary. */
  compute(): Result | undefined {
    const { length } = this;
    const loop = (this.shape.loop ??= new LoopWriter().loopFor(this.shape));
    const result = this.newResult();
    const out = result.type === 'complex' ? result.parts : (result.store as Float64Array | Int32Array);
    for (let from = 0; from < length; from += STRETCH)
      if (!loop(out, this, from, Math.min(from + STRETCH, length))) return undefined;
    this.releaseOperands(result);
    result.attributes = this.attributes;
    return entrust(result, this.operator.call);
  }

  private newResult(): Result {
    const { type } = this.shape;
    if (type === 'double') return this.spare ?? new DoubleVector(scratchDoubles(this.length));
    if (type === 'complex') return new ComplexVector(scratchDoubles(2 * this.length));
    const store = scratchIntegers(this.length);
    return type === 'integer' ? new IntegerVector(store) : new LogicalVector(store);
  }

  private releaseOperands(kept: Result): void {
    const { left, right, operator } = this;
    if (left instanceof Formula) left.releaseOperands(kept);
    else if (left !== kept) release(left, operator.leftCode);
    if (right instanceof Formula) right.releaseOperands(kept);
    else if (right !== kept) release(right, operator.rightCode);
  }
}

export function settled(x: Term): Operand {
  return x instanceof Formula ? (x.compute() as Result) : x;
}
