// Turns a serialized stream into values.
import type { Interpreter } from '../../../../eval/native';
import { bytesToText } from '../../../../text';
import {
  ActiveBinding,
  type Call,
  Closure,
  doubles,
  Environment,
  expression,
  ExternalPointer,
  FunctionCode,
  integers,
  list,
  logicals,
  MISSING,
  newBytes,
  newDoubles,
  newIntegers,
  NULL,
  PromiseCode,
  raws,
  RError,
  RPromise,
  type RString,
  type RValue,
  S4Object,
  string,
  strings,
  symbol,
} from '../../../../values';
import { readyForBrowser } from '../../../support/positions';
import { complexFromParts } from '../connections/complex-parts';
import { expandAltrep } from './altrep';
import { ByteCodeReader } from './byte-code';
import { asValue, type Cell, cellsOf, type Item, joinCells, withAttributeCells } from './cells';
import { damaged, Flag, Tag } from './format';
import { type Input, openInput, type Refill } from './input';
import { restoredClosure, upgradedCall } from './library-closures';
import {
  attachedPackage,
  builtinWithBody,
  counterpartOf,
  namespaceNamed,
  primitiveNamed,
} from './named-objects';

/** Gives the object that a writer's hook replaced by these strings. */
export type RestoreHook = (names: RValue) => RValue;

/** Where a stream comes from, which decides what its names and its code stand for. */
export interface Origin {
  namespaceNamed(name: string): RValue;
  /** `name` is that on the search path, such as `package:stats`. */
  packageNamed(name: string): RValue;
  /** `constants` are those of the byte code that the body was compiled to, if any. */
  closure(code: FunctionCode, env: Environment, constants: readonly RValue[]): RValue;
  /** Hears of each promise that has not been forced. */
  notePromise?(expr: RValue, env: Environment, constants: readonly RValue[]): void;
}

export interface ReaderSettings {
  readonly hook?: RestoreHook | null;
  /** The error for a stream that ends too soon. */
  readonly shortage?: string;
  /** For a stream of which only the start is given. */
  readonly refill?: Refill;
  /** By default, it was stored by some session. */
  readonly origin?: Origin;
}

function storedOrigin(r: Interpreter): Origin {
  return {
    namespaceNamed: (name) => namespaceNamed(r, name),
    packageNamed: (name) => attachedPackage(r, name),
    closure: (code, env, constants) =>
      restoredClosure(r, code, env) ??
      (constants.length > 0 ? counterpartOf(r, code, env) : null) ??
      builtinWithBody(r, env, code.body) ??
      readyForBrowser(r, new Closure(code, env)),
  };
}

/** The value of a promise that has not been forced. */
const UNBOUND = symbol('\0unbound');

const typeOf = (flags: number): Tag => flags & 0xff;

export class Reader {
  private readonly input: Input;
  private readonly references: RValue[] = [];
  private readonly hook: RestoreHook | null;
  private readonly origin: Origin;
  private isNativeLatin1 = false;
  /** Those of the byte code that was read last. */
  private constants: readonly RValue[] = [];

  constructor(
    private readonly r: Interpreter,
    bytes: Uint8Array,
    { hook = null, shortage = 'read error', refill, origin = storedOrigin(r) }: ReaderSettings = {},
  ) {
    this.hook = hook;
    this.origin = origin;
    const input = (this.input = openInput(bytes, shortage, refill));
    const version = input.integer();
    if (version !== 2 && version !== 3) throw new RError(`cannot read workspace version ${version}`);
    input.integer(); // The versions of R that wrote it and that can read it.
    input.integer();
    if (version === 3)
      this.isNativeLatin1 = /^(ISO|CP1252|latin)/i.test(bytesToText(input.characters(input.integer())));
  }

  get bytesRead(): number {
    return this.input.position;
  }

  /** The stream's object. A promise is forced, as evaluating a variable would. */
  read(): RValue {
    const item = this.item();
    return item.type === 'promise' ? this.r.force(item) : asValue(item);
  }

  /** The stream's object as named cells, which is how `save()` writes variables. */
  readCells(): Cell[] {
    return this.cells(this.input.integer());
  }

  private value(): RValue {
    return asValue(this.item());
  }

