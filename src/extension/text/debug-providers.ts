// What the editor shows in R code at a stop: values at the ends of lines, and the expression under the pointer.
import * as vscode from 'vscode';
import { codeOf } from '../../documents/code';
import { dialectOf, outline } from '../../documents/outline';
import { R_LANGUAGES } from '../launch/languages';
import type { StopTracker } from '../session/stop-tracker';
import { hoverExpressionAt } from './hover-expression';
import { inlineValues } from './inline-values';

/** A document's prose is blank, so that no word of it is evaluated. */
function codeOnLine(document: vscode.TextDocument, line: number): string {
  const { text, range } = document.lineAt(line);
  const dialect = dialectOf(document.fileName);
  if (dialect === null) return text;
  const start = document.offsetAt(range.start);
  return codeOf(outline(document.getText(), dialect)).slice(start, start + text.length);
}

/** The variable, or the part of one, that is written at this place. */
export function expressionAt(
  document: vscode.TextDocument,
  { line, character }: vscode.Position,
): vscode.Range | undefined {
  const found = hoverExpressionAt(codeOnLine(document, line), character);
  return found && new vscode.Range(line, found.start, line, found.end);
}

export function registerDebugProviders(stops: StopTracker): vscode.Disposable {
  return vscode.Disposable.from(
    vscode.languages.registerInlineValuesProvider(R_LANGUAGES, {
      onDidChangeInlineValues: stops.onDidChange,
      provideInlineValues: (document, _viewPort, context) =>
        stops.session && inlineValues(stops.session, document, context),
    }),
    vscode.languages.registerEvaluatableExpressionProvider(R_LANGUAGES, {
      provideEvaluatableExpression: (document, position) => {
        const range = expressionAt(document, position);
        return range && new vscode.EvaluatableExpression(range);
      },
    }),
  );
}
