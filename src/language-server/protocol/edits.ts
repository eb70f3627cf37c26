import type { AnnotatedTextEdit, TextEdit, WorkspaceEdit } from 'vscode-languageserver';
import type { RDocument } from '../analysis/document';
import type { Client } from './client';

/** With versions, where the client takes them, it does not apply an edit to a file that has changed since. */
export function workspaceEdit(
  client: Client,
  edits: ReadonlyMap<RDocument, (TextEdit | AnnotatedTextEdit)[]>,
): WorkspaceEdit {
  const files = [...edits];
  if (!client.takesDocumentChanges)
    return { changes: Object.fromEntries(files.map(([{ uri }, each]) => [uri, each])) };
  return {
    documentChanges: files.map(([{ uri, version }, each]) => ({
      textDocument: { uri, version },
      edits: each,
    })),
  };
}
