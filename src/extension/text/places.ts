import * as vscode from 'vscode';
import type { Place } from '../../debugger/link/custom';

export function rangeOf(place: Omit<Place, 'path'>): vscode.Range {
  return new vscode.Range(place.line - 1, place.column - 1, place.endLine - 1, place.endColumn - 1);
}

/** For a link above the code, which may not span lines. */
export function rangeAtStart(place: Place): vscode.Range {
  const { start } = rangeOf(place);
  return new vscode.Range(start, start);
}

export function isTextOf(document: vscode.TextDocument, path: string): boolean {
  return document.uri.fsPath === vscode.Uri.file(path).fsPath;
}

/** Selects the text, in an editor group that holds code, so that it does not cover the view that asked. */
export async function reveal(place: Place): Promise<void> {
  const editors = vscode.window.visibleTextEditors;
  const editor = editors.find((visible) => isTextOf(visible.document, place.path)) ?? editors.at(0);
  await vscode.window.showTextDocument(vscode.Uri.file(place.path), {
    selection: rangeOf(place),
    viewColumn: editor?.viewColumn,
    preserveFocus: true,
  });
}
