// Which of rscope's frames are on the companion's stack too. R/frames.R is the other end.
import type { Interpreter } from '../../eval/native';
import type { Frame } from '../../eval/core/frame';
import { functionInfo } from '../../eval/calls/function-info';
import { type Closure, type Environment, NULL, type RValue } from '../../values';
import type { Mirrors } from '../crossing/mirrors';
import type { Received, Sender } from '../wire/steps';

/** The companion's stack is small. Past this, a caller is still its `parent.frame()`, but has no call. */
const MOST_OPEN_FRAMES = 200;

/** The frames entered since the companion last asked something. */
interface Stretch {
  /** Frames up to this depth belong to earlier stretches. */
  readonly depth: number;
  /** The frame of a stand-in that was called. */
  readonly callee: Frame | null;
  open: Frame[];
}

const isEvaluation = (frame: Frame): boolean => frame.args === null && frame.call === frame.previous?.call;

export class OpenFrames {
  private readonly stretches: Stretch[] = [{ depth: 0, callee: null, open: [] }];
  private readonly replaced = new WeakSet<Frame>();

  constructor(
    private readonly r: Interpreter,
    private readonly mirrors: Mirrors,
    private readonly sender: Sender,
    private readonly standIn: (fn: Closure) => RValue,
  ) {}

  private get current(): Stretch {
    return this.stretches[this.stretches.length - 1];
  }

  /** The companion is about to make a frame of its own in place of this one. */
  passOver(frame: Frame): void {
    this.replaced.add(frame);
  }

  beginStretch(): void {
    this.stretches.push({ depth: this.r.now.frame?.depth ?? 0, callee: null, open: [] });
  }

  /** The companion has a frame for this one already. */
  adopt(callee: Frame): void {
    Object.assign(this.current, { depth: callee.depth, callee });
  }

  endStretch(): void {
    this.leaveFrom(0);
    this.stretches.pop();
  }

  /** A jump in the companion has left the frames from this one on, or all of this stretch. */
  noteLeft(env?: Environment): void {
    const { open } = this.current;
    open.length = Math.max(
      0,
      open.findLastIndex((frame) => frame.env === env),
    );
  }

  /** Frames are left lazily, so that a function which calls packages in a loop is entered once. */
  leaveFinished(): Frame[] {
    const wanted = this.framesOfStretch();
    const { open, callee } = this.current;
    const firstGone = open.findIndex((frame, i) => frame !== wanted[i]);
    if (firstGone >= 0) this.leaveFrom(firstGone);
    for (const { env } of callee === null ? open : [callee, ...open]) this.mirrors.review(env);
    return wanted.slice(open.length);
  }

  enterCurrent(): void {
    const room = MOST_OPEN_FRAMES - this.stretches.reduce((count, { open }) => count + open.length, 0);
    for (const frame of this.leaveFinished().slice(0, Math.max(0, room))) this.enter(frame);
  }

  /** `on.exit()` code that a package has given to a frame. NULL marks the place of what the frame had. */
  takeExitCode(step: Received): void {
    const { open, callee } = this.current;
    const frame = [callee, ...open].findLast((candidate) => candidate?.env === step.environment('env'));
    if (!frame) return;
    const own = frame.onExit ?? [];
    frame.onExit = step.part('code').entries.flatMap(([, code]) => (code === NULL ? own : [code]));
  }

  private framesOfStretch(): Frame[] {
    const frames: Frame[] = [];
    for (
      let { frame } = this.r.now;
      frame !== null && frame.depth > this.current.depth;
      frame = frame.previous
    ) {
      if (isEvaluation(frame) || (this.isWrittenInR(frame) && !this.replaced.has(frame))) frames.push(frame);
    }
    return frames.reverse();
  }

  private isWrittenInR({ fn, args }: Frame): boolean {
    return args !== null && fn.type === 'closure' && functionInfo(fn.code, this.r.realm).kernel === null;
  }

  private enter(frame: Frame): void {
    const { call, env } = frame;
    if (isEvaluation(frame) || this.mirrors.of(env) !== undefined) {
      const { caller } = isEvaluation(frame) ? (frame.previous as Frame) : frame;
      this.sender.post('enter', { call, caller, env });
    } else {
      const fn = this.standIn(frame.fn as Closure);
      this.sender.post('enter', { call, caller: frame.caller, fn });
      this.sender.post('Entered', { id: String(this.mirrors.add(env).id) });
    }
    this.current.open.push(frame);
  }

  private leaveFrom(index: number): void {
    for (const { env } of this.current.open.splice(index)) {
      this.mirrors.review(env);
      this.sender.post('leave', {});
    }
  }
}
