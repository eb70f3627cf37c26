// Whether a value may be changed in place.
//
// The rule: a value's owner is the one thing that can reach it, and only its owner may change it. Whoever lets
// a value be reached from anywhere else shares it first. With no owner it is immutable, which is always safe.
//
// An owner is an environment (for one of its variables), a list (for an element), a call (for the temporary
// that it has just computed), a builtin at work, or one of the marks below.
import { type Argument, type Binding, type Operand, RPromise } from './bindings';
import { double, integer } from './constructors';
import type { Environment } from './environment';
import { type Owner, RObject } from './object';
import { discard } from './storage';
import {
  type AtomicVector,
  isAtomic,
  isNumeric,
  type NumericVector,
  type RValue,
  type Vector,
} from './types';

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
    readonly lender: object,
    readonly borrower: RPromise,
  ) {}
}

/** A shorter atomic vector is as quickly copied. */
const SHORTEST_LENT = 32;

/** A longer list is taken to hold whatever is sought in it. */
const MOST_SEARCHED = 8;

/** While `keepingOwners` runs: each value that has been taken from its owner, with that owner. */
let taken: [RValue, Owner][] | null = null;

function takeFromOwner(value: RValue, taker: object | null): void {
  taken?.push([value, value.owner]);
  value.owner = taker;
}

/** Runs `look`, of which nothing may last, and then gives each value that it has read back to its owner. */
export function keepingOwners<T>(look: () => T): T {
  const outer = taken;
  const own: [RValue, Owner][] = (taken = []);
  try {
    return look();
  } finally {
    taken = outer;
    for (const [value, owner] of own.reverse()) value.owner = owner;
  }
}

export function isOwned(value: RValue): boolean {
  return value.owner !== null;
}

export function isOwnedBy(value: RValue, owner: object | undefined): boolean {
  return value.owner === owner;
}

/** From now on, a change to it makes a copy. */
export function share<T extends Operand>(value: T): T {
  if (typeof value !== 'number' && value.owner !== null) takeFromOwner(value, null);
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
  if (owner !== null) takeFromOwner(value, null);
  return value;
}

/** The caller vouches that nothing but `owner` can reach the value. Null shares it. */
export function entrust<T extends RValue>(value: T, owner: object | null): T {
  value.owner = owner;
  return value;
}

/** For a value that has been used up. If it is the temporary of `producer`, its storage can serve again. */
export function release(value: Operand, producer: RValue | undefined): void {
  if (typeof value === 'number' || value.owner !== producer) return;
  if (isNumeric(value) && value.store !== null) discard(value.store);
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
  takeFromOwner(value, BORROWED);
  return owner;
}

/** Takes what `borrow` gave. The value stays shared if it has been read since. */
export function giveBack(value: Operand, owner: Owner): void {
  if (owner !== null && (value as RValue).owner === BORROWED) (value as RValue).owner = owner;
}

/** A vector that has grown in place may have had two stores, of which one is the start of the other. */
function mayShareStore(x: Vector, y: Vector): boolean {
  if (x.type !== y.type || x.length !== y.length) return false;
  if (!isNumeric(x) || !isNumeric(y)) return x.type === 'complex' || x.store === y.store;
  if (x.length < SHORTEST_LENT) return true;
  return x.store?.buffer === y.store?.buffer && x.store?.byteOffset === y.store?.byteOffset;
}

/** Whether the elements of the atomic vector `x` may be found in `value`. */
function mayHold(value: RValue, x: AtomicVector): boolean {
  const { attributes } = value;
  if (
    attributes !== null &&
    attributes !== x.attributes &&
    attributes.values.some((part) => mayHold(part, x))
  )
    return true;
  if (value.type === 'list')
    return value.length > MOST_SEARCHED || value.data.some((part) => mayHold(part, x));
  return isAtomic(value) ? mayShareStore(value, x) : value.type !== 'NULL';
}

/** Shares what `result` has taken of the list `x`, and tells whether that is all. */
function shareParts(result: RValue, x: RValue): boolean {
  const { attributes } = share(result);
  if (attributes !== null && (!attributes.isShapeOnly || attributes.elementNames === null)) return false;
  if (attributes !== null) share(attributes.values[0]);
  if (result.type !== 'list') return result.type === 'NULL' || (isAtomic(result) && result.length <= 1);
  if (x.type !== 'list' || result.store === x.store) return false;
  result.store.forEach(share);
  return true;
}

/** Call it once a pure builtin has made `result` of an argument that kept its owner. */
export function endLook(argument: Operand, result: Operand): void {
  if (typeof argument === 'number' || argument.owner === null || typeof result === 'number') return;
  const isApart = isAtomic(argument) ? !mayHold(result, argument) : shareParts(result, argument);
  if (!isApart) share(argument);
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

  /** Code is about to run that might keep an environment or a promise. */
  noteExposure(): void {
    this.exposureCount++;
  }

  /** For what a variable or a list holds, and still owns: lends it to `promise`, or else shares it. */
  lend<T extends Operand>(value: T, promise: RPromise): T {
    if (typeof value === 'number' || value.owner === null) return value;
    const { owner } = value;
    const isWorthIt = value.type === 'list' || (isAtomic(value) && value.length >= SHORTEST_LENT);
    if (!isWorthIt || typeof owner === 'number' || owner instanceof Loan) return share(value);
    takeFromOwner(value, new Loan(owner, promise));
    this.lentCount++;
    return value;
  }

  /** Ends the loans to the promises that were made for a call, unless it has been exposed. The counts are from before it. */
  settle(promises: readonly Argument[], lent: number, exposures: number): void {
    if (this.lentCount !== lent && this.exposureCount === exposures) endLoans(promises);
  }
}

function endLoans(promises: readonly Argument[]): void {
  for (let i = 0; i < promises.length; i++) {
    const promise = promises[i];
    if (!(promise instanceof RPromise) || typeof promise.value !== 'object') continue;
    const loan = promise.value.owner;
    if (loan instanceof Loan && loan.borrower === promise) promise.value.owner = loan.lender;
  }
}
