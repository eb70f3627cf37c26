import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import * as vscode from 'vscode';
import { writeOnce } from '../../../scripts/editor/write-once';

export const workspace = vscode.workspace.workspaceFolders![0];
export const command = vscode.commands.executeCommand;

/** Waits until `probe` gives something truthy, and returns that. */
export async function until(what, probe) {
  for (const deadline = Date.now() + 30_000; Date.now() < deadline; await sleep(50)) {
    const value = await probe();
    if (value) return value;
  }
  throw new Error(`Timed out waiting for ${what}`);
}

/** Opens a file of the workspace, writing it first if its lines are given. */
export async function open(name, lines?) {
  const file = path.join(workspace.uri.fsPath, name);
  if (lines) writeOnce(file, lines);
  return (await vscode.window.showTextDocument(vscode.Uri.file(file))).document;
}

export function positionOf(document, text) {
  const offset = document.getText().indexOf(text);
  if (offset < 0) throw new Error(`${text} is not in ${document.fileName}`);
  return document.positionAt(offset);
}

export function breakAt(document, text) {
  const line = new vscode.Position(positionOf(document, text).line, 0);
  vscode.debug.addBreakpoints([new vscode.SourceBreakpoint(new vscode.Location(document.uri, line))]);
}

export async function resetEditor() {
  // VS Code cancels the request if the session is already ending.
  if (vscode.debug.activeDebugSession) await vscode.debug.stopDebugging().then(undefined, () => {});
  await until('the session to end', () => !vscode.debug.activeDebugSession);
  vscode.debug.removeBreakpoints(vscode.debug.breakpoints);
  await vscode.workspace.saveAll();
  await command('workbench.action.closeAllEditors');
}
