import type { Span } from '../../runtime/syntax/surface/tree';
import type { RDocument } from '../analysis/document';

/** Replaces a span, which may be empty. */
export interface Edit extends Span {
  readonly text: string;
}

/** Code that is legal R and probably does not do what its author thinks. */
export interface Warning {
  readonly code: string;
  readonly span: Span;
  readonly message: string;
  readonly fix: { readonly title: string; readonly edits: readonly Edit[] } | null;
}

export function insertion(offset: number, text: string): Edit {
  return { start: offset, end: offset, text };
}

export function replacement({ start, end }: Span, text: string): Edit {
  return { start, end, text };
}

/** What goes between `statement` and one put next to it: a new line if it has its own, else `; `. */
export function separatorAt(document: RDocument, statement: Span): string {
  const before = document.lineBefore(statement.start);
  return before.trim() === '' ? document.lineEnd + before : '; ';
}
