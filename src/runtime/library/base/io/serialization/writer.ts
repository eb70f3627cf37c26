// Turns values into a serialized stream.
import type { Interpreter } from '../../../../eval/native';
import { isAscii, isValidText, textToBytes } from '../../../../text';
import {
  type ArgumentNames,
  type Binding,
  type Closure,
  double,
  doubles,
  type Environment,
  type ExternalPointer,
  formalsOf,
  integer,
  type IntegerVector,
  MISSING,
  namesOf,
  NULL,
  pairlist,
  type RPromise,
  type RString,
  type RValue,
  S4_MARK,
  symbol,
} from '../../../../values';
import { hashBuckets, namesInROrder } from '../../environments/binding-order';
import { complexParts } from '../connections/complex-parts';
import { Flag, type StreamFormat, Tag } from './format';
import { attachedName } from './named-objects';
import { openOutput, type Output } from './output';

/** Gives the strings that stand for a reference object, or null to have it written out. */
export type PersistHook = (value: RValue) => readonly RString[] | null;

export interface WriterSettings {
  readonly format: StreamFormat;
  readonly version: 2 | 3;
  readonly hook: PersistHook | null;
  /** Like `hook`, but it is asked first, and of any value but a symbol or NULL. */
  readonly nameOf?: PersistHook;
  /** Gives what to write in place of a closure. */
  readonly rewrite?: (fn: Closure) => Closure;
}

const R_VERSION = 0x040600;
const OLDEST_READER = { 2: 0x020300, 3: 0x030500 };
const VECTOR_TAGS = {
  logical: Tag.Logical,
  integer: Tag.Integer,
  double: Tag.Double,
  complex: Tag.Complex,
  character: Tag.String,
  raw: Tag.Raw,
  list: Tag.List,
  expression: Tag.Expression,
} as const;

/** Whether it was made by `:`. Its storage would not tell, since looking at it may expand it. */
function isSequence(x: IntegerVector): boolean {
  if (x.start === 0 || x.length < 2) return false;
  return x.store === null || x.data.every((value, i) => value === x.start + i);
}

function attributesOf(value: RValue): [string, RValue][] {
  const isStored = (name: string): boolean =>
    name !== S4_MARK && !(name === 'names' && value.type === 'pairlist');
  return value.attributes?.entries().filter(([name]) => isStored(name)) ?? [];
}

function flagsOf(value: RValue): number {
  if (value.attributes === null) return 0;
  const hasAttributes = attributesOf(value).length > 0;
  return (
    (value.isObject ? Flag.Object : 0) | (hasAttributes ? Flag.HasAttributes : 0) | (value.isS4 ? Flag.S4 : 0)
  );
}

export class Writer {
  private readonly output: Output;
  private readonly references = new Map<RValue, number>();

  constructor(
    private readonly r: Interpreter,
    private readonly settings: WriterSettings,
  ) {
    this.output = openOutput(settings.format);
    for (const number of [settings.version, R_VERSION, OLDEST_READER[settings.version]])
      this.output.integer(number);
    if (settings.version === 3) this.counted(textToBytes('UTF-8'));
  }

  write(value: RValue): Uint8Array {
    this.item(value);
    return this.output.finish();
  }

  /** Writes variables as `save()` does. */
  writeCells(bindings: readonly Binding[], names: readonly string[]): Uint8Array {
    this.chain(Tag.Pairlist, bindings, names);
    return this.output.finish();
  }

  private item(item: Binding): void {
    if (typeof item === 'number') return this.item(double(item));
    if (this.settings.nameOf !== undefined && 'owner' in item && this.isNamed(item)) return;
    switch (item.type) {
      case 'deferred':
        return this.item(this.r.read(item));
      case 'active':
        return this.item(item.fn);
      case 'promise':
        return this.promise(item);
      case '...':
        return item.length === 0 ? this.item(MISSING) : this.chain(Tag.Dots, item.values, item.names);
      case 'NULL':
        return this.output.integer(Tag.NullValue);
      case 'symbol':
        if (item === MISSING) return this.output.integer(Tag.MissingArgument);
        if (this.isRepeated(item)) return;
        this.output.integer(Tag.Symbol);
        return this.characters(item.name);
      case 'environment':
        return this.environment(item);
      case 'dots':
        return this.item(item.contents);
      case 'externalptr':
        return this.pointer(item);
      case 'language':
        return this.chain(Tag.Call, [item.fn, ...item.args], namesOf(item) as ArgumentNames, item);
      case 'pairlist':
        return this.chain(Tag.Pairlist, item.data, namesOf(item) as ArgumentNames, item);
      case 'closure':
        return this.closure(this.settings.rewrite?.(item) ?? item);
      case 'builtin':
      case 'special':
        this.output.integer(item.type === 'builtin' ? Tag.Builtin : Tag.Special);
        return this.counted(textToBytes(item.name));
      case 'S4':
        this.output.integer(Tag.S4 | (item.isObject ? 0 : Flag.S4) | flagsOf(item));
        return this.optionalAttributes(item);
      default:
        return this.vector(item);
    }
  }

  private vector(x: Extract<RValue, { type: keyof typeof VECTOR_TAGS }>): void {
    const { output } = this;
    if (x.type === 'integer' && this.settings.version === 3 && isSequence(x)) return this.sequence(x);
    output.integer(VECTOR_TAGS[x.type] | flagsOf(x));
    output.integer(x.length);
    if (x.type === 'character') for (const text of x.data) this.characters(text);
    else if (x.type === 'list' || x.type === 'expression') for (const element of x.data) this.item(element);
    else output.numbers(x.type === 'complex' ? complexParts(x) : x.data);
    this.optionalAttributes(x);
  }

