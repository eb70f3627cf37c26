import { Frame } from '../../../runtime/eval/core/frame';
import type { Interpreter } from '../../../runtime/eval/core/interpreter';
import {
  ActiveBinding,
  Arguments,
  Attributes,
  Deferred,
  Environment,
  FunctionCode,
  isListLike,
  isNumeric,
  isOwned,
  isVector,
  Position,
  PromiseCode,
  RObject,
  type RValue,
  share,
  Source,
  type Vector,
} from '../../../runtime/values';
import { PromiseRecord } from '../../inspection/promises/record';
import { copyOfAny, Image, Piece } from './image';

/** A value of this size is a piece, and so is looked through only once. A variable's is worth that sooner. */
const LARGE_PART_BYTES = 2 ** 18;
const LARGE_VARIABLE_BYTES = 2 ** 12;
/** A long list is cut into stretches, most of which are the same in its next version. */
const STRETCH = 1024;
/** What lies deeper is left for later, to spare the JavaScript stack. */
const DEEPEST = 200;

const OBJECT_BYTES = 96;
const COPY_BYTES = 320;
const NAME_BYTES = 64;
const ELEMENT_BYTES = { logical: 4, integer: 4, raw: 1, complex: 48 } as Partial<Record<string, number>>;
const STRINGS_SAMPLED = 8;

/** The time is read once in so many items. */
const ITEMS_A_LOOK = 1024;
const MILLISECONDS_AN_ITEM = 1e-4;

/** An image has been given up, since it would take longer than it may. */
export class TooSlow extends Error {}

function bytesOfElements(vector: Vector): number {
  const { length } = vector;
  if (isNumeric(vector) && vector.store === null) return 0;
  if (vector.type !== 'character' || length === 0) return length * (ELEMENT_BYTES[vector.type] ?? 8);
  const step = Math.ceil(length / STRINGS_SAMPLED);
  let sampled = 0;
  for (let i = 0; i < length; i += step) sampled += vector.at(i)?.length ?? 0;
  return 24 * length + sampled * step;
}

class Stretch extends Piece {
  constructor(
    first: object,
    readonly items: readonly unknown[],
  ) {
    super(first, null);
  }

  isAt(all: readonly unknown[], start: number, end: number): boolean {
    const { items } = this;
    if (items.length !== end - start) return false;
    for (let i = 0; i < items.length; i++) if (items[i] !== all[start + i]) return false;
    return true;
  }
}

function firstObject(items: readonly unknown[], start: number, end: number): object | null {
  for (let i = start; i < end; i++)
    if (typeof items[i] === 'object' && items[i] !== null) return items[i] as object;
  return null;
}

/**
 * Takes the images of one interpreter. Values are shared and not copied, so that the program copies one when it next
 * changes it. The work is in proportion to the environments and promises, and to the values made since the last image.
 */
export class Imager {
  /** The pieces of the last image, by their subjects. */
  private readonly known = new Map<object, Piece>();
  private readonly stretches = new Map<object, Stretch>();
  private last: readonly Piece[] = [];
  private count = 0;

  // What has been found for the pieces that are being made, the innermost last.
  private readonly links: object[] = [];
  private bytes = 0;
  private readonly unfinished: Piece[] = [];
  private bytesToCopy = 0;
  /** The pieces that have been made since the last whole image. */
  private made: Piece[] = [];
  /** The last that led to no piece. */
  private plainAttributes: Attributes | null = null;
  private deadline = Infinity;
  private itemsSinceLook = 0;

  constructor(private readonly r: Interpreter) {}

