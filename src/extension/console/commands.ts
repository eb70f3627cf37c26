import * as vscode from 'vscode';
import { Source } from '../../runtime/values';
import { DEBUG_TYPE } from '../launch/adapter';
import { registerCommand } from '../launch/commands';
import { request } from '../session/custom-messages';
import { codeIn, isLive, type LiveConsole } from './live-console';
import { statementAt } from './statements';

/** The statement under the cursor, which it moves to the next. */
function takeStatement(editor: vscode.TextEditor, entersBlocks: boolean): vscode.Range | undefined {
  const source = new Source(codeIn(editor.document));
  const positionAt = (offset: number): vscode.Position => {
    const { line, column } = source.locate(offset);
    return new vscode.Position(line - 1, column - 1);
  };
  const { active } = editor.selection;
  const choice = statementAt(source.text, source.lineStarts[active.line] + active.character, entersBlocks);
  if (choice === null) return undefined;
  const end = positionAt(choice.code.end);
  const next =
    choice.next === null ? editor.document.lineAt(end).rangeIncludingLineBreak.end : positionAt(choice.next);
  editor.selection = new vscode.Selection(next, next);
  editor.revealRange(editor.selection);
  return new vscode.Range(positionAt(choice.code.start), end);
}

async function runSelection(live: LiveConsole): Promise<void> {
  const editor = vscode.window.activeTextEditor;
  if (editor === undefined) throw new Error('Open the R file that has the code to run.');
  const range = editor.selection.isEmpty ? takeStatement(editor, live.wouldNest) : editor.selection;
  if (range !== undefined) await live.send(editor.document, range);
}

async function startConsole(live: LiveConsole): Promise<void> {
  await live.ensureSession(vscode.window.activeTextEditor?.document);
  await vscode.commands.executeCommand('workbench.debug.action.focusRepl');
}

function activeSession(): vscode.DebugSession {
  const session = vscode.debug.activeDebugSession;
  if (session?.type !== DEBUG_TYPE) throw new Error('No R program is running.');
  return session;
}

export function registerConsoleCommands(live: LiveConsole): vscode.Disposable {
  return vscode.Disposable.from(
    registerCommand('rscope.startConsole', () => startConsole(live)),
    registerCommand('rscope.runSelection', () => runSelection(live)),
    registerCommand('rscope.interrupt', () => request(activeSession(), 'rscope/interrupt', {})),
    registerCommand('rscope.pauseHere', () => request(activeSession(), 'rscope/pause', {})),
    vscode.debug.onDidChangeActiveDebugSession((session) =>
      vscode.commands.executeCommand('setContext', 'rscope.isLive', isLive(session)),
    ),
  );
}
