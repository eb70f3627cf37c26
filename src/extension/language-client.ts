import * as vscode from 'vscode';
import { type Executable, LanguageClient } from 'vscode-languageclient/node';
import { configuredR } from './launch/configurations';

const SETTING = 'rscope.languageServer.enabled';

const LANGUAGES = ['r', 'rmd', 'quarto'];

/** Another extension may give these files a language of its own. */
const PATTERN = '**/{*.Rmd,*.rmd,*.qmd,NAMESPACE}';

/** VS Code's own Node runs the server, so that the user needs nothing else installed. */
function environment(): NodeJS.ProcessEnv {
  const r = configuredR(vscode.workspace.workspaceFolders?.[0]);
  return { ...process.env, ELECTRON_RUN_AS_NODE: '1', ...(typeof r === 'string' ? { RSCOPE_R: r } : {}) };
}

/** Runs the language server while the setting allows it, with the packages of the chosen R. */
export function registerLanguageClient(context: vscode.ExtensionContext): vscode.Disposable {
  const server: Executable = {
    command: process.execPath,
    args: [context.asAbsolutePath('dist/cli.js'), '--lsp'],
  };
  const documentSelector = [
    ...['file', 'untitled'].flatMap((scheme) => LANGUAGES.map((language) => ({ language, scheme }))),
    { scheme: 'file', pattern: PATTERN },
  ];
  const client = new LanguageClient('rscope.languageServer', 'rscope language server', server, {
    documentSelector,
  });
  let lastChange = Promise.resolve();

  // Changes wait for each other, since a client that is starting cannot be stopped.
  function restart(isWanted: boolean): void {
    lastChange = lastChange
      .then(async () => {
        if (client.isRunning()) await client.stop();
        server.options = { env: environment() };
        if (isWanted) await client.start();
      })
      .catch((error: unknown) => client.error('The language server could not be switched.', error, false));
  }
  const followSettings = (): void => restart(vscode.workspace.getConfiguration().get(SETTING, true));

  followSettings();
  return vscode.Disposable.from(
    vscode.workspace.onDidChangeConfiguration((event) => {
      if (event.affectsConfiguration(SETTING) || event.affectsConfiguration('rscope.r')) followSettings();
    }),
    { dispose: () => restart(false) },
  );
}
