// A stand-in for an editor, speaking the protocol to `dist/cli.js --lsp`.
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { afterAll, beforeAll } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { createMessageConnection } from 'vscode-languageserver/node';

/** Marks the cursor in a test's text. */
export const CURSOR = '‸';

/** What a modern editor declares, but for a watcher of files. */
export const CAPABILITIES = {
  workspace: {
    workspaceEdit: { documentChanges: true, changeAnnotationSupport: {} },
    workspaceFolders: true,
  },
  textDocument: {
    hover: { contentFormat: ['markdown', 'plaintext'] },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    signatureHelp: { signatureInformation: { parameterInformation: { labelOffsetSupport: true } } },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix'] } } },
    rename: { prepareSupport: true },
  },
};

export const uriOf = (file) => pathToFileURL(file).href;

export function startServer(env = {}) {
  const server = spawn(process.execPath, ['dist/cli.js', '--lsp'], {
    stdio: ['pipe', 'pipe', 'inherit'],
    env: { ...process.env, ...env },
  });
  const connection = createMessageConnection(server.stdout, server.stdin);
  const exited = new Promise((resolve) => server.on('exit', resolve));
  connection.listen();
  const initialize = (params = {}) =>
    connection.sendRequest('initialize', {
      processId: null,
      rootUri: null,
      capabilities: CAPABILITIES,
      ...params,
    });
  return { server, connection, initialize, exited };
}

/** Each file's edits, by URI, in either of the protocol's forms. */
export function editsIn({ changes, documentChanges }) {
  return (
    changes ?? Object.fromEntries(documentChanges.map(({ textDocument, edits }) => [textDocument.uri, edits]))
  );
}

/** Starts a server for the tests of one file, and gives the function that opens text in it. */
export function useEditor({ capabilities = CAPABILITIES, env = {} } = {}) {
  const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'rscope-lsp-')));
  let session;
  let made = 0;
  let leaveFolder = () => {};
  const waiting = new Map();

  beforeAll(async () => {
    session = startServer(env);
    session.connection.onNotification('textDocument/publishDiagnostics', ({ uri, diagnostics }) =>
      waiting.get(uri)?.(diagnostics),
    );
    await session.initialize({ capabilities });
  });
  afterAll(async () => {
    await session.connection.sendRequest('shutdown');
    await session.connection.sendNotification('exit');
    await session.exited;
    fs.rmSync(scratch, { recursive: true });
  });

  function open(marked, uri = `untitled:script-${++made}`, languageId = 'r') {
    const { connection } = session;
    const text = marked.replace(CURSOR, '');
    const document = TextDocument.create(uri, languageId, 1, text);
    const position = document.positionAt(marked.indexOf(CURSOR));
    const nextDiagnostics = () => new Promise((resolve) => waiting.set(uri, resolve));
    const ask = (method, params = {}) =>
      connection.sendRequest(`textDocument/${method}`, { textDocument: { uri }, position, ...params });
    const apply = (edit) => TextDocument.applyEdits(document, editsIn(edit)[uri] ?? []);
    const diagnostics = nextDiagnostics();
    connection.sendNotification('textDocument/didOpen', {
      textDocument: { uri, languageId, version: 1, text },
    });

    return {
      ask,
      apply,
      diagnostics,
      nextDiagnostics,
      textAt: (range) => document.getText(range),
      labels: async () => (await ask('completion')).items.map(({ label }) => label),
      hover: async () => (await ask('hover')).contents.value,
      /** The text after the first quick fix, or undefined if none is offered. */
      async fixed() {
        const range = { start: document.positionAt(0), end: document.positionAt(text.length) };
        const [action] = await ask('codeAction', { range, context: { diagnostics: [] } });
        return action && apply(action.edit);
      },
      /** Types at the cursor, and gives the diagnostics that follow. */
      type(typed) {
        const contentChanges = [{ range: { start: position, end: position }, text: typed }];
        connection.sendNotification('textDocument/didChange', {
          textDocument: { uri, version: 2 },
          contentChanges,
        });
        return nextDiagnostics();
      },
      close() {
        connection.sendNotification('textDocument/didClose', { textDocument: { uri } });
        return nextDiagnostics();
      },
    };
  }

  /** Saves files in a new workspace folder, in place of the last, and opens the one with the cursor. */
  open.project = (files, { isFolder = true } = {}) => {
    leaveFolder();
    const root = path.join(scratch, `project ${++made}`);
    const save = (name, content) => {
      fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
      fs.writeFileSync(
        path.join(root, name),
        typeof content === 'string' ? content.replace(CURSOR, '') : content,
      );
    };
    Object.entries(files).forEach(([name, content]) => save(name, content));
    const folders = isFolder ? [{ uri: uriOf(root), name: 'project' }] : [];
    const tell = (added, removed) =>
      session.connection.sendNotification('workspace/didChangeWorkspaceFolders', {
        event: { added, removed },
      });
    tell(folders, []);
    const [name, marked] = Object.entries(files).find(([, content]) => content.includes(CURSOR));
    const file = open(marked, uriOf(path.join(root, name)));
    leaveFolder = () => [file.close(), tell([], folders)];
    const nameOf = (uri) => path.relative(root, fileURLToPath(uri)).replaceAll('\\', '/');
    const places = (locations) => locations.map((location) => `${nameOf(location.uri)} ${place(location)}`);
    return {
      ...file,
      root,
      save,
      open: (other, text) => open(text, uriOf(path.join(root, other))),
      definitions: async () => places(await file.ask('definition')),
      references: async () => places(await file.ask('references', { context: { includeDeclaration: true } })),
      symbols: async (query) =>
        places(
          (await session.connection.sendRequest('workspace/symbol', { query })).map(
            ({ location }) => location,
          ),
        ),
      /** The new text of each file that the edit changes. */
      changedBy: (edit) =>
        Object.fromEntries(
          Object.entries(editsIn(edit)).map(([uri, edits]) => {
            const before = TextDocument.create(uri, 'r', 1, files[nameOf(uri)].replace(CURSOR, ''));
            return [nameOf(uri), TextDocument.applyEdits(before, edits)];
          }),
        ),
    };
  };
  return open;
}

/** A range's start as `line:column`, counted from one. */
export const place = ({ range: { start } }) => `${start.line + 1}:${start.character + 1}`;
