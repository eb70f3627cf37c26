import {
  type CodeAction,
  CodeActionKind,
  type Diagnostic,
  DiagnosticSeverity,
  type Range,
} from 'vscode-languageserver';
import type { RDocument } from '../analysis/document';
import type { Project } from '../project/project';
import { workspaceEdit } from '../protocol/edits';
import { innerDebugWarnings } from '../warnings/debug-inner-function';
import { partialArgumentWarnings } from '../warnings/partial-argument';
import { returnInBlockWarnings } from '../warnings/return-in-block';
import { unforcedCaptureWarnings } from '../warnings/unforced-capture';
import type { Warning } from '../warnings/warning';
import type { FileRequest } from './request';

const CHECKS: readonly ((document: RDocument, project: Project) => Warning[])[] = [
  unforcedCaptureWarnings,
  returnInBlockWarnings,
  partialArgumentWarnings,
  innerDebugWarnings,
];
const MAX_ERRORS = 100;

function warningsOf(project: Project, document: RDocument): Warning[] {
  return CHECKS.flatMap((check) => check(document, project)).sort((a, b) => a.span.start - b.span.start);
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

export function diagnosticsOf(project: Project, document: RDocument): Diagnostic[] {
  const errors = document.errors.slice(0, MAX_ERRORS).map((error) => ({
    source: 'rscope',
    severity: DiagnosticSeverity.Error,
    code: 'syntax',
    range: document.rangeOf(error),
    message: error.message,
  }));
  return [...errors, ...warningsOf(project, document).map((warning) => asDiagnostic(document, warning))];
}

export function quickFixesIn({ client, project, document }: FileRequest, range: Range): CodeAction[] {
  if (!client.takesCodeActions) return [];
  const selection = { start: document.offsetAt(range.start), end: document.offsetAt(range.end) };
  return warningsOf(project, document).flatMap((warning) => {
    const { span, fix } = warning;
    if (fix === null || span.end < selection.start || selection.end < span.start) return [];
    const edits = fix.edits.map((edit) => ({ range: document.rangeOf(edit), newText: edit.text }));
    return {
      title: fix.title,
      kind: CodeActionKind.QuickFix,
      isPreferred: client.takesPreferredActions || undefined,
      diagnostics: [asDiagnostic(document, warning)],
      edit: workspaceEdit(client, new Map([[document, edits]])),
    };
  });
}
