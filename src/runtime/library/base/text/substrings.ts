// Measuring strings, and taking and replacing parts of them by position.
import { asIntegers, asStrings, flagOrNa } from '../../../coercion';
import { builtin, type Definition, type Invocation, primitive } from '../../../eval/native';
import { NA_INTEGER } from '../../../numeric';
import { byteCount, characterCount, displayWidth, isValidText, sliceCharacters } from '../../../text';
import {
  integer,
  integers,
  type IntegerVector,
  logicals,
  newArray,
  RError,
  type RString,
  type RValue,
  strings,
  type StringVector,
} from '../../../values';
import { invalidArgument, stringArgument } from '../../support/arguments';
import { dressed, mapText, measureText, requireText, shapeOf, textOf } from './text-vectors';

const MEASURES = { bytes: byteCount, chars: characterCount, width: displayWidth };
const NA_LENGTH = 'NA'.length;

function measuredText(x: RValue, functionName: string): StringVector {
  if (x.inherits('factor')) throw new RError(`'${functionName}()' requires a character vector`);
  return asStrings(x);
}

function measureNamed(type: string): keyof typeof MEASURES {
  if (type === 'chars') return type;
  const name = (['bytes', 'chars', 'width'] as const).find((candidate) => candidate.startsWith(type));
  if (name === undefined || type === '') throw invalidArgument('type');
  return name;
}

function nchar(_c: Invocation, x: RValue, type: RValue, allowNA: RValue, keepNA: RValue): RValue {
  const texts = measuredText(x, 'nchar');
  const name = measureNamed(stringArgument(type, 'type'));
  const measure = (text: string): number => {
    if (name === 'bytes' || isValidText(text)) return MEASURES[name](text);
    if (flagOrNa(allowNA)) return NA_INTEGER;
    throw new RError(`invalid multibyte string, element ${texts.data.indexOf(text) + 1}`);
  };
  const only = texts.length === 1 && x.attributes === null ? texts.at(0) : null;
  if (only !== null) return integer(measure(only));
  const keepsNa = flagOrNa(keepNA) ?? name !== 'width';
  return dressed(integers(measureText(texts, measure, keepsNa ? NA_INTEGER : NA_LENGTH)), shapeOf(x));
}

function nzchar(_c: Invocation, x: RValue, keepNA: RValue): RValue {
  const forNa = flagOrNa(keepNA) ? NA_INTEGER : 1;
  return logicals(measureText(measuredText(x, 'nzchar'), (text) => Number(text !== ''), forNa));
}

type RangeEdit = (text: string, first: number, last: number, index: number) => RString;

/** Edits each string given its one-based range. */
function mapRanges(
  c: Invocation,
  x: StringVector,
  start: RValue,
  stop: RValue,
  edit: RangeEdit,
): StringVector {
  const firsts = asIntegers(start, c.warn);
  const lasts = asIntegers(stop, c.warn);
  if (x.length > 0 && (firsts.length === 0 || lasts.length === 0)) {
    throw new RError('invalid substring arguments');
  }
  return mapText(x, (text, i) => {
    const first = firsts.at(i % firsts.length);
    const last = lasts.at(i % lasts.length);
    return first === NA_INTEGER || last === NA_INTEGER ? null : edit(text, Math.max(first, 1), last, i);
  });
}

function extract(text: string, first: number, last: number): string {
  return last < first ? '' : sliceCharacters(text, first - 1, last);
}

function recycled({ data }: StringVector, length: number): StringVector {
  const result = newArray<RString>(length, null);
  for (let i = 0; i < length; i++) result[i] = data[i % data.length];
  return strings(result);
}

function substring(c: Invocation, text: RValue, first: RValue, last: RValue): RValue {
  const x = textOf(c, text);
  const [firsts, lasts] = [asIntegers(first, c.warn), asIntegers(last, c.warn)];
  const length = Math.max(firsts.length, lasts.length);
  return mapRanges(c, x.length > 0 && x.length < length ? recycled(x, length) : x, firsts, lasts, extract);
}

function replaceSubstring(c: Invocation, x: RValue, start: RValue, stop: RValue, value: RValue): RValue {
  const texts = requireText(x, 'replacing substrings in a non-character object');
  if (texts.length === 0) return texts;
  if (value.type !== 'character' || value.length === 0) throw new RError('invalid value');
  return mapRanges(c, texts, start, stop, (text, first, last, i) => {
    const replacement = value.at(i % value.length);
    if (replacement === null) return null;
    const count = Math.min(Math.min(last, characterCount(text)) - first + 1, characterCount(replacement));
    if (count <= 0) return text;
    const before = sliceCharacters(text, 0, first - 1);
    return before + sliceCharacters(replacement, 0, count) + sliceCharacters(text, first - 1 + count);
  });
}

function trimToWidth(text: string, width: number): string {
  let result = '';
  let used = 0;
  for (const character of text) {
    used += displayWidth(character);
    if (used > width) break;
    result += character;
  }
  return result;
}

function areValidWidths({ data }: IntegerVector, count: number): boolean {
  return data.length > 0 && (data.length >= count || count % data.length === 0) && data.every((n) => n >= 0);
}

function strtrim(c: Invocation, x: RValue, width: RValue): RValue {
  const texts = textOf(c, x);
  const widths = asIntegers(width, c.warn);
  if (texts.length > 0 && !areValidWidths(widths, texts.length)) throw invalidArgument('width');
  return mapText(texts, (text, i) => trimToWidth(text, widths.at(i % widths.length)));
}

export const substrings: Definition[] = [
  builtin('nchar', 'x, type = "chars", allowNA = FALSE, keepNA = NA', nchar, { dispatch: 'first' }),
  primitive('nzchar', 'x, keepNA = FALSE', nzchar),
  builtin('substr', 'x, start, stop', (c, x, start, stop) =>
    mapRanges(c, textOf(c, x), start, stop, extract),
  ),
  builtin('substring', 'text, first, last = 1000000L', substring),
  builtin('substr<-', 'x, start, stop, value', replaceSubstring),
  builtin('substring<-', 'text, first, last = 1000000L, value', replaceSubstring),
  builtin('strtrim', 'x, width', strtrim),
];
