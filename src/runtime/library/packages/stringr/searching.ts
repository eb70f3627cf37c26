// The kernels that search strings. The R side has checked that their arguments recycle.
import { asStrings } from '../../../coercion';
import { builtin, type Definition } from '../../../eval/native';
import { NA_INTEGER } from '../../../numeric';
import { characterCount } from '../../../text';
import {
  fieldOf,
  integers,
  list,
  logicals,
  NULL,
  RError,
  type RString,
  type RValue,
  strings,
  type Vector,
} from '../../../values';
import { flagArgument, numberArgument, stringArgument } from '../../support/arguments';
import { type Found, type Searcher, searcherFactory } from './searchers';

/** What `.search()` makes in R: the strings, the patterns, their kind and options, and the size of the result. */
function searchEach<T>(
  search: RValue,
  forNa: (searcher: Searcher | null) => T,
  visit: (text: string, searcher: Searcher, index: number) => T,
): T[] {
  const field = (name: string): RValue => fieldOf(search, name) ?? NULL;
  const searcherFor = searcherFactory(stringArgument(field('kind'), 'kind'), field('options'));
  const searchers = asStrings(field('pattern')).data.map((text) =>
    text === null ? null : searcherFor(text),
  );
  const texts = asStrings(field('string')).data;
  const results: T[] = [];
  for (let i = 0, size = numberArgument(field('size'), 'size'); i < size; i++) {
    const text = texts[i % texts.length];
    const searcher = searchers[i % searchers.length];
    results.push(text === null || searcher === null ? forNa(searcher) : visit(text, searcher, i));
  }
  return results;
}

function matrix(cells: Vector, rows: number, columnNames: readonly string[]): Vector {
  const isNamed = columnNames.some((name) => name !== '');
  const dimnames = isNamed ? list([NULL, strings(columnNames)]) : NULL;
  return cells.withAttrs({ dim: integers([rows, columnNames.length]), dimnames });
}

/** Gives a function from rising offsets into `text` to the number of characters before each. */
function characterCounter(text: string): (offset: number) => number {
  let [counted, count] = [0, 0];
  return (offset) => {
    count += characterCount(text.slice(counted, offset));
    counted = offset;
    return count;
  };
}

function locations(text: string, matches: readonly Found[]): Vector {
  const [toStart, toEnd] = [characterCounter(text), characterCounter(text)];
  const cells = [...matches.map(({ start }) => toStart(start) + 1), ...matches.map(({ end }) => toEnd(end))];
  return matrix(integers(cells), matches.length, ['start', 'end']);
}

/** A row for each match, or a row of NA for null. */
function groups(matches: readonly (Found | null)[], searcher: Searcher | null): Vector {
  const names = ['', ...(searcher?.groupNames ?? [])];
  const cells = names.flatMap((_, number) => matches.map((match) => match?.group?.(number) ?? null));
  return matrix(strings(cells), matches.length, names);
}

/** In a replacement `\1` is a group, and a backslash before anything else is dropped. */
function expanded(template: string, match: Found, searcher: Searcher): string {
  return template.replace(/\\(.?)/gs, (_, character: string) => {
    if (!/\d/.test(character)) return character;
    if (Number(character) <= searcher.groupNames.length) return match.group?.(Number(character)) ?? '';
    throw new RError('Trying to access the index that is out of bounds. (U_INDEX_OUTOFBOUNDS_ERROR)');
  });
}

function replaced(text: string, matches: readonly Found[], replacement: (match: Found) => string): string {
  let result = '';
  let offset = 0;
  for (const match of matches) {
    result += text.slice(offset, match.start) + replacement(match);
    offset = match.end;
  }
  return result + text.slice(offset);
}

function pieces(text: string, matches: readonly Found[]): string[] {
  const ends = [...matches.map(({ start }) => start), text.length];
  return ends.map((end, i) => text.slice(i === 0 ? 0 : matches[i - 1].end, end));
}

/** The last piece that `limit` allows holds the rest of the text. */
function segments(text: string, matches: readonly Found[], limit: number): string[] {
  return matches.map(({ start, end }, i) => text.slice(start, i === limit - 1 ? text.length : end));
}

const none = (): null => null;
const naText = (): Vector => strings([null]);

export const searching: Definition[] = [
  builtin('.detect', 'search', (_c, search) =>
    logicals(searchEach<boolean | null>(search, none, (text, searcher) => searcher.test(text))),
  ),
  builtin('.count', 'search', (_c, search) =>
    integers(
      searchEach(
        search,
        () => NA_INTEGER,
        (text, searcher) => searcher.find(text, Infinity).length,
      ),
    ),
  ),
  builtin('.extractFirst', 'search', (_c, search) => {
    const first = (text: string, searcher: Searcher): RString => {
      const match = searcher.find(text, 1).at(0);
      return match === undefined ? null : text.slice(match.start, match.end);
    };
    return strings(searchEach(search, none, first));
  }),
  builtin('.extractAll', 'search', (_c, search) => {
    const all = (text: string, searcher: Searcher): Vector =>
      strings(segments(text, searcher.find(text, Infinity), Infinity));
    return list(searchEach(search, naText, all));
  }),
  builtin('.locate', 'search, limit', (_c, search, limit) => {
    const most = numberArgument(limit, 'limit');
    const unknown = (): Vector => matrix(integers([NA_INTEGER, NA_INTEGER]), 1, ['start', 'end']);
    return list(searchEach(search, unknown, (text, searcher) => locations(text, searcher.find(text, most))));
  }),
  builtin('.matchGroups', 'search, all', (_c, search, all) => {
    const findsAll = flagArgument(all, 'all');
    const matched = (text: string, searcher: Searcher): Vector =>
      groups(findsAll ? searcher.find(text, Infinity) : [searcher.find(text, 1).at(0) ?? null], searcher);
    return list(searchEach(search, (searcher) => groups([null], searcher), matched));
  }),
  builtin('.replace', 'search, replacement, limit, literal', (_c, search, replacement, limit, literal) => {
    const templates = asStrings(replacement).data;
    const most = numberArgument(limit, 'limit');
    const isLiteral = flagArgument(literal, 'literal');
    const replace = (text: string, searcher: Searcher, index: number): RString => {
      const template = templates[index % templates.length];
      const matches = searcher.find(text, most);
      if (template === null) return matches.length > 0 ? null : text;
      if (isLiteral || !template.includes('\\')) return replaced(text, matches, () => template);
      return replaced(text, matches, (match) => expanded(template, match, searcher));
    };
    return strings(searchEach(search, none, replace));
  }),
  builtin('.split', 'search, limit, segmented', (_c, search, limit, segmented) => {
    const most = numberArgument(limit, 'n');
    const split = flagArgument(segmented, 'segmented')
      ? (text: string, searcher: Searcher): string[] => segments(text, searcher.find(text, most), most)
      : (text: string, searcher: Searcher): string[] => pieces(text, searcher.find(text, most - 1));
    return list(searchEach(search, naText, (text, searcher) => strings(split(text, searcher))));
  }),
];
