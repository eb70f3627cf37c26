import { type Complex, MAX_INTEGER } from '../../../../numeric';
import {
  type AnyVector,
  type AtomicType,
  newVector,
  NULL,
  RError,
  type RString,
  type RValue,
  strings,
} from '../../../../values';
import { declared } from '../connections/encodings';
import type { FieldReader, NumberSink } from './field-reader';
import { parseByte, parseComplex, parseDouble, parseInteger, parseLogical } from './field-values';
import { GuessedNumbers } from './guessed-numbers';
import { filledPart, grown, type Numbers } from './growth';
import { RepeatedTexts } from './repeated-texts';

/** A shorter column is not worth a table of its texts. */
const SHARES_TEXTS_FROM = 256;

export interface ColumnSettings {
  readonly naStrings: readonly (string | null)[];
  readonly dec: string;
  readonly encoding: string;
}

const PARSERS = {
  logical: [parseLogical, 'a logical'],
  integer: [parseInteger, 'an integer'],
  double: [parseDouble, 'a real'],
  complex: [parseComplex, 'a complex'],
  raw: [parseByte, 'a raw'],
} as const;

/** Collects the values of one field of `what`. A NULL column is read and dropped. */
export class Column implements NumberSink {
  length = 0;
  private vector: AnyVector | null = null;
  private texts: RString[] = [];
  private repeated: RepeatedTexts | null = null;
  private numbers: GuessedNumbers | null = null;
  /** Whether what looks like a decimal number is one. */
  private readonly hasPlainNumbers: boolean;

  constructor(
    private readonly type: AtomicType | 'NULL',
    private readonly strip: boolean,
    private readonly settings: ColumnSettings,
  ) {
    if (type !== 'NULL' && type !== 'character') this.vector = newVector(type, 16) as AnyVector;
    this.hasPlainNumbers = settings.dec === '.' && !settings.naStrings.some((text) => /\d/.test(text ?? ''));
  }

  /** Makes a column of text give numbers instead, if that is what all its fields are. */
  guessNumbers(): void {
    if (this.hasPlainNumbers) this.numbers = new GuessedNumbers();
  }

  /** Reads and adds the next field if it is the kind of number that needs no string. */
  takeNumber(fields: FieldReader): boolean {
    const isNumeric = this.type === 'double' || this.type === 'integer';
    return (isNumeric ? this.hasPlainNumbers : this.numbers !== null) && fields.readPlainNumber(this);
  }

  addPlain(value: number, decimals: number): boolean {
    if (this.numbers !== null) {
      if (!this.numbers.addPlain(value, decimals)) return false;
      this.length++;
      return true;
    }
    if (this.type === 'integer' && (decimals > 0 || Math.abs(value) > MAX_INTEGER)) return false;
    this.push(value);
    return true;
  }

  /** The next field, read as suits this type. */
  read(fields: FieldReader): string {
    const { type } = this;
    if (type === 'character' || type === 'NULL') return fields.next(true, this.strip);
    const text = fields.next(type === 'logical' || type === 'complex', true);
    return text.includes(' ') ? text.replaceAll(' ', '') : text;
  }

  add(text: string): void {
    const { type, vector, settings } = this;
    const isNa = settings.naStrings.includes(text);
    if (type === 'character') return this.addText(isNa ? null : declared(text, settings.encoding));
    if (type === 'NULL' || vector === null) return;
    const [parse, expectation] = PARSERS[type];
    const value = isNa || text === '' ? vector.na : parse(text, settings.dec);
    if (value === undefined) throw new RError(`scan() expected '${expectation}', got '${text}'`);
    this.push(value);
  }

  get value(): RValue {
    const { numbers, vector } = this;
    if (numbers !== null) return numbers.vector() ?? strings(numbers.texts());
    if (this.type === 'character') return strings(this.texts);
    return vector === null ? NULL : trimmed(vector, this.length);
  }

  private push(value: unknown): void {
    let vector = this.vector as AnyVector;
    if (this.length === vector.length) vector = this.vector = withRoom(vector);
    vector.data[this.length++] = value;
  }

  private addText(text: RString): void {
    if (++this.length === SHARES_TEXTS_FROM) this.repeated = new RepeatedTexts();
    if (this.numbers !== null) {
      if (this.numbers.add(text)) return;
      this.texts = this.numbers.texts();
      this.numbers = null;
    }
    this.texts.push(text === null || this.repeated === null ? text : this.repeated.shared(text));
  }
}

function withRoom(vector: AnyVector): AnyVector {
  const data = vector.data as Numbers | Complex[];
  return vector.like(Array.isArray(data) ? data.concat(data) : grown(data));
}

function trimmed(vector: AnyVector, length: number): AnyVector {
  const data = vector.data as Numbers | Complex[];
  return vector.like(Array.isArray(data) ? data.slice(0, length) : filledPart(data, length));
}
