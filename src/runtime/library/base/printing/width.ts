// How many terminal columns text takes, and padding to a number of them.
import { eastAsianWidth } from 'get-east-asian-width';
import { RError } from '../../../values';

const NARROW = /^[ -~\u00a0-\u02ff]*$/;
const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cc}\p{Cf}\u1160-\u11ff]/u;
const SOFT_HYPHEN = 0xad;

function characterWidth(codePoint: number): number {
  if (codePoint >= 0x20 && codePoint < 0x7f) return 1;
  if (codePoint !== SOFT_HYPHEN && ZERO_WIDTH.test(String.fromCodePoint(codePoint))) return 0;
  return eastAsianWidth(codePoint);
}

/** What `nchar(text, "width")` gives. */
export function displayWidth(text: string): number {
  if (NARROW.test(text)) return text.length;
  let width = 0;
  for (const character of text) width += characterWidth(character.codePointAt(0) ?? 0);
  return width;
}

export function widestOf(texts: readonly string[]): number {
  let widest = 0;
  for (const text of texts) widest = Math.max(widest, displayWidth(text));
  return widest;
}

export function spaces(count: number): string {
  if (count === Infinity) throw new RError('a width or indent must be finite');
  return count > 0 ? ' '.repeat(count) : '';
}

export type Justification = 'left' | 'right' | 'centre' | 'none';

export function justify(text: string, width: number, side: Justification): string {
  const room = width - displayWidth(text);
  if (room <= 0 || side === 'none') return text;
  if (side === 'centre') return spaces(room >> 1) + text + spaces(room - (room >> 1));
  return side === 'left' ? text + spaces(room) : spaces(room) + text;
}
