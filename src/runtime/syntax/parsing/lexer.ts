import { NAMED_CONSTANTS } from '../spelling/constants';
import { unescapeQuoted } from './escapes';
import { rejectAt, Rejection } from './parse-error';
import { KEYWORDS, PUNCTUATION, type Token, type TokenKind } from './tokens';

const WORD_KINDS = new Map<string, TokenKind>([
  ...KEYWORDS.map((word) => [word, word] as const),
  ...[...NAMED_CONSTANTS.keys()].map((word) => [word, 'number'] as const),
]);

/** The punctuation that starts with each ASCII character. */
const PUNCTUATION_BY_START = Array.from({ length: 128 }, (_, code) =>
  PUNCTUATION.filter((text) => text.charCodeAt(0) === code),
);

const UNICODE_SPACE = /[\p{Zs}\ufeff\u200b]/u;
const UNICODE_LETTER = /\p{Alphabetic}/uy;
const UNICODE_NAME_REST = /[\p{Alphabetic}\p{Nd}._]*/uy;
const DECIMAL = /\d*\.?\d*(?:[eE][+-]?\d*)?[Li]?/y;
const HEXADECIMAL = /0[xX][\da-fA-F]*\.?[\da-fA-F]*(?:[pP][+-]?\d*)?[Li]?/y;
const MALFORMED_DECIMAL = /[eE][+-]?[Li]?$/;
const MALFORMED_HEXADECIMAL = /^0[xX][Li]?$|[pP][+-]?[Li]?$/;
const RAW_STRING_OPENING = /[rR](["'])(-*)([([{]?)/y;
const PERCENT_OPERATOR = /%[^%\n]*%?/y;
const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

const code = (character: string): number => character.charCodeAt(0);
const [TAB, NEWLINE, FORM_FEED, RETURN, SPACE] = [...'\t\n\f\r '].map(code);
const [HASH, PERCENT, STAR, DOT, BACKSLASH, UNDERSCORE] = [...'#%*.\\_'].map(code);
const [DOUBLE_QUOTE, SINGLE_QUOTE, BACKTICK] = [...'"\'`'].map(code);

const isDigit = (unit: number): boolean => unit >= 48 && unit <= 57;
const isLetter = (unit: number): boolean => (unit >= 97 && unit <= 122) || (unit >= 65 && unit <= 90);

/** Reads one token at a time into its own fields, so that it allocates none. */
export class Lexer implements Token {
  kind: TokenKind = 'newline';
  start = 0;
  end = 0;
  /** A symbol's name, a string's value, or the text of a number or `%op%`. */
  value = '';

  constructor(readonly text: string) {}

  /** Reads the token after this one. Even when it throws, `end` has moved on. */
  next(): void {
    const { text } = this;
    let at = this.end;
    let unit = text.charCodeAt(at);
    while (unit === SPACE || this.isRareSpace(unit, at)) unit = text.charCodeAt(++at);
    this.start = this.end = at;
    this.kind = at >= text.length ? 'end' : this.scan(unit);
  }

  /** Makes the token that starts at `offset` the current one. */
  restartAt(offset: number): void {
    this.end = offset;
    this.next();
  }

  private isRareSpace(unit: number, at: number): boolean {
    if (unit < 128) return unit === TAB || unit === FORM_FEED || unit === RETURN;
    return at < this.text.length && UNICODE_SPACE.test(this.text[at]);
  }

  private scan(unit: number): TokenKind {
    const following = this.text.charCodeAt(this.start + 1);
    if (isLetter(unit)) {
      const mayBeRaw = following === DOUBLE_QUOTE || following === SINGLE_QUOTE;
      return (mayBeRaw ? this.rawString() : null) ?? this.word();
    }
    if (isDigit(unit)) return this.number();
    switch (unit) {
      case NEWLINE:
        return this.take(1, 'newline');
      case DOT:
        return isDigit(following) ? this.number() : this.word();
      case DOUBLE_QUOTE:
      case SINGLE_QUOTE:
      case BACKTICK:
        return this.quoted(unit);
      case HASH:
        return this.comment();
      case PERCENT:
        this.match(PERCENT_OPERATOR);
        return this.value.length > 1 && this.value.endsWith('%') ? '%%' : 'invalid';
      case STAR:
        return following === STAR ? this.take(2, '^') : this.take(1, '*');
      default:
        return unit < 128 ? this.punctuation(unit) : this.nonAscii();
    }
  }

  private take(length: number, kind: TokenKind): TokenKind {
    this.end = this.start + length;
    return kind;
  }

  private match(pattern: RegExp): void {
    pattern.lastIndex = this.end;
    if (pattern.test(this.text)) this.end = pattern.lastIndex;
    this.value = this.text.slice(this.start, this.end);
  }

  private punctuation(unit: number): TokenKind {
    for (const kind of PUNCTUATION_BY_START[unit]) {
      if (kind.length === 1 || this.text.startsWith(kind, this.start)) return this.take(kind.length, kind);
    }
    return this.take(1, 'invalid');
  }

  private nonAscii(): TokenKind {
    UNICODE_LETTER.lastIndex = this.start;
    if (UNICODE_LETTER.test(this.text)) return this.word();
    return this.take((this.text.codePointAt(this.start) ?? 0) > 0xffff ? 2 : 1, 'invalid');
  }

  private comment(): TokenKind {
    const lineEnd = this.text.indexOf('\n', this.start);
    this.end = lineEnd < 0 ? this.text.length : lineEnd;
    return 'comment';
  }

  private word(): TokenKind {
    const { text } = this;
    let at = this.start;
    let unit = text.charCodeAt(at);
    while (isLetter(unit) || unit === DOT || unit === UNDERSCORE || isDigit(unit))
      unit = text.charCodeAt(++at);
    this.end = at;
    if (unit >= 128) this.match(UNICODE_NAME_REST);
    else this.value = text.slice(this.start, at);
    return WORD_KINDS.get(this.value) ?? 'symbol';
  }

  private number(): TokenKind {
    const isHex = this.text.startsWith('0x', this.start) || this.text.startsWith('0X', this.start);
    this.match(isHex ? HEXADECIMAL : DECIMAL);
    return (isHex ? MALFORMED_HEXADECIMAL : MALFORMED_DECIMAL).test(this.value) ? 'invalid' : 'number';
  }

  private quoted(quote: number): TokenKind {
    const { text, start } = this;
    let at = start + 1;
    while (at < text.length && text.charCodeAt(at) !== quote) at += text.charCodeAt(at) === BACKSLASH ? 2 : 1;
    this.end = Math.min(at + 1, text.length);
    if (at >= text.length) return 'unclosed string';
    this.value = unescapeQuoted(text, start, this.end);
    if (quote !== BACKTICK) return 'string';
    if (this.value === '') throw zeroLengthName(this);
    return 'symbol';
  }

  private rawString(): TokenKind | null {
    RAW_STRING_OPENING.lastIndex = this.start;
    const opening = RAW_STRING_OPENING.exec(this.text);
    if (opening === null) return null;
    const [, quote, dashes, bracket] = opening;
    const bodyStart = (this.end = RAW_STRING_OPENING.lastIndex);
    if (bracket === '') throw rejectAt(bodyStart, 'invalidRawLiteral', 'malformed raw string literal');
    const closing = CLOSERS[bracket] + dashes + quote;
    const bodyEnd = this.text.indexOf(closing, bodyStart);
    this.end = bodyEnd < 0 ? this.text.length : bodyEnd + closing.length;
    this.value = this.text.slice(bodyStart, bodyEnd);
    return bodyEnd < 0 ? 'unclosed string' : 'string';
  }
}

export function zeroLengthName({ start, end }: { start: number; end: number }): Rejection {
  const description = 'attempt to use zero-length variable name';
  return new Rejection({ description, wording: 'plain', offset: start, end });
}
