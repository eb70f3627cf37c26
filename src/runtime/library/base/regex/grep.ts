// Finding, replacing and splitting by pattern.
import { flagOrNa } from '../../../coercion';
import { builtin, type Definition, type Invocation } from '../../../eval/native';
import { NA_INTEGER } from '../../../numeric';
import { charactersOf, unitsAt } from '../../../text';
import {
  claimHeap,
  ELEMENT_BYTES,
  FALSE,
  integers,
  list,
  logical,
  logicals,
  namesOf,
  newArray,
  newIntegers,
  NULL,
  RError,
  type RString,
  type RValue,
  strings,
  withNames,
} from '../../../values';
import { asCharacter, mapText, measureText, requireText, textOf } from '../text/text-vectors';
import type { Pattern } from './pattern';
import {
  checkedPattern,
  decoded,
  encoded,
  firstString,
  type Mode,
  MODE_FORMALS,
  patternArgument,
  readMode,
  warningOfLimit,
} from './pattern-arguments';
import { replacer } from './replacement';

function tester(c: Invocation, pattern: Pattern, mode: Mode): (text: string, index: number) => boolean {
  return warningOfLimit(c, pattern, (text) => pattern.test(encoded(text, mode)));
}

function grepl(c: Invocation, source: RValue, x: RValue, ...flags: RValue[]): RValue {
  const mode = readMode(c, flags);
  const pattern = patternArgument(c, source, mode);
  const texts = textOf(c, x);
  if (pattern === null) return logicals(newIntegers(texts.length).fill(NA_INTEGER));
  const test = tester(c, pattern, mode);
  const only = texts.length === 1 ? texts.at(0) : null;
  if (only !== null) return logical(test(only, 0));
  return logicals(measureText(texts, (text, i) => Number(test(text, i)), 0));
}

function grep(c: Invocation, source: RValue, x: RValue, ...flags: RValue[]): RValue {
  const [ignoreCase, perl, value, fixed, useBytes, invert] = flags;
  const mode = readMode(c, [ignoreCase, perl, fixed, useBytes]);
  const pattern = patternArgument(c, source, mode);
  const texts = textOf(c, x);
  const names = namesOf(x);
  if (pattern === null) {
    if (!flagOrNa(value)) return integers(newIntegers(texts.length).fill(NA_INTEGER));
    return withNames(strings(newArray<RString>(texts.length, null)), names);
  }
  const wanted = !flagOrNa(invert);
  const test = tester(c, pattern, mode);
  const indices: number[] = [];
  texts.data.forEach((text, i) => {
    if ((text !== null && test(text, i)) === wanted) indices.push(i);
  });
  if (!flagOrNa(value)) return integers(indices.map((i) => i + 1));
  return withNames(texts.gather(indices), names && indices.map((i) => names[i]));
}

function substitution(name: string, isGlobal: boolean): Definition {
  return builtin(name, `pattern, replacement, x, ${MODE_FORMALS}`, (c, source, replacement, x, ...flags) => {
    const mode = readMode(c, flags);
    const pattern = patternArgument(c, source, mode);
    const template = firstString(c, replacement, 'replacement');
    const texts = textOf(c, x);
    if (pattern === null) return strings(newArray<RString>(texts.length, null));
    if (mode.syntax === 'fixed' && pattern.literal === '') throw new RError('zero-length pattern');
    if (template === null) {
      const test = tester(c, pattern, mode);
      return mapText(texts, (text, i) => (test(text, i) ? null : text));
    }
    const replace = replacer(pattern, encoded(template, mode), mode.syntax, isGlobal);
    return mapText(
      texts,
      warningOfLimit(c, pattern, (text) => decoded(replace(encoded(text, mode)), mode)),
    );
  });
}

/** Each search sees only the rest of the text, and an empty match at its start splits off one character. */
export function splitBySearching(text: string, pattern: Pattern): string[] {
  const pieces: string[] = [];
  const engine = pattern.engineFor(text);
  for (let rest = text; rest !== '';) {
    const match = engine.find(rest, 0, 0, false);
    const fallback = match === null ? rest.length : unitsAt(rest, 0);
    const isSeparator = match !== null && match.end > 0;
    pieces.push(rest.slice(0, isSeparator ? match.start : fallback));
    rest = rest.slice(isSeparator ? match.end : fallback);
  }
  return pieces;
}

/** V8's own `split` leaves compiled code, and takes twice as long. */
function splitAtLiteral(text: string, separator: string): string[] {
  const pieces: string[] = [];
  for (let start = 0; start < text.length;) {
    const found = text.indexOf(separator, start);
    const end = found < 0 ? text.length : found;
    pieces.push(text.slice(start, end));
    start = end + separator.length;
  }
  return pieces;
}

export function splitByPattern(text: string, pattern: Pattern): string[] {
  const { literal } = pattern;
  if (literal !== null) return literal === '' ? charactersOf(text) : splitAtLiteral(text, literal);
  const separator = pattern.shortcutsFor(text)?.separator ?? null;
  if (separator === null) return splitBySearching(text, pattern);
  const pieces = text.split(separator);
  if (pieces.at(-1) === '') pieces.pop();
  return pieces;
}

function splitter(c: Invocation, source: RString, mode: Mode): (text: string, index: number) => string[] {
  if (source === null) return (text) => [text];
  if (source === '' && !mode.usesBytes) return charactersOf;
  const pattern = checkedPattern(c, source, mode);
  return warningOfLimit(c, pattern, (text) => {
    const pieces = splitByPattern(encoded(text, mode), pattern);
    return mode.usesBytes ? pieces.map((piece) => decoded(piece, mode)) : pieces;
  });
}

function strsplit(
  c: Invocation,
  x: RValue,
  separators: RValue,
  fixed: RValue,
  perl: RValue,
  useBytes: RValue,
): RValue {
  const mode = readMode(c, [FALSE, perl, fixed, useBytes]);
  const texts = requireText(x, 'non-character argument');
  const sources = asCharacter(c, separators).data;
  const pieces = newArray<RValue>(texts.length, NULL);
  const step = Math.max(sources.length, 1);
  for (let first = 0; first < step; first++) {
    const source = sources.length === 0 ? '' : sources[first];
    const split = splitter(c, source, mode);
    for (let i = first; i < pieces.length; i += step) {
      const text = texts.at(i);
      claimHeap(ELEMENT_BYTES + (source ? 1 : 8) * (text?.length ?? 0));
      pieces[i] = strings(text === null ? [null] : split(text, i));
    }
  }
  return list(pieces, namesOf(texts));
}

export const searching: Definition[] = [
  builtin('grepl', `pattern, x, ${MODE_FORMALS}`, grepl),
  builtin(
    'grep',
    'pattern, x, ignore.case = FALSE, perl = FALSE, value = FALSE, fixed = FALSE, useBytes = FALSE, invert = FALSE',
    grep,
  ),
  substitution('sub', false),
  substitution('gsub', true),
  builtin('strsplit', 'x, split, fixed = FALSE, perl = FALSE, useBytes = FALSE', strsplit),
];
