// A document as R code in which everything stands where it does in the document.
import { type Chunk, holdsR, marginWidth, type Outline } from './outline';

/** A line that stands for the code of the chunk with this label. */
export const CHUNK_REFERENCE = /^([ \t]*)<<(.+)>>(?=[ \t]*$)/gm;

const blanked = (text: string): string => text.replace(/[^\r\n]/g, ' ');

/** A chunk's code, with blanks in place of its margin. */
export function chunkCode(text: string, { code, margin }: Chunk): string {
  return text.slice(code.start, code.end).replace(/^.+/gm, (line) => {
    const width = marginWidth(line, margin);
    return ' '.repeat(width) + line.slice(width);
  });
}

/** Takes the margin off all lines but the first of a part of a chunk's text. */
export function withoutMargin(text: string, margin: string): string {
  return text.replace(/(?<=\n).+/g, (line) => line.slice(marginWidth(line, margin)));
}

/** The text with blanks for all that is not R. A `;` takes the place of the backtick that closes inline code. */
export function codeOf({ text, pieces }: Outline): string {
  let result = '';
  for (const piece of pieces.filter(holdsR)) {
    const { start, end } = piece.code;
    result += blanked(text.slice(result.length, start));
    const code =
      piece.kind === 'chunk'
        ? chunkCode(text, piece).replace(CHUNK_REFERENCE, blanked)
        : text.slice(start, end);
    result += piece.kind === 'inline' && /[^;\s][ \t]*$/.test(code) ? `${code};` : code;
  }
  return result + blanked(text.slice(result.length));
}
