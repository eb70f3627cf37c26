import { type Forcing, Frame } from '../../../runtime/eval/core/frame';
import {
  type Call,
  CapturedCode,
  type Environment,
  Excerpt,
  isCallTo,
  makeCall,
  type Position,
  PromiseCode,
  type RFunction,
  type RValue,
} from '../../../runtime/values';
import { contains } from '../sources/stop-points';

/** Code that is shown though it is in no file of the user's. */
export interface RevealedCode {
  includes(position: Position): boolean;
  /** What stands for the position of a call whose function has none. */
  outlineOf(frame: Frame): Position | null;
}

/** What the levels of one run have in common. */
export interface Viewpoint {
  readonly globalEnv: Environment;
  readonly justMyCode: boolean;
  readonly revealed: RevealedCode;
}

/** The name by which the user knows the input of the pipe stage at which the program is stopped. */
export const PIPE_INPUT = '.';

/** Code is looked for no further down the stack than this, so that a deep stack stays quick to show. */
const HOST_SEARCH_DEPTH = 300;

/** Code that is run at a stop is put on the stack as a promise of this, above the level that is stopped. */
export const NESTED_CODE = new PromiseCode(makeCall('{'), null, 'argument');

/** Whether this place is in a file of the user's, or in what they have typed. */
export function isUsers(position: Position | null): boolean {
  if (position === null) return false;
  const { source } = position;
  return source instanceof Excerpt || (source.path !== null && !source.isLibrary);
}

/** Whether the user can be shown this place, and so stop at it. */
export function isShown(
  position: Position | null,
  { justMyCode, revealed }: Viewpoint,
): position is Position {
  return position !== null && (!justMyCode || isUsers(position) || revealed.includes(position));
}

export function isShownFunction(fn: RFunction, viewpoint: Viewpoint): boolean {
  if (fn.type !== 'closure') return false;
  const { position, bodyPosition, body } = fn.code;
  return isShown(position ?? bodyPosition ?? (body.type === 'language' ? body.position : null), viewpoint);
}

/**
 * One level of the stack, where R's frames and the promises being forced are interleaved.
 * - `function`: the body of a function, where it was written.
 * - `promise`: an argument being forced.
 * - `evaluated`: code that was handed over and is run from elsewhere, as by `eval()`.
 */
export class Level {
  readonly kind: 'top' | 'function' | 'promise' | 'evaluated';
  readonly activation: Frame | Forcing | null;
  /** The expression being evaluated. Null where the level has begun no code of its own. */
  readonly position: Position | null;
  readonly env: Environment;

  private cachedBelow: Level | null | undefined;
  private cachedHost: Level | null | undefined;

  constructor(
    readonly viewpoint: Viewpoint,
    readonly frame: Frame | null,
    readonly forcing: Forcing | null,
    at: Position | null,
    env: Environment | null = null,
    /** At a pipe stage, its input. */
    readonly pipeValue?: RValue,
  ) {
    if (forcing !== null && forcing.frame === frame) {
      const { position } = forcing.promise.code;
      this.kind = 'promise';
      this.activation = forcing;
      const hasBegun =
        at !== null &&
        (at !== forcing.origin || this.captured !== null || at === position?.feeds || contains(position, at));
      this.position = hasBegun ? at : position;
    } else if (frame === null) {
      this.kind = 'top';
      this.activation = null;
      this.position = at;
    } else {
      const isInBody =
        frame.args !== null && frame.fn.type === 'closure' && contains(frame.fn.code.position, at);
      this.kind = isInBody ? 'function' : 'evaluated';
      this.activation = frame;
      this.position = isInBody || at !== frame.origin ? at : viewpoint.revealed.outlineOf(frame);
    }
    this.env = env ?? this.activation?.env ?? viewpoint.globalEnv;
  }

  get isShown(): boolean {
    return isShown(this.position, this.viewpoint);
  }

  /** The promise being forced, if that is what this level is. */
  get ownForcing(): Forcing | null {
    return this.kind === 'promise' ? this.forcing : null;
  }

  /** The user's code that the companion is evaluating, if that is what this level is. */
  get captured(): CapturedCode | null {
    const code = this.ownForcing?.promise.code;
    return code instanceof CapturedCode ? code : null;
  }

