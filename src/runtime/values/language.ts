import type { Attributes } from './attributes';
import { RError } from './errors';
import { type Owner, RObject } from './object';
import type { Position } from './position';
import type { RValue } from './types';

/** Symbols are interned, so `===` compares them. */
export class RSymbol extends RObject {
  attributes: Attributes | null = null;
  owner: Owner = null;
  readonly type = 'symbol';

  /** `n` for the symbol `..n`, otherwise 0. */
  readonly dotsIndex: number;

  static readonly #table = new Map<string, RSymbol>();

  private constructor(readonly name: string) {
    super();
    this.dotsIndex = /^\.\.\d+$/.test(name) ? Number(name.slice(2)) : 0;
  }

  static intern(name: string): RSymbol {
    let interned = RSymbol.#table.get(name);
    if (interned === undefined) RSymbol.#table.set(name, (interned = new RSymbol(name)));
    return interned;
  }

  withAttributes(attributes: Attributes | null): this {
    if (attributes !== null) throw new RError("cannot set an attribute on a 'symbol'");
    return this;
  }
}

export function symbol(name: string): RSymbol {
  return RSymbol.intern(name);
}

/** The empty symbol: an argument left out, as in `x[, 1]`, or a formal with no default. */
export const MISSING = symbol('');
export const DOTS = symbol('...');

/** Argument names, with '' for an argument that has none. Null when none has a name. */
export type ArgumentNames = readonly string[] | null;

/** A list of names in the form that calls keep them. */
export function argumentNames(names: readonly (string | null)[] | null): ArgumentNames {
  return names === null || names.every((name) => name === '') ? null : names.map((name) => name ?? 'NA');
}

/**
 * An R call. `function(x) body` is a call of `function` on a pairlist of formals (or NULL), the body
 * and a srcref (or NULL).
 */
export class Call extends RObject {
  attributes: Attributes | null = null;
  owner: Owner = null;
  readonly type = 'language';

  /** What the evaluator has learnt about this call. It belongs to the evaluator alone. */
  cache: object | null = null;

  /** The name of the first element, which `match.call()[-1]` has. It is set only on a call just made. */
  fnName = '';

  constructor(
    readonly fn: RValue,
    readonly args: readonly RValue[],
    readonly names: ArgumentNames = null,
    readonly position: Position | null = null,
    /** Symbols and constants have no position of their own, so their call keeps it for them. */
    readonly argPositions: readonly (Position | null)[] | null = null,
  ) {
    super();
  }

  /** The name of the function called, if it is called by name. */
  get name(): string | null {
    return this.fn.type === 'symbol' ? this.fn.name : null;
  }

  argName(index: number): string {
    return this.names === null ? '' : this.names[index];
  }

  argPosition(index: number): Position | null {
    return this.argPositions === null ? null : this.argPositions[index];
  }

  /** This call with its parts replaced one for one, keeping names, positions and attributes. */
  withParts(fn: RValue, args: readonly RValue[]): Call {
    const copy = new Call(fn, args, this.names, this.position, this.argPositions);
    copy.attributes = this.attributes;
    copy.fnName = this.fnName;
    return copy;
  }

  withAttributes(attributes: Attributes | null): this {
    const copy = this.withParts(this.fn, this.args);
    copy.attributes = attributes;
    return copy as this;
  }
}

/** Builds `name(args...)`. */
export function makeCall(name: string, ...args: RValue[]): Call {
  return new Call(symbol(name), args);
}

export function isCallTo(value: RValue, name: string): value is Call & { readonly name: string } {
  return value.type === 'language' && value.name === name;
}

/** An expression that evaluates to `value`: the value itself, quoted if it is code. */
export function quoted(value: RValue): RValue {
  return value.type === 'symbol' || value.type === 'language' ? makeCall('quote', value) : value;
}
