import type { Frame } from '../../../runtime/eval/core/frame';
import type { Interpreter } from '../../../runtime/eval/core/interpreter';
import { type Environment, isCode, Position, type PromiseCode, RPromise } from '../../../runtime/values';
import { callText } from '../values/code-text';
import type { Previews } from '../values/previews';
import { isShown, isShownFunction, Level, type Viewpoint } from '../stack/level';
import { isShort, type Reading, readingsOf } from './staleness';

const RECORDS_KEPT = 500;
/** While the program runs freely, it records a burst of calls and then one for every so many statements. */
const BURST = 400;
const STATEMENTS_A_CALL = 100_000;
const STATEMENTS_OF_A_BURST = 2 * BURST;
const FRAMES_SEARCHED = 100;

/** What is known of one promise. It holds neither the promise nor its value, so it keeps no data alive. */
export class PromiseRecord {
  state: 'pending' | 'forcing' | 'forced' = 'pending';
  value: string | undefined;
  forcedAt: Position | null = null;
  /** The clock when the program forced it, if it was on record by then. */
  forcedWhen: number | null = null;
  /** What the variables in its code were when it was made. */
  readings: readonly Reading[] | null = null;

  constructor(
    readonly id: number,
    readonly name: string,
    readonly code: PromiseCode,
    /** The call that received it, by its environment's serial number. Negative for `delayedAssign()`. */
    readonly callId: number,
    readonly call: string,
  ) {}
}

export function recordOf(promise: RPromise): PromiseRecord | null {
  return promise.history instanceof PromiseRecord ? promise.history : null;
}

/** The promises that the formals of a function's environment are bound to, with their names. */
export function* argumentsIn({ layout, slots }: Environment): Generator<[string, RPromise]> {
  for (let i = 0; i < layout.formalCount; i++) {
    const binding = slots[i];
    if (binding instanceof RPromise) yield [layout.names[i], binding];
    if (typeof binding !== 'object' || binding.type !== '...') continue;
    for (const [j, value] of binding.values.entries()) {
      if (value instanceof RPromise) yield [binding.nameAt(j) || `..${j + 1}`, value];
    }
  }
}

/**
 * The history of the promises that the user's functions receive. A promise's `history` is its record here,
 * or just the place where it was forced if it has none.
 */
export class PromiseLedger {
  /** The next call is recorded once the clock has come this far. */
  nextEntry = 0;
  /** Oldest first. */
  readonly records: PromiseRecord[] = [];
  /** Whether every call is recorded, and whether with the values that its promises would read. */
  thoroughness: 'sample' | 'all' | 'readings' = 'sample';

  private lastId = 0;
  private lastStop = 0;
  private credit = -BURST * STATEMENTS_A_CALL;
  private readonly callTexts = new WeakMap<object, string>();

  constructor(
    private readonly r: Interpreter,
    private readonly viewpoint: Viewpoint,
    private readonly previews: Previews,
  ) {}

  /** How many records are no longer kept. */
  get dropped(): number {
    return (this.records[0]?.id ?? 1) - 1;
  }

  /** Whether no call may go unseen, as it would in a function that is compiled to plain arithmetic. */
  get wantsEachCall(): boolean {
    return this.thoroughness !== 'sample' || this.r.now.clock < this.lastStop + STATEMENTS_OF_A_BURST;
  }

  enter(frame: Frame): void {
    if (!isShownFunction(frame.fn, this.viewpoint)) return;
    this.record(frame);
    this.credit = Math.max(this.credit, this.r.now.clock - BURST * STATEMENTS_A_CALL) + STATEMENTS_A_CALL;
    this.nextEntry = this.thoroughness === 'sample' ? this.credit : 0;
  }

  enterDelayed(promise: RPromise, name: string): void {
    if (isShown(promise.code.position, this.viewpoint))
      this.add(promise, name, -this.lastId - 1, 'delayedAssign()');
  }

  /** Makes up for the calls on the stack that were not recorded, and records the next ones in full. */
  noteStop(top: Level): void {
    const frames: Frame[] = [];
    for (let { frame } = top; frame !== null && frames.length < FRAMES_SEARCHED; frame = frame.previous)
      frames.push(frame);
    for (const frame of frames.reverse())
      if (frame.args && isShownFunction(frame.fn, this.viewpoint)) this.record(frame);
    this.lastStop = this.r.now.clock;
    this.nextEntry = this.credit = -BURST * STATEMENTS_A_CALL;
  }

