import { type Complex, NA_COMPLEX, NA_INTEGER, NA_REAL } from '../numeric';
import type { Attributes } from './attributes';
import { NULL } from './null';
import { type Owner, RObject } from './object';
import {
  claimHeap,
  ELEMENT_BYTES,
  MAX_POOLED_LENGTH,
  newArray,
  newBytes,
  newDoubles,
  newIntegers,
} from './storage';
import type { RValue } from './types';

export interface Storage<T> {
  readonly length: number;
  [index: number]: T;
  slice(): Storage<T>;
}

/**
 * A vector of `T` held in a `D`. Generic code works through `at`, `na`, `allocate` and `like`.
 * Only the final classes have constructors: V8 takes several times as long over a chain of them.
 */
export abstract class VectorOf<T, D extends Storage<T>> extends RObject {
  abstract length: number;

  /** All the elements. Never write to it. */
  abstract get data(): D;

  /** What an out-of-range subscript gives. */
  abstract get na(): T;

  /** One element, without expanding a compact sequence. */
  abstract at(index: number): T;

  /** Fresh storage for this type, filled as `vector()` fills it. */
  abstract allocate(length: number): D;

  /** A vector of this type around `data`, with no attributes. */
  like(data: D): this {
    return new (this.constructor as new (data: D) => this)(data);
  }

  /** This vector with storage of its own. */
  copy(): this {
    const copy = this.like(this.copyData());
    copy.attributes = this.attributes;
    return copy;
  }

  withAttributes(attributes: Attributes | null): this {
    if (attributes === this.attributes) return this;
    const copy = this.bareCopy();
    copy.attributes = attributes;
    return copy;
  }

  /** The elements at zero-based `indices`, with no attributes. A negative or too large index gives NA. */
  gather(indices: ArrayLike<number>): this {
    const { length, na } = this;
    const result = this.allocate(indices.length);
    for (let i = 0; i < indices.length; i++) {
      const index = indices[i];
      result[i] = index >= 0 && index < length ? this.at(index) : na;
    }
    return this.like(result);
  }

  protected copyData(): D {
    const { data } = this;
    if (Array.isArray(data)) claimHeap(8 * data.length);
    return data.slice() as D;
  }

  protected bareCopy(): this {
    return this.like(this.data);
  }
}

/**
 * Numbers in a typed array or, until `data` is asked for, the compact sequence `start`, `start + 1`, ...
 * A scalar is such a sequence of length one, so it needs no typed array.
 */
abstract class NumberVector<D extends Float64Array | Int32Array> extends VectorOf<number, D> {
  /** Null while compact. It has spare room at the end if the vector was grown in place. */
  abstract store: D | null;
  abstract start: number;

  get data(): D {
    const { store } = this;
    return store !== null && store.length === this.length ? store : this.materialise();
  }

  at(index: number): number {
    const { store } = this;
    if (store !== null) return store[index];
    return index === 0 ? this.start : this.start + index;
  }

  override get plainNumber(): number {
    if (this.length !== 1 || this.attributes !== null) return NaN;
    const value = this.store === null ? this.start : this.store[0];
    return value === NA_INTEGER ? NaN : value;
  }

  private materialise(): D {
    if (this.store !== null) return (this.store = this.store.subarray(0, this.length) as D);
    const store = this.allocate(this.length);
    for (let i = 0; i < store.length; i++) store[i] = this.at(i);
    return (this.store = store);
  }

  /** `slice` would give each short vector a buffer of its own, which is slow. */
  protected override copyData(): D {
    if (this.length > MAX_POOLED_LENGTH) return super.copyData();
    const data = this.allocate(this.length);
    for (let i = 0; i < data.length; i++) data[i] = this.at(i);
    return data;
  }

  protected override bareCopy(): this {
    const Type = this.constructor as new (store: D | null, start: number, length: number) => this;
    return new Type(this.store, this.start, this.length);
  }
}

/** Elements are 0, 1 or `NA_INTEGER`. */
export class LogicalVector extends NumberVector<Int32Array> {
  readonly type = 'logical';
  attributes: Attributes | null = null;
  owner: Owner = null;

  constructor(
    public store: Int32Array | null,
    public start = 0,
    public length = store === null ? 1 : store.length,
  ) {
    super();
  }

  get na(): number {
    return NA_INTEGER;
  }

  allocate(length: number): Int32Array {
    return newIntegers(length);
  }
}

export class IntegerVector extends NumberVector<Int32Array> {
  readonly type = 'integer';
  attributes: Attributes | null = null;
  owner: Owner = null;

