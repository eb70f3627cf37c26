import * as vscode from 'vscode';

/** VS Code would show the reason why a command cannot be carried out as a fault of the extension. */
export function registerCommand<Args extends unknown[]>(
  id: string,
  action: (...args: Args) => unknown,
): vscode.Disposable {
  return vscode.commands.registerCommand(id, async (...args: Args) => {
    try {
      return await action(...args);
    } catch (error) {
      return void vscode.window.showInformationMessage((error as Error).message);
    }
  });
}
