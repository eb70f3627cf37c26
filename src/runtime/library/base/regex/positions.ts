// Where the matches are: regexpr() and its kin.
import { builtin, type Definition, type Invocation } from '../../../eval/native';
import { NA_INTEGER } from '../../../numeric';
import { hasPairs, isAscii, unitsAt } from '../../../text';
import {
  Attributes,
  integers,
  list,
  NULL,
  type RString,
  type RValue,
  string,
  strings,
  TRUE,
} from '../../../values';
import { invalidArgument } from '../../support/arguments';
import { dressed, textOf } from '../text/text-vectors';
import type { Match, Span } from './engine';
import type { Pattern } from './pattern';
import {
  checkedPattern,
  encoded,
  firstString,
  type Mode,
  MODE_FORMALS,
  readMode,
  warningOfLimit,
} from './pattern-arguments';

/** One-based starts and lengths, counted in characters. */
class Places {
  readonly starts: number[] = [];
  readonly lengths: number[] = [];

  add(start: number, length = start): this {
    this.starts.push(start);
    this.lengths.push(length);
    return this;
  }

  addSpan([start, end]: Span, count: Counter): this {
    return this.add(count(start) + 1, count(end) - count(start));
  }
}

const NO_MATCH = -1;

/** From an offset in UTF-16 units to the number of characters before it. */
type Counter = (offset: number) => number;

function counterFor(text: string): Counter {
  if (!hasPairs(text)) return (offset) => offset;
  const counts = new Int32Array(text.length + 1);
  for (let i = 0; i < text.length; i += unitsAt(text, i)) counts[i + unitsAt(text, i)] = counts[i] + 1;
  return (offset) => counts[offset];
}

/** What was found in one text: a match, or the code for NA or for none. */
type Finding = { readonly match: Match; readonly count: Counter } | number;

type Fields = [string, RValue | undefined][];

interface Search {
  readonly c: Invocation;
  readonly pattern: Pattern;
  readonly mode: Mode;
  readonly texts: readonly RString[];
  /** The attributes that say that positions count bytes, which R does for ASCII too. */
  readonly unit: Fields;
}

const BYTE_UNIT: Fields = [
  ['index.type', string('chars')],
  ['useBytes', TRUE],
];

/** Gives what is found in each element. */
function finder(
  { c, pattern, mode }: Search,
  isGlobal: boolean,
  withSpans: boolean,
): (text: RString, index: number) => Finding[] {
  const find = warningOfLimit(c, pattern, (text): Finding[] => {
    const subject = encoded(text, mode);
    const matches = isGlobal ? pattern.findAll(subject, withSpans) : [pattern.find(subject, 0, withSpans)];
    const count = counterFor(subject);
    return matches.length === 0 ? [NO_MATCH] : matches.map((match) => (match ? { match, count } : NO_MATCH));
  });
  return (text, index) => (text === null ? [NA_INTEGER] : find(text, index));
}

function addGroup(places: Places, finding: Finding, group: number): Places {
  if (typeof finding === 'number') return places.add(finding);
  const span = finding.match.span(group);
  return span === undefined ? places.add(0) : places.addSpan(span, finding.count);
}

function positions({ starts, lengths }: Places, fields: Fields): RValue {
  return dressed(integers(starts), Attributes.from([['match.length', integers(lengths)], ...fields]));
}

function reportsCaptures({ pattern, mode }: Search): boolean {
  return mode.syntax === 'perl' && pattern.groupNames.length > 0;
}

function captureFields({ pattern: { groupNames } }: Search, found: readonly Finding[]): Fields {
  const places = new Places();
  groupNames.forEach((_, i) => found.forEach((finding) => addGroup(places, finding, i + 1)));
  const names = strings([...groupNames]);
  const shape = { dim: integers([found.length, groupNames.length]), dimnames: list([NULL, names]) };
  return [
    ['capture.start', integers(places.starts).withAttrs(shape)],
    ['capture.length', integers(places.lengths).withAttrs(shape)],
    ['capture.names', names],
  ];
}

