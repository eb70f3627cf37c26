// Paragraphs broken so that the squares of the gaps at the ends of lines, but for the last, add up to the least.
import { asStrings } from '../../../coercion';
import { builtin, type Definition } from '../../../eval/native';
import { displayWidth } from '../../../text';
import { strings } from '../../../values';
import { numberArgument } from '../../support/arguments';

/** For each word that starts a line, the word that starts the next. */
function lineBreaks(widths: readonly number[], firstRoom: number, laterRoom: number): Int32Array {
  const count = widths.length;
  const costs = new Float64Array(count + 1);
  const breaks = new Int32Array(count);
  for (let first = count - 1; first >= 0; first--) {
    let gap = (first === 0 ? firstRoom : laterRoom) + 1;
    costs[first] = Infinity;
    for (let next = first + 1; next <= count; next++) {
      gap -= widths[next - 1] + 1;
      if (gap < 0 && next > first + 1) break;
      const cost = (next === count || gap < 0 ? 0 : gap ** 2) + costs[next];
      if (cost >= costs[first]) continue;
      costs[first] = cost;
      breaks[first] = next;
    }
  }
  return breaks;
}

function wrap(text: string, width: number, indent: number, exdent: number): string {
  const words = text.trim().split(/[ \t-\r]+/);
  const breaks = lineBreaks(words.map(displayWidth), width - indent, width - exdent);
  const lines: string[] = [];
  for (let first = 0; first < words.length; first = breaks[first]) {
    lines.push(' '.repeat(first === 0 ? indent : exdent) + words.slice(first, breaks[first]).join(' '));
  }
  return lines.join('\n');
}

export const wrapping: Definition[] = [
  builtin('.wrap', 'string, width, indent, exdent', (_c, string, width, indent, exdent) => {
    const room = Math.trunc(numberArgument(width, 'width'));
    const first = Math.max(0, numberArgument(indent, 'indent'));
    const later = Math.max(0, numberArgument(exdent, 'exdent'));
    return strings(
      asStrings(string).data.map((text) => (text === null ? null : wrap(text, room, first, later))),
    );
  }),
];
