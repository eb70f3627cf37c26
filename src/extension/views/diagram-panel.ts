import * as vscode from 'vscode';
import { request } from '../session/custom-messages';
import { selectedFrameId, type StopTracker } from '../session/stop-tracker';
import { reveal } from '../text/places';
import type { Ready } from '../webviews/common/channel';
import type { FromDiagram, ToDiagram } from '../webviews/diagram/messages';
import { PagePanel } from './page-panel';

async function currentState(stops: StopTracker): Promise<ToDiagram> {
  const { session } = stops;
  if (!session) return { kind: stops.isRunning ? 'running' : 'ended' };
  const graph = await request(session, 'rscope/environments', {});
  return { kind: 'stopped', graph, frameId: selectedFrameId() };
}

/** The environment diagram, redrawn at each stop. */
export function registerDiagram(root: vscode.Uri, stops: StopTracker): vscode.Disposable {
  let panel: PagePanel<ToDiagram, FromDiagram> | undefined;

  const refresh = async (): Promise<void> => {
    try {
      if (panel) panel.post(await currentState(stops));
    } catch (error) {
      // A program that has resumed meanwhile refuses, and its next stop refreshes the page.
      if (stops.session) throw error;
    }
  };
  const receive = async (message: FromDiagram | Ready): Promise<void> => {
    if (message.kind === 'ready') return refresh();
    if (message.kind === 'reveal') return reveal(message.place);
    const { query } = message;
    if (stops.session)
      panel?.post({ kind: 'lookup', query, result: await request(stops.session, 'rscope/lookup', query) });
  };
  const show = (): void => {
    if (panel) return panel.reveal();
    panel = new PagePanel(root, 'diagram', 'Environments', receive);
    panel.onDidDispose(() => (panel = undefined));
  };
  return vscode.Disposable.from(
    stops.onDidChange(refresh),
    vscode.commands.registerCommand('rscope.showDiagram', show),
  );
}
