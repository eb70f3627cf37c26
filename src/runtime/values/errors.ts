import type { RValue } from './types';

/**
 * An R error that has not been signalled yet. Any code may throw one: the evaluator catches it at the
 * nearest builtin call, while R's frames are intact, and signals it with that call.
 */
export class RError {
  constructor(
    readonly message: string,
    /** Condition classes to put before `error`, in place of `simpleError`. */
    readonly classes: readonly string[] = [],
    /** What a condition with such classes holds beside its message and call. */
    readonly fields: Readonly<Record<string, RValue>> = {},
  ) {}
}

/** The error for something that R has and rscope lacks. `what` reads like `'glm'` or `argument 'x' of 'f'`. */
export function unsupported(what: string): RError {
  return new RError(`${what} is not supported by rscope`);
}

/** Receives the warnings of code that does not know the interpreter. */
export type Warn = (message: string) => void;
