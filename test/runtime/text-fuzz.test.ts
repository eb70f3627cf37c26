import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compilePattern } from '../../src/runtime/library/base/regex/compile';
import { splitByPattern, splitBySearching } from '../../src/runtime/library/base/regex/grep';
import { replaceMatches, replacer } from '../../src/runtime/library/base/regex/replacement';
import { InvalidPattern } from '../../src/runtime/library/base/regex/tree';
import { parsedFormats } from '../../src/runtime/library/base/text/sprintf-format';
import {
  convertDouble,
  convertInteger,
  convertString,
} from '../../src/runtime/library/base/text/sprintf-values';
import { RError } from '../../src/runtime/values';

const SETTINGS = { seed: 1, numRuns: 2000 };

const madeOf = (pieces: string, maxLength: number) =>
  fc.string({ unit: fc.constantFrom(...pieces.split(' ')), maxLength });

const patterns = madeOf(
  String.raw`a b é 😀 . * + ? | ( ) (a) (?: (?= (?<= (?> (?i) (?R) (?1) [ ] [^ - [:alpha:] ^ $ { } {1,2} \ ` +
    String.raw`\1 \b \< \W \K \G \Q \E \p{L} \x (*SKIP)(*F)`,
  8,
);

/** Runs `action`, which may refuse its input as R would. Anything else that it throws fails the test. */
function unlessRefused<T>(action: () => T): T | null {
  try {
    return action();
  } catch (error) {
    if (error instanceof RError || error instanceof InvalidPattern) return null;
    throw error;
  }
}

test.each(['posix', 'perl'] as const)('a %s pattern is refused, or matches within the text', (syntax) => {
  let compiled = 0;
  const property = fc.property(
    patterns,
    madeOf('a b A é 😀 - \n', 6),
    fc.boolean(),
    (source, text, folds) => {
      unlessRefused(() => {
        const pattern = compilePattern(source, syntax, folds);
        compiled++;
        expect(pattern.test(text)).toBe(pattern.find(text, 0) !== null);
        for (const { start, end } of pattern.findAll(text, true))
          expect(start >= 0 && end <= text.length).toBe(true);
        expect(replacer(pattern, '<\\1>', syntax, true)(text)).not.toMatch(/\p{Cs}/u);
        // JavaScript's own replacing and splitting, where they are used, agree with searching step by step.
        const bracketed = (match) => `<${match.group(1) ?? ''}>`;
        for (const isGlobal of [false, true]) {
          const expected = replaceMatches(pattern, text, bracketed, isGlobal);
          expect(replacer(pattern, '<\\1>', syntax, isGlobal)(text)).toBe(expected);
        }
        expect(splitByPattern(text, pattern)).toEqual(splitBySearching(text, pattern));
      });
    },
  );
  fc.assert(property, SETTINGS);
  expect(compiled).toBeGreaterThan(SETTINGS.numRuns / 5);
});

test('a sprintf format is refused, or fills its width', () => {
  const formats = madeOf('- + # 0 1 7 . $ l', 5);
  const letters = fc.constantFrom(...'dioxXfeEgGaAs%y');
  const property = fc.property(formats, letters, fc.double(), (flags, letter, value) => {
    for (const part of unlessRefused(() => parsedFormats.get(`%${flags}${letter}`)) ?? []) {
      if (typeof part === 'string') continue;
      const convertNumber = 'dioxX'.includes(letter)
        ? () => convertInteger(value | 0, part)
        : () => convertDouble(value, part);
      const text = letter === 's' ? convertString(String(value), part) : convertNumber();
      expect(text.length).toBeGreaterThanOrEqual(part.width);
    }
  });
  fc.assert(property, SETTINGS);
});
