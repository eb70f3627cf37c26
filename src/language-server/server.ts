// Connects the protocol to the features, each of which is a function of a document.
import {
  CodeActionKind,
  type Connection,
  type ServerCapabilities,
  type TextDocumentIdentifier,
  type TextDocumentPositionParams,
  TextDocuments,
  TextDocumentSyncKind,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { RDocument } from './analysis/document';
import { completionsAt } from './features/completion';
import { diagnosticsOf, quickFixesIn } from './features/diagnostics';
import { hoverAt } from './features/hover';
import { definitionsAt, highlightsAt, referencesAt } from './features/navigation';
import { outlineOf } from './features/outline';
import { renameAt, renameRangeAt } from './features/rename';
import { signatureHelpAt } from './features/signature-help';
import type { Library } from './analysis/library';

/** How long typing must rest before a file is checked. */
const CHECK_DELAY_MS = 150;

const capabilities: ServerCapabilities = {
  textDocumentSync: TextDocumentSyncKind.Incremental,
  documentSymbolProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  documentHighlightProvider: true,
  renameProvider: { prepareProvider: true },
  completionProvider: { triggerCharacters: ['$', ':'] },
  signatureHelpProvider: { triggerCharacters: ['(', ','], retriggerCharacters: ['='] },
  hoverProvider: true,
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
};

export function listen(connection: Connection, library: Library): void {
  const files = new TextDocuments(TextDocument);
  const analysed = new WeakMap<TextDocument, RDocument>();
  const pendingChecks = new Map<string, NodeJS.Timeout>();

  function documentOf(file: TextDocument): RDocument {
    let document = analysed.get(file);
    if (document?.version !== file.version) analysed.set(file, (document = new RDocument(file, library)));
    return document;
  }

  /** Answers null for a file that is not open. */
  function inFile<P extends { textDocument: TextDocumentIdentifier }, R>(
    feature: (document: RDocument, params: P, file: TextDocument) => R,
  ): (params: P) => R | null {
    return (params) => {
      const file = files.get(params.textDocument.uri);
      return file === undefined ? null : feature(documentOf(file), params, file);
    };
  }

  function atCursor<P extends TextDocumentPositionParams, R>(
    feature: (document: RDocument, offset: number, params: P) => R,
  ): (params: P) => R | null {
    return inFile((document, params: P, file) => feature(document, file.offsetAt(params.position), params));
  }

  function check(file: TextDocument): void {
    const { uri, version } = file;
    void connection.sendDiagnostics({ uri, version, diagnostics: diagnosticsOf(documentOf(file)) });
  }

  files.onDidChangeContent(({ document: file }) => {
    clearTimeout(pendingChecks.get(file.uri));
    pendingChecks.set(file.uri, setTimeout(check, CHECK_DELAY_MS, file));
  });
  files.onDidClose(({ document: { uri } }) => {
    clearTimeout(pendingChecks.get(uri));
    pendingChecks.delete(uri);
    void connection.sendDiagnostics({ uri, diagnostics: [] });
  });

  connection.onInitialize(() => ({ capabilities, serverInfo: { name: 'rscope' } }));
  connection.onDocumentSymbol(inFile(outlineOf));
  connection.onDefinition(atCursor(definitionsAt));
  connection.onReferences(
    atCursor((document, offset, { context }) => referencesAt(document, offset, context.includeDeclaration)),
  );
  connection.onDocumentHighlight(atCursor(highlightsAt));
  connection.onPrepareRename(atCursor(renameRangeAt));
  connection.onRenameRequest(
    atCursor((document, offset, { newName }) => renameAt(document, offset, newName)),
  );
  connection.onCompletion(atCursor(completionsAt));
  connection.onSignatureHelp(atCursor(signatureHelpAt));
  connection.onHover(atCursor(hoverAt));
  connection.onCodeAction(
    inFile((document, { range }, file) =>
      quickFixesIn(document, { start: file.offsetAt(range.start), end: file.offsetAt(range.end) }),
    ),
  );

  files.listen(connection);
  connection.listen();
}
