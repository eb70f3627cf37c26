// Connects the protocol to the features, each of which is a function of a project and one of its files.
import {
  CodeActionKind,
  type Connection,
  DidChangeWatchedFilesNotification,
  DidChangeWorkspaceFoldersNotification,
  type InitializeParams,
  type ServerCapabilities,
  type TextDocumentIdentifier,
  type TextDocumentPositionParams,
  TextDocuments,
  TextDocumentSyncKind,
  WatchKind,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { version } from '../../package.json';
import { Checker } from './features/checker';
import { completionsAt } from './features/completion';
import { quickFixesIn } from './features/diagnostics';
import { hoverAt } from './features/hover';
import { definitionsAt, highlightsAt, referencesAt } from './features/navigation';
import { renameAt, renameRangeAt } from './features/rename';
import type { CursorRequest, FileRequest } from './features/request';
import { signatureHelpAt } from './features/signature-help';
import { documentSymbols, workspaceSymbols } from './features/symbols';
import type { Library } from './packages/library';
import { pathOf, PROJECT_FILES } from './project/disk';
import { keyOfUri, Workspace } from './project/workspace';
import { type Client, clientWith } from './protocol/client';

/** A folder that comes or goes is reported without the files in it. */
const WATCHERS = [
  { globPattern: `**/${PROJECT_FILES}`, kind: WatchKind.Change },
  { globPattern: '**/*', kind: WatchKind.Create | WatchKind.Delete },
];

function capabilitiesFor(client: Client): ServerCapabilities {
  return {
    textDocumentSync: TextDocumentSyncKind.Incremental,
    documentSymbolProvider: true,
    workspaceSymbolProvider: true,
    definitionProvider: true,
    referencesProvider: true,
    documentHighlightProvider: true,
    renameProvider: client.preparesRename ? { prepareProvider: true } : true,
    completionProvider: { triggerCharacters: ['$', ':'] },
    signatureHelpProvider: { triggerCharacters: ['(', ','], retriggerCharacters: ['='] },
    hoverProvider: true,
    codeActionProvider: client.takesCodeActions && { codeActionKinds: [CodeActionKind.QuickFix] },
    workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
  };
}

function pathsOf(folders: readonly { uri: string }[]): string[] {
  return folders.flatMap(({ uri }) => pathOf(uri) ?? []);
}

function foldersIn({ workspaceFolders, rootUri, rootPath }: InitializeParams): string[] {
  if (workspaceFolders?.length) return pathsOf(workspaceFolders);
  if (rootUri) return pathsOf([{ uri: rootUri }]);
  return rootPath ? [rootPath] : [];
}

function followChanges(connection: Connection, client: Client, workspace: Workspace): void {
  const report = (error: unknown): void =>
    connection.console.error(error instanceof Error ? error.message : String(error));
  const checker = new Checker(client, workspace, (params) => void connection.sendDiagnostics(params), report);
  const buffers = new TextDocuments(TextDocument);
  buffers.onDidChangeContent(({ document }) => {
    workspace.update(document);
    checker.checkSoon();
  });
  buffers.onDidClose(({ document: { uri } }) => {
    workspace.close(uri);
    checker.forget(uri);
    checker.checkSoon();
  });
  buffers.listen(connection);
  connection.onDidChangeWatchedFiles(({ changes }) => {
    for (const { uri } of changes) workspace.noteChangeOnDisk(uri);
    checker.checkSoon();
  });
  connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event: { added, removed } }) => {
    workspace.changeFolders(pathsOf(added), pathsOf(removed));
    checker.checkSoon();
  });
  connection.onInitialized(() => {
    workspace.current().catch(report);
    if (!client.watchesFiles) return;
    const watching = connection.client.register(DidChangeWatchedFilesNotification.type, {
      watchers: WATCHERS,
    });
    watching.then(() => workspace.trustWatcher(), report);
  });
  connection.onShutdown(() => checker.stop());
}

function answerRequests(connection: Connection, client: Client, workspace: Workspace): void {
  /** Answers null for a file that is neither open nor in the project. */
  function inFile<P extends { textDocument: TextDocumentIdentifier }, R>(
    feature: (request: FileRequest, params: P) => R,
  ): (params: P) => Promise<R | null> {
    return async (params) => {
      const project = await workspace.current();
      const document = project.documentAt(keyOfUri(params.textDocument.uri));
      return document === undefined ? null : feature({ client, project, document }, params);
    };
  }

  function atCursor<P extends TextDocumentPositionParams, R>(
    feature: (request: CursorRequest, params: P) => R,
  ): (params: P) => Promise<R | null> {
    return inFile((request, params: P) =>
      feature({ ...request, offset: request.document.offsetAt(params.position) }, params),
    );
  }

  connection.onDocumentSymbol((params) => {
    const document = workspace.openDocument(params.textDocument.uri);
    return document
      ? documentSymbols(client, document)
      : inFile((saved) => documentSymbols(client, saved.document))(params);
  });
  connection.onWorkspaceSymbol(async ({ query }) =>
    workspaceSymbols(client, await workspace.current(), query),
  );
  connection.onDefinition(atCursor(definitionsAt));
  connection.onReferences(
    atCursor((request, { context }) => referencesAt(request, context.includeDeclaration)),
  );
  connection.onDocumentHighlight(atCursor(highlightsAt));
  connection.onPrepareRename(atCursor(renameRangeAt));
  connection.onRenameRequest((params) => {
    workspace.distrustDisk();
    return atCursor((request) => renameAt(request, params.newName))(params);
  });
  connection.onCompletion(atCursor(completionsAt));
  connection.onSignatureHelp(atCursor(signatureHelpAt));
  connection.onHover(atCursor(hoverAt));
  connection.onCodeAction(inFile((request, { range }) => quickFixesIn(request, range)));
}

export function listen(
  connection: Connection,
  openLibrary: (roots: readonly string[]) => Promise<Library>,
): void {
  connection.onInitialize((params) => {
    const client = clientWith(params.capabilities);
    const folders = foldersIn(params);
    const workspace = new Workspace(folders, openLibrary(folders));
    followChanges(connection, client, workspace);
    answerRequests(connection, client, workspace);
    return { capabilities: capabilitiesFor(client), serverInfo: { name: 'rscope', version } };
  });
  connection.listen();
}
