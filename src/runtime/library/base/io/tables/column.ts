import { type AnyVector, type AtomicType, newVector, NULL, RError, type RValue } from '../../../../values';
import { declared } from '../connections/encodings';
import type { FieldReader } from './field-reader';
import { parseByte, parseComplex, parseDouble, parseInteger, parseLogical } from './field-values';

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
  private vector: AnyVector | null;

  constructor(
    private readonly type: AtomicType | 'NULL',
    private readonly strip: boolean,
    private readonly settings: ColumnSettings,
  ) {
    this.vector = type === 'NULL' ? null : (newVector(type, type === 'character' ? 0 : 16) as AnyVector);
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
    if (type === 'NULL' || vector === null) return;
    const isNa = settings.naStrings.includes(text);
    if (type === 'character') {
      vector.data[this.length++] = isNa ? null : declared(text, settings.encoding);
      return;
    }
    const [parse, expectation] = PARSERS[type];
    const value = isNa || text === '' ? vector.na : parse(text, settings.dec);
    if (value === undefined) throw new RError(`scan() expected '${expectation}', got '${text}'`);
    if (this.length === vector.length) this.vector = resized(vector, 2 * this.length);
    (this.vector ?? vector).data[this.length++] = value;
  }

  get value(): RValue {
    if (this.vector === null) return NULL;
    return this.type === 'character' ? this.vector.like(this.vector.data) : resized(this.vector, this.length);
  }
}

function resized(vector: AnyVector, length: number): AnyVector {
  const { data } = vector;
  const copy = vector.allocate(length);
  for (let i = Math.min(length, data.length) - 1; i >= 0; i--) copy[i] = data[i];
  return vector.like(copy);
}
