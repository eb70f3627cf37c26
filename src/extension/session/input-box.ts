import * as vscode from 'vscode';
import { onEvent, request } from './custom-messages';

/** The prompt goes in the title, since an input box would turn `[text](command:…)` in its `prompt` into a link. */
async function answer(prompt: string, session: vscode.DebugSession): Promise<void> {
  const ended = new vscode.CancellationTokenSource();
  const watch = vscode.debug.onDidTerminateDebugSession(({ id }) => id === session.id && ended.cancel());
  const options = {
    title: prompt.trim() || 'Input',
    prompt: 'The R program waits for a line.',
    ignoreFocusOut: true,
  };
  const text = await vscode.window.showInputBox(options, ended.token);
  watch.dispose();
  if (!ended.token.isCancellationRequested) await request(session, 'rscope/input', { text: text ?? null });
  ended.dispose();
}

/** Asks the user when the program calls `readline()`, `menu()` or reads standard input. Escape ends the input. */
export function registerInputBox(): vscode.Disposable {
  return onEvent('rscope/inputRequest', ({ prompt }, session) => answer(prompt, session));
}
