// The code inside the strings of glue() and its kin.
import type { Node, Span } from '../../runtime/syntax/surface/tree';
import { parseAt } from './parsing';

export interface Delimiters {
  readonly open: string;
  readonly close: string;
  /** Otherwise a doubled delimiter stands for itself. */
  readonly isDoubledCode?: boolean;
}

export const BRACES: Delimiters = { open: '{', close: '}' };

/** The name on the left of `:=` takes the value of `{x}`, and the code of `{{ x }}`. */
export const NAME_BRACES: Delimiters = { ...BRACES, isDoubledCode: true };

/** cli's `{.val …}` and `{?s}` are markup, with any code further in. */
const MARKUP = /^(\.\w+\s+[^\s(]|\?)/;

/** The code ends at the first closing delimiter before which it is whole. */
function codeFrom(
  literal: string,
  offset: number,
  start: number,
  close: string,
): { nodes: readonly Node[]; end: number } | null {
  for (let end = literal.indexOf(close, start); end >= 0; end = literal.indexOf(close, end + 1)) {
    // Escaped quotes and the star of glue_sql() become spaces, which keeps every offset.
    const code = literal.slice(start, end).replace(/\\(?=["'])|\*$/g, ' ');
    const { statements, errors } = parseAt(code, offset + start);
    if (errors.length === 0) return { nodes: statements, end };
  }
  return null;
}

/** The expressions in the string literal at `span`, with their offsets in `text`. */
export function templateCode(text: string, span: Span, delimiters: Delimiters): Node[] {
  const { open, close, isDoubledCode } = delimiters;
  const literal = text.slice(span.start, span.end);
  const found: Node[] = [];
  for (let at = literal.indexOf(open); at >= 0; at = literal.indexOf(open, at)) {
    const start = (at += open.length);
    if (!isDoubledCode && literal.startsWith(open, start)) {
      at += open.length;
    } else if (!MARKUP.test(literal.slice(start))) {
      const code = codeFrom(literal, span.start, start, close);
      found.push(...(code?.nodes ?? []));
      at = code?.end ?? at;
    }
  }
  return found;
}
