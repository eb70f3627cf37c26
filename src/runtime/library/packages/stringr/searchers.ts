// One way to search for each kind of stringr pattern: `regex()`, `fixed()`, `coll()` and `boundary()`.
import { flagOrNa, numberOrNa } from '../../../coercion';
import { unitsAt } from '../../../text';
import { fieldOf, NULL, RError, type RValue, unsupported } from '../../../values';
import { compilePattern } from '../../base/regex/compile';
import { Pattern, type Span } from '../../base/regex/pattern';
import { InvalidPattern } from '../../base/regex/tree';
import { stringArgument } from '../../support/arguments';
import { BoundedCache } from '../../support/bounded-cache';
import { collatorFor } from './collation';
import { parseIcu } from './icu-parser';

/** Offsets are in UTF-16 units. */
export interface Found {
  readonly start: number;
  readonly end: number;
  group?(number: number): string | undefined;
}

export interface Searcher {
  readonly groupNames: readonly string[];
  test(text: string): boolean;
  find(text: string, limit: number): Found[];
}

const SYNTAX_ERRORS: readonly (readonly [reason: RegExp, message: string, code: string])[] = [
  [/parenthesis/, 'Incorrectly nested parentheses in regex pattern.', 'MISMATCHED_PAREN'],
  [/missing terminating/, 'Missing closing bracket on a bracket expression.', 'MISSING_CLOSE_BRACKET'],
  [/\\ at end|follows \\/, 'Unrecognized backslash escape sequence in pattern.', 'BAD_ESCAPE_SEQUENCE'],
  [/range out of order/, 'In a character range [x-y], x is greater than y.', 'INVALID_RANGE'],
  [/numbers out of order/, 'In {min,max}, max is less than min.', 'MAX_LT_MIN'],
];

/** The key is the letters of the flags that are on, a colon and the pattern. */
const icuPatterns = new BoundedCache((key: string): Pattern => {
  const [letters] = key.split(':', 1);
  const source = key.slice(letters.length + 1);
  const flags = {
    ignoresCase: letters.includes('i'),
    isMultiline: letters.includes('m'),
    dotMatchesNewline: letters.includes('s'),
    ignoresSpace: letters.includes('x'),
    isUngreedy: false,
  };
  try {
    return new Pattern(parseIcu(source, flags), 'icu');
  } catch (error) {
    if (!(error instanceof InvalidPattern)) throw error;
    const known = SYNTAX_ERRORS.find(([reason]) => reason.test(error.reason));
    const [, message, code] = known ?? [null, 'Syntax error in regex pattern.', 'RULE_SYNTAX'];
    throw new RError(`${message} (U_REGEX_${code}, context=\`${source}\`)`);
  }
});

function patternSearcher(pattern: Pattern): Searcher {
  return {
    groupNames: pattern.groupNames,
    test: (text) => pattern.test(text),
    find(text, limit): Found[] {
      const matches: Found[] = [];
      for (let offset = 0; offset <= text.length && matches.length < limit;) {
        const match = pattern.find(text, offset);
        if (match === null) break;
        matches.push(match);
        offset = match.end > match.start ? match.end : match.end + unitsAt(text, match.end);
      }
      return matches;
    },
  };
}

function spanSearcher(spansIn: (text: string) => Span[]): Searcher {
  return {
    groupNames: [],
    test: (text) => spansIn(text).length > 0,
    find: (text, limit) =>
      spansIn(text)
        .slice(0, limit)
        .map(([start, end]) => ({ start, end })),
  };
}

const segmenters = new BoundedCache(
  (granularity: string) => new Intl.Segmenter('en', { granularity } as Intl.SegmenterOptions),
);

function segmentsOf(text: string, type: string, skipsNonWords = false): Span[] {
  if (type === 'line_break') throw unsupported("boundary('line_break')");
  if (type === 'character' && /^[ -~]*$/.test(text)) return Array.from(text, (_, i) => [i, i + 1]);
  const spans: Span[] = [];
  for (const piece of segmenters.get(type === 'character' ? 'grapheme' : type).segment(text)) {
    if (skipsNonWords && piece.isWordLike === false) continue;
    spans.push([piece.index, piece.index + piece.segment.length]);
  }
  return spans;
}

/** Compares the pattern with each run of as many characters. */
function collatedSpans(text: string, source: string, collator: Intl.Collator): Span[] {
  const characters = segmentsOf(text, 'character');
  const size = segmentsOf(source, 'character').length;
  const spans: Span[] = [];
  for (let i = 0; size > 0 && i + size <= characters.length; i++) {
    const span: Span = [characters[i][0], characters[i + size - 1][1]];
    if (collator.compare(text.slice(...span), source) !== 0) continue;
    spans.push(span);
    i += size - 1;
  }
  return spans;
}

/** How each element of a pattern of this kind, with these options, is searched for. */
export function searcherFactory(kind: string, options: RValue): (source: string) => Searcher {
  const option = (name: string): RValue => fieldOf(options, name) ?? NULL;
  const isOn = (name: string): boolean => option(name) !== NULL && flagOrNa(option(name)) === true;
  if (kind === 'fixed') {
    return (source) => patternSearcher(compilePattern(source, 'fixed', isOn('case_insensitive')));
  }
  if (kind === 'boundary') {
    const type = stringArgument(option('type'), 'type');
    return () => spanSearcher((text) => segmentsOf(text, type, isOn('skip_word_none')));
  }
  if (kind === 'coll') {
    const collator = collatorFor(stringArgument(option('locale'), 'locale'), numberOrNa(option('strength')));
    return (source) => spanSearcher((text) => collatedSpans(text, source, collator));
  }
  const letters = Object.entries({ i: 'case_insensitive', m: 'multiline', s: 'dotall', x: 'comments' })
    .map(([letter, name]) => (isOn(name) ? letter : ''))
    .join('');
  return (source) => patternSearcher(icuPatterns.get(`${letters}:${source}`));
}
