// What each stage of a pipe did to its table, at the end of the stage's line.
import * as vscode from 'vscode';
import type { PipeStage } from '../../debugger/link/origins';
import { isLive } from '../console/live-console';
import { registerCommand } from '../launch/commands';
import { R_LANGUAGES } from '../launch/languages';
import { PipeReports } from '../session/pipe-reports';
import type { StopTracker } from '../session/stop-tracker';
import { isTextOf, rangeAtStart } from './places';
import { stageSummary } from './stage-summary';

const SHOW = 'rscope.showPipeStages';

function noteOn(line: vscode.TextLine, stages: readonly PipeStage[]): vscode.DecorationOptions {
  const hasNewMissing = stages.some(({ newMissing }) => newMissing > 0);
  const after = {
    // The editor would run plain spaces together.
    contentText: stages.map(stageSummary).join('  ▸  ').replaceAll(' ', '\u00a0'),
    color: new vscode.ThemeColor(hasNewMissing ? 'rscope.pipeStageWithNewNAs' : 'rscope.pipeStage'),
  };
  // With an empty range it would come after the line's inline values.
  return { range: line.range, renderOptions: { after } };
}

function notesIn(document: vscode.TextDocument, stages: readonly PipeStage[]): vscode.DecorationOptions[] {
  const own = stages.filter(
    ({ place }) => isTextOf(document, place.path) && place.endLine <= document.lineCount,
  );
  const lines = new Set(own.map(({ place }) => place.endLine));
  return [...lines].map((line) =>
    noteOn(
      document.lineAt(line - 1),
      own.filter(({ place }) => place.endLine === line),
    ),
  );
}

export function registerPipeNotes(stops: StopTracker): vscode.Disposable {
  const reports = new PipeReports(stops);
  const style = vscode.window.createTextEditorDecorationType({
    after: { margin: '0 0 0 2em', fontStyle: 'italic' },
  });
  const editedSince = new Set<vscode.TextDocument>();
  // Only a live session is told of unsaved text.
  const fitsReport = (document: vscode.TextDocument): boolean =>
    !editedSince.has(document) && (!document.isDirty || isLive(stops.session));
  const draw = (): void => {
    for (const editor of vscode.window.visibleTextEditors) {
      const { document } = editor;
      editor.setDecorations(style, fitsReport(document) ? notesIn(document, reports.report.stages) : []);
    }
  };
  const provideCodeLenses = (document: vscode.TextDocument): vscode.CodeLens[] => {
    const { putOff } = reports.report;
    if (!putOff || !isTextOf(document, putOff.path) || !fitsReport(document)) return [];
    const tooltip = 'This replays the program, which takes about as long as it has run';
    return [
      new vscode.CodeLens(rangeAtStart(putOff), {
        title: 'Show what each stage did',
        tooltip,
        command: SHOW,
      }),
    ];
  };
  return vscode.Disposable.from(
    reports,
    style,
    reports.onDidChange(() => {
      editedSince.clear();
      draw();
    }),
    vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (contentChanges.length === 0 || editedSince.has(document) || !stops.session) return;
      editedSince.add(document);
      draw();
    }),
    vscode.window.onDidChangeVisibleTextEditors(draw),
    vscode.languages.registerCodeLensProvider(R_LANGUAGES, {
      onDidChangeCodeLenses: reports.onDidChange,
      provideCodeLenses,
    }),
    registerCommand(SHOW, () => reports.fetchInFull()),
  );
}
