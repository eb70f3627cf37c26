import os from 'node:os';
import * as vscode from 'vscode';
import { onEvent } from '../session/custom-messages';
import type { FromPlot, ToPlot } from '../webviews/plot/messages';
import { PagePanel } from './page-panel';
import { PlotAlbum } from './plot-album';

async function save(svg: string, page: number): Promise<void> {
  const folder = vscode.workspace.workspaceFolders?.[0].uri ?? vscode.Uri.file(os.homedir());
  const defaultUri = vscode.Uri.joinPath(folder, `plot-${page}.svg`);
  const target = await vscode.window.showSaveDialog({ defaultUri, filters: { SVG: ['svg'] } });
  if (target) await vscode.workspace.fs.writeFile(target, Buffer.from(svg));
}

/** The plots of one program at a time. The panel opens at a run's first plot, and then follows the drawing. */
export function registerPlots(root: vscode.Uri): vscode.Disposable {
  const albums = new WeakMap<vscode.DebugSession, PlotAlbum>();
  let album = new PlotAlbum();
  let panel: PagePanel<ToPlot, FromPlot> | undefined;

  const redraw = (): void => panel?.post({ plot: album.current });
  const open = (): void => {
    if (panel) return panel.reveal();
    panel = new PagePanel(root, 'plot', 'Plots', (message) => {
      if (message.kind === 'save') return album.current && save(album.current.svg, album.current.page);
      if (message.kind === 'turn') album.turn(message.by);
      return redraw();
    });
    panel.onDidDispose(() => (panel = undefined));
  };
  const follow = (session: vscode.DebugSession | undefined, change?: (own: PlotAlbum) => void): void => {
    const own = session && albums.get(session);
    if (own === undefined) return;
    change?.(own);
    album = own;
    redraw();
  };
  return vscode.Disposable.from(
    vscode.commands.registerCommand('rscope.showPlots', open),
    vscode.debug.onDidChangeActiveDebugSession((session) => follow(session)),
    onEvent('process', (_, session) => {
      albums.set(session, new PlotAlbum());
      follow(session);
    }),
    onEvent('rscope/plotsGone', ({ pages }, session) => follow(session, (own) => own.remove(pages))),
    onEvent('rscope/plot', ({ page, svg }, session) =>
      follow(session, (own) => {
        if (own.isUnused) open();
        own.put(page, svg);
      }),
    ),
  );
}
