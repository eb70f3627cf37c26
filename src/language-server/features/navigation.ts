import { type DocumentHighlight, DocumentHighlightKind, type Location } from 'vscode-languageserver';
import type { Span } from '../../runtime/syntax/surface/tree';
import { type Mention, mentionAt } from '../analysis/model';
import type { RDocument } from '../analysis/document';

/**
 * The mentions that stand or fall with `mention`, in the order written. Where one use may mean either of
 * two variables, those of both count. For a name that the file does not define, they are its other such uses.
 */
export function relatedMentions(document: RDocument, mention: Mention): Mention[] {
  const variables = new Set(mention.variables);
  if (variables.size === 0) {
    return document.analysis.mentions.filter(
      (other) => other.name === mention.name && other.variables.length === 0,
    );
  }
  const related = new Set<Mention>();
  for (const variable of variables) {
    for (const other of variable.mentions) {
      related.add(other);
      other.variables.forEach((candidate) => variables.add(candidate));
    }
  }
  return [...related].sort((a, b) => a.start - b.start);
}

function locationOf(document: RDocument, span: Span): Location {
  return { uri: document.uri, range: document.rangeOf(span) };
}

function mentionsLike(document: RDocument, offset: number): Mention[] {
  const mention = mentionAt(document.analysis, offset);
  return mention === undefined ? [] : relatedMentions(document, mention);
}

/** The first definition of each variable that the name may mean. */
export function definitionsAt(document: RDocument, offset: number): Location[] {
  const variables = mentionAt(document.analysis, offset)?.variables ?? [];
  return variables.map(({ definitions }) => locationOf(document, definitions[0].mention));
}

export function referencesAt(document: RDocument, offset: number, includeDeclaration: boolean): Location[] {
  return mentionsLike(document, offset)
    .filter((mention) => includeDeclaration || mention.variables[0]?.definitions[0].mention !== mention)
    .map((mention) => locationOf(document, mention));
}

export function highlightsAt(document: RDocument, offset: number): DocumentHighlight[] {
  return mentionsLike(document, offset).map((mention) => ({
    range: document.rangeOf(mention),
    kind: mention.use.endsWith('write') ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
  }));
}
