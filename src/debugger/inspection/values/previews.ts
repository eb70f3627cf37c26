// A short text for any value or binding. It runs no R code, and costs the same at any size.
import {
  type AtomicVector,
  type Binding,
  box,
  dimOf,
  type Environment,
  environmentWithin,
  fieldOf,
  isAtomic,
  isCode,
  isDataFrame,
  isListLike,
  type ListLike,
  MISSING,
  namesOf,
  rowCount,
  type RPromise,
  type RValue,
  S4_MARK,
} from '../../../runtime/values';
import { codeText, ELLIPSIS, shorten, signatureText } from './code-text';
import { elementText, typeWord } from './elements';
import type { Origins } from './origins';

const WIDTH = 100;
/** No further item is begun past this. */
const ITEMS_WIDTH = 60;
const LONGEST_STRING = 1000;
const MOST_ELEMENTS = 10;

/** Whether a promise has code that is still to run. That of a constant has not. */
export function isUnforced(binding: Binding | undefined): binding is RPromise & { value: undefined } {
  return (
    typeof binding === 'object' &&
    binding.type === 'promise' &&
    binding.value === undefined &&
    isCode(binding.expr)
  );
}

/** The value that a binding stands for, if it can be had without running the program's code. */
export function settledValue(binding: Binding | undefined): RValue | undefined {
  if (binding === undefined || binding === MISSING) return undefined;
  if (typeof binding === 'number') return box(binding);
  switch (binding.type) {
    case 'promise':
      if (binding.value !== undefined) return box(binding.value);
      return isCode(binding.expr) ? undefined : binding.expr;
    case 'deferred':
      return binding.loaded;
    case 'active':
    case '...':
      return undefined;
    default:
      return binding;
  }
}

/** The first few of `count` items, as many as fit. */
function firstItems(count: number, separator: string, item: (index: number) => string): string {
  const items: string[] = [];
  for (let width = 0; items.length < Math.min(count, MOST_ELEMENTS) && width < ITEMS_WIDTH;) {
    const text = item(items.length);
    items.push(text);
    width += text.length + separator.length;
  }
  return [...items, ...(items.length < count ? [ELLIPSIS] : [])].join(separator);
}

function shapeText(x: AtomicVector | ListLike): string {
  const extents = Array.from((dimOf(x) ?? [x.length]).slice(0, 8));
  return `[${extents.map((extent) => (extent === 0 ? '0' : `1:${extent}`)).join(', ')}]`;
}

function atomicPreview(x: AtomicVector, isNested: boolean): string {
  const names = dimOf(x) === null ? namesOf(x) : null;
  if (x.length === 1 && dimOf(x) === null) {
    const text = elementText(x, 0, isNested ? 30 : LONGEST_STRING);
    const named = names?.[0] && !isNested ? `${text} (named ${shorten(names[0], 30)})` : text;
    return x.isObject && !isNested ? `${typeWord(x)} ${named}` : named;
  }
  if (x.length === 0 && x.attributes === null) return `${x.type === 'double' ? 'numeric' : x.type}(0)`;
  const heading = `${names === null ? '' : 'Named '}${typeWord(x)} ${shapeText(x)}`;
  return isNested
    ? heading
    : `${heading} ${firstItems(x.length, ' ', (i) => elementText(x, i, 30))}`.trimEnd();
}

export class Previews {
  constructor(private readonly origins: Origins) {}

  ofBinding(binding: Binding): string {
    const value = settledValue(binding);
    if (value !== undefined) return this.of(value);
    if (isUnforced(binding)) return `<promise> ${codeText(binding.expr)}`;
    if (typeof binding === 'number' || binding === MISSING) return '<missing>';
    if (binding.type === '...') return `${binding.length} argument${binding.length === 1 ? '' : 's'}`;
    return binding.type === 'active' ? '<active binding>' : '<not loaded yet>';
  }

  /** A value that `isNested` in another's preview shows no elements of its own. */
  of(x: RValue, isNested = false): string {
    if (isAtomic(x)) return atomicPreview(x, isNested);
    if (isListLike(x)) return this.ofList(x, isNested);
    switch (x.type) {
      case 'NULL':
        return 'NULL';
      case 'symbol':
      case 'language':
        if (x === MISSING) return '<missing>';
        if (x.type === 'language' && x.inherits('quosure')) return `<quosure> ${codeText(x.args[0] ?? x)}`;
        return x.isObject ? codeText(x) : `quote(${codeText(x)})`;
      case 'closure':
        return signatureText(x);
      case 'environment':
        return this.ofEnvironment(x);
      case 'S4':
        if (environmentWithin(x) !== undefined) return `<${x.classes?.[0]} object>`;
        return `<${x.classes?.[0] ?? 'S4'}> ${isNested ? '' : this.slotsOf(x)}`.trimEnd();
      case 'dots':
        return '<...>';
      case 'externalptr':
        return '<pointer>';
      default:
        return `function(${shorten(x.signature ?? '...', WIDTH)})`;
    }
  }

  private ofEnvironment(env: Environment): string {
    const [kind, { name }] = [env.classes?.[0] ?? 'environment', this.origins.of(env)];
    return name.startsWith(kind) ? `<${name}>` : `<${kind}: ${name}>`;
  }

  private ofList(x: ListLike, isNested: boolean): string {
    const names = namesOf(x);
    const isTable = isDataFrame(x);
    const heading = `${typeWord(x)} ${isTable ? `[${rowCount(x)} × ${x.length}]` : shapeText(x)}`;
    if (x.length === 0 && !x.isObject) return `${x.type}()`;
    if (isNested) return heading;
    const message = x.inherits('condition') ? fieldOf(x, 'message') : undefined;
    if (message !== undefined) return `<${typeWord(x)}> ${this.of(message, !isAtomic(message))}`;
    const item = (i: number): string => {
      const name = shorten(names?.[i] ?? '', 30);
      if (isTable) return name;
      return `${name === '' ? '' : `${name} = `}${shorten(this.of(x.at(i), true), 40)}`;
    };
    return `${heading} ${firstItems(x.length, ', ', item)}`.trimEnd();
  }

  private slotsOf(x: RValue): string {
    const slots = (x.attributes?.entries() ?? []).filter(([name]) => name !== 'class' && name !== S4_MARK);
    return firstItems(
      slots.length,
      ', ',
      (i) => `${slots[i][0]} = ${shorten(this.of(slots[i][1], true), 40)}`,
    );
  }
}

/** What the client shows as a variable's type. */
export function typeOfBinding(binding: Binding): string {
  const value = settledValue(binding);
  if (value !== undefined) return value.classes?.[0] ?? (value.type === 'double' ? 'numeric' : value.type);
  if (typeof binding === 'number' || binding === MISSING) return 'missing';
  return binding.type === 'active' ? 'active binding' : binding.type;
}

export function plainMessage(condition: RValue): string {
  const message = fieldOf(condition, 'message');
  return message?.type === 'character' && message.length > 0 ? (message.at(0) ?? 'NA').trimEnd() : '';
}

/** Whether a binding is a promise of the user's code that has been forced. */
export function isForcedPromise(binding: Binding | undefined): binding is RPromise {
  if (typeof binding !== 'object' || binding.type !== 'promise' || binding.value === undefined) return false;
  return binding.expr.type === 'symbol' || binding.expr.type === 'language';
}
