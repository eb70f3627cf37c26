// In `f(a) + f(b)`, the first value is only on the JavaScript stack while the second call runs. A route needs it.
import type { Frame } from '../../../runtime/eval/core/frame';
import { box, type Call, type Environment, type Operand, type RValue } from '../../../runtime/values';

interface Returned {
  readonly call: Call;
  readonly caller: Environment;
  readonly value: Operand;
  /** The clock when it returned. */
  readonly end: number;
  /** The call that had returned just before it began, with no statement between. */
  readonly before: Returned | null;
}

/** The values of the latest calls at each depth. It need hear only of the long ones. */
export class Operands {
  constructor(private readonly byDepth: (Returned | undefined)[] = []) {}

  /** There is no `value` if a jump is leaving the frame. */
  noteReturn(frame: Frame, value: Operand | undefined, end: number): void {
    const { call, caller, depth } = frame;
    const before = this.justBefore(frame);
    this.byDepth.length = depth;
    if (value !== undefined) this.byDepth[depth] = { call, caller, value, end, before };
  }

  /** What `expr` gave, if it is one of the calls that led up to `frame`. */
  valueBefore(frame: Frame, expr: RValue): RValue | undefined {
    let returned = this.justBefore(frame);
    while (returned !== null && returned.call !== expr) returned = returned.before;
    return returned?.caller === frame.caller ? box(returned.value) : undefined;
  }

  /** Gives a way to make one that knows what the calls under way need. */
  save(frames: readonly Frame[]): () => Operands {
    const needed = frames.map((frame) => this.justBefore(frame) ?? undefined);
    return () => new Operands([undefined, ...needed]);
  }

  forget(): void {
    this.byDepth.length = 0;
  }

  private justBefore({ depth, clock }: Frame): Returned | null {
    const returned = this.byDepth.at(depth);
    return returned?.end === clock ? returned : null;
  }
}
