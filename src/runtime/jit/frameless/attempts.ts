// Trying frameless code on a call, for as long as that pays.
import {
  type Argument,
  type Arguments,
  type Call,
  type Closure,
  type Environment,
  type Layout,
  MISSING,
  NO_ARGUMENTS,
  type Operand,
  RPromise,
} from '../../values';
import { compileCall } from './emit/units';
import type { Routine, Shape } from './running/routines';
import type { FramelessCode } from './running/speculation';
import type { Workshop } from './workshop';

// Credit is counted in calls, each of which saves about as much time. Giving up costs a throw, and the work is done again.
const FIRST_CREDIT = 400;
const MOST_CREDIT = 20000;
const COST_OF_GIVING_UP = 100;
const COST_OF_A_WASTED_CALL = 2;

abstract class Attempt {
  isOff = false;
  private workshop: Workshop | null = null;
  private credit = FIRST_CREDIT;
  /** With fewer frames on the stack, the call has run too long for the observer. */
  private leastDepth = 0;

  constructor(private readonly source: { readonly workshop: Workshop }) {}

  /** Forgets the code that an earlier workshop made. */
  protected abstract reset(): void;

  /** The workshop, unless frameless code may not run just now. */
  protected ready(): Workshop | null {
    const { workshop } = this.source;
    const { r, speculation } = workshop;
    if (r.tiers === null || (r.now.frame?.depth ?? 0) < this.leastDepth || !speculation.mayBegin) return null;
    if (workshop !== this.workshop) this.reset();
    return (this.workshop = workshop);
  }

  protected run(
    { r, speculation }: Workshop,
    code: FramelessCode | null,
    env: Environment,
  ): Operand | undefined {
    if (code === null) return void (this.isOff = true);
    const result = speculation.run(code, env);
    const { failure, calls } = speculation;
    if (failure === null) this.credit = Math.min(this.credit + calls, MOST_CREDIT);
    else if (failure === 'long') this.leastDepth = (r.now.frame?.depth ?? 0) + 1;
    else if (failure === 'unable')
      this.isOff = (this.credit -= COST_OF_GIVING_UP + COST_OF_A_WASTED_CALL * calls) < 0;
    return result;
  }
}

/** One call in compiled code. */
export class FramelessCall extends Attempt {
  private code: FramelessCode | null = null;

  constructor(
    source: { readonly workshop: Workshop },
    private readonly call: Call,
    private readonly layout: Layout | null,
  ) {
    super(source);
  }

  value(env: Environment): Operand | undefined {
    const workshop = this.ready();
    if (workshop === null) return undefined;
    return this.run(workshop, (this.code ??= compileCall(workshop, this.call, env, this.layout)), env);
  }

  protected reset(): void {
    this.code = null;
  }
}

const isReady = (argument: Argument): boolean =>
  argument instanceof RPromise ? argument.value !== undefined : argument !== MISSING;

const operandOf = (argument: Argument): Operand =>
  argument instanceof RPromise ? (argument.value as Operand) : argument;

/** The calls that the library makes of one function, as `lapply` and `optim` do. */
export class FramelessCallback extends Attempt {
  private last: (Shape & { readonly routine: Routine | null }) | null = null;
  /** The call in hand. A function made for each would cost as much as a frame. */
  private fn: Closure | null = null;
  private values: readonly Argument[] = [];

  value(fn: Closure, args: Arguments, caller: Environment): Operand | undefined {
    const workshop = fn.debugMode === 'off' && args.values.every(isReady) ? this.ready() : null;
    if (workshop === null) return undefined;
    const routine = this.routineFor(workshop, fn, args);
    this.fn = fn;
    this.values = args.values;
    const result = this.run(workshop, routine && this.code, caller);
    this.fn = null;
    this.values = NO_ARGUMENTS.values;
    return result;
  }

  private readonly code: FramelessCode = (caller, depth) => {
    const { values } = this;
    const { env } = this.fn as Closure;
    const code = (this.last?.routine as Routine).code();
    if (values.length === 1) return code(env, caller, depth, operandOf(values[0]));
    if (values.length === 2) return code(env, caller, depth, operandOf(values[0]), operandOf(values[1]));
    return code(env, caller, depth, ...values.map(operandOf));
  };

  protected reset(): void {
    this.last = null;
  }

  private routineFor(workshop: Workshop, fn: Closure, { length: count, names }: Arguments): Routine | null {
    if (this.last?.count !== count || this.last.names !== names)
      this.last = { count, names, routine: workshop.routineFor(fn, { count, names }) };
    return this.last.routine;
  }
}
