// The text at, and between, the positions that regexpr() and its kin report.
import { asIntegers, flagOrNa } from '../../../coercion';
import { builtin, type Definition, type Invocation } from '../../../eval/native';
import { NA_INTEGER } from '../../../numeric';
import { fromByteString, hasPairs, toByteString } from '../../../text';
import {
  elementAt,
  isVector,
  lengthOf,
  list,
  namesOf,
  newArray,
  NULL,
  RError,
  type RString,
  type RValue,
  strings,
  withNames,
} from '../../../values';
import { asCharacter, dressed, shapeOf, textOf } from '../text/text-vectors';

/** The matches in one text. `starts` is empty if there are none, and null for NA. */
interface Found {
  readonly starts: ArrayLike<number> | null;
  readonly lengths: ArrayLike<number>;
  readonly countsBytes: boolean;
}

function foundIn(m: RValue, index: number): Found {
  const record = m.type === 'list' ? m.at(index) : m;
  const own = (x: RValue): Int32Array =>
    m.type === 'list' ? asIntegers(x).data : asIntegers(x).data.subarray(index, index + 1);
  const starts = own(record);
  const lengths = own(record.attr('match.length') ?? NULL);
  const countsBytes = flagOrNa(record.attr('useBytes') ?? NULL) === true;
  if (starts[0] === NA_INTEGER) return { starts: null, lengths, countsBytes };
  return { starts: starts[0] === -1 ? [] : starts, lengths, countsBytes };
}

/** Takes zero-based offsets in the unit that the positions count. */
function slicerFor(text: string, { countsBytes }: Found): (start: number, end?: number) => string {
  const bytes = countsBytes ? toByteString(text) : text;
  if (bytes !== text) return (start, end) => fromByteString(bytes.slice(start, end));
  if (!hasPairs(text)) return (start, end) => text.slice(start, end);
  const characters = Array.from(text);
  return (start, end) => characters.slice(start, end).join('');
}

function matched(text: RString, found: Found): RString[] {
  const { starts, lengths } = found;
  if (text === null || starts === null) return [];
  const slice = slicerFor(text, found);
  const pieces = newArray<RString>(starts.length, '');
  for (let i = 0; i < pieces.length; i++) {
    if (starts[i] >= 1) pieces[i] = slice(starts[i] - 1, starts[i] - 1 + lengths[i]);
  }
  return pieces;
}

/** What lies before, between and after the matches, with the matches among them if `keepsMatches`. */
function unmatched(text: RString, found: Found, keepsMatches: boolean): RString[] {
  const { starts, lengths } = found;
  if (text === null || starts === null) return [null];
  const slice = slicerFor(text, found);
  const pieces: RString[] = [];
  let end = 0;
  for (let i = 0; i < starts.length; i++) {
    if (starts[i] - 1 < end) throw new RError('need non-overlapping matches for ‘invert = TRUE’');
    pieces.push(slice(end, starts[i] - 1));
    end = starts[i] - 1 + lengths[i];
    if (keepsMatches) pieces.push(slice(starts[i] - 1, end));
  }
  pieces.push(slice(end));
  return pieces;
}

/** With one match to a text, those that have none are left out. */
function firstMatches(texts: readonly RString[], m: RValue, names: readonly RString[] | null): RValue {
  const [starts, lengths] = [asIntegers(m).data, asIntegers(m.attr('match.length') ?? NULL).data];
  const unit = foundIn(m, 0);
  const pieces: RString[] = [];
  const keptNames: RString[] = [];
  texts.forEach((text, i) => {
    if (text === null || starts[i] < 0) return;
    const offset = starts[i] - 1;
    pieces.push(offset < 0 ? '' : slicerFor(text, unit)(offset, offset + lengths[i]));
    if (names !== null) keptNames.push(names[i]);
  });
  return withNames(strings(pieces), names && keptNames);
}

function checkedTexts(c: Invocation, x: RValue, m: RValue): readonly RString[] {
  if (lengthOf(x) !== lengthOf(m)) throw new RError('‘x’ and ‘m’ must have the same length');
  return textOf(c, x).data;
}

function regmatches(c: Invocation, x: RValue, m: RValue, invert: RValue): RValue {
  const texts = checkedTexts(c, x, m);
  const inverts = flagOrNa(invert);
  const names = namesOf(x);
  if (inverts !== false) {
    return list(
      texts.map((text, i) => strings(unmatched(text, foundIn(m, i), inverts === null))),
      names,
    );
  }
  if (m.type !== 'list') return firstMatches(texts, m, names);
  const matches = texts.map((text, i) => {
    const pieces = matched(text, foundIn(m, i));
    return dressed(strings(pieces), pieces.length > 0 ? shapeOf(m.at(i)) : null);
  });
  return list(matches, names);
}

function interleave(outer: readonly RString[], inner: readonly RString[]): string {
  return outer.map((piece, i) => (i === 0 ? '' : inner[i - 1]) + (piece ?? 'NA')).join('');
}

function recycle(values: readonly RString[], length: number): RString[] {
  if (length > 0 && values.length === 0) throw new RError('must have replacement values for matches');
  if (values.includes(null)) throw new RError('missing replacement values are not allowed');
  return Array.from({ length }, (_, i) => values[i % values.length]);
}

function replaceMatched(c: Invocation, x: RValue, m: RValue, invert: RValue, value: RValue): RValue {
  const texts = checkedTexts(c, x, m);
  const inverts = flagOrNa(invert);
  const source = value.isObject ? c.r.call('as.list', [value]) : value;
  const valuesAt = (i: number): RString[] =>
    isVector(source) && source.length > 0 ? asCharacter(c, elementAt(source, i % source.length)).data : [];
  // With one match to a text, the values go to the texts that have one.
  let used = 0;
  const replaced = texts.map((text, i) => {
    const found = foundIn(m, i);
    if (text === null || found.starts === null) return text;
    const count = found.starts.length;
    if (inverts === null) return recycle(valuesAt(i), 2 * count + 1).join('');
    if (inverts) return interleave(recycle(valuesAt(i), count + 1), matched(text, found));
    if (count === 0) return text;
    return interleave(
      unmatched(text, found, false),
      recycle(valuesAt(m.type === 'list' ? i : used++), count),
    );
  });
  return withNames(strings(replaced), namesOf(x));
}

export const matchedText: Definition[] = [
  builtin('regmatches', 'x, m, invert = FALSE', regmatches),
  builtin('regmatches<-', 'x, m, invert = FALSE, value', replaceMatched),
];
