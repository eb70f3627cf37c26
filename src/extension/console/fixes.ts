// Taking a saved file into the program that is stopped.
import path from 'node:path';
import * as vscode from 'vscode';
import { registerCommand } from '../launch/commands';
import { request, withoutLinks } from '../session/custom-messages';
import type { StopTracker } from '../session/stop-tracker';

const FROM_HERE = 'Apply from Here On';
const IN_THE_PAST = 'Fix the Past';

async function reload(
  stops: StopTracker,
  document: vscode.TextDocument | undefined,
  rewind: boolean,
): Promise<void> {
  const session = stops.requireSession();
  if (document === undefined || document.isUntitled)
    throw new Error('Open the R file that you have changed.');
  await request(session, 'rscope/reload', { path: document.uri.fsPath, rewind });
}

export function registerFixes(stops: StopTracker): vscode.Disposable {
  /** Set while a command saves the file itself, and so has its answer already. */
  let isDecided = false;

  const saveAndReload = async (
    rewind: boolean,
    document = vscode.window.activeTextEditor?.document,
  ): Promise<void> => {
    isDecided = true;
    try {
      if (document?.isDirty && !document.isUntitled) await document.save();
    } finally {
      isDecided = false;
    }
    await reload(stops, document, rewind);
  };

  const offer = async (document: vscode.TextDocument): Promise<void> => {
    const { session } = stops;
    if (isDecided || session === undefined || stops.isIdle) return;
    const file = document.uri.fsPath;
    if (!(await request(session, 'rscope/isOutdated', { path: file })).isOutdated) return;
    const name = withoutLinks(path.basename(file));
    const choice = await vscode.window.showInformationMessage(
      `${name} has other code than the program runs.`,
      FROM_HERE,
      IN_THE_PAST,
    );
    if (choice !== undefined)
      await vscode.commands.executeCommand(
        choice === IN_THE_PAST ? 'rscope.fixThePast' : 'rscope.applyFix',
        document.uri,
      );
  };

  const documentAt = (uri: unknown): vscode.TextDocument | undefined =>
    vscode.workspace.textDocuments.find((document) => document.uri.toString() === String(uri));

  return vscode.Disposable.from(
    registerCommand('rscope.applyFix', (uri?: unknown) => saveAndReload(false, documentAt(uri))),
    registerCommand('rscope.fixThePast', (uri?: unknown) => saveAndReload(true, documentAt(uri))),
    // The program may have moved on by the time that it is asked.
    vscode.workspace.onDidSaveTextDocument((document) => offer(document).catch(() => undefined)),
  );
}
