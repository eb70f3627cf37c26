import { type DocumentHighlight, DocumentHighlightKind, type Location } from 'vscode-languageserver';
import type { Span } from '../../runtime/syntax/surface/tree';
import type { RDocument } from '../analysis/document';
import { type Definition, isWrite, type Mention, mentionAt, touches, type Variable } from '../analysis/model';
import { nameOf } from '../analysis/nodes';
import { isColumn, meaningOf } from '../meaning/lookup';
import { familyOf } from '../meaning/uses';
import type { Project } from '../project/project';
import type { CursorRequest } from './request';

const inWrittenOrder = (a: Span, b: Span): number => a.start - b.start;

function locationOf(document: RDocument, span: Span): Location {
  return { uri: document.uri, range: document.rangeOf(span) };
}

/** The first definition of each variable. One that only `<<-` makes counts if there is no other. */
export function firstDefinitions(variables: readonly Variable[]): Definition[] {
  const firsts = variables.map(({ definitions }) => definitions[0]);
  const plain = firsts.filter(({ mention }) => mention.use === 'write');
  return plain.length > 0 ? plain : firsts;
}

/** For a name that the project does not define, they are its other such uses. */
function mentionsLike(project: Project, mention: Mention | undefined): Mention[] {
  if (mention === undefined) return [];
  const meaning = meaningOf(project, mention);
  if (meaning.variables.length > 0) return [...familyOf(project, meaning.variables).mentions];
  const { document } = mention.scope;
  const isTag = mention.use === 'argument name';
  return project.mentionsNamed(mention.name).filter((other) => {
    if (isTag || other.use === 'argument name') return other === mention;
    const otherMeaning = meaningOf(project, other);
    const isInReach = meaning.entry !== null || project.sees(document, other.scope.document);
    return (
      isInReach &&
      otherMeaning.variables.length === 0 &&
      isColumn(otherMeaning) === isColumn(meaning) &&
      otherMeaning.entry === meaning.entry
    );
  });
}

/** The line of the header that gives `params$name`. */
function parameterAt({ document, offset }: CursorRequest): Location[] {
  const member = document.analysis.texts.find(
    (text) => touches(text, offset) && nameOf(text.owner) === 'params',
  );
  const setting = document.literate?.params?.find(({ name }) => name === member?.text);
  return setting === undefined ? [] : [locationOf(document, setting)];
}

/** The file of `source("file")`. */
function sourcedAt({ project, document, offset }: CursorRequest): Location[] {
  if (!document.analysis.texts.some((text) => touches(text, offset))) return [];
  const sourcing = project.sourcingsOf(document).find(({ site }) => touches(site.node, offset));
  return sourcing?.targets.map((target) => locationOf(target, { start: 0, end: 0 })) ?? [];
}

export function definitionsAt(request: CursorRequest): Location[] {
  const mention = mentionAt(request.document.analysis, request.offset);
  if (mention === undefined) return [...parameterAt(request), ...sourcedAt(request)];
  const { variables, shadows, entry } = meaningOf(request.project, mention);
  const meant = variables.length === 0 && entry === null ? shadows : variables;
  return firstDefinitions(meant).map(({ mention: name }) => locationOf(name.scope.document, name));
}

export function referencesAt(
  { project, document, offset }: CursorRequest,
  includeDeclaration: boolean,
): Location[] {
  const isDeclaration = (mention: Mention): boolean =>
    mention.use === 'write' && meaningOf(project, mention).variables[0].definitions[0].mention === mention;

  const byFile = new Map([document, ...project.documents].map((each) => [each, [] as Mention[]]));
  for (const mention of mentionsLike(project, mentionAt(document.analysis, offset))) {
    if (includeDeclaration || !isDeclaration(mention)) byFile.get(mention.scope.document)?.push(mention);
  }
  return [...byFile].flatMap(([file, mentions]) =>
    mentions.sort(inWrittenOrder).map((mention) => locationOf(file, mention)),
  );
}

export function highlightsAt({ project, document, offset }: CursorRequest): DocumentHighlight[] {
  return mentionsLike(project, mentionAt(document.analysis, offset))
    .filter(({ scope }) => scope.document === document)
    .sort(inWrittenOrder)
    .map((mention) => ({
      range: document.rangeOf(mention),
      kind:
        isWrite(mention) || mention.use.endsWith('change')
          ? DocumentHighlightKind.Write
          : DocumentHighlightKind.Read,
    }));
}
