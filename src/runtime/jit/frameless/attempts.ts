// Trying frameless code on a call, for as long as that pays.
import type { Call, Environment, Layout, Operand } from '../../values';
import { compileCall } from './emit/units';
import type { FramelessCode } from './running/speculation';
import type { Workshop } from './workshop';

// Credit is counted in calls, each of which saves about as much time. Giving up costs a throw, and the work is done again.
const FIRST_CREDIT = 400;
const MOST_CREDIT = 20000;
const COST_OF_GIVING_UP = 100;
const COST_OF_A_WASTED_CALL = 2;

export class FramelessCall {
  isOff = false;
  private workshop: Workshop | null = null;
  private code: FramelessCode | null = null;
  private credit = FIRST_CREDIT;
  /** With fewer frames on the stack, the call has run too long for the observer. */
  private leastDepth = 0;

  constructor(
    private readonly source: { readonly workshop: Workshop },
    private readonly call: Call,
    private readonly layout: Layout | null,
  ) {}

  value(env: Environment): Operand | undefined {
    const { workshop } = this.source;
    const { r, speculation } = workshop;
    const depth = r.now.frame?.depth ?? 0;
    if (r.tiers === null || depth < this.leastDepth || !speculation.mayBegin) return undefined;
    if (workshop !== this.workshop) {
      this.workshop = workshop;
      this.code = compileCall(workshop, this.call, env, this.layout);
      this.isOff = this.code === null;
    }
    if (this.code === null) return undefined;
    const result = speculation.run(this.code, env);
    const { failure, calls } = speculation;
    if (failure === null) this.credit = Math.min(this.credit + calls, MOST_CREDIT);
    else if (failure === 'long') this.leastDepth = depth + 1;
    else if (failure === 'unable')
      this.isOff = (this.credit -= COST_OF_GIVING_UP + COST_OF_A_WASTED_CALL * calls) < 0;
    return result;
  }
}
