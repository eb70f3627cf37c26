import { builtin, type Definition, type Invocation } from '../../../eval/native';
import { isAscii } from '../../../text';
import { type RValue, strings, withNames } from '../../../values';
import { choiceArgument, flagArgument, integerArgument } from '../../support/arguments';
import { mapText, textOf } from './text-vectors';

type Droppable = (character: string, endsWord: boolean) => boolean;

const isVowel = (character: string): boolean => /^[aeiou]/.test(character.normalize('NFD'));
const isLower = (character: string): boolean => /\p{Ll}/u.test(character);
const isSpace = (character: string | undefined): boolean => character !== undefined && /\s/.test(character);
const anyLetter: Droppable = (character) => !isSpace(character);

/** What is dropped first. The first letter of a word always stays. */
const BY_CLASS: readonly Droppable[] = [
  (character, endsWord): boolean => endsWord && isVowel(character),
  isVowel,
  (character, endsWord): boolean => endsWord && isLower(character),
  isLower,
  anyLetter,
];

function shorten(text: string, minLength: number, passes: readonly Droppable[]): string {
  const characters = Array.from(text.trim());
  const spaces = characters.filter(isSpace).length;
  const fits = (): boolean => characters.length - spaces <= minLength;
  for (const isDroppable of passes) {
    for (let i = characters.length - 1; i > 0 && !fits(); i--) {
      const endsWord = i === characters.length - 1 || isSpace(characters[i + 1]);
      if (!isSpace(characters[i - 1]) && isDroppable(characters[i], endsWord)) characters.splice(i, 1);
    }
  }
  for (let i = characters.length - 1; i > 0 && characters.length > minLength; i--) {
    if (isSpace(characters[i])) characters.splice(i, 1);
  }
  return characters.join('');
}

type Shortener = (text: string, length: number) => string;

const reversed = (text: string): string => Array.from(text).reverse().join('');

/** The names whose abbreviation an earlier one has too. */
function repeated(abbreviations: ReadonlyMap<string, string>): string[] {
  const seen = new Set<string>();
  return [...abbreviations].filter(([, short]) => seen.has(short) || !seen.add(short)).map(([name]) => name);
}

/** Lengthens the abbreviations that clash until none does. */
function abbreviateAll(
  names: readonly string[],
  minLength: number,
  shorteners: readonly Shortener[],
  isStrict: boolean,
): Map<string, string> {
  const abbreviations = new Map<string, string>();
  let pending = names;
  for (let length = minLength; pending.length > 0; length++) {
    for (const shortener of shorteners) {
      for (const name of pending) abbreviations.set(name, shortener(name, length));
      pending = repeated(abbreviations);
    }
    const clashes = new Set(pending.map((name) => abbreviations.get(name)));
    pending = names.filter((name) => clashes.has(abbreviations.get(name)));
    if (isStrict || pending.every((name) => name.length < length)) break;
  }
  return abbreviations;
}

function abbreviate(c: Invocation, namesArg: RValue, minlength: RValue, ...settings: RValue[]): RValue {
  const [useClasses, dot, strict, method, named] = settings;
  const originals = textOf(c, namesArg).data;
  const minLength = integerArgument(minlength, 'minlength');
  const trimmed = mapText(strings(originals), (text) => text.replace(/^ +| +$/g, ''));
  const names = [...new Set(trimmed.data)].filter((name) => name !== null);
  if (names.some((name) => !isAscii(name) && name.length > minLength)) {
    c.warn('abbreviate used with non-ASCII chars');
  }
  const passes = flagArgument(useClasses, 'use.classes') ? BY_CLASS : [anyLetter];
  const shorteners: Shortener[] = [(text, length): string => shorten(text, length, passes)];
  if (choiceArgument(method, ['left.kept', 'both.sides']) === 'both.sides') {
    shorteners.push((text, length) => reversed(shorten(reversed(text), length, passes)));
  }
  const abbreviations = abbreviateAll(names, minLength, shorteners, flagArgument(strict, 'strict'));
  const mark = flagArgument(dot, 'dot') ? '.' : '';
  const result = mapText(trimmed, (name) => {
    const short = minLength <= 0 ? '' : (abbreviations.get(name) ?? name);
    return short === name ? short : short + mark;
  });
  return withNames(result, flagArgument(named, 'named') ? originals : null);
}

export const abbreviation: Definition[] = [
  builtin(
    'abbreviate',
    `names.arg, minlength = 4L, use.classes = TRUE, dot = FALSE, strict = FALSE,
     method = c("left.kept", "both.sides"), named = TRUE`,
    abbreviate,
  ),
];
