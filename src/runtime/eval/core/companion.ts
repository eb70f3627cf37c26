import type { Arguments, Call, Closure, Declined, Deferred, Environment, RError, RValue } from '../../values';
import type { Frame } from './frame';

/** All that the evaluator and the library know of the user's GNU R, which runs their packages. */
export interface Companion {
  /** Asking this starts nothing. */
  readonly isRunning: boolean;
  readonly loadedNamespaces: readonly string[];
  /**
   * Asked once, when GNU R is next needed. If it says so, the session goes on with a new R that has the same packages
   * loaded, and nothing more is sent to the old one.
   */
  mayBeReplaced: (() => boolean) | null;
  /** Whether there is one. It is started if it is not running. */
  isAvailable(): boolean;
  /** What to add to "... is not supported by rscope" if there is none. */
  advice(): string;

  /** Makes the call of a foreign function's frame. */
  call(frame: Frame): RValue;
  /** Calls the companion's own version of a function of the library. */
  apply(fn: RValue, args: Arguments, call: Call, caller: Environment): RValue;
  /** Makes the call that the library has declined, or gives the error that stands. */
  takeOver(declined: Declined): { frame: Frame; value: RValue } | RError;
  /** Calls a function of the companion's own code, or of its base package, on values. */
  request(name: string, ...args: RValue[]): RValue;
  exportOf(packageName: string, name: string): Deferred;
  isForeign(fn: RValue): boolean;
  /** Whether the companion's version of one of our S3 methods is the one to call for this object. */
  claims(method: Closure, object: RValue): boolean;
  /** Frees what neither side holds, and gives the environments of rscope's that the companion still does. */
  collect(): ReadonlySet<RValue>;
}
