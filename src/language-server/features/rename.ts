import { LSPErrorCodes, type Range, ResponseError, type WorkspaceEdit } from 'vscode-languageserver';
import { backtickIfNeeded } from '../../runtime/syntax/spelling/names';
import { isPercentOperator } from '../../runtime/syntax/spelling/operators';
import { escapeString } from '../../runtime/syntax/spelling/string-literal';
import { chainOf, type Mention, mentionAt, type Scope } from '../analysis/model';
import type { RDocument } from '../analysis/document';
import { relatedMentions } from './navigation';

function refusal(message: string): ResponseError {
  return new ResponseError(LSPErrorCodes.RequestFailed, message);
}

function renamableAt(document: RDocument, offset: number): Mention {
  const mention = mentionAt(document.analysis, offset);
  if (mention === undefined) throw refusal('There is no variable here to rename.');
  if (mention.name === '...') throw refusal("'...' cannot be renamed.");
  if (mention.variables.length === 0) throw refusal(`'${mention.name}' is not defined in this file.`);
  return mention;
}

/** Whether a lookup that starts in `from` passes through `scope` on its way to `found`. */
function passesThrough(from: Scope, scope: Scope, found: Scope | undefined): boolean {
  const chain = chainOf(from);
  return chain.includes(scope) && (found === undefined || chain.indexOf(scope) <= chain.indexOf(found));
}

/** A mention of `name` that the renamed variable would hide, or be hidden by. */
function findClash(document: RDocument, mentions: readonly Mention[], name: string): Mention | undefined {
  const homes = new Set(mentions.flatMap(({ variables }) => variables.map(({ scope }) => scope)));
  const uses = mentions.filter(({ use }) => use !== 'argument name');
  const holdsFunction = uses.some(({ use }) => use === 'call');
  return document.analysis.mentions.find((other) => {
    if (other.name !== name || other.use === 'argument name' || (other.use === 'call' && !holdsFunction))
      return false;
    const otherHome = other.variables[0]?.scope;
    if ([...homes].some((home) => passesThrough(other.scope, home, otherHome))) return true;
    return (
      otherHome !== undefined &&
      uses.some((use) => passesThrough(use.scope, otherHome, use.variables[0].scope))
    );
  });
}

function spelling(document: RDocument, mention: Mention, name: string): string {
  if (mention.inString) return escapeString(name, document.text[mention.start - 1]).slice(1, -1);
  return document.text[mention.start] === '%' ? name : backtickIfNeeded(name);
}

export function renameRangeAt(document: RDocument, offset: number): { range: Range; placeholder: string } {
  const mention = renamableAt(document, offset);
  return { range: document.rangeOf(mention), placeholder: mention.name };
}

export function renameAt(document: RDocument, offset: number, newName: string): WorkspaceEdit {
  const mention = renamableAt(document, offset);
  const name = newName.trim().replace(/^`(.*)`$/, '$1');
  if (name === '') throw refusal('A name cannot be empty.');
  if (isPercentOperator(mention.name) && !/^%[^%\n]*%$/.test(name)) {
    throw refusal('The name of an operator must start and end with %.');
  }
  const mentions = relatedMentions(document, mention);
  const clash = name === mention.name ? undefined : findClash(document, mentions, name);
  if (clash !== undefined) {
    throw refusal(`'${name}' already means something else on line ${document.lineOf(clash.start)}.`);
  }
  const edits = mentions.map((each) => ({
    range: document.rangeOf(each),
    newText: spelling(document, each, name),
  }));
  return { changes: { [document.uri]: edits } };
}
