import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Backtracker } from '../../src/runtime/library/base/regex/backtracker';
import { compilePattern } from '../../src/runtime/library/base/regex/compile';
import { parsePerl } from '../../src/runtime/library/base/regex/perl-parser';
import { RegExpEngine } from '../../src/runtime/library/base/regex/reg-exp-engine';
import { Pattern } from '../../src/runtime/library/base/regex/pattern';

const oneOf = (choices: string) => fc.constantFrom(...choices.split(' '));
const joined = (...parts: fc.Arbitrary<string>[]) => fc.tuple(...parts).map((texts) => texts.join(''));
const atom = oneOf('a b . [ab] \\W 😀');
const quantifier = oneOf('   * + ? *? +? ++ {2} {1,3} {1,3}?');

/** Each sequence has a character, since JavaScript and PCRE differ on a repeated group that is empty. */
function sequence(depth: number): fc.Arbitrary<string> {
  const items = [joined(atom, quantifier), oneOf('^ $ \\b (?=a) (?!b.) (?<=a) (?<![b😀]a)')];
  if (depth > 0) {
    const [inner, close] = [sequence(depth - 1), fc.constant(')')];
    const body = fc.oneof(inner, joined(inner, fc.constant('|'), inner));
    items.push(joined(oneOf('( (?: (?>'), body, close, quantifier));
  }
  return joined(fc.oneof(...items), atom, fc.oneof(fc.constant(''), ...items));
}

test('the two engines find the same matches', () => {
  let matched = 0;
  const texts = fc.string({ unit: oneOf('a a b - 😀'), minLength: 4, maxLength: 12 });
  const property = fc.property(sequence(2), texts, (source, text) => {
    const tree = parsePerl(source, false);
    const [own, native] = [new Backtracker(tree, 'perl'), new RegExpEngine(tree, false)].map((engine) =>
      engine.find(text, 0, 0, true)?.span(0),
    );
    expect(own).toEqual(native);
    if (own !== undefined) matched++;
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
  expect(matched).toBeGreaterThan(100);
});

test.each([
  '[a-z]+@[a-z.]+',
  '^\\s+|\\s+$',
  '^(.*)_(.*)_(.*)$',
  '^([a-z0-9-]+\\.)+[a-z]{2,}$',
  '"(\\\\.|[^"\\\\])*"',
  '^(\\w+\\s)+$',
  '\\b(the|that|this)+\\b',
  '(\\s+|,)+',
  '(\\w+) \\1',
])('%s is left to JavaScript on a line of text', (source) => {
  const line = 'a line of_some length, '.repeat(10);
  for (const syntax of ['posix', 'perl'] as const) {
    expect(compilePattern(source, syntax, false).suitsRegExps(line)).toBe(true);
  }
});

test('a long text is a risk only if a loop can run far in it', () => {
  const pattern = compilePattern('[a-z]+@', 'posix', false);
  const prose = 'short words '.repeat(1e4);
  expect(pattern.suitsRegExps(prose)).toBe(true);
  expect(pattern.suitsRegExps(prose + 'x'.repeat(2e4))).toBe(false);
});

test("under ICU's rules a search never gives up, unless a back reference makes it endless", () => {
  const search = (source: string) =>
    new Pattern(parsePerl(source, false), 'icu').test(`${'word '.repeat(20)}!`);
  expect(search('^(\\w+ ?)+$|!')).toBe(true);
  expect(() => search('^(\\w+ ?)+\\1$')).toThrow(/backtracks this much is not supported/);
});
