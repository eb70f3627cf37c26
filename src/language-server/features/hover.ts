import { type Hover, MarkupKind } from 'vscode-languageserver';
import { backtickIfNeeded } from '../../runtime/syntax/spelling/names';
import { columnsOf } from '../analysis/columns';
import {
  chainOf,
  type Definition,
  type Mention,
  mentionAt,
  type Scope,
  type Variable,
} from '../analysis/model';
import { parametersOf, parametersText } from '../analysis/signatures';
import type { RDocument } from '../analysis/document';

/** More backticks than `text` has in a row, so that the user's text stays text. */
function fenceFor(text: string, least: number): string {
  return '`'.repeat(Math.max(least, ...(text.match(/`+/g) ?? []).map((run) => run.length + 1)));
}

function inlineCode(text: string): string {
  const fence = fenceFor(text, 1);
  const padding = fence.length > 1 ? ' ' : '';
  return fence + padding + text.replace(/\s+/g, ' ') + padding + fence;
}

function codeBlock(text: string): string {
  return `${fenceFor(text, 3)}r\n${text}\n${fenceFor(text, 3)}`;
}

function scopeName({ label }: Scope): string {
  return label.endsWith(')') ? inlineCode(label) : label;
}

function definitionText(document: RDocument, { kind, mention, value, statement }: Definition): string {
  const name = backtickIfNeeded(mention.name);
  if (kind === 'loop') return `${document.summaryOf(statement)})`;
  if (value === null) return name;
  const text =
    value.kind === 'function'
      ? `function${parametersText(parametersOf(document, value))}`
      : document.summaryOf(value);
  return `${name} ${kind === 'parameter' ? '=' : '<-'} ${text}`;
}

function bindingText(
  document: RDocument,
  { scope, definitions: [first] }: Variable,
  mention: Mention,
): string {
  const chain = chainOf(mention.scope);
  const isCaptured = chain
    .slice(0, Math.max(0, chain.indexOf(scope)))
    .some(({ kind }) => kind === 'function');
  const relation = first.kind === 'parameter' ? 'a parameter of' : 'bound in';
  const isEnclosing = isCaptured && scope.kind === 'function';
  const place = isEnclosing ? `the enclosing ${scopeName(scope).replace(/^an /, '')}` : scopeName(scope);
  return `${relation} ${place}, line ${document.lineOf(first.mention.start)}`;
}

/** What a name may mean, in the order that R looks, with the code of the first meaning that has some. */
function meaningsOf(document: RDocument, mention: Mention): { code: string | null; meanings: string[] } {
  const meanings: string[] = [];
  const [variable] = mention.variables;
  const mayBeColumn = mention.use === 'read' || mention.use === 'quoted';
  for (const scope of mayBeColumn ? chainOf(mention.scope) : []) {
    if (scope === variable?.scope) break;
    if (scope.kind !== 'data') continue;
    const columns = columnsOf(document, scope.data);
    const data =
      scope.data?.kind === 'name' ? inlineCode(scope.data.name) : `the data of ${scopeName(scope)}`;
    const column = `a column of ${data}`;
    if (columns.includes(mention.name)) return { code: null, meanings: [...meanings, column] };
    if (columns.length === 0 || variable === undefined)
      meanings.push(`${column}, if it has one of this name`);
  }
  meanings.push(...mention.variables.map((candidate) => bindingText(document, candidate, mention)));
  if (variable !== undefined) return { code: definitionText(document, variable.definitions[0]), meanings };
  const entry = document.library.find(mention.name, document.analysis.packages);
  if (entry === null) return { code: null, meanings };
  const code =
    entry.parameters === null ? null : backtickIfNeeded(mention.name) + parametersText(entry.parameters);
  return { code, meanings: [...meanings, `bound in the package ${inlineCode(entry.packageName)}`] };
}

export function hoverAt(document: RDocument, offset: number): Hover | null {
  const mention = mentionAt(document.analysis, offset);
  if (mention === undefined) return null;
  const { code, meanings } = meaningsOf(document, mention);
  if (meanings.length === 0 && mention.use === 'quoted') return null;
  const meaning = meanings.join('; otherwise it is ') || 'not bound in this file or in the library';
  const sentence = `${inlineCode(mention.name)} is ${meaning}.`;
  const value = code === null ? sentence : `${codeBlock(code)}\n\n${sentence}`;
  return { contents: { kind: MarkupKind.Markdown, value }, range: document.rangeOf(mention) };
}
