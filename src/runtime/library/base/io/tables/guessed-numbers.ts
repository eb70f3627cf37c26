// A column of read.table() for as long as it seems to hold numbers, so that no string is kept for each.
import { formatFixed, integerToDouble, MAX_INTEGER, NA_INTEGER, NA_REAL } from '../../../../numeric';
import { doubles, integers, newDoubles, newIntegers, type RString, type Vector } from '../../../../values';
import type { NumberSink } from './field-reader';
import { isBlankField, parseDouble, parseInteger } from './field-values';
import { filledPart, grown } from './growth';
import { detached } from './repeated-texts';

/** In place of a count of decimals, for a field whose text is kept. */
const SPELLED = 255;

export class GuessedNumbers implements NumberSink {
  private length = 0;
  /** Integers for as long as all are, which take half the room. */
  private values: Int32Array | Float64Array = newIntegers(16);
  private decimals: Uint8Array = new Uint8Array(16);
  /** The fields that cannot be spelled again from their value and their count of decimals. */
  private readonly spellings: RString[] = [];
  private hasNumbers = false;

  addPlain(value: number, decimals: number): boolean {
    // An integer has no negative zero, from which to spell it again.
    if (decimals === 0 && Object.is(value, -0)) return false;
    if (decimals > 0 || Math.abs(value) > MAX_INTEGER) this.widen();
    this.hasNumbers = true;
    this.push(value, decimals);
    return true;
  }

  /** Adds nothing and gives false if `text` is neither a number nor absent. */
  add(text: RString): boolean {
    if (text === null || isBlankField(text)) {
      this.push(this.values instanceof Int32Array ? NA_INTEGER : NA_REAL, SPELLED);
    } else {
      const value = parseDouble(text, '.');
      if (value === undefined) return false;
      if (this.values instanceof Int32Array && parseInteger(text) === undefined) this.widen();
      this.hasNumbers = true;
      this.push(value, SPELLED);
    }
    this.spellings.push(text === null ? null : detached(text));
    return true;
  }

  /** The fields as they were read. */
  texts(): RString[] {
    const texts: RString[] = [];
    for (let i = 0, spelled = 0; i < this.length; i++) {
      const decimals = this.decimals[i];
      texts.push(decimals === SPELLED ? this.spellings[spelled++] : formatFixed(this.values[i], decimals));
    }
    return texts;
  }

  /** What `type.convert()` would make of the fields, or null if none is a number. */
  vector(): Vector | null {
    if (!this.hasNumbers) return null;
    const values = filledPart(this.values, this.length);
    return values instanceof Int32Array ? integers(values) : doubles(values);
  }

  private widen(): void {
    const { values } = this;
    if (values instanceof Float64Array) return;
    this.values = newDoubles(values.length);
    for (let i = 0; i < this.length; i++) this.values[i] = integerToDouble(values[i]);
  }

  private push(value: number, decimals: number): void {
    if (this.length === this.values.length) this.grow();
    this.values[this.length] = value;
    this.decimals[this.length++] = decimals;
  }

  private grow(): void {
    this.values = grown(this.values);
    this.decimals = grown(this.decimals);
  }
}