  private item(flags: number = this.input.integer()): Item {
    const { r } = this;
    switch (typeOf(flags)) {
      case Tag.Null:
      case Tag.NullValue:
        return NULL;
      case Tag.EmptyEnv:
        return r.emptyEnv;
      case Tag.BaseEnv:
        return r.baseEnv;
      case Tag.GlobalEnv:
        return r.globalEnv;
      case Tag.BaseNamespace:
        return r.baseNamespace;
      case Tag.MissingArgument:
        return MISSING;
      case Tag.Unbound:
        return UNBOUND;
      case Tag.Reference:
        return this.reference(flags >>> 8 || this.input.integer());
      case Tag.Symbol:
        return this.remember(symbol(this.characters() ?? 'NA'));
      case Tag.Persistent:
        if (this.hook === null) throw new RError('no restore method available');
        return this.remember(this.hook(strings(this.nameStrings())));
      case Tag.Namespace:
        return this.remember(this.origin.namespaceNamed(this.nameStrings()[0] ?? ''));
      case Tag.Package:
        return this.remember(this.origin.packageNamed(this.nameStrings()[0] ?? ''));
      case Tag.Environment:
        return this.environment();
      case Tag.Pairlist:
      case Tag.Call:
      case Tag.Dots:
      case Tag.Closure:
      case Tag.Promise: {
        const attributes = this.attributes(flags);
        return withAttributeCells(this.cellBased(flags & ~Flag.HasAttributes), flags, attributes);
      }
      case Tag.Altrep:
        return withAttributeCells(expandAltrep(this.value(), this.value()), flags, this.readCells());
      case Tag.ExternalPointer:
      case Tag.WeakReference:
        return this.pointer(flags);
      case Tag.ByteCode: {
        const constants = new ByteCodeReader(this.input, () => this.item()).read().map(asValue);
        this.attributes(flags);
        this.constants = constants;
        return constants[0] ?? NULL;
      }
      default:
        return withAttributeCells(this.contents(flags), flags, this.attributes(flags));
    }
  }

  private contents(flags: number): RValue {
    switch (typeOf(flags)) {
      case Tag.Logical:
        return logicals(this.filled(newIntegers(this.length())));
      case Tag.Integer:
        return integers(this.filled(newIntegers(this.length())));
      case Tag.Double:
        return doubles(this.filled(newDoubles(this.length())));
      case Tag.Raw:
        return raws(this.filled(newBytes(this.length())));
      case Tag.Complex:
        return complexFromParts(this.filled(newDoubles(2 * this.length())));
      case Tag.String:
        return strings(this.repeated(() => this.characters()));
      case Tag.Characters:
        return string(this.characters(flags));
      case Tag.List:
        return list(this.repeated(() => this.value()));
      case Tag.Expression:
        return expression(this.repeated(() => this.value()));
      case Tag.S4:
        return new S4Object();
      case Tag.Builtin:
      case Tag.Special:
        return primitiveNamed(this.r, bytesToText(this.input.characters(this.input.integer())));
      default:
        throw new RError(`ReadItem: unknown type ${typeOf(flags)}, perhaps written by later version of R`);
    }
  }

  private length(): number {
    const { input } = this;
    const short = input.integer();
    const length = short === -1 ? input.integer() * 2 ** 32 + (input.integer() >>> 0) : short;
    input.require(length);
    return length;
  }

  private filled<T extends Int32Array | Float64Array | Uint8Array>(target: T): T {
    this.input.fill(target);
    return target;
  }

  private repeated<T>(read: () => T): T[] {
    const elements: T[] = [];
    for (let left = this.length(); left > 0; left--) elements.push(read());
    return elements;
  }

  private characters(flags: number = this.input.integer()): RString {
    if (typeOf(flags) !== Tag.Characters) throw damaged('a string is missing');
    const length = this.input.integer();
    if (length === -1) return null;
    const isOneByte =
      (flags & (Flag.Ascii | Flag.Latin1)) !== 0 || (this.isNativeLatin1 && (flags & Flag.Utf8) === 0);
    return isOneByte ? this.input.latin1(length) : bytesToText(this.input.characters(length));
  }

  private nameStrings(): RString[] {
    if (this.input.integer() !== 0) throw new RError('names in persistent strings are not supported yet');
    return this.repeated(() => this.characters());
  }

