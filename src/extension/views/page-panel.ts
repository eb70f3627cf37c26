import { randomBytes } from 'node:crypto';
import * as vscode from 'vscode';
import type { Ready } from '../webviews/common/channel';

/** The folders of `webviews/`, each bundled to a script and a style sheet of that name. */
type PageName = 'diagram' | 'plot' | 'table';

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

/** Our panels share one editor group, beside the code. */
function columnForPanels(): vscode.ViewColumn {
  const isOurs = ({ input }: vscode.Tab): boolean =>
    input instanceof vscode.TabInputWebview && input.viewType.includes('rscope.');
  const group = vscode.window.tabGroups.all.find(({ tabs }) => tabs.some(isOurs));
  return group?.viewColumn ?? vscode.ViewColumn.Beside;
}

/** An editor tab that shows one of our pages, and exchanges typed messages with it. */
export class PagePanel<ToPage, FromPage> {
  readonly #panel: vscode.WebviewPanel;
  #isOpen = true;
  readonly onDidDispose: vscode.Event<void>;

  /** `receive` also hears `ready` each time the page has loaded, as after a move to another window. */
  constructor(
    root: vscode.Uri,
    name: PageName,
    title: string,
    receive: (message: FromPage | Ready) => unknown,
  ) {
    const bundles = vscode.Uri.joinPath(root, 'dist', 'webviews');
    this.#panel = vscode.window.createWebviewPanel(
      `rscope.${name}`,
      title,
      { viewColumn: columnForPanels(), preserveFocus: true },
      { enableScripts: true, retainContextWhenHidden: true, localResourceRoots: [bundles] },
    );
    this.#panel.iconPath = vscode.Uri.joinPath(root, 'media', 'icon.png');
    this.#panel.webview.html = pageHtml(this.#panel.webview, bundles, name);
    this.#panel.webview.onDidReceiveMessage(async (message: FromPage | Ready) => {
      try {
        await receive(message);
      } catch (error) {
        void vscode.window.showErrorMessage((error as Error).message);
      }
    });
    this.onDidDispose = this.#panel.onDidDispose;
    this.onDidDispose(() => (this.#isOpen = false));
  }

  post(message: ToPage): void {
    if (this.#isOpen) void this.#panel.webview.postMessage(message);
  }

  reveal(): void {
    this.#panel.reveal(undefined, true);
  }

  dispose(): void {
    this.#panel.dispose();
  }
}
