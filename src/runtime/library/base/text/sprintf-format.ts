// Reading the formats of sprintf().
import { RError } from '../../../values';
import { BoundedCache } from '../../support/bounded-cache';

/** One `%...` of a format. Arguments are counted from zero. */
export interface Conversion {
  /** As written, less the argument's number, for error messages. */
  readonly text: string;
  readonly letter: string;
  readonly wantsInteger: boolean;
  readonly argument: number;
  readonly alignsLeft: boolean;
  readonly padsWithZeros: boolean;
  readonly isAlternate: boolean;
  /** What goes before a number that is not negative. */
  readonly plusSign: '' | '+' | ' ';
  readonly width: number;
  /** Negative if not given. */
  readonly precision: number;
  /** The argument that gives the width or the precision, for `*`. */
  readonly star: { readonly argument: number; readonly gives: 'width' | 'precision' } | null;
}

export type FormatPart = string | Conversion;

const PIECE = /%%|%[^diosfeEgGxXaAcupn%]*[diosfeEgGxXaAcupn%]?|[^%]+/g;
const CONVERSION =
  /^%(?:([1-9]\d?)\$)?([-+ #0']*)(\*(?:[1-9]\d?\$)?|\d*)[-+ #]*(?:\.(\*(?:[1-9]\d?\$)?|\d*))?([diosfeEgGxXaA%])$/;
const MAX_FORMAT_LENGTH = 8192;

function parseConversion(piece: string, nextArgument: () => number): FormatPart {
  const fields = CONVERSION.exec(piece);
  if (fields === null) throw new RError(`unrecognised format specification '${piece}'`);
  const [, position, flags, width, precision, letter] = fields as (string | undefined)[] & string[];
  if (letter === '%') return '%';
  const stars = [width, precision].filter((field) => field?.startsWith('*'));
  if (stars.length > 1) {
    throw new RError("at most one asterisk '*' is supported in each conversion specification");
  }
  const argumentOf = (number: string | undefined): number => (number ? parseInt(number) - 1 : nextArgument());
  const gives = width.startsWith('*') ? 'width' : 'precision';
  const star = stars.length === 0 ? null : ({ argument: argumentOf(stars[0].slice(1)), gives } as const);
  const spaceSign = flags.includes(' ') ? ' ' : '';
  return {
    text: piece.replace(/^%\d+\$/, '%'),
    letter,
    wantsInteger: 'dioxX'.includes(letter),
    argument: argumentOf(position),
    alignsLeft: flags.includes('-'),
    padsWithZeros: flags.includes('0'),
    isAlternate: flags.includes('#'),
    plusSign: flags.includes('+') ? '+' : spaceSign,
    width: Number(width) || 0,
    precision: precision === undefined ? -1 : Number(precision) || 0,
    star,
  };
}

function parseFormat(format: string): FormatPart[] {
  if (format.length > MAX_FORMAT_LENGTH) {
    throw new RError(`'fmt' length exceeds maximal format length ${MAX_FORMAT_LENGTH}`);
  }
  let count = 0;
  return (format.match(PIECE) ?? []).map((piece) =>
    piece.startsWith('%') ? parseConversion(piece, () => count++) : piece,
  );
}

export const parsedFormats = new BoundedCache(parseFormat);
