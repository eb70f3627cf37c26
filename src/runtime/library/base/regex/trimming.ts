import { builtin, type Definition, type Invocation } from '../../../eval/native';
import type { RValue, StringVector } from '../../../values';
import { choiceArgument, stringArgument } from '../../support/arguments';
import { mapText, textOf } from '../text/text-vectors';
import { compilePattern } from './compile';
import { warningOfLimit } from './pattern-arguments';
import { replaceMatches } from './replacement';

const DEFAULT_WHITESPACE = '[ \t\r\n]';

function isBlankAt(text: string, index: number): boolean {
  const code = text.charCodeAt(index);
  return code === 32 || code === 9 || code === 13 || code === 10;
}

function trimBlanks(text: string, side: string): string {
  let [start, end] = [0, text.length];
  if (side !== 'right') while (start < end && isBlankAt(text, start)) start++;
  if (side !== 'left') while (end > start && isBlankAt(text, end - 1)) end--;
  return text.slice(start, end);
}

function trimws(c: Invocation, x: RValue, which: RValue, whitespace: RValue): RValue {
  const side = choiceArgument(which, ['both', 'left', 'right']);
  const blank = stringArgument(whitespace, 'whitespace');
  if (blank === DEFAULT_WHITESPACE) return mapText(textOf(c, x), (text) => trimBlanks(text, side));
  const without = (source: string, texts: StringVector): StringVector => {
    const pattern = compilePattern(source, 'perl', false);
    return mapText(
      texts,
      warningOfLimit(c, pattern, (text) => replaceMatches(pattern, text, () => '', false)),
    );
  };
  const rest = side === 'right' ? textOf(c, x) : without(`^${blank}+`, textOf(c, x));
  return side === 'left' ? rest : without(`${blank}+$`, rest);
}

export const trimming: Definition[] = [
  builtin('trimws', 'x, which = c("both", "left", "right"), whitespace = "[ \\t\\r\\n]"', trimws, {
    inferred: ['which'],
  }),
];
