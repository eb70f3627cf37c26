import * as vscode from 'vscode';
import type { PromiseRecord, PromiseState } from '../../debugger/link/custom';
import { PROMISE_STATES, type PromiseHistory } from '../session/promise-history';
import { isTextOf, rangeOf } from './places';

/** The line differs as well as the colour, for those who cannot tell the colours apart. */
const UNDERLINES: Partial<Record<PromiseState, string>> = {
  pending: 'dashed',
  forcing: 'double',
  forced: 'solid',
  neverForced: 'dotted',
  interrupted: 'dashed',
};

const WIDTHS: Partial<Record<PromiseState, string>> = { forcing: '0 0 3px', interrupted: '1px' };

const PAST_LINE_END = 1e6;

function markFor(state: PromiseState): vscode.TextEditorDecorationType {
  return vscode.window.createTextEditorDecorationType({
    borderStyle: UNDERLINES[state],
    borderWidth: WIDTHS[state] ?? '0 0 2px',
    borderColor: new vscode.ThemeColor(PROMISE_STATES[state].colour),
    rangeBehavior: vscode.DecorationRangeBehavior.ClosedClosed,
  });
}

/** An argument in a loop makes many promises, and the latest one speaks for it. Only its first line is marked. */
function latestAtEachPlace(
  promises: readonly PromiseRecord[],
  editor: vscode.TextEditor,
): { state: PromiseState; range: vscode.Range }[] {
  const latest = new Map<string, { state: PromiseState; range: vscode.Range }>();
  for (const { state, writtenAt } of promises) {
    if (!writtenAt || !isTextOf(editor.document, writtenAt.path)) continue;
    const whole = rangeOf(writtenAt);
    const range = whole.isSingleLine
      ? whole
      : whole.with({ end: new vscode.Position(whole.start.line, PAST_LINE_END) });
    latest.set(`${writtenAt.line}:${writtenAt.column}`, { state, range });
  }
  return [...latest.values()];
}

/** Underlines each argument in the text by the state of its promise. */
export function registerPromiseMarks(history: PromiseHistory): vscode.Disposable {
  const marks = new Map((Object.keys(UNDERLINES) as PromiseState[]).map((state) => [state, markFor(state)]));
  const draw = (): void => {
    const enabled = vscode.workspace.getConfiguration('rscope').get<boolean>('markPromises');
    for (const editor of vscode.window.visibleTextEditors) {
      // Once the text is edited, the running program's places no longer fit it.
      const found =
        enabled && !editor.document.isDirty ? latestAtEachPlace(history.list.promises, editor) : [];
      for (const [state, mark] of marks) {
        editor.setDecorations(
          mark,
          found.filter((promise) => promise.state === state),
        );
      }
    }
  };
  return vscode.Disposable.from(
    ...marks.values(),
    history.onDidChange(draw),
    vscode.window.onDidChangeVisibleTextEditors(draw),
    vscode.workspace.onDidChangeConfiguration(draw),
  );
}
