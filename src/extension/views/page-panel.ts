import * as vscode from 'vscode';
import type { Ready } from '../webviews/common/channel';
import { type PageName, showPage } from './page-html';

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

  constructor(
    root: vscode.Uri,
    name: PageName,
    title: string,
    receive: (message: FromPage | Ready) => unknown,
  ) {
    this.#panel = vscode.window.createWebviewPanel(
      `rscope.${name}`,
      title,
      { viewColumn: columnForPanels(), preserveFocus: true },
      { retainContextWhenHidden: true },
    );
    this.#panel.iconPath = vscode.Uri.joinPath(root, 'media', 'icon.png');
    showPage(this.#panel.webview, root, name, receive);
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