  private sequence(x: IntegerVector): void {
    this.output.integer(Tag.Altrep | (flagsOf(x) & ~Flag.HasAttributes));
    this.item(pairlist([symbol('compact_intseq'), symbol('base'), integer(Tag.Integer)], null));
    this.item(doubles([x.length, x.start, 1]));
    this.attributes(x);
  }

  private counted(bytes: Uint8Array): void {
    this.output.integer(bytes.length);
    this.output.characters(bytes);
  }

  private characters(text: RString): void {
    if (text === null) {
      this.output.integer(Tag.Characters);
      return this.output.integer(-1);
    }
    if (isAscii(text)) {
      this.output.integer(Tag.Characters | Flag.Ascii);
      this.output.integer(text.length);
      return this.output.ascii(text);
    }
    this.output.integer(Tag.Characters | (isValidText(text) ? Flag.Utf8 : 0));
    this.counted(textToBytes(text));
  }

  private attributes(value: RValue): void {
    const entries = attributesOf(value);
    this.chain(
      Tag.Pairlist,
      entries.map(([, attribute]) => attribute),
      entries.map(([name]) => name),
    );
  }

  private optionalAttributes(value: RValue): void {
    if ((flagsOf(value) & Flag.HasAttributes) !== 0) this.attributes(value);
  }

  /** `owner` is the value whose attributes go on the first cell. */
  private chain(type: Tag, items: readonly Binding[], names: ArgumentNames, owner: RValue = NULL): void {
    items.forEach((item, i) => {
      if (i === 0) this.cell(type | flagsOf(owner), names?.[i] ?? '', item, owner);
      else this.cell(Tag.Pairlist, names?.[i] ?? '', item);
    });
    this.item(NULL);
  }

  private cell(flags: number, name: string, item: Binding, owner: RValue = NULL): void {
    this.output.integer(flags | (name === '' ? 0 : Flag.HasTag));
    this.optionalAttributes(owner);
    if (name !== '') this.item(symbol(name));
    this.item(item);
  }

  private closure(fn: Closure): void {
    this.output.integer(Tag.Closure | Flag.HasTag | flagsOf(fn));
    this.optionalAttributes(fn);
    for (const part of [fn.env, formalsOf(fn.code), fn.code.body]) this.item(part);
  }

  private promise({ env, value, expr }: RPromise): void {
    this.output.integer(Tag.Promise | (env === null ? 0 : Flag.HasTag));
    if (env !== null) this.item(env);
    if (value === undefined) this.output.integer(Tag.Unbound);
    else this.item(value);
    this.item(expr);
  }

  /** Writes a reference to a value that has been written before, or else remembers it. */
  private isRepeated(value: RValue): boolean {
    const index = this.references.get(value);
    if (index === undefined) this.references.set(value, this.references.size + 1);
    else this.output.integer(Tag.Reference | (index << 8));
    return index !== undefined;
  }

  private byName(type: Tag, names: readonly RString[]): void {
    for (const number of [type, 0, names.length]) this.output.integer(number);
    for (const name of names) this.characters(name);
  }

  private isNamed(value: RValue): boolean {
    const names = value.type === 'symbol' || value === NULL ? null : (this.settings.nameOf?.(value) ?? null);
    if (names !== null && !this.isRepeated(value)) this.byName(Tag.Persistent, names);
    return names !== null;
  }

  /** Whether the hook had names for it, which were written instead. */
  private isPersistent(value: RValue): boolean {
    const names = this.settings.hook?.(value) ?? null;
    if (names !== null) this.byName(Tag.Persistent, names);
    return names !== null;
  }

  private pointer(pointer: ExternalPointer): void {
    if (this.isRepeated(pointer) || this.isPersistent(pointer)) return;
    this.output.integer(Tag.ExternalPointer | flagsOf(pointer));
    this.item(NULL);
    this.item(NULL);
    this.optionalAttributes(pointer);
  }

  private environment(env: Environment): void {
    const { r, output } = this;
    const special = [r.emptyEnv, r.baseEnv, r.globalEnv, r.baseNamespace].indexOf(env);
    if (special >= 0)
      return output.integer([Tag.EmptyEnv, Tag.BaseEnv, Tag.GlobalEnv, Tag.BaseNamespace][special]);
    if (this.isRepeated(env)) return;
    if (env.name?.startsWith('namespace:'))
      return this.byName(Tag.Namespace, [env.name.slice('namespace:'.length)]);
    if (attachedName(env)?.startsWith('package:')) return this.byName(Tag.Package, [attachedName(env)]);
    if (this.isPersistent(env)) return;
    output.integer(Tag.Environment);
    output.integer(Number(env.isLocked));
    this.item(env.parent ?? r.emptyEnv);
    const isHashed = (env.extras?.hashSize ?? 0) > 0;
    this.bindings(env, isHashed ? [] : namesInROrder(env));
    if (isHashed) this.hashTable(env);
    else this.item(NULL);
    this.attributes(env);
  }

  private hashTable(env: Environment): void {
    const buckets = hashBuckets(env);
    this.output.integer(Tag.List);
    this.output.integer(buckets.length);
    for (const names of buckets) this.bindings(env, names);
  }

  private bindings(env: Environment, names: readonly string[]): void {
    for (const name of names) {
      const binding = env.binding(name) ?? MISSING;
      const isActive = typeof binding !== 'number' && binding.type === 'active';
      const flags =
        (isActive ? Flag.ActiveBinding : 0) | (env.isBindingLocked(name) ? Flag.LockedBinding : 0);
      this.cell(Tag.Pairlist | flags, name, binding);
    }
    this.item(NULL);
  }
}
