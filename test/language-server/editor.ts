// A stand-in for an editor, speaking the protocol to `dist/cli.js --lsp`.
import { spawn } from 'node:child_process';
import { afterAll, beforeAll } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { createMessageConnection } from 'vscode-languageserver/node';

/** Marks the cursor in a test's text. */
const CURSOR = '‸';

export function startServer() {
  const server = spawn(process.execPath, ['dist/cli.js', '--lsp'], { stdio: ['pipe', 'pipe', 'inherit'] });
  const connection = createMessageConnection(server.stdout, server.stdin);
  const exited = new Promise((resolve) => server.on('exit', resolve));
  connection.listen();
  const ready = connection.sendRequest('initialize', { processId: null, rootUri: null, capabilities: {} });
  return { server, connection, ready, exited };
}

/** Starts a server for the tests of one file, and gives the function that opens text in it. */
export function useEditor() {
  let session;
  let opened = 0;
  const waiting = new Map();

  beforeAll(async () => {
    session = startServer();
    session.connection.onNotification('textDocument/publishDiagnostics', ({ uri, diagnostics }) =>
      waiting.get(uri)?.(diagnostics),
    );
    await session.ready;
  });
  afterAll(async () => {
    await session.connection.sendRequest('shutdown');
    await session.connection.sendNotification('exit');
    await session.exited;
  });

  return function open(marked) {
    const { connection } = session;
    const uri = `file:///script-${++opened}.R`;
    const text = marked.replace(CURSOR, '');
    const document = TextDocument.create(uri, 'r', 1, text);
    const position = document.positionAt(marked.indexOf(CURSOR));
    const nextDiagnostics = () => new Promise((resolve) => waiting.set(uri, resolve));
    const ask = (method, params = {}) =>
      connection.sendRequest(`textDocument/${method}`, { textDocument: { uri }, position, ...params });
    const apply = (edit) => TextDocument.applyEdits(document, edit.changes[uri]);
    const diagnostics = nextDiagnostics();
    connection.sendNotification('textDocument/didOpen', {
      textDocument: { uri, languageId: 'r', version: 1, text },
    });

    return {
      ask,
      apply,
      diagnostics,
      textAt: (range) => document.getText(range),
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
  };
}

/** A range's start as `line:column`, counted from one. */
export const place = ({ range: { start } }) => `${start.line + 1}:${start.character + 1}`;
