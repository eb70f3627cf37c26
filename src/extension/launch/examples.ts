import fs from 'node:fs/promises';
import path from 'node:path';
import * as vscode from 'vscode';

/** The copy is the user's to change, and outlives an update of the extension. */
async function openExample(context: vscode.ExtensionContext): Promise<void> {
  const copies = path.join(context.globalStorageUri.fsPath, 'examples');
  await fs.cp(context.asAbsolutePath('examples'), copies, { recursive: true, force: false });
  const names = (await fs.readdir(copies)).filter((file) => /\.R(md)?$/.test(file));
  // In reverse, so that with.R, the one to start with, is first.
  const name = await vscode.window.showQuickPick(names.sort().reverse(), {
    placeHolder: 'Choose an example',
  });
  if (name) await vscode.window.showTextDocument(vscode.Uri.file(path.join(copies, name)));
}

export function registerExamples(context: vscode.ExtensionContext): vscode.Disposable {
  return vscode.commands.registerCommand('rscope.openExample', () => openExample(context));
}
