// Running code that has no frames. It can change nothing, so it may be given up at any point and run in the usual way.
import type { Interpreter } from '../../../eval/core/interpreter';
import { Halt } from '../../../eval/core/jumps';
import type { Observer } from '../../../eval/core/observer';
import type { Environment, Operand } from '../../../values';

/** The most statements between two questions to the observer. */
const LONGEST_SILENCE = 2 ** 16;
/** A run of more milliseconds than this gives way to an observer that would like to hear of a statement. */
const LONGEST_UNHEARD = 60;
/** Deeper recursion is left to code that can report the end of the JavaScript stack. */
const DEEPEST = 20000;
/** The frames that a library function in the deepest call might need. */
const SPARE_DEPTH = 8;

const GIVING_UP = new Halt();

/** `depth` is how many calls may be nested in it. */
export type FramelessCode = (env: Environment, depth: number) => Operand;

/** Why a run was given up: for what the code met, because the observer's moment came, or because it went on too long. */
export type Failure = 'unable' | 'due' | 'long';

/** It is the observer while the code runs, and gives up at whatever a real one would hear of. So nothing gets past it. */
export class Speculation implements Observer {
  /** The code counts these, which a run with frames would leave on the clock and on the serial numbers. */
  ticks = 0;
  calls = 0;
  /** The count of ticks from which the code must call `ask`. */
  limit = 0;
  failure: Failure | null = null;

  private observer: Observer | null = null;
  /** The stretch of the clock that was last run in vain, on the way to a moment of the observer's. */
  private wastedFrom = 0;
  private wastedTo = 0;
  /** Reading the time would cost a short run too much. */
  private firstAskedAt = 0;

  readonly stopPoint = this.giveUp;
  readonly idlePass = this.giveUp;
  readonly call = this.giveUp;
  readonly delay = this.giveUp;
  readonly force = this.giveUp;
  readonly assign = this.giveUp;
  readonly alter = this.giveUp;
  readonly effect = this.giveUp;
  readonly condition = this.giveUp;
  readonly uncaught = this.giveUp;
  readonly return = this.giveUp;
  readonly forced = this.giveUp;

  constructor(private readonly r: Interpreter) {}

  /** Whether the observer, if there is one, can do without hearing what happens next. */
  get mayBegin(): boolean {
    const { observer, clock } = this.r.now;
    if (observer === null) return true;
    return (clock < this.wastedFrom || clock >= this.wastedTo) && clock < (observer.quietUntil?.(true) ?? 0);
  }

  /** Undefined, with `failure` set and nothing done, if the code gave up. */
  run(code: FramelessCode, env: Environment): Operand | undefined {
    const { now, realm, state } = this.r;
    const { oversight, serials } = realm;
    const { observer, frame, position, clock } = now;
    const { listener, watchAll } = oversight;
    const serial = serials.last;
    this.observer = observer;
    this.ticks = this.calls = 0;
    this.limit = LONGEST_SILENCE;
    this.failure = null;
    now.observer = oversight.listener = this;
    oversight.watchAll = true;
    let result: Operand | undefined;
    try {
      result = code(env, Math.min(DEEPEST, state.maxDepth - (frame?.depth ?? 0) - SPARE_DEPTH));
    } catch {
      // Whatever went wrong will again, where it can be reported.
      this.failure ??= 'unable';
    }
    now.observer = observer;
    oversight.listener = listener;
    oversight.watchAll = watchAll;
    if (observer !== null && this.isDue) this.failure ??= 'due';
    if (this.failure === null) {
      now.clock += this.ticks;
      serials.countUnmade(this.calls);
      return result;
    }
    Object.assign(now, { frame, position, clock });
    serials.rewindTo(serial);
    if (this.failure === 'due') [this.wastedFrom, this.wastedTo] = [clock, clock + this.ticks];
    return undefined;
  }

  giveUp(): never {
    return this.fail('unable');
  }

  ask(): void {
    if (this.isDue) this.fail('due');
    if (this.limit === LONGEST_SILENCE) this.firstAskedAt = performance.now();
    const wasted = performance.now() - this.firstAskedAt;
    if (wasted > LONGEST_UNHEARD && this.observer?.wantsStatement?.(wasted)) this.fail('long');
    this.limit = this.ticks + LONGEST_SILENCE;
  }

  private get isDue(): boolean {
    return this.r.now.clock + this.ticks >= (this.observer?.quietUntil?.(true) ?? 0);
  }

  private fail(failure: Failure): never {
    this.failure ??= failure;
    throw GIVING_UP;
  }
}