  private remember<T extends RValue>(value: T): T {
    this.references.push(value);
    return value;
  }

  private reference(index: number): RValue {
    if (index < 1 || index > this.references.length) throw new RError('reference index out of range');
    return this.references[index - 1];
  }

  private attributes(flags: number): Cell[] {
    return (flags & Flag.HasAttributes) === 0 ? [] : this.readCells();
  }

  private cells(firstFlags: number): Cell[] {
    const cells: Cell[] = [];
    let flags = firstFlags;
    for (; [Tag.Pairlist, Tag.Call, Tag.Dots].includes(typeOf(flags)); flags = this.input.integer()) {
      this.attributes(flags);
      const tag = (flags & Flag.HasTag) === 0 ? NULL : this.item();
      cells.push({ flags, tag: tag.type === 'symbol' ? tag.name : '', item: this.item() });
    }
    return typeOf(flags) === Tag.NullValue ? cells : cells.concat(cellsOf(this.item(flags)));
  }

  private cellBased(flags: number): Item {
    const type = typeOf(flags);
    if (type === Tag.Call) return upgradedCall(this.r, joinCells(type, this.cells(flags)) as Call);
    if (type !== Tag.Closure && type !== Tag.Promise) return joinCells(type, this.cells(flags));
    const env = (flags & Flag.HasTag) === 0 ? this.r.baseEnv : this.environmentItem();
    return type === Tag.Closure ? this.closure(env) : this.promise(env);
  }

  /** An expression, and its constants if it is compiled. */
  private code(): [RValue, readonly RValue[]] {
    const flags = this.input.integer();
    const expr = asValue(this.item(flags));
    return [expr, typeOf(flags) === Tag.ByteCode ? this.constants : []];
  }

  private promise(env: Environment): RPromise {
    const value = this.value();
    const [expr, constants] = this.code();
    const code = new PromiseCode(expr, null, 'delayed');
    if (value !== UNBOUND) return RPromise.resolved(code, value);
    this.origin.notePromise?.(expr, env, constants);
    return new RPromise(code, env);
  }

  private closure(env: Environment): RValue {
    const formals = this.readCells();
    const [body, constants] = this.code();
    const code = new FunctionCode(
      formals.map((cell) => cell.tag),
      formals.map((cell) => asValue(cell.item)),
      body,
    );
    return this.origin.closure(code, env, constants);
  }

  private environmentItem(): Environment {
    const env = this.item();
    if (env === NULL) return this.r.emptyEnv;
    if (env.type !== 'environment') throw damaged('an environment is missing');
    return env;
  }

  private environment(): Environment {
    const isLocked = this.input.integer() !== 0;
    const env = this.remember(Environment.create(this.r.emptyEnv));
    const parent = this.environmentItem();
    for (let outer: Environment | null = parent; outer !== null; outer = outer.parent) {
      if (outer === env) throw damaged('an environment encloses itself');
    }
    env.parent = parent;
    const frame = this.readCells();
    const buckets = typeOf(this.input.integer()) === Tag.List ? this.repeated(() => this.readCells()) : [];
    if (env.extras !== null) env.extras.hashSize = buckets.length;
    // R lists the newest binding of each chain first.
    for (const cell of [frame, ...buckets].flat().reverse()) this.bind(env, cell);
    const attributes = this.readCells();
    withAttributeCells(env, 0, attributes);
    if (isLocked) env.lock();
    return env;
  }

  private bind(env: Environment, { flags, tag, item }: Cell): void {
    if (item === UNBOUND) return;
    const isActive = (flags & Flag.ActiveBinding) !== 0;
    env.define(tag, isActive && item.type === 'closure' ? new ActiveBinding(item) : item);
    if ((flags & Flag.LockedBinding) !== 0) env.setBindingLocked(tag, true);
  }

  /** What it pointed to is lost, as in R. */
  private pointer(flags: number): Item {
    const index = this.references.push(new ExternalPointer(null, this.r.realm.serials.next())) - 1;
    if (typeOf(flags) === Tag.ExternalPointer) {
      this.item(); // What it protects, and its tag.
      this.item();
    }
    const pointer = withAttributeCells(this.references[index], flags, this.attributes(flags));
    return (this.references[index] = asValue(pointer));
  }
}
