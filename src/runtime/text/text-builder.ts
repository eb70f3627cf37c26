// Text put together byte by byte. Joining many short strings, and converting numbers, cost V8 far more.
import { Buffer } from 'node:buffer';
import { doubleToText, POWERS_OF_TEN, productError } from '../numeric';

const CAPACITY = 2 ** 14;
/** Longer text is joined on as it is. */
const MAX_COPIED = 64;
const SIGNIFICANT = 15;
const [MINUS, POINT, ZERO] = Array.from('-.0', (character) => character.charCodeAt(0));

/** `magnitude * 10 ** decimals`, rounded exactly, or NaN if it is close to a tie. */
function scaledDigits(magnitude: number, decimals: number): number {
  const scaled = magnitude * POWERS_OF_TEN[decimals];
  const whole = Math.floor(scaled);
  const fraction = scaled - whole + productError(magnitude, POWERS_OF_TEN[decimals]);
  if (Math.abs(fraction - 0.5) < 1e-9) return NaN;
  return fraction > 0.5 ? whole + 1 : whole;
}

export class TextBuilder {
  private readonly bytes = Buffer.allocUnsafeSlow(CAPACITY);
  private used = 0;
  /** What comes before the bytes. */
  private text = '';

  add(text: string): void {
    if (text.length > MAX_COPIED) return this.join(text);
    const start = this.roomyEnd();
    let allBits = 0;
    for (let i = 0; i < text.length; i++) allBits |= this.bytes[start + i] = text.charCodeAt(i);
    if (allBits > 0xff) this.join(text);
    else this.used += text.length;
  }

  addInteger(value: number): void {
    const magnitude = Math.abs(value);
    let count = 1;
    while (magnitude >= POWERS_OF_TEN[count]) count++;
    this.addSign(value);
    this.addDigits(magnitude, count);
  }

  /** Adds what `doubleToText` gives with fifteen digits. */
  addDouble(value: number, scipen: number): void {
    const magnitude = Math.abs(value);
    if (scipen < 0) return this.add(doubleToText(value, SIGNIFICANT, scipen));
    if (magnitude < 1e5 && Number.isInteger(value)) return this.addInteger(value);
    // In this range fixed notation is no wider than scientific, unless the value is nearly a round number.
    if (magnitude >= 0.001 && magnitude < 1e9) {
      let decimals = SIGNIFICANT + 2;
      while (magnitude * POWERS_OF_TEN[decimals] >= 1e15) decimals--;
      const digits = scaledDigits(magnitude, decimals);
      const isRound = magnitude > 9e4 && Math.round(magnitude) % 1e4 === 0;
      if (digits < 1e15 && !isRound) return this.addFixed(value, digits, decimals);
    }
    this.add(doubleToText(value, SIGNIFICANT, scipen));
  }

  /** Gives the text, and starts afresh. */
  take(): string {
    this.join('');
    const { text } = this;
    this.text = '';
    return text;
  }

  /** `digits / 10 ** decimals` with the sign of `value`, and without trailing zeros. */
  private addFixed(value: number, digits: number, decimals: number): void {
    const { bytes } = this;
    const high = Math.floor(digits / 1e8);
    this.addSign(value);
    this.addDigits(high, Math.max(SIGNIFICANT, decimals + 1) - 8);
    this.addDigits(digits - high * 1e8, 8);
    const point = this.used - decimals;
    let end = this.used;
    while (end > point && bytes[end - 1] === ZERO) end--;
    for (let i = end; i > point; i--) bytes[i] = bytes[i - 1];
    bytes[point] = POINT;
    this.used = end > point ? end + 1 : end;
  }

  /** Also makes room for the number that follows. */
  private addSign(value: number): void {
    this.roomyEnd();
    if (value < 0) this.bytes[this.used++] = MINUS;
  }

  /** `value` is below 2 ** 31, and is padded with zeros. */
  private addDigits(value: number, count: number): void {
    const { bytes, used } = this;
    for (let i = count - 1, rest = value | 0; i >= 0; i--) {
      const tens = (rest / 10) | 0;
      bytes[used + i] = ZERO + rest - tens * 10;
      rest = tens;
    }
    this.used += count;
  }

  /** The end of the bytes, once a short piece is sure to fit there. */
  private roomyEnd(): number {
    if (this.used > CAPACITY - MAX_COPIED) this.join('');
    return this.used;
  }

  private join(text: string): void {
    if (this.used > 0) this.text += this.bytes.toString('latin1', 0, this.used);
    this.text += text;
    this.used = 0;
  }
}