  get isNestedCode(): boolean {
    return this.ownForcing?.promise.code === NESTED_CODE;
  }

  /** Whether this is a line that the user has typed, as opposed to a function that it calls. */
  get isTyped(): boolean {
    const source = this.position?.source;
    return source instanceof Excerpt && source.path === null && this.kind !== 'function';
  }

  get ownFrame(): Frame | null {
    return this.activation instanceof Frame ? this.activation : null;
  }

  /** Whether this is a promise of anything but a block in braces. */
  get isPromisedExpression(): boolean {
    return this.ownForcing !== null && !isCallTo(this.ownForcing.promise.expr, '{');
  }

  /** Names this level at every stop, and in every replay. The expressions of one sourced file share a name. */
  get id(): string {
    const { frame, ownForcing } = this;
    if (ownForcing !== null)
      return `promise ${ownForcing.clock} ${frame?.depth} ${ownForcing.promise.code.position?.start}`;
    if (frame === null) return 'top';
    return frame.args === null ? `code ${frame.depth} ${this.position?.source.path}` : idOfCall(frame);
  }

  get below(): Level | null {
    return (this.cachedBelow ??= this.findBelow());
  }

  /** For code that was passed as an argument: the level that is running the statement in which it is written. */
  get host(): Level | null {
    if (this.cachedHost === undefined) this.cachedHost = this.findHost();
    return this.cachedHost;
  }

  /** This level and all below it. */
  *downwards(): Generator<Level> {
    yield this;
    for (let level = this.below; level !== null; level = level.below) yield level;
  }

  /** The nearest level, from this one down, that the user can be shown. */
  get nearestShown(): Level | null {
    for (const level of this.downwards()) if (level.isShown) return level;
    return null;
  }

  /** The outermost of the hidden levels that lead from shown code up to this one, or else this one. */
  get entrance(): Level {
    const { below } = this;
    let outermost: Level | null = null;
    for (let level = below; level !== null && level.kind !== 'top' && !level.isShown; level = level.below) {
      outermost = level;
    }
    return outermost ?? this;
  }

  /** The call that the code of this level was passed to, or by which the user's code came to run it. */
  get receivingCall(): Call | null {
    const { host, position } = this;
    if (this.ownForcing !== null) return this.ownForcing.promise.code.call;
    if (host === null) return (this.entrance.frame ?? this.frame)?.call ?? null;
    let tightest: Call | null = null;
    for (let frame = this.frame; frame !== null && frame !== host.frame; frame = frame.previous) {
      const written = frame.call.position;
      const isTighter = tightest === null || contains(tightest.position, written);
      if (contains(written, position) && isTighter) tightest = frame.call;
    }
    return tightest ?? this.entrance.frame?.call ?? null;
  }

  private findBelow(): Level | null {
    const { viewpoint, frame, ownForcing } = this;
    if (ownForcing !== null) return new Level(viewpoint, frame, ownForcing.outer, ownForcing.origin);
    if (frame === null) return null;
    // Compiled code knows its place only to the statement, but the call knows its own.
    const { origin, call } = frame;
    const isCalledThere = frame.args !== null && contains(origin, call.position);
    const env =
      isCalledThere && frame.dispatch === null && frame.previous?.call !== call ? frame.caller : null;
    return new Level(viewpoint, frame.previous, frame.forcing, isCalledThere ? call.position : origin, env);
  }

  private findHost(): Level | null {
    const { kind, position, ownForcing } = this;
    if (kind === 'top' || kind === 'function' || position === null || this.captured?.isFunctionBody)
      return null;
    let nearest: Level | null = null;
    let level = this.below;
    for (let depth = 0; level !== null && depth < HOST_SEARCH_DEPTH; level = level.below, depth++) {
      if (!contains(level.position?.statement ?? level.position, position)) continue;
      // In a recursive function several levels run the statement, and the environment tells which made the promise.
      if (ownForcing === null || level.env === ownForcing.env) return level;
      nearest ??= level;
    }
    return nearest;
  }
}

function idOfCall(frame: Frame): string {
  return `call ${frame.env.serial} ${frame.depth}`;
}
