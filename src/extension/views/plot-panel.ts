import os from 'node:os';
import * as vscode from 'vscode';
import { onCustomEvent } from '../session/custom-messages';
import type { FromPlot, ToPlot } from '../webviews/plot/messages';
import { PagePanel } from './page-panel';

const PAGES_KEPT = 100;

async function save(svg: string, page: number): Promise<void> {
  const folder = vscode.workspace.workspaceFolders?.[0].uri ?? vscode.Uri.file(os.homedir());
  const defaultUri = vscode.Uri.joinPath(folder, `plot-${page}.svg`);
  const target = await vscode.window.showSaveDialog({ defaultUri, filters: { SVG: ['svg'] } });
  if (target) await vscode.workspace.fs.writeFile(target, Buffer.from(svg));
}

/** The plots of the latest run. The panel opens at the run's first plot, and then follows the drawing. */
export function registerPlots(root: vscode.Uri): vscode.Disposable {
  const pages = new Map<number, string>();
  let sessionId: string | undefined;
  let shown = 0;
  let panel: PagePanel<ToPlot, FromPlot> | undefined;

  const showPage = (page: number): void => {
    const svg = pages.get(page);
    if (svg === undefined) return;
    shown = page;
    panel?.post({ svg, page, firstPage: Math.min(...pages.keys()), lastPage: Math.max(...pages.keys()) });
  };
  const open = (): void => {
    if (panel) return panel.reveal();
    panel = new PagePanel(root, 'plot', 'Plots', (message) => {
      if (message.kind !== 'save') return showPage(message.kind === 'turn' ? shown + message.by : shown);
      const svg = pages.get(shown);
      return svg !== undefined && save(svg, shown);
    });
    panel.onDidDispose(() => (panel = undefined));
  };
  return vscode.Disposable.from(
    vscode.commands.registerCommand('rscope.showPlots', open),
    onCustomEvent('rscope/plot', ({ page, svg }, session) => {
      if (session.id !== sessionId) {
        sessionId = session.id;
        pages.clear();
        open();
      }
      pages.set(page, svg);
      if (pages.size > PAGES_KEPT) pages.delete(Math.min(...pages.keys()));
      showPage(page);
    }),
  );
}
