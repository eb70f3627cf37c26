// Splits the text of a connection into fields, as scan() defines them.
import { POWERS_OF_TEN } from '../../../../numeric';
import { SIMPLE_ESCAPES } from '../../../../syntax/spelling/string-literal';
import { RError, type RValue, type Warn } from '../../../../values';
import { BYTE_ORDER_MARK } from '../connections/lines';
import type { TextReader } from '../connections/text-reader';

export interface Dialect {
  /** '' separates fields by any white space. */
  readonly separator: string;
  readonly quotes: string;
  readonly comment: string;
  readonly allowEscapes: boolean;
  readonly skipNul: boolean;
}

/** What takes numbers straight from the text. */
export interface NumberSink {
  /** Tells whether it has taken the number. */
  addPlain(value: number, decimals: number): boolean;
}

function optionalText(value: RValue, complaint: string): string {
  if (value.type === 'NULL') return '';
  if (value.type !== 'character') throw new RError(complaint);
  return value.data[0] ?? '';
}

export function dialectOf(sep: RValue, quote: RValue, commentChar: RValue): Dialect {
  const separator = optionalText(sep, "invalid 'sep' value");
  if (!/^[\0-\x7f]?$/.test(separator)) throw new RError("invalid 'sep' value: must be one byte");
  const comment = optionalText(commentChar, "invalid 'comment.char' value");
  if (!/^[\0-\x7f]?$/.test(comment)) throw new RError("invalid 'comment.char' value");
  const quotes = optionalText(quote, 'invalid quote symbol set');
  return { separator, quotes, comment, allowEscapes: false, skipNul: false };
}

/** What a character means. What ends a field is a separator, a line end or the end of input. */
export const enum Mark {
  Plain,
  Separator,
  LineEnd,
  InputEnd,
  Quote,
  Comment,
  Escape,
  Nul,
}

const ESCAPE = /\\(?:([0-7]{1,3})|x([\da-fA-F]{1,2})|([^]))/y;
const [TAB, SPACE, BACKSLASH, MINUS, POINT, ZERO] = Array.from('\t \\-.0', (character) =>
  character.charCodeAt(0),
);
const isBlank = (code: number): boolean => code === SPACE || code === TAB;

export class FieldReader {
  /** What ended the last field. */
  ending: Mark = Mark.Separator;
  /** Whether any of the last field was quoted. */
  wasQuoted = false;
  sawNul = false;
  private readonly marks = new Uint8Array(128);
  private readonly isSpaceSeparated: boolean;
  /** Whether no character of a number has a meaning of its own. */
  private readonly hasPlainNumbers: boolean;

  constructor(
    private readonly reader: TextReader,
    private readonly dialect: Dialect,
    private readonly warn: Warn,
  ) {
    const mark = (characters: string, meaning: Mark): void => {
      for (const character of characters) this.marks[character.charCodeAt(0)] = meaning;
    };
    this.isSpaceSeparated = dialect.separator === '';
    mark('\0', Mark.Nul);
    mark(dialect.allowEscapes ? '\\' : '', Mark.Escape);
    mark(this.isSpaceSeparated ? '' : dialect.quotes, Mark.Quote);
    mark(dialect.comment, Mark.Comment);
    mark(dialect.separator || ' \t\v\f\r', Mark.Separator);
    mark('\n', Mark.LineEnd);
    this.hasPlainNumbers =
      !this.isSpaceSeparated && !/[-.\d]/.test(dialect.separator + dialect.quotes + dialect.comment);
    if (reader.fill() && reader.text[reader.position] === BYTE_ORDER_MARK) reader.position++;
  }

  /** `honoursQuotes` is false for numbers. `strip` drops white space around what is not quoted. */
  next(honoursQuotes: boolean, strip: boolean): string {
    this.wasQuoted = false;
    const field = this.isSpaceSeparated
      ? this.nextWord(honoursQuotes)
      : this.untilEnding(honoursQuotes, strip);
    return this.sawNul ? field.split('\0', 1)[0] : field;
  }

  /**
   * Reads the next field into `numbers` if it is a decimal of up to fifteen digits, as `%f` would write
   * it. Else gives false, having read nothing.
   */
  readPlainNumber(numbers: NumberSink): boolean {
    const { reader } = this;
    if (!this.hasPlainNumbers || !reader.fill()) return false;
    const { text, position } = reader;
    const first = text.charCodeAt(position) === MINUS ? position + 1 : position;
    let digits = 0;
    let point = -1;
    let end = first;
    let code = 0;
    for (; end < text.length; end++) {
      code = text.charCodeAt(end);
      if (code >= ZERO && code <= ZERO + 9) digits = digits * 10 + (code - ZERO);
      else if (code === POINT && point < 0) point = end;
      else break;
    }
    const mark: Mark = code < 128 ? this.marks[code] : Mark.Plain;
    if (mark !== Mark.Separator && mark !== Mark.LineEnd) return false;
    const wholeCount = (point < 0 ? end : point) - first;
    const decimals = point < 0 ? 0 : end - point - 1;
    if (wholeCount === 0 || (wholeCount > 1 && text.charCodeAt(first) === ZERO)) return false;
    if (point === end - 1 || digits >= 1e15 || decimals >= POWERS_OF_TEN.length) return false;
    const value = (first > position ? -digits : digits) / POWERS_OF_TEN[decimals];
    if (!numbers.addPlain(value, decimals)) return false;
    reader.position = end + 1;
    this.ending = mark;
    this.wasQuoted = false;
    return true;
  }

