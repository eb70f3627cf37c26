import type { Span } from '../../runtime/syntax/surface/tree';
import type { RDocument } from './document';

/** The lines of comment that stand right above a statement which starts its line. */
export function commentAbove(document: RDocument, statement: Span): Span | null {
  const before = document.lineBefore(statement.start);
  const end = statement.start - before.length;
  let start = end;
  while (start > 0 && before.trim() === '') {
    const previous = start < 2 ? 0 : document.text.lastIndexOf('\n', start - 2) + 1;
    if (!document.text.slice(previous, start).trimStart().startsWith('#')) break;
    start = previous;
  }
  return start < end ? { start, end } : null;
}

/** The first paragraph of a roxygen comment, on one line. */
export function roxygenTitle(document: RDocument, statement: Span): string | null {
  const comment = commentAbove(document, statement);
  const lines = comment === null ? [] : [...document.textOf(comment).matchAll(/^\s*#+'(.*)/gm)];
  const [title] = lines
    .map(([, line]) => line.trim())
    .join('\n')
    .trim()
    .replace(/^@title\s+/, '')
    .split(/\n\n|^@/m);
  return title.replace(/\s+/g, ' ').trim() || null;
}
