import type { Environment } from './environment';
import type { ArgumentNames, Call } from './language';
import type { Position } from './position';
import type { RFunction, RValue } from './types';

/**
 * A value as the evaluator passes it around. A JavaScript number stands for a double scalar that has
 * no attributes and is not NA. The library never meets one.
 */
export type Operand = RValue | number;

export type PromiseRun = (env: Environment, promise: RPromise) => Operand;

/** The code of a promise. All promises made for one argument of one call share it. */
export class PromiseCode {
  /** Faster than walking `expr`, once its function is compiled. */
  run: PromiseRun | null = null;

  constructor(
    readonly expr: RValue,
    /** Where the expression was written. */
    readonly position: Position | null,
    readonly kind: 'argument' | 'default' | 'delayed',
    /** The call that it is an argument of. */
    readonly call: Call | null = null,
  ) {}
}

/** The code of a promise that the companion made, and that it alone forces. */
export class ForeignPromiseCode extends PromiseCode {
  constructor(
    expr: RValue,
    readonly fetch: () => RValue,
    /** The call that it is written in, and its place there, if that is the user's. */
    call: Call | null = null,
    position: Position | null = null,
  ) {
    super(expr, position, 'argument', call);
  }
}

/** Code of the user's that a package has captured, and that the companion is evaluating. Only observers meet it. */
export class CapturedCode extends PromiseCode {
  constructor(
    expr: RValue,
    position: Position,
    receiver: Call | null,
    readonly isFunctionBody: boolean,
    /** For the body of a function that has a name: its call as written, or else one with no arguments. */
    readonly ownCall: Call | null,
  ) {
    super(expr, position, 'argument', receiver);
  }
}

export class RPromise {
  readonly type = 'promise';
  /** Undefined until forced. */
  value: Operand | undefined = undefined;
  /** `interrupted` means that an earlier attempt to force it ended in a jump. */
  state: 'pending' | 'forcing' | 'interrupted' | 'forced' = 'pending';
  /** What an observer has learnt about this promise. It belongs to the observer alone. */
  history: object | null = null;

  constructor(
    readonly code: PromiseCode,
    /** Dropped once forced, so that it can be collected. */
    public env: Environment | null,
  ) {}

  /** A promise whose value is already known, for `substitute()` to find `code` in. */
  static resolved(code: PromiseCode, value: Operand): RPromise {
    const promise = new RPromise(code, null);
    promise.value = value;
    promise.state = 'forced';
    return promise;
  }

  get expr(): RValue {
    return this.code.expr;
  }
}

/** An argument on its way to a closure. A constant needs no promise, and an empty one is `MISSING`. */
export type Argument = RPromise | Operand;

/** Arguments in the order supplied. It is also what `...` is bound to. */
export class Arguments {
  readonly type = '...';

  constructor(
    readonly values: readonly Argument[],
    readonly names: ArgumentNames = null,
  ) {}

  get length(): number {
    return this.values.length;
  }

  nameAt(index: number): string {
    return this.names === null ? '' : this.names[index];
  }
}

export const NO_ARGUMENTS = new Arguments([]);

export class ActiveBinding {
  readonly type = 'active';

  constructor(readonly fn: RFunction) {}
}

/** A definition that is loaded on first use. Unlike a promise, R code cannot tell it from its value. */
export class Deferred {
  readonly type = 'deferred';
  loaded: RValue | undefined = undefined;

  constructor(
    readonly load: () => RValue,
    /** Fetching from the companion is part of the run, which an observer sees. Loading the library is not. */
    readonly isFetched = false,
  ) {}
}

/** What a name can be bound to. A missing argument is bound to `MISSING`. */
export type Binding = Operand | RPromise | Arguments | ActiveBinding | Deferred;

/** Whether it is a function or a native routine, which a package puts among the columns for its own ends. */
export function isWorkingOfMask(binding: Binding | undefined): boolean {
  if (typeof binding !== 'object' || !('owner' in binding)) return false;
  return binding.type === 'closure' || binding.inherits('NativeSymbolInfo');
}
