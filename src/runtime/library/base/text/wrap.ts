// strwrap(): filling paragraphs.
import { builtin, type Definition, type Invocation } from '../../../eval/native';
import { displayWidth } from '../../../text';
import { list, type RValue, strings } from '../../../values';
import { flagArgument, integerArgument, numberArgument } from '../../support/arguments';
import { spaces } from '../../support/padding';
import { textOf } from './text-vectors';

interface Layout {
  /** Lines, with their prefixes, are narrower than this. */
  readonly width: number;
  readonly indent: number;
  readonly exdent: number;
  readonly prefix: string;
}

const SENTENCE_END = /[.?!][)"']?$/;

/** A sentence that was followed by two blanks keeps them. */
function fillParagraph(
  paragraph: string,
  initial: string,
  { width, indent, exdent, prefix }: Layout,
): string[] {
  const lines: string[] = [];
  let [line, used, gap] = [initial, displayWidth(initial), spaces(indent)];
  let hasWords = false;
  for (const [, word, blanks] of paragraph.matchAll(/([^ \t\n]+)([ \t\n]*)/g)) {
    const wordWidth = displayWidth(word);
    if (hasWords && used + gap.length + wordWidth + 1 > width) {
      lines.push(line);
      [line, used, gap] = [prefix, displayWidth(prefix), spaces(exdent)];
    }
    line += gap + word;
    used += gap.length + wordWidth;
    gap = blanks.length > 1 && SENTENCE_END.test(word) ? '  ' : ' ';
    hasWords = true;
  }
  return [...lines, line];
}

function wrapText(text: string, initial: string, layout: Layout): string[] {
  const [first, ...others] = text.split(/\n[ \t\n]*\n/);
  if (others.at(-1) === '') others.pop();
  const { prefix } = layout;
  const rest = others.flatMap((paragraph) => [prefix, ...fillParagraph(paragraph, prefix, layout)]);
  return [...fillParagraph(first, initial, layout), ...rest];
}

function strwrap(c: Invocation, x: RValue, ...settings: RValue[]): RValue {
  const [width, indent, exdent, prefix, simplify, initial] = settings;
  const layout: Layout = {
    width: numberArgument(width, 'width'),
    indent: Math.max(0, integerArgument(indent, 'indent')),
    exdent: Math.max(0, integerArgument(exdent, 'exdent')),
    prefix: textOf(c, prefix).at(0) ?? '',
  };
  const opening = textOf(c, initial).at(0) ?? '';
  const wrapped = textOf(c, x).data.map((text, i) =>
    wrapText(text ?? 'NA', i === 0 ? opening : layout.prefix, layout),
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
