import { randomBytes } from 'node:crypto';
import * as vscode from 'vscode';
import type { Ready } from '../webviews/common/channel';

/** The folders of `webviews/`, each bundled to a script and a style sheet of that name. */
export type PageName = 'diagram' | 'origin' | 'plot' | 'table';

/** Nothing from the program is written into this HTML. It travels as messages, and the page shows it as text. */
function pageHtml(webview: vscode.Webview, bundles: vscode.Uri, name: PageName): string {
  const nonce = randomBytes(16).toString('hex');
  const url = (file: string): string => webview.asWebviewUri(vscode.Uri.joinPath(bundles, file)).toString();
  const policy = `default-src 'none'; script-src 'nonce-${nonce}'; style-src ${webview.cspSource}; font-src ${webview.cspSource}; img-src blob:`;
  return `<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta http-equiv="Content-Security-Policy" content="${policy}">
  <link rel="stylesheet" href="${url(`${name}.css`)}">
</head>
<body data-page="${name}"><script nonce="${nonce}" src="${url(`${name}.js`)}"></script></body>
</html>`;
}

/** `receive` also hears `ready` each time the page has loaded, as after a move to another window. */
export function showPage<FromPage>(
  webview: vscode.Webview,
  root: vscode.Uri,
  name: PageName,
  receive: (message: FromPage | Ready) => unknown,
): void {
  const bundles = vscode.Uri.joinPath(root, 'dist', 'webviews');
  webview.options = { enableScripts: true, localResourceRoots: [bundles] };
  webview.html = pageHtml(webview, bundles, name);
  webview.onDidReceiveMessage(async (message: FromPage | Ready) => {
    try {
      await receive(message);
    } catch (error) {
      void vscode.window.showErrorMessage((error as Error).message);
    }
  });
}
