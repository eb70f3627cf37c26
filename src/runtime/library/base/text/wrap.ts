// strwrap(): filling paragraphs.
import { builtin, type Definition, type Invocation } from '../../../eval';
import { list, type RValue, strings } from '../../../values';
import { flagArgument, integerArgument, numberArgument } from '../../arguments';
import { displayWidth } from '../printing/width';
import { textOf } from './text-vectors';

interface Layout {
  /** Lines are narrower than this. */
  readonly width: number;
  readonly indent: number;
  readonly exdent: number;
}

const SENTENCE_END = /[.?!][)"']?$/;

/** A sentence that was followed by two blanks keeps them. */
function fillParagraph(paragraph: string, { width, indent, exdent }: Layout): string[] {
  const lines: string[] = [];
  let [line, used, gap] = ['', 0, ''];
  for (const [, word, blanks] of paragraph.matchAll(/([^ \t\n]+)([ \t\n]*)/g)) {
    const wordWidth = displayWidth(word);
    if (line !== '' && used + gap.length + wordWidth + 1 > width) {
      lines.push(line);
      line = '';
    }
    if (line === '') [used, gap] = [0, ' '.repeat(lines.length === 0 ? indent : exdent)];
    line += gap + word;
    used += gap.length + wordWidth;
    gap = blanks.length > 1 && SENTENCE_END.test(word) ? '  ' : ' ';
  }
  return [...lines, line];
}

function wrapText(text: string, layout: Layout): string[] {
  const paragraphs = text.split(/\n[ \t\n]*\n/);
  if (paragraphs.length > 1 && paragraphs.at(-1) === '') paragraphs.pop();
  return paragraphs.flatMap((paragraph) => ['', ...fillParagraph(paragraph, layout)]).slice(1);
}

function strwrap(c: Invocation, x: RValue, ...settings: RValue[]): RValue {
  const [width, indent, exdent, prefix, simplify, initial] = settings;
  const layout: Layout = {
    width: numberArgument(width, 'width'),
    indent: Math.max(0, integerArgument(indent, 'indent')),
    exdent: Math.max(0, integerArgument(exdent, 'exdent')),
  };
  const [first, later] = [initial, prefix].map((value) => textOf(c, value).at(0) ?? '');
  const wrapped = textOf(c, x).data.map((text, i) =>
    wrapText(text ?? 'NA', layout).map((line, j) => (i + j === 0 ? first : later) + line),
  );
  return flagArgument(simplify, 'simplify') ? strings(wrapped.flat()) : list(wrapped.map(strings));
}

export const wrapping: Definition[] = [
  builtin(
    'strwrap',
    'x, width = 0.9 * getOption("width"), indent = 0, exdent = 0, prefix = "", simplify = TRUE, initial = prefix',
    strwrap,
  ),
];
