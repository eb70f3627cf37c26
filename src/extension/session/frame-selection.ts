// VS Code selects only a frame that has a source, and shows no variables until one is selected.
import { setTimeout as delay } from 'node:timers/promises';
import * as vscode from 'vscode';
import type { StopTracker } from './stop-tracker';

// The command does nothing until VS Code has taken in the stack, which no event tells of.
const ATTEMPTS = 30;
const RETRY_MS = 100;

/** Selects the top level at the `idle` stop, which is in no code. */
export function registerFrameSelection(stops: StopTracker): vscode.Disposable {
  let isSelecting = false;
  const lacksFrame = (): boolean =>
    stops.isIdle && !(vscode.debug.activeStackItem instanceof vscode.DebugStackFrame);

  return stops.onDidChange(async () => {
    if (isSelecting) return;
    isSelecting = true;
    for (let attempt = 0; attempt < ATTEMPTS && lacksFrame(); attempt++) {
      await vscode.commands.executeCommand('workbench.action.debug.callStackBottom');
      await delay(RETRY_MS);
    }
    isSelecting = false;
  });
}
