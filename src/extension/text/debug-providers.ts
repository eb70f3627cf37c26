// What the editor shows in R code at a stop: values at the ends of lines, and the expression under the pointer.
import * as vscode from 'vscode';
import type { StopTracker } from '../session/stop-tracker';
import { hoverExpressionAt } from './hover-expression';
import { inlineValues } from './inline-values';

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
