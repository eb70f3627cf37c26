import type * as vscode from 'vscode';
import { registerCompanionStatus } from './companion/status';
import { registerChunkLinks } from './console/chunk-links';
import { registerConsoleCommands } from './console/commands';
import { registerFixes } from './console/fixes';
import { LiveConsole } from './console/live-console';
import { registerRunKey } from './console/run-key';
import { UnsavedTexts } from './console/unsaved-texts';
import { registerLanguageClient } from './language-client';
import { registerAdapter } from './launch/adapter';
import { registerConfigurations } from './launch/configurations';
import { registerExamples } from './launch/examples';
import { registerRunCommands } from './launch/run-commands';
import { registerFrameSelection } from './session/frame-selection';
import { registerInputBox } from './session/input-box';
import { PromiseHistory } from './session/promise-history';
import { StopTracker } from './session/stop-tracker';
import { registerTesting } from './testing/controller';
import { registerDebugProviders } from './text/debug-providers';
import { registerOriginLinks } from './text/origin-links';
import { registerPipeNotes } from './text/pipe-notes';
import { registerPromiseMarks } from './text/promise-marks';
import { registerDiagram } from './views/diagram-panel';
import { registerOriginCommands } from './views/origin-commands';
import { OriginView } from './views/origin-view';
import { registerPlots } from './views/plot-panel';
import { registerPromiseCommands } from './views/promise-commands';
import { registerPromisesTree } from './views/promises-tree';
import { registerDataViewer } from './views/table-panel';

export function activate(context: vscode.ExtensionContext): void {
  const stops = new StopTracker();
  const promises = new PromiseHistory(stops);
  const unsaved = new UnsavedTexts();
  const live = new LiveConsole(stops, unsaved);
  const origins = new OriginView(context.extensionUri);
  context.subscriptions.push(
    stops,
    promises,
    unsaved,
    live,
    origins,
    registerAdapter(context),
    registerConfigurations(),
    registerRunCommands(),
    registerConsoleCommands(live),
    registerChunkLinks(live),
    registerRunKey(context.extension),
    registerFixes(stops),
    registerTesting(),
    registerExamples(context),
    registerLanguageClient(context),
    registerCompanionStatus(context),
    registerFrameSelection(stops),
    registerInputBox(),
    registerDebugProviders(stops),
    registerOriginLinks(stops),
    registerPipeNotes(stops),
    registerPromiseMarks(promises),
    registerPromisesTree(promises, context.workspaceState),
    registerPromiseCommands(stops),
    registerOriginCommands(stops, origins),
    registerDiagram(context.extensionUri, stops),
    registerDataViewer(context.extensionUri, stops, origins),
    registerPlots(context.extensionUri),
  );
}
