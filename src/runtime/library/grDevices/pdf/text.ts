// Text as PDF operators. As in R, it is set in the standard fonts, which every viewer has.
import { rounded } from '../page/lengths';
import type { Text } from '../page/shapes';
import type { Run } from '../text/labels';
import {
  advanceOf,
  type Font,
  genericFamily,
  kerning,
  labelHeight,
  lineWidth,
  standardCode,
} from '../text/metrics';
import { type Drawing, rotation } from './paths';
import type { Resources } from './resources';

/** Plain, bold, italic and both. */
const FACES = {
  sans: ['Helvetica', 'Helvetica-Bold', 'Helvetica-Oblique', 'Helvetica-BoldOblique'],
  serif: ['Times-Roman', 'Times-Bold', 'Times-Italic', 'Times-BoldItalic'],
  mono: ['Courier', 'Courier-Bold', 'Courier-Oblique', 'Courier-BoldOblique'],
};

/** Characters that the standard fonts have under another code. */
const LOOKALIKES: Readonly<Record<string, string | undefined>> = {
  '−': '-',
  '⋯': '…',
  '⋃': '∪',
  '⋂': '∩',
  '\u03bc': '\u00b5',
  '\u0394': '\u2206',
  '\u03a9': '\u2126',
  '\u2002': ' ',
  '\t': ' ',
};

/** For each combining accent, a character to draw over the one before, and how far to raise it, in sizes. */
const ACCENTS: Readonly<Record<string, readonly [mark: string, rise: number] | undefined>> = {
  '\u0302': ['ˆ', 0],
  '\u0303': ['˜', 0],
  '\u0305': ['¯', 0],
  '\u0307': ['·', 0.35],
  '\u030a': ['°', 0.2],
  '\u0332': ['_', 0],
};
const SHORT_LETTERS = /[acegmnopqrsuvwxyzαγεηικμνοπρστυχω_]/;
const TALL_LETTER_RISE = 0.2;

const hex = (code: number): string => `<${code.toString(16).padStart(2, '0')}>`;

function runOperators(run: Run, labelFont: Font, resources: Resources): string {
  const font = { ...labelFont, isBold: run.isBold ?? labelFont.isBold };
  const face =
    FACES[genericFamily(font.family)][Number(font.isBold) + 2 * Number(run.isItalic ?? font.isItalic)];
  const size = font.size * run.scale;
  const raise = (rise: number): string => `] TJ ${rounded(run.rise * font.size + rise * size)} Ts [`;
  let [operators, current, previous] = [`[${raise(0)}`, '', ''];
  const show = (character: string): void => {
    const found = standardCode(LOOKALIKES[character] ?? character);
    if (found === null) resources.lacking.add(character);
    const name = found?.isSymbol ? 'Symbol' : face;
    if (name !== current) operators += `] TJ /${name} ${rounded(size)} Tf [`;
    resources.fonts.add((current = name));
    operators += hex(found?.code ?? '.'.charCodeAt(0));
  };
  for (const character of run.text) {
    const accent = ACCENTS[character];
    if (accent === undefined) {
      operators += -kerning(previous, character, font) || '';
      show((previous = character));
      continue;
    }
    const [mark, rise] = accent;
    const [base, own] = [advanceOf(previous, font), advanceOf(mark, font)];
    const isLow = mark === '_' || SHORT_LETTERS.test(previous);
    operators += `${raise(rise + (isLow ? 0 : TALL_LETTER_RISE))}${(base + own) / 2}`;
    show(mark);
    operators += `${(own - base) / 2}${raise(0)}`;
  }
  return `${operators}] TJ`.replaceAll('[] TJ ', '').replace('[] TJ', '');
}

export function textDrawings(
  { x, y, label, anchor, angle, font, colour }: Text,
  resources: Resources,
): Drawing[] {
  const lastBaseline = -anchor[1] * labelHeight(label, font);
  const lines = label.map((line, i) => {
    const start = [
      -anchor[0] * lineWidth(line, font),
      lastBaseline + (label.length - 1 - i) * font.leading * font.size,
    ];
    const runs = line.map((run) => runOperators(run, font, resources));
    return `BT ${rotation(angle, x, y)} Tm ${start.map(rounded).join(' ')} Td ${runs.join(' ')} ET`;
  });
  return colour[3] === 0 ? [] : [[resources.paint('fill', colour), lines.join('\n')]];
}
