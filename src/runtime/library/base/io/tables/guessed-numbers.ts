// A column of read.table() for as long as it seems to hold numbers, so that no string is kept for each.
import { formatFixed, MAX_INTEGER, NA_INTEGER, NA_REAL } from '../../../../numeric';
import { doubles, integers, newDoubles, newIntegers, type RString, type Vector } from '../../../../values';
import { isBlankField, parseDouble, parseInteger } from './field-values';

/** In place of a count of decimals, for a field whose text is kept. */
const SPELLED = 255;

export class GuessedNumbers {
  private length = 0;
  private values = newDoubles(16);
  private decimals = new Uint8Array(16);
  /** The fields that cannot be spelled again from their value and their count of decimals. */
  private readonly spellings: RString[] = [];
  private hasNumbers = false;
  private areIntegers = true;

  addPlain(value: number, decimals: number): void {
    if (decimals > 0 || Math.abs(value) > MAX_INTEGER) this.areIntegers = false;
    this.hasNumbers = true;
    this.push(value, decimals);
  }

  /** Adds nothing and gives false if `text` is neither a number nor absent. */
  add(text: RString): boolean {
    if (text === null || isBlankField(text)) {
      this.push(NA_REAL, SPELLED);
    } else {
      const value = parseDouble(text, '.');
      if (value === undefined) return false;
      this.areIntegers &&= parseInteger(text) !== undefined;
      this.hasNumbers = true;
      this.push(value, SPELLED);
    }
    this.spellings.push(text);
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
    const { values, length } = this;
    if (!this.hasNumbers) return null;
    if (!this.areIntegers) return doubles(values.slice(0, length));
    const data = newIntegers(length);
    for (let i = 0; i < length; i++) data[i] = Number.isNaN(values[i]) ? NA_INTEGER : values[i];
    return integers(data);
  }

  private push(value: number, decimals: number): void {
    if (this.length === this.values.length) this.grow();
    this.values[this.length] = value;
    this.decimals[this.length++] = decimals;
  }

  private grow(): void {
    const { values, decimals } = this;
    this.values = newDoubles(4 * values.length);
    this.decimals = new Uint8Array(4 * values.length);
    this.values.set(values);
    this.decimals.set(decimals);
  }
}
