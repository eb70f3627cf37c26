// Finds the simplest type that holds a column of text.
import { asStrings } from '../../../coercion';
import { builtin, type Definition, type Invocation } from '../../../eval/native';
import { isValidText, toByteString } from '../../../text';
import {
  type AnyVector,
  type AtomicType,
  newVector,
  RError,
  type RString,
  type RValue,
  strings,
} from '../../../values';
import {
  isBlankField,
  parseComplex,
  parseDouble,
  parseInteger,
  parseLogical,
} from '../../base/io/tables/field-values';
import { choiceArgument, flagArgument, stringArgument } from '../../support/arguments';

type Parser = (text: string, dec: string) => unknown;

/** Unlike scan(), it leaves "true" and "True" as text. */
function parseCapitalLogical(text: string): number | undefined {
  return text.endsWith('e') ? undefined : parseLogical(text);
}

/** Null if some text is not of this type. */
function convertAll(texts: readonly RString[], type: AtomicType, parse: Parser, dec: string): RValue | null {
  const first = texts.find((text) => text !== null && !isBlankField(text));
  if (typeof first === 'string' && parse(first, dec) === undefined) return null;
  const result = newVector(type, texts.length) as AnyVector;
  const { data, na } = result;
  for (let i = 0; i < texts.length; i++) {
    const text = texts[i];
    const value = text === null || isBlankField(text) ? na : parse(text, dec);
    if (value === undefined) return null;
    data[i] = value;
  }
  return result;
}

/** Whether a number has more digits than a double holds. */
function losesAccuracy(text: RString): boolean {
  if (text === null || text.length < 16) return false;
  const digits = /^\s*[+-]?([\d.,]+)/.exec(text)?.[1].replace(/\D/g, '') ?? '';
  return digits !== '' && BigInt(digits) > 2n ** 53n;
}

/** R looks at the first character that is no part of a number, and fails if it is not valid UTF-8. */
function checkedText(c: Invocation, texts: readonly RString[], dec: string): readonly RString[] {
  const first = texts.find(
    (text) => text !== null && !isBlankField(text) && parseDouble(text, dec) === undefined,
  );
  const rest = first?.replace(/^[\s\d.+-]*/, '') ?? '';
  if (isValidText(Array.from(rest)[0] ?? '')) return texts;
  const shown = toByteString(rest).replace(/[\x80-\xff]/g, (byte) => `<${byte.charCodeAt(0).toString(16)}>`);
  return c.r.fail(`invalid multibyte string at '${shown}'`, callerOf(c));
}

const callerOf = (c: Invocation): RValue | null => c.frame?.previous?.call ?? null;

function convertText(
  c: Invocation,
  x: RValue,
  naStrings: RValue,
  dec: RValue,
  numerals: RValue,
  tryLogical: RValue,
): RValue {
  if (x.type !== 'character') throw new RError('the first argument must be of mode character');
  const nas = asStrings(naStrings).data;
  const texts = nas.length === 0 ? x.data : x.data.map((text) => (nas.includes(text) ? null : text));
  const mark = stringArgument(dec, 'dec');
  const policy = choiceArgument(numerals, ['allow.loss', 'warn.loss', 'no.loss']);
  const asLogical = flagArgument(tryLogical, 'tryLogical') ? parseCapitalLogical : (): undefined => undefined;
  const exact =
    convertAll(texts, 'logical', asLogical, mark) ?? convertAll(texts, 'integer', parseInteger, mark);
  if (exact !== null) return exact;
  const lossy = policy === 'allow.loss' ? [] : texts.filter(losesAccuracy);
  if (policy === 'no.loss' && lossy.length > 0) return strings(texts);
  const numbers =
    convertAll(texts, 'double', parseDouble, mark) ?? convertAll(texts, 'complex', parseComplex, mark);
  if (numbers === null) return strings(checkedText(c, texts, mark));
  for (const text of lossy) c.r.warn(`accuracy loss in conversion from "${text}" to numeric`, callerOf(c));
  return numbers;
}

export const typeConversion: Definition[] = [
  builtin('.convertText', 'x, na.strings, dec, numerals, tryLogical', convertText),
];
