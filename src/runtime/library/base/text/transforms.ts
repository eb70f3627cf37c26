// Functions that make one value from each whole string.
import { asIntegers } from '../../../coercion';
import { builtin, type Definition, type Invocation } from '../../../eval/native';
import { MAX_INTEGER, NA_INTEGER } from '../../../numeric';
import { lowerCase, upperCase } from '../../../text';
import {
  claimed,
  claimHeap,
  integers,
  namesOf,
  newArray,
  newIntegers,
  RError,
  type RString,
  type RValue,
  strings,
  withNames,
} from '../../../values';
import { flagArgument, integerArgument, invalidArgument } from '../../support/arguments';
import { firstOccurrences } from '../vectors/hashing';
import { mapText, measureText, requireText, textOf } from './text-vectors';

const MAX_STRING_LENGTH = 2 ** 29 - 24;
const ZERO = '0'.charCodeAt(0);

function strrep(c: Invocation, x: RValue, times: RValue): RValue {
  const texts = textOf(c, x);
  const counts = asIntegers(times, c.warn);
  const length = texts.length === 0 || counts.length === 0 ? 0 : Math.max(texts.length, counts.length);
  const result = newArray<RString>(length, null);
  let bytes = 0;
  for (let i = 0; i < length; i++) {
    const text = texts.at(i % texts.length);
    const count = counts.at(i % counts.length);
    if (text === null || count === NA_INTEGER) continue;
    if (count < 0) throw new RError("invalid 'times' value");
    if (text.length * count > MAX_STRING_LENGTH) throw new RError('the result would be too long a string');
    result[i] = claimed(text.repeat(count));
    bytes += text.length * count;
  }
  // V8 spells the repetitions out only when they are first read.
  claimHeap(bytes);
  return withNames(strings(result), length === texts.length ? namesOf(texts) : null);
}

/** C's `strtol()`, which must use up the text. Base 0 is chosen by the prefix. */
function parseInteger(text: string, base: number): number {
  const plain = base === 0 ? NaN : plainInteger(text, base);
  return plain === plain ? plain : anyInteger(text, base);
}

/** The value of a text that has only the digits 0 to 9 and fits an integer. Else NaN. */
function plainInteger(text: string, radix: number): number {
  let value = text === '' ? NaN : 0;
  for (let i = 0; i < text.length; i++) {
    const digit = text.charCodeAt(i) - ZERO;
    if (digit < 0 || digit > 9 || digit >= radix) return NaN;
    value = value * radix + digit;
  }
  return value <= MAX_INTEGER ? value : NaN;
}

function anyInteger(text: string, base: number): number {
  const [, sign, hexPrefix = '', rest] = /^\s*([+-]?)(0x(?=[\da-f]))?(.*)$/is.exec(text) ?? [];
  const impliedBase = rest.startsWith('0') ? 8 : 10;
  const radix = base || (hexPrefix === '' ? impliedBase : 16);
  const digits = radix === 16 ? rest : hexPrefix + rest;
  for (const digit of digits) if (Number.isNaN(parseInt(digit, radix))) return NA_INTEGER;
  const value = parseInt(sign + digits, radix);
  return Math.abs(value) <= MAX_INTEGER ? value : NA_INTEGER;
}

function strtoi(c: Invocation, x: RValue, base: RValue): RValue {
  const radix = integerArgument(base, 'base');
  if (radix < 0 || radix === 1 || radix > 36) throw invalidArgument('base');
  return integers(measureText(textOf(c, x), (text) => parseInteger(text, radix)));
}

function makeUnique(_c: Invocation, names: RValue, sep: RValue): RValue {
  const { data } = requireText(names, "'names' must be a character vector");
  if (sep.type !== 'character' || sep.length !== 1) throw new RError("'sep' must be a character string");
  return strings(madeUnique(data, sep.at(0) ?? 'NA'));
}

/** `names`, with a suffix on each that repeats an earlier one. */
export function madeUnique(names: readonly RString[], separator: string): readonly RString[] {
  const firsts = firstOccurrences(strings(names));
  if (firsts.every((first, i) => first === i)) return names;
  const taken = new Set(names);
  const lastSuffixes = newIntegers(names.length);
  return names.map((name, i) => {
    if (firsts[i] === i) return name;
    let candidate: string;
    do candidate = `${name ?? 'NA'}${separator}${++lastSuffixes[firsts[i]]}`;
    while (taken.has(candidate));
    taken.add(candidate);
    return candidate;
  });
}

export const transforms: Definition[] = [
  builtin('toupper', 'x', (c, x) => mapText(textOf(c, x), upperCase)),
  builtin('tolower', 'x', (c, x) => mapText(textOf(c, x), lowerCase)),
  builtin('casefold', 'x, upper = FALSE', (c, x, upper) =>
    mapText(textOf(c, x), flagArgument(upper, 'upper') ? upperCase : lowerCase),
  ),

  builtin('strrep', 'x, times', strrep),
  builtin('strtoi', 'x, base = 0L', strtoi),
  builtin('make.unique', 'names, sep = "."', makeUnique),
];