  constructor(
    public store: Int32Array | null,
    public start = 0,
    public length = store === null ? 1 : store.length,
  ) {
    super();
  }

  get na(): number {
    return NA_INTEGER;
  }

  allocate(length: number): Int32Array {
    return newIntegers(length);
  }
}

export class DoubleVector extends NumberVector<Float64Array> {
  readonly type = 'double';
  attributes: Attributes | null = null;
  owner: Owner = null;

  constructor(
    public store: Float64Array | null,
    public start = 0,
    public length = store === null ? 1 : store.length,
  ) {
    super();
  }

  get na(): number {
    return NA_REAL;
  }

  allocate(length: number): Float64Array {
    return newDoubles(length);
  }
}

/** A vector whose storage always holds exactly its elements. */
abstract class StoredVector<T, D extends Storage<T>> extends VectorOf<T, D> {
  abstract readonly store: D;

  get data(): D {
    return this.store;
  }

  at(index: number): T {
    return this.store[index];
  }
}

/** An element of a character vector, where null is NA. */
export type RString = string | null;

export class StringVector extends StoredVector<RString, RString[]> {
  readonly type = 'character';
  attributes: Attributes | null = null;
  owner: Owner = null;

  constructor(
    readonly store: RString[],
    public length = store.length,
  ) {
    super();
  }

  get na(): RString {
    return null;
  }

  allocate(length: number): RString[] {
    return newArray<RString>(length, '');
  }
}

/** One element, an object for each, or their real and imaginary parts in turn: whichever was last asked for. */
export class ComplexVector extends StoredVector<Complex, Complex[]> {
  readonly type = 'complex';
  attributes: Attributes | null = null;
  owner: Owner = null;

  constructor(
    private elements: Complex | Complex[] | Float64Array,
    public length = 'length' in elements ? elements.length / (Array.isArray(elements) ? 1 : 2) : 1,
  ) {
    super();
  }

  get store(): Complex[] {
    if (Array.isArray(this.elements)) return this.elements;
    claimHeap(ELEMENT_BYTES * this.length);
    const objects = this.allocate(this.length);
    for (let i = 0; i < objects.length; i++) objects[i] = this.at(i);
    return (this.elements = objects);
  }

  /** The parts in turn. Never write to it. */
  get parts(): Float64Array {
    if (this.elements instanceof Float64Array) return this.elements;
    const parts = newDoubles(2 * this.length);
    for (let i = 0; i < this.length; i++) {
      const { re, im } = this.at(i);
      parts[2 * i] = re;
      parts[2 * i + 1] = im;
    }
    // A scalar is more use as an object, but a long operand tends to meet the same kernels again.
    if (this.length > 1) this.elements = parts;
    return parts;
  }

  override at(index: number): Complex {
    const { elements } = this;
    if (!('length' in elements)) return elements;
    return Array.isArray(elements)
      ? elements[index]
      : { re: elements[2 * index], im: elements[2 * index + 1] };
  }

  protected override bareCopy(): this {
    return new ComplexVector(this.elements) as this;
  }

  get na(): Complex {
    return NA_COMPLEX;
  }

  allocate(length: number): Complex[] {
    return newArray(length, { re: 0, im: 0 });
  }
}

export class RawVector extends StoredVector<number, Uint8Array> {
  readonly type = 'raw';
  attributes: Attributes | null = null;
  owner: Owner = null;

  constructor(
    readonly store: Uint8Array,
    public length = store.length,
  ) {
    super();
  }

  get na(): number {
    return 0;
  }

  allocate(length: number): Uint8Array {
    return newBytes(length);
  }
}

abstract class ValueVector extends StoredVector<RValue, RValue[]> {
  get na(): RValue {
    return NULL;
  }

  allocate(length: number): RValue[] {
    return newArray<RValue>(length, NULL);
  }
}

export class List extends ValueVector {
  readonly type = 'list';
  attributes: Attributes | null = null;
  owner: Owner = null;

  constructor(
    readonly store: RValue[],
    public length = store.length,
  ) {
    super();
  }
}

export class ExpressionVector extends ValueVector {
  readonly type = 'expression';
  attributes: Attributes | null = null;
  owner: Owner = null;

  constructor(
    readonly store: RValue[],
    public length = store.length,
  ) {
    super();
  }
}

/** Stored like a list, with its tags in the `names` attribute. It is never empty: that is NULL. */
export class Pairlist extends ValueVector {
  readonly type = 'pairlist';
  attributes: Attributes | null = null;
  owner: Owner = null;

  constructor(
    readonly store: RValue[],
    public length = store.length,
  ) {
    super();
  }
}
