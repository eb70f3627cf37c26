import { type CompletionItem, CompletionItemKind, type CompletionList } from 'vscode-languageserver';
import { Lexer } from '../../runtime/syntax/parsing/lexer';
import { backtickIfNeeded, isSyntacticName, RESERVED_WORDS } from '../../runtime/syntax/spelling/names';
import { Rejection } from '../../runtime/syntax/parsing/parse-error';
import { chainOf, functionOf, mentionAt, scopeAt, type Variable } from '../analysis/model';
import type { RDocument } from '../analysis/document';
import { columnsAround, columnsOf } from '../meaning/columns';
import { callAt, parameterText, signaturesOf } from '../meaning/signatures';
import type { Attachment } from '../packages/library';
import type { Project } from '../project/project';
import { fuzzyFilter } from './fuzzy';
import type { CursorRequest } from './request';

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
function argumentSuggestions({ project, document }: CursorRequest, wordStart: number): Suggestion[] {
  const call = callAt(document, wordStart);
  if (call === null) return [];
  const { args, open } = call.site.node;
  if (document.text.slice(args[call.index]?.from ?? open + 1, wordStart).trim() !== '') return [];
  const taken = new Set(['...', ...args.map(({ name }) => name?.name)]);
  return signaturesOf(project, call.site)
    .flatMap(({ parameters }) => parameters.filter(({ name }) => !taken.has(name)))
    .map((parameter) => ({
      name: `${parameter.name} =`,
      text: `${backtickIfNeeded(parameter.name)} = `,
      kind: CompletionItemKind.Property,
      detail: parameterText(parameter),
    }));
}

function variableSuggestion(variable: Variable, detail: string): Suggestion {
  const kind = functionOf(variable) === null ? CompletionItemKind.Variable : CompletionItemKind.Function;
  return { name: variable.name, kind, detail };
}

function scopeSuggestions({ project, document, offset }: CursorRequest): Suggestion[] {
  return chainOf(scopeAt(document.analysis, offset)).flatMap((scope): Suggestion[] => {
    const detail = `in ${scope.label}`;
    const columns = scope.kind === 'data' ? columnsAround(project, scope).known : [];
    return [
      ...[...scope.variables.values()].map((variable) => variableSuggestion(variable, detail)),
      ...columns.map((name) => ({ name, kind: CompletionItemKind.Field, detail })),
    ];
  });
}

function fileSuggestions({ name, analysis, literate }: RDocument): Suggestion[] {
  return [
    ...[...analysis.scopes[0].variables.values()].map((variable) => variableSuggestion(variable, name)),
    ...(literate?.params
      ? [{ name: 'params', kind: CompletionItemKind.Variable, detail: 'in the header' }]
      : []),
  ];
}

function packageSuggestions({ library }: Project, { packageName, only }: Attachment): Suggestion[] {
  const source = library.packageNamed(packageName);
  return [...(only ?? source?.exports ?? [])].filter(isSyntacticName).map((name) => ({
    name,
    kind: source?.isData(name) ? CompletionItemKind.Struct : CompletionItemKind.Function,
    detail: packageName,
  }));
}

function memberSuggestions({ project, document }: CursorRequest, ownerEnd: number): Suggestion[] {
  const owner = mentionAt(document.analysis, ownerEnd)?.node ?? null;
  return columnsOf(project, document, owner).known.map((name) => ({ name, kind: CompletionItemKind.Field }));
}

/** Nearest first. */
function suggestionsAt(request: CursorRequest, word: string, owner = '', operator = ''): Suggestion[] {
  const { project, document, offset } = request;
  const wordStart = offset - word.length;
  // A name that starts with a dot is hidden until a dot is typed, as it is from ls().
  const inPackage = (attachment: Attachment): Suggestion[] =>
    packageSuggestions(project, attachment).filter(
      ({ name }) => word.startsWith('.') || !name.startsWith('.'),
    );
  if (operator === '$') return memberSuggestions(request, wordStart - 1);
  if (operator !== '')
    return project.filesOfPackage(owner)?.flatMap(fileSuggestions) ?? inPackage({ packageName: owner });
  if (/[$@]/.test(document.text[wordStart - 1] ?? '') || (word === '' && document.text[offset - 1] === ':'))
    return [];
  return [
    ...argumentSuggestions(request, wordStart),
    ...scopeSuggestions(request),
    ...project.seenFrom(document).flatMap(fileSuggestions),
    ...[...RESERVED_WORDS].map((name) => ({ name, text: name, kind: CompletionItemKind.Keyword })),
    ...project.searchPathOf(document).flatMap(inPackage),
  ];
}

export function completionsAt(request: CursorRequest): CompletionList {
  const { client, document, offset } = request;
  const isProse = document.literate?.isCodeAt(offset) === false;
  if (isProse || isInCommentOrString(document.text, offset)) return { isIncomplete: false, items: [] };
  const [, owner, operator, word = ''] = WORD_BEFORE.exec(document.lineBefore(offset)) ?? [];
  const range = document.rangeOf({ start: offset - word.length, end: offset });
  const fits = fuzzyFilter(word);
  const items = new Map<string, CompletionItem>();
  for (const { name, kind, detail, text } of suggestionsAt(request, word, owner, operator)) {
    if (items.has(name) || !fits(name)) continue;
    const newText = text ?? backtickIfNeeded(name);
    const sortText = String(items.size).padStart(5, '0');
    const item: CompletionItem = { label: name, kind: client.completionKind(kind), detail, sortText };
    if (!client.takesDefaultRange) item.textEdit = { range, newText };
    else if (newText !== name) item.textEditText = newText;
    items.set(name, item);
  }
  const itemDefaults = client.takesDefaultRange ? { editRange: range } : undefined;
  return { isIncomplete: false, itemDefaults, items: [...items.values()] };
}
