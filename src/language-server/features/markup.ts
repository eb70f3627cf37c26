// Writes a hover as Markdown or as plain text. In both, the user's text stays text.
import { MarkupKind } from 'vscode-languageserver';

export interface Markup {
  code(text: string): string;
  block(text: string): string;
  prose(text: string): string;
}

/** More backticks than `text` has in a row. */
function fenceFor(text: string, least: number): string {
  return '`'.repeat(Math.max(least, ...(text.match(/`+/g) ?? []).map((run) => run.length + 1)));
}

const markdown: Markup = {
  code(text) {
    const fence = fenceFor(text, 1);
    const padding = fence.length > 1 ? ' ' : '';
    return fence + padding + text.replace(/\s+/g, ' ') + padding + fence;
  },
  block: (text) => `${fenceFor(text, 3)}r\n${text}\n${fenceFor(text, 3)}`,
  prose: (text) => text.replace(/[\\`*_[\]<>#|~&]/g, '\\$&'),
};

const plainText: Markup = { code: (text) => `'${text}'`, block: (text) => text, prose: (text) => text };

export function markupFor(kind: MarkupKind): Markup {
  return kind === MarkupKind.Markdown ? markdown : plainText;
}
