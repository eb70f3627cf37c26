// Whether a value may be changed in place.
//
// The rule: a value's owner is the one thing that can reach it, and only its owner may change it. Whoever lets
// a value be reached from anywhere else shares it first. With no owner it is immutable, which is always safe.
//
// An owner is an environment (for one of its variables), a list (for an element), a call (for the temporary
// that it has just computed), a builtin at work, or one of the marks below.
import { type Argument, type Binding, type Operand, type PromiseCode, RPromise } from './bindings';
import { double, integer } from './constructors';
import { Environment } from './environment';
import { type Owner, RObject } from './object';
import type { NumericVector, RValue, Vector } from './types';

/** The owners of a cell: a scalar that a compiled loop overwrites on each pass. Reading one gives a copy. */
export const DOUBLE_CELL = 1;
export const INTEGER_CELL = 2;

/** The owner of a copy, until it is stored. */
const UNCLAIMED = {};

/** The owner of a value while its subscripts are being evaluated. */
const BORROWED = {};

/** The owner of a vector while a promise holds it. */
class Loan {
  constructor(
    readonly lender: Environment,
    readonly code: PromiseCode,
    readonly madeIn: Environment,
  ) {}
}

/** A shorter vector is as quickly copied. */
const SHORTEST_LENT = 32;

export function isOwned(value: RValue): boolean {
  return value.owner !== null;
}

export function isOwnedBy(value: RValue, owner: object | undefined): boolean {
  return value.owner === owner;
}

/** From now on, a change to it makes a copy. */
export function share<T extends Operand>(value: T): T {
  if (typeof value !== 'number' && value.owner !== null) value.owner = null;
  return value;
}

/** For whoever keeps what a variable holds now. A promise is left as it is. */
export function shareBinding(binding: Binding | undefined): void {
  if (binding instanceof RObject) share(binding);
}

/** What reading a variable that holds `value` gives. */
export function readShared(value: RValue): Operand {
  const { owner } = value;
  if (typeof owner === 'number') return cellValue(value as NumericVector);
  if (owner !== null) value.owner = null;
  return value;
}

/** The caller vouches that nothing but `owner` can reach the value. Null shares it. */
export function entrust<T extends RValue>(value: T, owner: object | null): T {
  value.owner = owner;
  return value;
}

/** For a value that is being stored in `holder`, which owns it if it had an owner. */
export function handOver(value: Operand, holder: object): void {
  if (typeof value !== 'number' && value.owner !== null) value.owner = holder;
}

/** A copy that its maker may change, and then `handOver`. */
export function ownCopy<T extends Vector>(x: T): T {
  const copy = x.copy() as T;
  copy.owner = UNCLAIMED;
  return copy;
}

/** Whether the variable `name` of `home` may change its value in place. A lock or a watcher forbids it. */
export function isChangeableIn(value: RValue, home: Environment, name: string): boolean {
  return value.owner === home && home.isUnguarded(name);
}

export function newCell(value: number, isInteger: boolean): RValue {
  const cell = isInteger ? integer(value) : double(value);
  cell.owner = isInteger ? INTEGER_CELL : DOUBLE_CELL;
  return cell;
}

export function isCell(binding: Binding): binding is NumericVector & { owner: number } {
  return binding instanceof RObject && typeof binding.owner === 'number';
}

export function cellValue({ owner, start }: NumericVector): Operand {
  return owner === INTEGER_CELL ? integer(start) : start;
}

/** Holds a value while code runs that might assign to its variable, which must then make a copy. */
export function borrow(value: Operand): Owner {
  if (typeof value === 'number' || value.owner === null) return null;
  const { owner } = value;
  value.owner = BORROWED;
  return owner;
}

/** What the variable `name` of `home` holds, if that has an owner and is no cell. */
export function ownedValue(home: Environment, name: string): RValue | undefined {
  const binding = home.isForeign ? undefined : home.binding(name);
  return binding instanceof RObject && binding.owner !== null && !isCell(binding)
    ? (binding as RValue)
    : undefined;
}

/** Like `borrow`, for a value that `read` gets from its variable, and so would share. */
export function borrowByReading(value: RValue, read: () => void): Owner {
  const { owner } = value;
  read();
  value.owner = BORROWED;
  return owner;
}

/** Takes what `borrow` gave. The value stays shared if it has been read since. */
export function giveBack(value: Operand, owner: Owner): void {
  if (owner !== null && (value as RValue).owner === BORROWED) (value as RValue).owner = owner;
}

/** Lends vectors to functions that only look at them, so that their variables may go on changing them in place. */
export class Loans {
  private lentCount = 0;
  private exposureCount = 0;

  get lent(): number {
    return this.lentCount;
  }

  get exposures(): number {
    return this.exposureCount;
  }

  /** Code is about to run that might keep an environment or a promise. That is all but plain compiled code. */
  noteExposure(): void {
    this.exposureCount++;
  }

  /** Lends what a variable holds, if it owns it, to the promise of `code` that was made in `env`. */
  lend(binding: Exclude<Binding, number>, code: PromiseCode, env: Environment): boolean {
    const value = binding as Vector;
    const { owner } = value;
    if (!owner || !(owner instanceof Environment) || !(value.length >= SHORTEST_LENT)) return false;
    value.owner = new Loan(owner, code, env);
    this.lentCount++;
    return true;
  }

  /** Ends the loans to a call from `env`, unless it has been exposed. The counts are those before the call. */
  settle(args: readonly Argument[], env: Environment, lent: number, exposures: number): void {
    if (this.lentCount !== lent && this.exposureCount === exposures) endLoans(args, env);
  }
}

function endLoans(args: readonly Argument[], env: Environment): void {
  for (let i = 0; i < args.length; i++) {
    const promise = args[i];
    if (!(promise instanceof RPromise) || typeof promise.value !== 'object') continue;
    const loan = promise.value.owner;
    if (loan instanceof Loan && loan.code === promise.code && loan.madeIn === env)
      promise.value.owner = loan.lender;
  }
}
