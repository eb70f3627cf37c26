import {
  type AtomicVector,
  type Call,
  type Closure,
  isAtomic,
  type ListLike,
  MISSING,
  namesOf,
  NULL,
  type RString,
  type RValue,
  S4_MARK,
  SOURCE_ATTRIBUTES,
} from '../../values';
import { backtickIfNeeded, isSyntacticName } from '../spelling/names';
import { escapeString } from '../spelling/string-literal';
import { elementText, isNaAt, rangeText, typeMarks } from './atoms';
import { CallWriter, type ValueWriter } from './calls';
import type { LineWriter } from './line-writer';
import type { DeparseOptions } from './options';
import { keptLines } from './srcref';

type Names = readonly RString[] | null;

const isHidden = (attribute: string): boolean => attribute === 'srcref' || attribute === S4_MARK;

/** The symbol that stands for NULL in a slot. */
const NULL_SLOT = '\x01NULL\x01';

/** Whether `c(a = 1)` or `list(a = 1)` would recreate these names. */
function canBeTags(names: readonly RString[], x: RValue): boolean {
  if (names.includes(null) || names.every((name) => name === '')) return false;
  if (!isAtomic(x)) return true;
  return !names.includes('recursive') && !names.includes('use.names') && rangeText(x) === null;
}

/** Writes any value as code that would recreate it. */
export class Deparser implements ValueWriter {
  private readonly calls: CallWriter;

  constructor(
    readonly out: LineWriter,
    public options: DeparseOptions,
  ) {
    this.calls = new CallWriter(this);
  }

  value(x: RValue): void {
    if (x.attributes === null || x.type === 'environment' || x.type === 'language') return this.bare(x, null);
    if (x.isS4 && x.classes !== null && (x.type === 'S4' || this.options.showAttributes))
      return this.instance(x);
    const { tags, attributes } = this.splitAttributes(x);
    if (attributes.length === 0) return this.bare(x, tags);
    this.out.write('structure(');
    this.bare(x, tags);
    for (const [name, value] of attributes) {
      const spelling = this.options.backtick ? backtickIfNeeded(name) : name;
      this.out.write(isSyntacticName(name) ? `, ${name} = ` : `, "${spelling}" = `);
      this.value(value);
    }
    this.out.write(')');
  }

  tag(name: string): void {
    const quote = this.options.backtick ? '`' : '"';
    this.out.write(isSyntacticName(name) ? name : escapeString(name, quote));
  }

  /** The names to write as tags, and the attributes to leave to `structure()`. */
  private splitAttributes(x: RValue): { tags: Names; attributes: [string, RValue][] } {
    const { showAttributes, niceNames } = this.options;
    const names = namesOf(x);
    const isNice = names !== null && niceNames && (!showAttributes || canBeTags(names, x));
    const tags = x.type === 'pairlist' || isNice ? names : null;
    if (!showAttributes) return { tags, attributes: [] };
    const attributes = (x.attributes?.entries() ?? []).filter(([name]) => {
      if (name === 'names') return tags === null;
      return !isHidden(name) && !(x.type === 'expression' && SOURCE_ATTRIBUTES.has(name));
    });
    return { tags, attributes };
  }

  private bare(x: RValue, tags: Names): void {
    const { out } = this;
    switch (x.type) {
      case 'NULL':
        return out.write('NULL');
      case 'symbol':
        return this.symbol(x.name);
      case 'language':
        return this.call(x);
      case 'closure':
        return this.closure(x);
      case 'builtin':
      case 'special':
        return out.write(`.Primitive("${x.name}")`);
      case 'environment':
        return this.opaque('<environment>');
      case 'dots':
        return this.opaque('<...>');
      case 'externalptr':
        return this.opaque(`<pointer: 0x${x.serial.toString(16).padStart(12, '0')}>`);
      case 'S4':
        return this.opaque('<S4 object of class NULL>');
      case 'list':
        return this.list('list', x.data, tags);
      case 'expression':
        return this.expression(x, tags);
      case 'pairlist':
        return this.pairlist(x, tags);
      default:
        return this.atomic(x, tags);
    }
  }

  private opaque(text: string): void {
    this.options.onIncomplete?.();
    this.out.write(text);
  }

