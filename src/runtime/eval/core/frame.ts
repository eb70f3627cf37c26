import type {
  Arguments,
  Call,
  Environment,
  Position,
  RFunction,
  RPromise,
  RValue,
  Storage,
  Vector,
} from '../../values';

/** How an S3 method came to be called. */
export interface Dispatch {
  readonly generic: string;
  /** The value dispatched on. */
  readonly object: RValue;
  /** The classes after the one that matched, which `NextMethod` tries. */
  readonly remaining: readonly string[];
  /** Such as `Ops`, for a method of a group generic. */
  readonly group: string | null;
  /** `.Method`: for each operand, the method's name or ''. */
  readonly methods: readonly string[] | null;
  /** The named arguments that `NextMethod` has put at the end of the call. */
  readonly added?: Arguments;
}

/** A promise being forced. These are kept only while an observer is attached. */
export interface Forcing {
  readonly promise: RPromise;
  readonly env: Environment;
  /** The frame and the code that needed the value. */
  readonly frame: Frame | null;
  readonly origin: Position | null;
  readonly outer: Forcing | null;
  readonly clock: number;
}

/** What the passes of a loop over elements leave behind. No pass changes what an earlier one has written. */
export type Results = readonly Storage<unknown>[];

/** A `for`, or the loop of a function such as `lapply`, under way. These too are kept only for an observer. */
export interface Passes {
  readonly loop: Call;
  /** Null for a function's loop. */
  readonly sequence: Vector | null;
  readonly results: Results;
  index: number;
  /** The frame and the promise in which it runs. */
  readonly frame: Frame | null;
  readonly forcing: Forcing | null;
  readonly outer: Passes | null;
}

/** One of R's function contexts: a call of a closure, or code run by `eval()`. */
export class Frame {
  /** What `sys.nframe()` gives here. */
  readonly depth: number;
  /** `on.exit` code, in the order to run it. */
  onExit: RValue[] | null = null;
  dispatch: Dispatch | null = null;

  /** While an observer is attached: the code that made this call, and the promise it was forcing. */
  origin: Position | null = null;
  forcing: Forcing | null = null;
  /**
   * What the library says of this call. A `handler` keeps the conditions that it catches from its caller. A `runner`
   * runs the user's code for a debugger, so the calls by which it does that are not the program's.
   */
  mark: 'handler' | 'package' | 'runner' | null = null;
  /** The clock when the call began, which the observer notes. */
  clock = 0;

  constructor(
    readonly call: Call,
    public fn: RFunction,
    /** As supplied, before matching. Null for the frame in which `eval()` runs its code. */
    public args: Arguments | null,
    public env: Environment,
    /** What `parent.frame()` gives here. */
    readonly caller: Environment,
    readonly previous: Frame | null,
  ) {
    this.depth = previous === null ? 1 : previous.depth + 1;
  }

  noteOrigin(current: { position: Position | null; forcing: Forcing | null }): void {
    this.origin = current.position;
    this.forcing = current.forcing;
  }
}

/** The innermost frame, from `top` down, that runs in `env`. */
export function frameOf(top: Frame | null, env: Environment): Frame | null {
  let frame = top;
  while (frame !== null && frame.env !== env) frame = frame.previous;
  return frame;
}

/** The frames up to `top`, outermost first. */
export function framesUpTo(top: Frame | null): Frame[] {
  const frames: Frame[] = [];
  for (let frame = top; frame !== null; frame = frame.previous) frames.push(frame);
  return frames.reverse();
}
