import {
  type AnnotatedTextEdit,
  type ChangeAnnotation,
  LSPErrorCodes,
  type Range,
  ResponseError,
  type TextEdit,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import type { RDocument } from '../analysis/document';
import { mentionAt } from '../analysis/model';
import { workspaceEdit } from '../protocol/edits';
import { type Plan, Refusal } from '../rename/plan';
import { planRename } from '../rename/planner';
import { renamableAt } from '../rename/targets';
import type { CursorRequest } from './request';

const MAX_REASONS = 3;

function explainingRefusals<T>(action: () => T): T {
  try {
    return action();
  } catch (thrown) {
    throw thrown instanceof Refusal ? new ResponseError(LSPErrorCodes.RequestFailed, thrown.message) : thrown;
  }
}

function summaryOf(reasons: readonly string[]): string {
  const more = reasons.length > MAX_REASONS ? [`(And ${reasons.length - MAX_REASONS} more.)`] : [];
  return [...reasons.slice(0, MAX_REASONS), ...more].join(' ');
}

export function renameRangeAt({
  project,
  document,
  offset,
}: CursorRequest): { range: Range; placeholder: string } | null {
  const mention = mentionAt(document.analysis, offset);
  const [{ name }] = explainingRefusals(() => renamableAt(project, mention));
  return mention ? { range: document.rangeOf(mention), placeholder: name } : null;
}

/** A doubtful use is confirmed by itself. With a caveat, all the sure ones are confirmed as one. */
function editOf({ client }: CursorRequest, { changes, caveats }: Plan): WorkspaceEdit {
  const annotations: Record<string, ChangeAnnotation> = {};
  const edits = new Map<RDocument, (TextEdit | AnnotatedTextEdit)[]>();
  const sorted = [...changes].sort((a, b) => a.place.start - b.place.start);
  sorted.forEach(({ place, text, doubt }, index) => {
    const { document } = place.scope;
    const annotationId = doubt === null ? 'caveats' : `doubt ${index}`;
    const description = doubt ?? summaryOf(caveats);
    // VS Code shows one description for each label.
    const label =
      doubt === null
        ? 'May change what the program does'
        : `May not be the variable: ${document.name}, line ${document.lineOf(place.start)}`;
    if (description !== '') annotations[annotationId] = { label, description, needsConfirmation: true };
    const edit = {
      range: document.rangeOf(place),
      newText: text,
      ...(description === '' ? {} : { annotationId }),
    };
    edits
      .set(document, edits.get(document) ?? [])
      .get(document)
      ?.push(edit);
  });
  const isSure = Object.keys(annotations).length === 0;
  return { ...workspaceEdit(client, edits), ...(isSure ? {} : { changeAnnotations: annotations }) };
}

export function renameAt(request: CursorRequest, newName: string): WorkspaceEdit {
  const { client, project, document, offset } = request;
  return explainingRefusals(() => {
    const plan = planRename(project, mentionAt(document.analysis, offset), newName);
    const reasons = new Set([...plan.changes.flatMap(({ doubt }) => doubt ?? []), ...plan.caveats]);
    if (reasons.size > 0 && !client.confirmsChanges)
      throw new Refusal(`This rename may not be safe. ${summaryOf([...reasons])}`);
    return editOf(request, plan);
  });
}
