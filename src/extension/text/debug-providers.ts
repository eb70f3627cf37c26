// What the editor shows in R code at a stop: values at the ends of lines, and the expression under the pointer.
import * as vscode from 'vscode';
import { backtickIfNeeded } from '../../runtime/syntax/spelling/names';
import { variablesSeenFrom } from '../session/scopes';
import type { StopTracker } from '../session/stop-tracker';
import { hoverExpressionAt } from './hover-expression';
import { lastMentions } from './mentions';

const LONGEST_INLINE_VALUE = 40;

function shorten(value: string): string {
  return value.length > LONGEST_INLINE_VALUE ? `${value.slice(0, LONGEST_INLINE_VALUE - 1)}…` : value;
}

async function inlineValues(
  session: vscode.DebugSession,
  document: vscode.TextDocument,
  { frameId, stoppedLocation }: vscode.InlineValueContext,
): Promise<vscode.InlineValue[]> {
  const outermostFirst = (await variablesSeenFrom(session, frameId)).reverse();
  const values = new Map(outermostFirst.map(({ name, value }) => [name, value]));
  return [...lastMentions(document.getText(), stoppedLocation.start)].flatMap(([name, line]) => {
    const value = values.get(name);
    if (value === undefined || value.startsWith('function')) return [];
    return new vscode.InlineValueText(
      document.lineAt(line).range,
      `${backtickIfNeeded(name)} = ${shorten(value)}`,
    );
  });
}

export function registerDebugProviders(stops: StopTracker): vscode.Disposable {
  return vscode.Disposable.from(
    vscode.languages.registerInlineValuesProvider('r', {
      onDidChangeInlineValues: stops.onDidChange,
      provideInlineValues: (document, _viewPort, context) =>
        stops.session && inlineValues(stops.session, document, context),
    }),
    vscode.languages.registerEvaluatableExpressionProvider('r', {
      provideEvaluatableExpression: (document, { line, character }) => {
        const found = hoverExpressionAt(document.lineAt(line).text, character);
        return (
          found && new vscode.EvaluatableExpression(new vscode.Range(line, found.start, line, found.end))
        );
      },
    }),
  );
}
