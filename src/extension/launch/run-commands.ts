import path from 'node:path';
import * as vscode from 'vscode';
import { registerCommand } from './commands';
import { currentFileConfiguration } from './configurations';

async function launch(target: vscode.Uri | undefined, noDebug: boolean): Promise<boolean> {
  const uri = target ?? vscode.window.activeTextEditor?.document.uri;
  if (!uri) throw new Error('Open the R file that you want to run.');
  if (uri.toString() !== vscode.window.activeTextEditor?.document.uri.toString()) {
    await vscode.window.showTextDocument(uri);
  }
  const configuration = { ...currentFileConfiguration(), name: path.basename(uri.fsPath) };
  return vscode.debug.startDebugging(vscode.workspace.getWorkspaceFolder(uri), configuration, { noDebug });
}

/** The Run and Debug buttons of an R editor. */
export function registerRunCommands(): vscode.Disposable {
  return vscode.Disposable.from(
    registerCommand('rscope.runFile', (uri?: vscode.Uri) => launch(uri, true)),
    registerCommand('rscope.debugFile', (uri?: vscode.Uri) => launch(uri, false)),
  );
}
