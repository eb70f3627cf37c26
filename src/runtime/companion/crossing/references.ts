// What each side knows of the other's by number. Ours are positive, and the companion's negative.
import {
  type Attributes,
  type FunctionCode,
  isAtomic,
  RError,
  type RPromise,
  type RValue,
} from '../../values';

/** A vector this long is remembered wherever it is. R/values.R has the same number. */
const LONG_VECTOR = 1000;

/** What an external pointer of the companion's points to, as far as rscope knows. */
export class ForeignPointer {
  attributes: Attributes | null = null;

  constructor(readonly serial: number) {}
}

/** Such a list is part of something that compiled code looks after, and a copy would not be. */
function holdsPointer(value: RValue): boolean {
  return value.attributes?.values.some((attribute) => attribute.type === 'externalptr') ?? false;
}

/** The long lists that the companion has described, whose elements may not have crossed. */
export const listColumns = new WeakSet<RValue>();

/** Whether a value is remembered for as long as it lives. Any other is only cached, until the next sweep. */
export function isLasting(value: RValue): boolean {
  if (isAtomic(value)) return value.length >= LONG_VECTOR;
  return value.type === 'list' && (holdsPointer(value) || listColumns.has(value));
}

export function lostObject(): RError {
  return new RError('this object was lost when GNU R, which runs the packages, ended');
}

export const LEFT_BEHIND = "this needs an object that only the program's own GNU R has";

/** What belongs to a companion that another has replaced. */
export const leftBehind = new WeakSet<object>();

export class References {
  /** What the companion holds for rscope: its own environments and pointers, and values that both remember. */
  readonly held = new Map<number, object>();
  /** What rscope holds for the companion, beside the environments that have mirrors. */
  readonly promises = new Map<number, RPromise>();
  readonly functions = new Map<number, FunctionCode>();

  private readonly ids = new WeakMap<object, number>();
  private lastId = 0;

  newId(): number {
    return ++this.lastId;
  }

  hold<T extends object>(id: number, object: T): T {
    this.held.set(id, object);
    this.ids.set(object, id);
    return object;
  }

  idOf(object: object): number | undefined {
    const id = this.ids.get(object);
    return id !== undefined && this.held.has(id) ? id : undefined;
  }

  /** The number of something that only the companion could have made. */
  requireId(object: object): number {
    const id = this.idOf(object);
    if (id === undefined && leftBehind.has(object)) throw new RError(LEFT_BEHIND);
    if (id === undefined) throw lostObject();
    return id;
  }

  leaveBehind(): void {
    for (const object of this.held.values()) leftBehind.add(object);
  }

  /** The number of a function's code, and whether the companion has yet to be told of it. */
  idOfCode(code: FunctionCode): { id: number; isNew: boolean } {
    const known = this.ids.get(code);
    if (known !== undefined && this.functions.has(known)) return { id: known, isNew: false };
    const id = this.newId();
    this.ids.set(code, id);
    this.functions.set(id, code);
    return { id, isNew: true };
  }
}
