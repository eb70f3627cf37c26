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
import type { FieldReader } from './field-reader';
import { parseByte, parseComplex, parseDouble, parseInteger, parseLogical } from './field-values';
import { GuessedNumbers } from './guessed-numbers';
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
export class Column {
  length = 0;
  private vector: AnyVector | null = null;
  private texts: RString[] = [];
  private repeated: RepeatedTexts | null = null;
  private numbers: GuessedNumbers | null = null;

  constructor(
    private readonly type: AtomicType | 'NULL',
    private readonly strip: boolean,
    private readonly settings: ColumnSettings,
  ) {
    if (type !== 'NULL' && type !== 'character') this.vector = newVector(type, 16) as AnyVector;
  }

  /** Makes a column of text give numbers instead, if that is what all its fields are. */
  guessNumbers(): void {
    const { dec, naStrings } = this.settings;
    if (dec === '.' && !naStrings.some((text) => /\d/.test(text ?? ''))) this.numbers = new GuessedNumbers();
  }

  /** Reads and adds the next field if it is the kind of number that needs no string. */
  takeNumber(fields: FieldReader): boolean {
    if (this.numbers === null || !fields.readPlainNumber(this.numbers)) return false;
    this.length++;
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
    if (this.length === vector.length) this.vector = resized(vector, 2 * this.length);
    (this.vector ?? vector).data[this.length++] = value;
  }

  get value(): RValue {
    const { numbers, vector } = this;
    if (numbers !== null) return numbers.vector() ?? strings(numbers.texts());
    if (this.type === 'character') return strings(this.texts);
    return vector === null ? NULL : resized(vector, this.length);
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

function resized(vector: AnyVector, length: number): AnyVector {
  const { data } = vector;
  const copy = vector.allocate(length);
  for (let i = Math.min(length, data.length) - 1; i >= 0; i--) copy[i] = data[i];
  return vector.like(copy);
}
