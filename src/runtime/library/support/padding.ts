// Padding text to a number of terminal columns.
import { displayWidth } from '../../text';
import { RError } from '../../values';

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
