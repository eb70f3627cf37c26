import { copyOf } from '../../../runtime/eval/core/copies';
import { type Frame, framesUpTo } from '../../../runtime/eval/core/frame';
import type { Interpreter } from '../../../runtime/eval/core/interpreter';
import { type Environment, Position, RPromise } from '../../../runtime/values';
import { callText, codeText } from '../values/code-text';
import type { Previews } from '../values/previews';
import { isShown, isShownFunction, Level, type Viewpoint } from '../stack/level';
import { type Received, receivedBy } from './received';
import { PromiseRecord, type Receiver, recordOf } from './record';
import { isShort, readingsOf } from './staleness';

const RECORDS_KEPT = 500;
/** While the program runs freely, it records a burst of calls and then one for every so many statements. */
const BURST = 400;
const STATEMENTS_A_CALL = 100_000;
const STATEMENTS_OF_A_BURST = 2 * BURST;
const FRAMES_SEARCHED = 100;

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
  /** Whether every call is recorded, and whether with the values that its promises would read. */
  thoroughness: 'sample' | 'all' | 'readings' = 'sample';
  /** Whether some call may have gone unrecorded. */
  isSampled = false;

  private readonly latest: PromiseRecord[] = [];
  private onStack: PromiseRecord[] = [];
  private readonly byFrame = new WeakMap<Frame, PromiseRecord[]>();
  private lastId = 0;
  private lastStop = 0;
  private credit = -BURST * STATEMENTS_A_CALL;
  private readonly texts = new WeakMap<object, string>();

  constructor(
    private readonly r: Interpreter,
    private readonly viewpoint: Viewpoint,
    private readonly previews: Previews,
  ) {}

  /** The latest records and those of the calls on the stack, oldest call first. */
  get records(): PromiseRecord[] {
    const all = new Set([...this.onStack, ...this.latest]);
    return [...all].sort((a, b) => a.receiver.serial - b.receiver.serial || a.id - b.id);
  }

  /** How many records are no longer kept. */
  get dropped(): number {
    const firstKept = this.latest.at(0)?.id ?? 1;
    return firstKept - 1 - this.onStack.filter(({ id }) => id < firstKept).length;
  }

  /** Whether calls may go unseen from now on, as they do in a function that is compiled to plain arithmetic. */
  permitUnseenCalls(): boolean {
    if (this.thoroughness !== 'sample' || this.r.now.clock < this.lastStop + STATEMENTS_OF_A_BURST)
      return false;
    this.isSampled = true;
    return true;
  }

  enter(frame: Frame): void {
    if (!isShownFunction(frame.fn, this.viewpoint)) return;
    this.record(frame);
    this.credit = Math.max(this.credit, this.r.now.clock - BURST * STATEMENTS_A_CALL) + STATEMENTS_A_CALL;
    this.nextEntry = this.thoroughness === 'sample' ? this.credit : 0;
    this.isSampled ||= this.nextEntry > this.r.now.clock;
  }

  enterDelayed(promise: RPromise, name: string): void {
    const { expr, position } = promise.code;
    if (!isShown(position, this.viewpoint)) return;
    const { now, realm } = this.r;
    const receiver = { callId: -now.clock - 1, call: 'delayedAssign()', serial: realm.serials.last };
    this.add({ name, dotsIndex: null, expr, position, promise }, receiver);
  }

  /** Makes up for the calls on the stack that were not recorded, and records the next ones in full. */
  noteStop(top: Level): void {
    const frames: Frame[] = [];
    for (let { frame } = top; frame !== null && frames.length < FRAMES_SEARCHED; frame = frame.previous)
      frames.push(frame);
    this.onStack = frames
      .reverse()
      .filter((frame) => frame.args && isShownFunction(frame.fn, this.viewpoint))
      .flatMap((frame) => this.byFrame.get(frame) ?? this.record(frame));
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
    record.state = promise.state;
    record.value = promise.value === undefined ? undefined : this.previews.ofBinding(promise.value);
  }

  noteUndone(promise: RPromise): void {
    this.noteOutcome(promise);
    const record = recordOf(promise);
    if (record !== null && promise.state === 'pending') record.forcedAt = record.forcedWhen = null;
  }

  /** Gives a way to forget the records made from now on. */
  undoToNow(): () => void {
    const { lastId } = this;
    return () => {
      while ((this.latest.at(-1)?.id ?? 0) > lastId) this.latest.pop();
    };
  }

  /** Gives a way back to now, which takes the frames that then stand for these. The records' states go with their promises. */
  save(frames: readonly Frame[]): (rebuilt: readonly Frame[]) => void {
    const copies = [copyOf(this), copyOf(this.latest)];
    const recordsOfFrames = frames.map((frame) => this.byFrame.get(frame));
    return (rebuilt) => {
      for (const copy of copies) copy.restore();
      recordsOfFrames.forEach((records, i) => records && this.byFrame.set(rebuilt[i], records));
    };
  }

  /** The `callId` of each call under way. A builtin's frame is passed over, since its serial number is used again. */
  runningCalls(top: Frame | null): Set<number> {
    const frames = framesUpTo(top).filter(({ fn, args }) => args && isShownFunction(fn, this.viewpoint));
    return new Set(frames.map(({ env }) => env.serial));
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

  private record(frame: Frame): PromiseRecord[] {
    const { serial } = frame.env;
    const receiver = { callId: serial, serial, call: this.textOf(frame.call, callText) };
    const records = receivedBy(frame).map((argument) => this.add(argument, receiver));
    this.byFrame.set(frame, records);
    return records;
  }

  private add({ name, dotsIndex, expr, position, promise }: Received, receiver: Receiver): PromiseRecord {
    const code = this.textOf(promise?.code ?? expr, () => codeText(expr));
    const record = new PromiseRecord(++this.lastId, name, dotsIndex, code, position, receiver);
    if (promise === null) record.state = 'constant';
    else if ((record.original = recordOf(promise) ?? record) === record) this.attach(record, promise);
    if (this.latest.push(record) >= 2 * RECORDS_KEPT) this.latest.splice(0, RECORDS_KEPT);
    return record;
  }

  private attach(record: PromiseRecord, promise: RPromise): void {
    if (promise.state !== 'pending') record.forcedAt = this.forcedAt(promise);
    promise.history = record;
    this.noteOutcome(promise);
    if (promise.state !== 'pending' || !isShown(record.position, this.viewpoint)) return;
    if (this.thoroughness === 'readings') record.readings = readingsOf(promise);
    // The user may yet turn the filter on, and short values cost little to keep, unless GNU R has them.
    else if (promise.code.kind !== 'default' && !promise.env?.isForeign)
      record.readings = readingsOf(promise, isShort);
  }

  private textOf<Code extends object>(code: Code, write: (code: Code) => string): string {
    let text = this.texts.get(code);
    if (text === undefined) this.texts.set(code, (text = write(code)));
    return text;
  }
}