function wholeMatches(search: Search, found: readonly Finding[]): RValue {
  const places = new Places();
  for (const finding of found) addGroup(places, finding, 0);
  const fields = reportsCaptures(search) ? [...search.unit, ...captureFields(search, found)] : search.unit;
  return positions(places, fields);
}

const naPosition = (): RValue => positions(new Places().add(NA_INTEGER), []);

function regexpr(search: Search): RValue {
  const find = finder(search, false, reportsCaptures(search));
  const first = (text: RString, i: number): Finding => find(text, i)[0];
  if (reportsCaptures(search)) return wholeMatches(search, search.texts.map(first));
  // Keeping every match until the end would cost more in garbage collection than finding them does.
  const places = new Places();
  search.texts.forEach((text, i) => addGroup(places, first(text, i), 0));
  return positions(places, search.unit);
}

function gregexpr(search: Search): RValue {
  const find = finder(search, true, reportsCaptures(search));
  return list(
    search.texts.map((text, i) => (text === null ? naPosition() : wholeMatches(search, find(text, i)))),
  );
}

/** Each match followed by its groups. */
function groupPlaces({ pattern }: Search, found: readonly Finding[]): Places {
  const places = new Places();
  for (const finding of found) {
    const last = typeof finding === 'number' ? 0 : pattern.groupNames.length;
    for (let group = 0; group <= last; group++) addGroup(places, finding, group);
  }
  return places;
}

function groupLabels({ pattern: { groupNames } }: Search): RValue | undefined {
  return groupNames.some((name) => name !== '') ? strings(['', ...groupNames]) : undefined;
}

function regexec(search: Search): RValue {
  const isPerl = search.mode.syntax === 'perl';
  const unit = isPerl ? search.unit.toReversed() : search.unit;
  const find = finder(search, false, true);
  const each = (text: RString, i: number): RValue => {
    if (text === null && !isPerl) return naPosition();
    const found = find(text, i);
    const names = typeof found[0] === 'number' ? undefined : groupLabels(search);
    return positions(groupPlaces(search, found), [['names', names], ...unit]);
  };
  return list(search.texts.map(each));
}

function gregexec(search: Search): RValue {
  const labels = groupLabels(search);
  const find = finder(search, true, true);
  const each = (text: string, i: number): RValue => {
    const found = find(text, i);
    const places = groupPlaces(search, found);
    if (typeof found[0] === 'number') return positions(places, search.unit);
    const dim = integers([places.starts.length / found.length, found.length]);
    const shape = { dim, dimnames: labels && list([labels, NULL]) };
    const unit = search.mode.syntax === 'perl' ? search.unit : search.unit.toReversed();
    const lengths = integers(places.lengths).withAttrs(shape);
    return integers(places.starts).withAttrs({
      ...shape,
      'match.length': lengths,
      ...Object.fromEntries(unit),
    });
  };
  return list(search.texts.map((text, i) => (text === null ? naPosition() : each(text, i))));
}

function prepareSearch(c: Invocation, pattern: RValue, text: RValue, flags: readonly RValue[]): Search {
  const mode = readMode(c, flags);
  const source = firstString(c, pattern, 'pattern');
  if (source === null) throw invalidArgument('pattern');
  const texts = textOf(c, text).data;
  const countsBytes = mode.usesBytes || (isAscii(source) && texts.every((each) => isAscii(each ?? '')));
  return { c, pattern: checkedPattern(c, source, mode), mode, texts, unit: countsBytes ? BYTE_UNIT : [] };
}

export const matchPositions: Definition[] = Object.entries({ regexpr, gregexpr, regexec, gregexec }).map(
  ([name, report]) =>
    builtin(name, `pattern, text, ${MODE_FORMALS}`, (c, pattern, text, ...flags) =>
      report(prepareSearch(c, pattern, text, flags)),
    ),
);
