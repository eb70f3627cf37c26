import type { Position, RPromise } from '../../../runtime/values';
import type { Reading } from './staleness';

/** The call that received an argument. */
export interface Receiver {
  /** The serial number of its environment. Negative for `delayedAssign()`. Either is the same in every replay. */
  readonly callId: number;
  readonly call: string;
  /** Puts calls in the order in which they were made. */
  readonly serial: number;
}

/** What is known of one argument. It holds neither the promise nor its value, so it keeps no data alive. */
export class PromiseRecord {
  state: RPromise['state'] | 'constant' = 'pending';
  value: string | undefined;
  forcedAt: Position | null = null;
  /** The clock when the program forced it, if it was on record by then. */
  forcedWhen: number | null = null;
  /** What its code would have read when it was made. */
  readings: readonly Reading[] | null = null;
  /** A promise that is passed on, in `...` or to a method, has its state in the record of the first call. */
  original: PromiseRecord = this;

  constructor(
    readonly id: number,
    readonly name: string,
    readonly dotsIndex: number | null,
    readonly code: string,
    readonly position: Position | null,
    readonly receiver: Receiver,
  ) {}
}

export function recordOf(promise: RPromise): PromiseRecord | null {
  return promise.history instanceof PromiseRecord ? promise.history : null;
}