  /** There is no `clock` for a promise that the user forces. */
  noteForce(promise: RPromise, clock: number | null = null): void {
    const record = recordOf(promise);
    const { frame, forcing } = this.r.now;
    if (record === null || forcing === null) return;
    record.state = 'forcing';
    record.readings = null;
    record.forcedWhen = clock;
    record.forcedAt =
      new Level(this.viewpoint, frame, forcing.outer, forcing.origin).nearestShown?.position ?? null;
  }

  noteOutcome(promise: RPromise): void {
    const record = recordOf(promise);
    if (record === null) return;
    record.state = promise.value === undefined ? 'pending' : 'forced';
    record.value = promise.value === undefined ? undefined : this.previews.ofBinding(promise.value);
  }

  noteUndone(promise: RPromise): void {
    this.noteOutcome(promise);
    const record = recordOf(promise);
    if (record !== null && promise.state === 'forcing') record.state = 'forcing';
    else if (record !== null) record.forcedAt = record.forcedWhen = null;
  }

  /** Gives a way to forget the records made from now on. */
  undoToNow(): () => void {
    const { lastId } = this;
    return () => {
      while ((this.records.at(-1)?.id ?? 0) > lastId) this.records.pop();
    };
  }

  forcedAt(promise: RPromise): Position | null {
    return promise.history instanceof Position ? promise.history : (recordOf(promise)?.forcedAt ?? null);
  }

  /** Its name if it is an argument or default of one of the user's functions, or a `delayedAssign()`. */
  usersArgumentName(promise: RPromise, top: Frame | null): string | null {
    return (
      recordOf(promise)?.name ??
      this.search(promise, top, (frame) => isShownFunction(frame.fn, this.viewpoint))
    );
  }

  nameOf(promise: RPromise, top: Frame | null): string | null {
    return this.usersArgumentName(promise, top) ?? this.search(promise, top, () => true);
  }

  /** The name of a promise that Step Into enters, else null. */
  enteredByStep(promise: RPromise): string | null {
    const isUsersCall = promise.expr.type === 'language' && isShown(promise.code.position, this.viewpoint);
    return isUsersCall ? this.usersArgumentName(promise, this.r.now.frame) : null;
  }

  private search(promise: RPromise, top: Frame | null, isWanted: (frame: Frame) => boolean): string | null {
    let name: string | null = null;
    for (let frame = top, left = FRAMES_SEARCHED; frame !== null && left-- > 0; frame = frame.previous) {
      const isMaker = frame.env === promise.env;
      if (isMaker && promise.code.kind !== 'default') break;
      const first = frame.args !== null && isWanted(frame) ? frame.env : null;
      for (let env = first; env !== null && !env.isTopLevel; env = env.parent) {
        for (const [formal, bound] of argumentsIn(env)) if (bound === promise) name = formal;
      }
      if (isMaker || name !== null) break;
    }
    return name;
  }

  private record({ env, call }: Frame): void {
    for (const [name, promise] of argumentsIn(env)) {
      if (
        recordOf(promise) !== null ||
        !isCode(promise.expr) ||
        !isShown(promise.code.position, this.viewpoint)
      )
        continue;
      if (!this.callTexts.has(call)) this.callTexts.set(call, callText(call));
      this.add(promise, name, env.serial, this.callTexts.get(call) ?? '');
    }
  }

  private add(promise: RPromise, name: string, callId: number, call: string): void {
    const record = new PromiseRecord(++this.lastId, name, promise.code, callId, call);
    record.forcedAt = this.forcedAt(promise);
    promise.history = record;
    if (promise.state === 'forcing') record.state = 'forcing';
    else if (promise.state === 'forced') this.noteOutcome(promise);
    else if (this.thoroughness === 'readings') record.readings = readingsOf(promise);
    // The user may yet turn the filter on, and short values cost little to keep.
    else if (promise.code.kind !== 'default') record.readings = readingsOf(promise, isShort);
    if (this.records.push(record) >= 2 * RECORDS_KEPT) this.records.splice(0, RECORDS_KEPT);
  }
}
