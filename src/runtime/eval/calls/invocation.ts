import {
  type Argument,
  type ArgumentNames,
  type Arguments,
  type Call,
  entrust,
  type Environment,
  expressionOf,
  isMissing,
  isOwned,
  isOwnedBy,
  MISSING,
  NO_ARGUMENTS,
  RError,
  release,
  type RValue,
  symbol,
  type Vector,
} from '../../values';
import { type Frame, frameOf } from '../core/frame';
import type { Interpreter } from '../core/interpreter';

export const NO_VALUES: readonly RValue[] = [];

/** The code that would own the argument at `index` if its value were a temporary. */
export function producerOf(call: Call, index: number): RValue | undefined {
  let code = call.args[index];
  while (code?.type === 'language' && code.name === '(') code = code.args[0];
  return code;
}

/** A call that compiled code makes without giving the builtin an environment until it asks for one. */
export interface DirectCall {
  isSupplied(formal: string): boolean;
  makeEnvironment(frame: Frame): Environment;
}

/** What a builtin knows of the call that it is serving. */
export class Invocation {
  /** The values in `...`, and their names. */
  dots: readonly RValue[] = NO_VALUES;
  dotNames: ArgumentNames = null;

  /** What `writable` last gave. Nothing else can reach it, so the next replacement may change it in place. */
  exclusive: RValue | null = null;

  direct: DirectCall | null = null;

  constructor(
    readonly r: Interpreter,
    readonly call: Call,
    /** The environment that the call was made from. */
    readonly env: Environment,
    /** Null for a primitive. */
    readonly frame: Frame | null,
  ) {}

  /** The frame of the function that the call was made from, or null at top level. */
  get callingFrame(): Frame | null {
    return frameOf(this.frame === null ? this.r.now.frame : this.frame.previous, this.env);
  }

  /** Signals a warning with this call. It is bound, so it can be passed as a `Warn`. */
  get warn(): (message: string) => void {
    return (message) => this.r.warn(message, this.call);
  }

  /**
   * For `[<-` and its kin: `x` itself if nothing else can see it, else a copy with storage of its own.
   * Write into its `data` and return it, but only once nothing can fail any more.
   */
  writable<T extends Vector>(x: T): T {
    const isExclusive = isOwnedBy(x, this) || x === this.exclusive;
    const result = isExclusive ? x : (x.copy() as T);
    this.exclusive = result;
    return result;
  }

  /** Marks a result that has storage of its own, so that an enclosing operator may compute into it. */
  temporary<T extends Vector>(result: T): T {
    // A method might keep an object, and then pass it on to the operator.
    return result.attributes?.classes ? result : entrust(result, this.call);
  }

  /** Whether `x`, the argument at `index`, comes straight from a call that marked it so. */
  isTemporary(index: number, x: RValue): boolean {
    return isOwned(x) && isOwnedBy(x, producerOf(this.call, index));
  }

  /** Says that the argument at `index` has been used, so that its storage can serve again if it is a temporary. */
  release(index: number, x: RValue): void {
    if (isOwned(x)) release(x, producerOf(this.call, index));
  }

  // The rest is for a `builtin`, which has a frame, and not for a `primitive`.

  isMissing(formal: string): boolean {
    return this.direct === null ? isMissing(symbol(formal), this.ownEnv) : !this.direct.isSupplied(formal);
  }

  /** An argument as it was passed, for one declared `lazy`. */
  argument(formal: string): Argument {
    return this.ownEnv.binding(formal) as Argument;
  }

  /** `substitute(formal)`. */
  expression(formal: string): RValue {
    return expressionOf(this.argument(formal));
  }

  /** Forces an argument declared `lazy`. */
  force(formal: string): RValue {
    return this.r.evaluate(symbol(formal), this.ownEnv);
  }

  /** `...` as it was passed, for a builtin that declares it `lazy` or needs its code. */
  get lazyDots(): Arguments {
    if (this.direct?.isSupplied('...') === false) return NO_ARGUMENTS;
    const dots = this.ownEnv.binding('...') ?? MISSING;
    return typeof dots !== 'number' && dots.type === '...' ? dots : NO_ARGUMENTS;
  }

  get ownEnv(): Environment {
    if (this.frame === null) throw new RError('a primitive has no environment of its own');
    if (this.direct !== null) this.frame.env = this.direct.makeEnvironment(this.frame);
    this.direct = null;
    return this.frame.env;
  }
}
