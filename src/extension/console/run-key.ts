// Ctrl+Enter is ours only if no other R extension has it.
import * as vscode from 'vscode';

interface Keybinding {
  readonly key?: string;
  readonly when?: string;
}

const IS_FOR_R = /LangId\b[^&|]*\b(r|rmd|quarto)\b/;

function bindsRunKey({ packageJSON }: vscode.Extension<unknown>): boolean {
  const bindings: Keybinding[] = [packageJSON.contributes?.keybindings ?? []].flat();
  return bindings.some(({ key = '', when = '' }) => /^(ctrl|cmd)\+enter$/i.test(key) && IS_FOR_R.test(when));
}

export function registerRunKey(own: vscode.Extension<unknown>): vscode.Disposable {
  const decide = (): void => {
    const isTaken = vscode.extensions.all.some((other) => other.id !== own.id && bindsRunKey(other));
    void vscode.commands.executeCommand('setContext', 'rscope.hasRunKey', !isTaken);
  };
  decide();
  return vscode.extensions.onDidChange(decide);
}
