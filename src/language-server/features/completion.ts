import { type CompletionItem, CompletionItemKind, type CompletionList } from 'vscode-languageserver';
import { Lexer } from '../../runtime/syntax/parsing/lexer';
import { backtickIfNeeded, isSyntacticName, RESERVED_WORDS } from '../../runtime/syntax/spelling/names';
import { Rejection } from '../../runtime/syntax/parsing/parse-error';
import { columnsOf } from '../analysis/columns';
import { chainOf, functionOf, mentionAt, scopeAt } from '../analysis/model';
import { callAt, parameterText, signaturesOf } from '../analysis/signatures';
import type { RDocument } from '../analysis/document';

const NAME = String.raw`[\p{Alphabetic}\p{Nd}._]`;
const WORD_BEFORE = new RegExp(`(?<!${NAME})(?:(${NAME}+)(\\$|:::?))?(${NAME}*)$`, 'u');

interface Suggestion {
  readonly name: string;
  readonly kind: CompletionItemKind;
  readonly detail?: string;
  /** What to insert, if not the name. */
  readonly text?: string;
}

function isInCommentOrString(text: string, offset: number): boolean {
  const lexer = new Lexer(text.slice(0, offset));
  while (lexer.end < offset) {
    try {
      lexer.next();
    } catch (thrown) {
      // A bad escape is reported elsewhere, and the lexer has moved past its string.
      if (!(thrown instanceof Rejection)) throw thrown;
    }
  }
  return lexer.kind === 'comment' || lexer.kind === 'unclosed string';
}

/** The parameters not yet named, where an argument starts. */
function argumentSuggestions(document: RDocument, wordStart: number): Suggestion[] {
  const call = callAt(document, wordStart);
  if (call === null) return [];
  const { args, open } = call.site.node;
  if (document.text.slice(args[call.index]?.from ?? open + 1, wordStart).trim() !== '') return [];
  const taken = new Set(['...', ...args.map(({ name }) => name?.name)]);
  return signaturesOf(document, call.site)
    .flatMap(({ parameters }) => parameters.filter(({ name }) => !taken.has(name)))
    .map((parameter) => ({
      name: `${parameter.name} =`,
      text: `${backtickIfNeeded(parameter.name)} = `,
      kind: CompletionItemKind.Property,
      detail: parameterText(parameter),
    }));
}

function scopeSuggestions(document: RDocument, offset: number): Suggestion[] {
  return chainOf(scopeAt(document.analysis, offset)).flatMap((scope): Suggestion[] => [
    ...[...scope.variables.values()].map((variable) => ({
      name: variable.name,
      kind: functionOf(variable) === null ? CompletionItemKind.Variable : CompletionItemKind.Function,
      detail: `in ${scope.label}`,
    })),
    ...columnsOf(document, scope.data).map((name) => ({
      name,
      kind: CompletionItemKind.Field,
      detail: `in ${scope.label}`,
    })),
  ]);
}

function packageSuggestions({ library }: RDocument, packageName: string): Suggestion[] {
  const kind = packageName === 'datasets' ? CompletionItemKind.Struct : CompletionItemKind.Function;
  return library
    .namesIn(packageName)
    .filter(isSyntacticName)
    .map((name) => ({ name, kind, detail: packageName }));
}

function memberSuggestions(document: RDocument, ownerEnd: number): Suggestion[] {
  const owner = mentionAt(document.analysis, ownerEnd);
  const node = [...document.analysis.mentionOf].find(([, mention]) => mention === owner)?.[0] ?? null;
  return columnsOf(document, node).map((name) => ({ name, kind: CompletionItemKind.Field }));
}

/** Nearest first. */
function suggestionsAt(
  document: RDocument,
  offset: number,
  word: string,
  owner = '',
  operator = '',
): Suggestion[] {
  const wordStart = offset - word.length;
  if (operator === '$') return memberSuggestions(document, wordStart - 1);
  if (operator !== '') return packageSuggestions(document, owner);
  if (/[$@]/.test(document.text[wordStart - 1] ?? '') || (word === '' && document.text[offset - 1] === ':'))
    return [];
  const { library, analysis } = document;
  return [
    ...argumentSuggestions(document, wordStart),
    ...scopeSuggestions(document, offset),
    ...[...RESERVED_WORDS].map((name) => ({ name, text: name, kind: CompletionItemKind.Keyword })),
    ...library
      .searchPath(analysis.packages)
      .flatMap((packageName) => packageSuggestions(document, packageName)),
  ];
}

export function completionsAt(document: RDocument, offset: number): CompletionList {
  const items = new Map<string, CompletionItem>();
  if (isInCommentOrString(document.text, offset)) return { isIncomplete: false, items: [] };
  const [, owner, operator, word = ''] = WORD_BEFORE.exec(document.lineBefore(offset)) ?? [];
  const range = document.rangeOf({ start: offset - word.length, end: offset });
  for (const { name, kind, detail, text } of suggestionsAt(document, offset, word, owner, operator)) {
    if (items.has(name)) continue;
    const textEdit = { range, newText: text ?? backtickIfNeeded(name) };
    items.set(name, { label: name, kind, detail, textEdit, sortText: String(items.size).padStart(5, '0') });
  }
  return { isIncomplete: false, items: [...items.values()] };
}
