// The text of a template: its indentation, and where its code begins and ends.
import { asStrings } from '../../../coercion';
import { builtin, type Definition } from '../../../eval/native';
import { RError, strings } from '../../../values';
import { flagArgument, stringArgument } from '../../support/arguments';

interface Syntax {
  readonly open: string;
  readonly close: string;
  readonly comment: string;
  /** Quotes and comments in the code mean nothing. */
  readonly isLiteral: boolean;
}

const indentOf = (line: string): number => line.search(/[^ \t]|$/);

/** Drops a blank first and last line, the indentation that later lines share, and escaped newlines. */
function trim(text: string): string {
  const [first, ...rest] = text.split('\n');
  if (rest.length === 0) return first;
  const isLast = (i: number): boolean => i === rest.length - 1;
  // A blank line has no say in the indentation, unless it is the one that the closing quote stands on.
  const indents = rest
    .filter((line, i) => indentOf(line) < line.length || (isLast(i) && line !== ''))
    .map(indentOf);
  const shared = indents.reduce((a, b) => Math.min(a, b), Infinity);
  const lines = rest.map((line, i) => (line.length < shared + Number(isLast(i)) ? line : line.slice(shared)));
  if (indentOf(first) < first.length) lines.unshift(first.slice(indentOf(first)));
  return lines
    .join('\n')
    .replaceAll('\\\n', '')
    .replace(/(?<!^)\n[ \t]*$/, '');
}

/** The offset of the delimiter that closes the code that begins at `start`. */
function endOfCode(text: string, start: number, { open, close, comment, isLiteral }: Syntax): number {
  let depth = 1;
  let awaited = '';
  for (let i = start; i < text.length; i++) {
    if (awaited !== '') {
      if (text[i] === awaited) awaited = '';
      else if (text[i] === '\\' && awaited !== '\n') i++;
    } else if (text.startsWith(close, i)) {
      if (--depth === 0) return i;
      i += close.length - 1;
    } else if (text.startsWith(open, i)) {
      depth++;
      i += open.length - 1;
    } else if (!isLiteral && `'"\``.includes(text[i])) awaited = text[i];
    else if (!isLiteral && text[i] === comment) awaited = '\n';
  }
  throw new RError(`Expecting '${close}'`);
}

/** Text and code by turns, with text first and last. A doubled delimiter stands for itself. */
function splitTemplate(text: string, syntax: Syntax): string[] {
  const { open, close } = syntax;
  if (open === '' || close === '') return [text];
  const parts = [''];
  for (let i = 0; i < text.length;) {
    const doubled = [open, close].find((mark) => text.startsWith(mark + mark, i));
    if (doubled === undefined && text.startsWith(open, i)) {
      const end = endOfCode(text, i + open.length, syntax);
      parts.push(text.slice(i + open.length, end), '');
      i = end + close.length;
    } else {
      parts[parts.length - 1] += doubled ?? text[i];
      i += doubled === undefined ? 1 : 2 * doubled.length;
    }
  }
  return parts;
}

export const templates: Definition[] = [
  builtin('trim', 'x', (_c, x) => strings(asStrings(x).data.map((text) => text && trim(text)))),
  builtin('.splitTemplate', 'x, open, close, comment, literal', (_c, x, open, close, comment, literal) =>
    strings(
      splitTemplate(stringArgument(x, 'x'), {
        open: stringArgument(open, '.open'),
        close: stringArgument(close, '.close'),
        comment: asStrings(comment).data.join(''),
        isLiteral: flagArgument(literal, '.literal'),
      }),
    ),
  ),
];