  private symbol(name: string): void {
    const { backtick, quoteExpressions, S_compatible } = this.options;
    let text = backtick ? backtickIfNeeded(name) : name;
    if (S_compatible && name !== '' && !isSyntacticName(name)) text = escapeString(name, '"');
    this.out.write(quoteExpressions && name !== '' ? `quote(${text})` : text);
  }

  /** Writes what will be parsed but not evaluated, where `quote()` and `structure()` would be wrong. */
  private unevaluated(write: () => void): void {
    const { options } = this;
    this.options = { ...options, quoteExpressions: false, showAttributes: false };
    write();
    this.options = options;
  }

  private call(call: Call): void {
    if (!this.options.quoteExpressions) return this.calls.write(call);
    const isFormula = call.name === '~';
    if (call.attributes !== null) this.options.onIncomplete?.();
    if (!isFormula) this.out.write('quote(');
    this.unevaluated(() => this.calls.write(call));
    if (!isFormula) this.out.write(')');
  }

  private closure(fn: Closure): void {
    if (this.calls.keptText(keptLines(fn))) return;
    this.unevaluated(() => {
      this.out.write('function (');
      this.calls.formals(fn.code.formalNames, fn.code.defaults);
      this.out.write(') ');
      this.out.endLine();
      this.value(fn.code.body);
    });
  }

  private elementTag(tags: Names, index: number): void {
    if (tags === null || tags[index] === '') return;
    this.tag(tags[index] ?? 'NA');
    this.out.write(' = ');
  }

  private list(
    constructor: string,
    values: readonly RValue[],
    tags: Names,
    srcrefs: readonly RValue[] = [],
  ): void {
    const writeElement = (i: number): void => {
      this.elementTag(tags, i);
      if (!this.calls.source(srcrefs[i])) this.value(values[i]);
    };
    this.out.write(`${constructor}(`);
    this.out.writeItems(values.length, ', ', writeElement, true);
    this.out.write(')');
  }

  private expression(x: ListLike, tags: Names): void {
    const srcrefs = x.attr('srcref');
    this.unevaluated(() =>
      this.list('expression', x.data, tags, srcrefs?.type === 'list' ? srcrefs.data : []),
    );
  }

  private pairlist(x: ListLike, tags: Names): void {
    const { out } = this;
    const hasMissing = x.data.includes(MISSING);
    out.write(hasMissing ? 'as.pairlist(alist(' : 'pairlist(');
    x.data.forEach((value, i) => {
      if (i > 0) out.write(', ');
      this.elementTag(tags, i);
      this.calls.asPrimitiveArguments(() => this.value(value));
    });
    out.write(hasMissing ? '))' : ')');
  }

  private atomic(x: AtomicVector, tags: Names): void {
    const { out, options } = this;
    const { length } = x;
    if (length === 0) return out.write(`${x.type === 'double' ? 'numeric' : x.type}(0)`);
    const range = rangeText(x);
    if (range !== null) return out.write(range);
    const { na, wrapper } = typeMarks(x, options);
    const isCombined = length > 1 || tags !== null;
    if (wrapper !== null) out.write(`${wrapper}(`);
    if (isCombined) out.write('c(');
    for (let i = 0; i < length; i++) {
      this.elementTag(tags, i);
      out.write(isNaAt(x, i, options) ? na : elementText(x, i, options));
      if (i < length - 1) out.write(', ');
      if (length > 1 && out.isPastCutoff) out.endLine();
    }
    if (isCombined) out.write(')');
    if (wrapper !== null) out.write(')');
  }

  /** An S4 object, as a call to `new()`. */
  private instance(x: RValue): void {
    const slots = (x.attributes?.entries() ?? []).filter(([name]) => name !== 'class' && !isHidden(name));
    if (x.type !== 'S4') slots.unshift(['.Data', x.withAttributes(null)]);
    const names = slots.map(([name]) => name);
    const writeSlot = (i: number): void => {
      const value = slots[i][1];
      this.elementTag(names, i);
      this.value(value.type === 'symbol' && value.name === NULL_SLOT ? NULL : value);
    };
    this.out.write(`new(${escapeString(x.classes?.[0] ?? '', '"')}${slots.length > 0 ? ', ' : ''}`);
    this.out.writeItems(slots.length, ', ', writeSlot, true);
    this.out.write(')');
  }
}
