import { rounded } from '../page/lengths';
import type { Text } from '../page/shapes';
import type { Run } from '../text/labels';
import { type Font, genericFamily, labelHeight, lineWidth } from '../text/metrics';
import { element, escape, paint } from './markup';

const FAMILIES = {
  sans: 'Helvetica, Arial, sans-serif',
  serif: 'Times, Times New Roman, serif',
  mono: 'Courier, Courier New, monospace',
};
const ANCHORS = ['start', 'middle', 'end'];

/** For a viewer, which has its own fonts. */
export function viewerFamily({ family }: Font): string {
  const generic = genericFamily(family);
  if (family === '' || family === generic) return FAMILIES[generic];
  return `'${family.replace(/['\\]/g, '')}', ${FAMILIES[generic]}`;
}

function lineContent(line: readonly Run[], font: Font): string {
  const spans = line
    .filter((run) => run.text !== '')
    .map(({ text, scale, rise, isBold, isItalic }, i, runs) => {
      const drop = (i === 0 ? 0 : runs[i - 1].rise) - rise;
      if (scale === 1 && drop === 0 && isBold === undefined) return escape(text);
      const style = {
        dy: drop * font.size,
        'font-size': scale * font.size,
        'font-weight': (isBold ?? font.isBold) ? 'bold' : 'normal',
        'font-style': (isItalic ?? font.isItalic) ? 'italic' : 'normal',
      };
      return element('tspan', style, escape(text));
    });
  return spans.join('');
}

/** `y` is the text's position from the top of the page. */
export function textMarkup(
  { x, label, anchor, angle, font, colour }: Text,
  y: number,
  family: string,
): string {
  const lastBaseline = y + anchor[1] * labelHeight(label, font);
  // The viewer's font may be wider than ours, so it aligns the text itself where it can.
  const halves = Math.min(2, Math.max(0, Math.round(2 * anchor[0])));
  const lines = label.map((line, i) => {
    const excess = anchor[0] - halves / 2;
    const attributes = {
      x: excess === 0 ? x : x - excess * lineWidth(line, font),
      y: lastBaseline - (label.length - 1 - i) * font.leading * font.size,
      transform: angle === 0 ? undefined : `rotate(${rounded(-angle)} ${rounded(x)} ${rounded(y)})`,
      'xml:space': 'preserve',
      'text-anchor': ANCHORS[halves],
      'font-family': family,
      'font-size': font.size,
      'font-weight': font.isBold ? 'bold' : undefined,
      'font-style': font.isItalic ? 'italic' : undefined,
      ...paint('fill', colour),
    };
    return element('text', attributes, lineContent(line, font));
  });
  return lines.join('\n');
}