  /**
   * `roots` are lists of whatever the program holds outside its environments and its state. If it throws `TooSlow`, the
   * next image goes on with the pieces that were finished.
   */
  take(roots: readonly (readonly unknown[])[], milliseconds = Infinity): Image {
    const { r } = this;
    const session = [r.globalEnv, r.baseNamespace, r.namespaces, r.s3Methods, r.options, r.state];
    const first = new Piece(session, null);
    this.count++;
    this.deadline = performance.now() + milliseconds;
    this.bytes = this.bytesToCopy = this.links.length = 0;
    for (const items of [session, ...roots]) this.addAll(items, 0);
    this.close(first, 0, 0);
    const pieces = this.piecesFrom(first);
    this.forgetAllBut(pieces);
    return new Image(pieces, this.bytesToCopy);
  }

  /** Lets go of all that it has seen. */
  forget(): void {
    this.known.clear();
    this.stretches.clear();
    this.last = [];
    this.made = [];
    this.unfinished.length = 0;
  }

  private piecesFrom(first: Piece): Piece[] {
    const pieces = [first];
    // Iteration takes in the pieces that it adds.
    for (const { links } of pieces) {
      for (const link of links) {
        this.noteWork();
        const piece = link instanceof Piece ? link : this.pieceOf(link);
        this.finishDeepValues();
        if (piece.lastImage !== this.count) pieces.push(piece);
        piece.lastImage = this.count;
      }
    }
    return pieces;
  }

  private finishDeepValues(): void {
    const { unfinished } = this;
    while (unfinished.length > 0) {
      const index = unfinished.length - 1;
      this.addParts(unfinished[index].subject as RValue, 1);
      this.close(unfinished.splice(index, 1)[0], 0, 0);
    }
  }

  /** So many items are about to be copied or looked through. */
  private noteWork(items = 1): void {
    if ((this.itemsSinceLook += items) < ITEMS_A_LOOK) return;
    this.itemsSinceLook = 0;
    if (performance.now() + items * MILLISECONDS_AN_ITEM > this.deadline) throw new TooSlow();
  }

  private remember<P extends Piece>(table: Map<object, P>, piece: P): P {
    table.set(piece.subject, piece);
    this.made.push(piece);
    return piece;
  }

  private forgetAllBut(pieces: readonly Piece[]): void {
    for (const piece of this.last.concat(this.made)) {
      const table = piece instanceof Stretch ? this.stretches : this.known;
      if (piece.lastImage !== this.count && table.get(piece.subject) === piece) table.delete(piece.subject);
    }
    this.last = pieces;
    this.made = [];
  }

  /** For a thing that can change. */
  private pieceOf(subject: object): Piece {
    const known = this.known.get(subject);
    if (known !== undefined && (known.lastImage === this.count || known.copy?.isCurrent())) return known;
    const newNames = subject instanceof Environment && subject.extras?.saved === null ? subject.size + 4 : 0;
    this.noteWork(1 + newNames);
    const copy = copyOfAny(subject);
    const piece = new Piece(subject, copy);
    const { held } = copy;
    this.bytes = COPY_BYTES + (ArrayBuffer.isView(subject) ? subject.byteLength : 8 * held.length);
    this.bytes += NAME_BYTES * newNames;
    // A record is the debugger's, and what it refers to is not its own.
    if (!(subject instanceof PromiseRecord)) this.addAll(held, 0);
    return this.remember(this.known, this.close(piece, 0, 0));
  }

  /** Gives a piece all that has been found since there were so many links and bytes. */
  private close<P extends Piece>(piece: P, links: number, bytes: number): P {
    piece.links = this.links.splice(links);
    piece.bytes = this.bytes - bytes;
    this.bytes = bytes;
    return piece;
  }

  private addAll(items: readonly unknown[], depth: number): void {
    if (items.length <= 2 * STRETCH) return this.addEach(items, depth);
    for (let start = 0; start < items.length; start += STRETCH) this.addStretch(items, start, depth);
  }

  private addEach(items: readonly unknown[], depth: number): void {
    for (let i = 0; i < items.length; i++)
      if (i === 0 || items[i] !== items[i - 1]) this.add(items[i], depth);
  }

