import { type CodeAction, CodeActionKind, type Diagnostic, DiagnosticSeverity } from 'vscode-languageserver';
import type { Span } from '../../runtime/syntax/surface/tree';
import type { RDocument } from '../analysis/document';
import { innerDebugWarnings } from '../warnings/debug-inner-function';
import { partialArgumentWarnings } from '../warnings/partial-argument';
import { returnInBlockWarnings } from '../warnings/return-in-block';
import { unforcedCaptureWarnings } from '../warnings/unforced-capture';
import type { Warning } from '../warnings/warning';

const CHECKS = [unforcedCaptureWarnings, returnInBlockWarnings, partialArgumentWarnings, innerDebugWarnings];
const MAX_ERRORS = 100;

function warningsOf(document: RDocument): Warning[] {
  return CHECKS.flatMap((check) => check(document)).sort((a, b) => a.span.start - b.span.start);
}

function asDiagnostic(document: RDocument, { code, span, message }: Warning): Diagnostic {
  return {
    source: 'rscope',
    severity: DiagnosticSeverity.Warning,
    code,
    range: document.rangeOf(span),
    message,
  };
}

export function diagnosticsOf(document: RDocument): Diagnostic[] {
  const errors = document.errors.slice(0, MAX_ERRORS).map(({ offset, end, message }) => ({
    source: 'rscope',
    severity: DiagnosticSeverity.Error,
    code: 'syntax',
    range: document.rangeOf({ start: offset, end }),
    message,
  }));
  return [...errors, ...warningsOf(document).map((warning) => asDiagnostic(document, warning))];
}

export function quickFixesIn(document: RDocument, selection: Span): CodeAction[] {
  return warningsOf(document).flatMap((warning) => {
    const { span, fix } = warning;
    if (fix === null || span.end < selection.start || selection.end < span.start) return [];
    const edits = fix.edits.map((edit) => ({ range: document.rangeOf(edit), newText: edit.text }));
    return {
      title: fix.title,
      kind: CodeActionKind.QuickFix,
      isPreferred: true,
      diagnostics: [asDiagnostic(document, warning)],
      edit: { changes: { [document.uri]: edits } },
    };
  });
}
