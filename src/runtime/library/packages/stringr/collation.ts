// Ordering and case in a given locale.
import { asStrings } from '../../../coercion';
import { builtin, type Definition } from '../../../eval/native';
import { NA_INTEGER } from '../../../numeric';
import { integers, RError, strings } from '../../../values';
import { flagArgument, numberArgument, stringArgument } from '../../support/arguments';
import { BoundedCache } from '../../support/bounded-cache';

function languageTag(locale: string): string {
  try {
    return Intl.getCanonicalLocales(locale.replace(/[.@].*/, '').replaceAll('_', '-') || 'en')[0];
  } catch {
    throw new RError(`invalid locale '${locale}'`);
  }
}

const collators = new BoundedCache((key: string): Intl.Collator => {
  const [strength, numeric, locale] = key.split(':');
  const sensitivity = strength === '1' ? 'base' : strength === '2' ? 'accent' : 'variant';
  return new Intl.Collator(languageTag(locale), { sensitivity, numeric: numeric === 'true' });
});

/** Strength 1 tells only letters apart, 2 also accents, and 3 also case. */
export function collatorFor(locale: string, strength: number, isNumeric = false): Intl.Collator {
  return collators.get(`${strength}:${isNumeric}:${locale}`);
}

export const collation: Definition[] = [
  // Equal strings share the lowest rank.
  builtin('.collationRank', 'x, locale, numeric, strength', (_c, x, locale, numeric, strength) => {
    const { compare } = collatorFor(
      stringArgument(locale, 'locale'),
      numberArgument(strength, 'strength'),
      flagArgument(numeric, 'numeric'),
    );
    const { data } = asStrings(x);
    const sorted = data.flatMap((text, index) => (text === null ? [] : [{ text, index }]));
    sorted.sort((a, b) => compare(a.text, b.text));
    const ranks = new Int32Array(data.length).fill(NA_INTEGER);
    sorted.forEach(({ text, index }, i) => {
      const isTied = i > 0 && compare(sorted[i - 1].text, text) === 0;
      ranks[index] = isTied ? ranks[sorted[i - 1].index] : i + 1;
    });
    return integers(ranks);
  }),
  builtin('.changeCase', 'x, upper, locale', (_c, x, upper, locale) => {
    const name = stringArgument(locale, 'locale');
    const tag = name === 'en' ? name : languageTag(name);
    const change = flagArgument(upper, 'upper')
      ? (text: string): string => text.toLocaleUpperCase(tag)
      : (text: string): string => text.toLocaleLowerCase(tag);
    return strings(asStrings(x).data.map((text) => text && change(text)));
  }),
];
