// What Ctrl+Enter sends, and where the cursor goes next.
import { parseWithRecovery } from '../../runtime/syntax/surface/recovery';
import { childrenOf, type Node, operandsOf, type Span } from '../../runtime/syntax/surface/tree';
import { Source } from '../../runtime/values';

export interface Choice {
  readonly code: Span;
  /** The start of the statement after it, if there is one. */
  readonly next: number | null;
}

/** The statements in the innermost braces that have all of `line` between them. */
function blockAround(nodes: readonly Node[], line: Span): readonly Node[] | null {
  const outer = nodes.find(({ start, end }) => start < line.start && line.end < end);
  return outer === undefined ? null : (blockAround(childrenOf(outer), line) ?? operandsOf(outer, '{'));
}

/** Statements that share a line go together. */
function chooseAmong(text: string, statements: readonly Node[], line: Span): Choice | null {
  const first = statements.findIndex(({ end }) => end > line.start);
  if (first < 0) return null;
  let last = first;
  const followsOnLine = (node: Node | undefined): boolean =>
    node !== undefined && !text.slice(statements[last].end, node.start).includes('\n');
  while (followsOnLine(statements.at(last + 1))) last++;
  const code = { start: statements[first].start, end: Math.min(statements[last].end, text.length) };
  return { code, next: statements.at(last + 1)?.start ?? null };
}

/**
 * The whole statement on the cursor's line, or else the next one. With `entersBlocks`, as at a stop in a function, that
 * is a statement in the braces around the cursor. `text` has `\n` line ends.
 */
export function statementAt(text: string, cursor: number, entersBlocks: boolean): Choice | null {
  const { statements } = parseWithRecovery(new Source(text));
  const lineEnd = text.indexOf('\n', cursor);
  const line = {
    start: text.slice(0, cursor).lastIndexOf('\n') + 1,
    end: lineEnd < 0 ? text.length : lineEnd,
  };
  const block = entersBlocks ? blockAround(statements, line) : null;
  return chooseAmong(text, block ?? statements, line);
}
