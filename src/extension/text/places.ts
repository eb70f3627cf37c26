import * as vscode from 'vscode';
import type { Place } from '../../debugger/link/custom';

export function rangeOf(place: Omit<Place, 'path'>): vscode.Range {
  return new vscode.Range(place.line - 1, place.column - 1, place.endLine - 1, place.endColumn - 1);
}

export function shows(editor: vscode.TextEditor, path: string): boolean {
  return editor.document.uri.fsPath === vscode.Uri.file(path).fsPath;
}

/** Selects the text, in an editor group that holds code, so that it does not cover the view that asked. */
export async function reveal(place: Place): Promise<void> {
  const editors = vscode.window.visibleTextEditors;
  const editor = editors.find((visible) => shows(visible, place.path)) ?? editors.at(0);
  await vscode.window.showTextDocument(vscode.Uri.file(place.path), {
    selection: rangeOf(place),
    viewColumn: editor?.viewColumn,
    preserveFocus: true,
  });
}