  private addStretch(all: readonly unknown[], start: number, depth: number): void {
    const end = Math.min(start + STRETCH, all.length);
    const first = firstObject(all, start, end);
    if (first === null) return;
    let stretch = this.stretches.get(first);
    if (stretch === undefined || !stretch.isAt(all, start, end)) {
      const items = all.slice(start, end);
      this.noteWork(items.length);
      const [links, bytes] = [this.links.length, this.bytes];
      this.bytes += 8 * items.length;
      this.addEach(items, depth);
      stretch = this.remember(this.stretches, this.close(new Stretch(first, items), links, bytes));
    }
    this.links.push(stretch);
  }

  private add(item: unknown, depth: number): void {
    if (typeof item === 'string') this.bytes += item.length;
    if (typeof item !== 'object' || item === null) return;
    if (item instanceof RObject) this.addValue(item as RValue, depth);
    else if (item instanceof Attributes || item instanceof Arguments) this.addAll(item.values, depth);
    else if (item instanceof PromiseCode) this.addValue(item.expr, depth);
    else if (item instanceof ActiveBinding) this.addValue(item.fn, depth);
    else if (item instanceof FunctionCode) this.addCode(item);
    else if (this.canChange(item)) this.links.push(item);
  }

  /** A frame is part of the stack, and what a definition has loaded is part of its environment. */
  private canChange(item: object): boolean {
    const isFixed = item instanceof Deferred || item instanceof Position || item instanceof Source;
    return !(isFixed || item instanceof Frame || item === this.r || Object.isFrozen(item));
  }

  /** All the closures of one `function` expression have it in common. */
  private addCode(code: FunctionCode): void {
    let piece = this.known.get(code);
    if (piece === undefined) {
      const [links, bytes] = [this.links.length, this.bytes];
      this.addEach([code.body, ...code.defaults], DEEPEST / 2);
      piece = this.remember(this.known, this.close(new Piece(code, null), links, bytes));
    }
    this.links.push(piece);
  }

  private addValue(value: RValue, depth: number): void {
    const { type } = value;
    if (type === 'environment') return void this.links.push(value);
    if (type === 'symbol' || type === 'NULL') return;
    // Most values are such, and the general case takes several times as long.
    if (depth > 0 || !isOwned(value)) {
      const isScalar = (type === 'double' || type === 'integer' || type === 'logical') && value.length === 1;
      if (isScalar && value.attributes === null) return void (this.bytes += OBJECT_BYTES);
    }
    let piece = this.known.get(value);
    if (piece === undefined) {
      const [links, bytes] = [this.links.length, this.bytes];
      if (isOwned(value) && isVector(value)) this.bytesToCopy += bytesOfElements(value);
      // What lies in a shared list is safe too.
      if (depth === 0) share(value);
      if (depth < DEEPEST) this.addParts(value, depth + 1);
      if (depth < DEEPEST && this.bytes - bytes < (depth === 0 ? LARGE_VARIABLE_BYTES : LARGE_PART_BYTES))
        return;
      piece = this.remember(this.known, this.close(new Piece(value, null), links, bytes));
      if (depth >= DEEPEST) this.unfinished.push(piece);
    }
    this.links.push(piece);
  }

  /** The records of a long list tend to have the same ones. */
  private addAttributes(attributes: Attributes | null, depth: number): void {
    if (attributes === null || attributes === this.plainAttributes) return;
    const links = this.links.length;
    this.addEach(attributes.values, depth);
    if (this.links.length === links) this.plainAttributes = attributes;
  }

  private addParts(value: RValue, depth: number): void {
    this.noteWork();
    this.bytes += OBJECT_BYTES + (isVector(value) ? bytesOfElements(value) : 0);
    this.addAttributes(value.attributes, depth);
    if (isListLike(value)) this.addAll(value.data, depth);
    else if (value.type === 'language') this.addAll([value.fn, ...value.args], depth);
    else if (value.type === 'closure') this.addEach([value.env, value.code], depth);
    else if (value.type === 'dots') this.add(value.contents, depth);
    else if (value.type === 'externalptr') this.add(value.target, depth);
  }
}