  skipLine(): void {
    this.ending = this.reader.readLine()?.endsWith('\n') ? Mark.LineEnd : Mark.InputEnd;
  }

  private nextWord(honoursQuotes: boolean): string {
    const { reader } = this;
    this.skipBlanks();
    let word: string;
    if (honoursQuotes && reader.fill() && this.dialect.quotes.includes(reader.text[reader.position])) {
      word = this.quoted(reader.text[reader.position++]);
      this.ending = Mark.Separator;
    } else word = this.untilEnding(false, false);
    if (this.ending !== Mark.Separator) return word;
    // Blanks at the end of a line start no further field.
    this.skipBlanks();
    const following = reader.fill() ? reader.text[reader.position] : '';
    if (following === '' || following === '\n' || following === this.dialect.comment) this.skipLine();
    return word;
  }

  private skipBlanks(): void {
    const { reader } = this;
    while (reader.fill() && isBlank(reader.text.charCodeAt(reader.position))) reader.position++;
  }

  private untilEnding(honoursQuotes: boolean, strip: boolean): string {
    const { reader, marks } = this;
    let field = '';
    let quotedLength = 0;
    this.ending = Mark.InputEnd;
    while (reader.fill()) {
      const { text } = reader;
      let start = reader.position;
      let end = start;
      let mark: Mark = Mark.Plain;
      for (; end < text.length; end++) {
        const code = text.charCodeAt(end);
        if (code < 128 && (mark = marks[code]) !== Mark.Plain) break;
      }
      if (strip && field === '') while (start < end && isBlank(text.charCodeAt(start))) start++;
      if (end > start) field += text.slice(start, end);
      reader.position = end + 1;
      if (mark === Mark.Separator || mark === Mark.LineEnd) {
        this.ending = mark;
        break;
      }
      if (mark === Mark.Comment) {
        this.skipLine();
        break;
      }
      if (mark === Mark.Quote) {
        field += honoursQuotes ? this.quoted(text[end]) : text[end];
        quotedLength = field.length;
      } else if (mark === Mark.Escape) field += this.escaped();
      else if (mark === Mark.Nul) field += this.nul();
    }
    if (!strip) return field;
    let length = field.length;
    while (length > quotedLength && isBlank(field.charCodeAt(length - 1))) length--;
    return field.slice(0, length);
  }

  /** The text up to the closing quote, given that the opening one has been read. */
  private quoted(quote: string): string {
    const { reader, isSpaceSeparated } = this;
    const quoteCode = quote.charCodeAt(0);
    const backslash = isSpaceSeparated || this.dialect.allowEscapes ? BACKSLASH : -1;
    let content = '';
    this.wasQuoted = true;
    while (reader.fill()) {
      const { text, position } = reader;
      let end = position;
      let code = 0;
      for (; end < text.length; end++) {
        code = text.charCodeAt(end);
        if (code === quoteCode || code === backslash || code === 0) break;
      }
      content += text.slice(position, end);
      reader.position = end + 1;
      if (end === text.length) continue;
      if (code === 0) content += this.nul();
      else if (code === backslash) content += this.escapedInQuotes(quote);
      else if (isSpaceSeparated || text[end + 1] !== quote) return content;
      else content += text[reader.position++];
    }
    this.warn('EOF within quoted string');
    return content;
  }

  private escapedInQuotes(quote: string): string {
    if (this.dialect.allowEscapes) return this.escaped();
    const character = this.reader.text.charAt(this.reader.position++);
    return character === quote ? quote : `\\${character}`;
  }

  /** What the escape stands for whose backslash has just been read. */
  private escaped(): string {
    const { reader } = this;
    ESCAPE.lastIndex = reader.position - 1;
    const match = ESCAPE.exec(reader.text) as (string | undefined)[] | null;
    if (match === null) return '';
    reader.position = ESCAPE.lastIndex;
    const [, octal, hexadecimal, letter] = match;
    if (letter !== undefined) return SIMPLE_ESCAPES.get(letter) ?? letter;
    return String.fromCharCode(octal === undefined ? parseInt(hexadecimal ?? '', 16) : parseInt(octal, 8));
  }

  private nul(): string {
    if (this.dialect.skipNul) return '';
    this.sawNul = true;
    return '\0';
  }
}
