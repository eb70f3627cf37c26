import * as vscode from 'vscode';
import { LanguageClient } from 'vscode-languageclient/node';

const SETTING = 'rscope.languageServer.enabled';

function createClient(context: vscode.ExtensionContext): LanguageClient {
  // VS Code's own Node runs the server, so that the user needs nothing else installed.
  const server = {
    command: process.execPath,
    args: [context.asAbsolutePath('dist/cli.js'), '--lsp'],
    options: { env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' } },
  };
  const documentSelector = ['file', 'untitled'].map((scheme) => ({ language: 'r', scheme }));
  return new LanguageClient('rscope.languageServer', 'rscope language server', server, { documentSelector });
}

/** Runs the language server while the setting allows it. */
export function registerLanguageClient(context: vscode.ExtensionContext): vscode.Disposable {
  const client = createClient(context);
  let lastChange = Promise.resolve();

  // Changes wait for each other, since a client that is starting cannot be stopped.
  function setRunning(isWanted: boolean): void {
    lastChange = lastChange
      .then(() => (isWanted ? client.start() : client.stop()))
      .catch((error: unknown) => client.error('The language server could not be switched.', error, false));
  }
  const followSetting = (): void => setRunning(vscode.workspace.getConfiguration().get(SETTING, true));

  followSetting();
  return vscode.Disposable.from(
    vscode.workspace.onDidChangeConfiguration((event) => {
      if (event.affectsConfiguration(SETTING)) followSetting();
    }),
    { dispose: () => setRunning(false) },
  );
}
