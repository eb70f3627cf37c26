import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { startServer, uriOf, useEditor } from './editor';

const at = (uri) => ({ textDocument: { uri }, position: { line: 0, character: 0 } });

test('requests are refused before initialize and after shutdown', async () => {
  const { connection, initialize, exited } = startServer();
  const uri = 'untitled:early';
  const hover = () => connection.sendRequest('textDocument/hover', at(uri));
  connection.sendNotification('textDocument/didOpen', {
    textDocument: { uri, languageId: 'r', version: 1, text: 'x' },
  });
  await expect(hover()).rejects.toMatchObject({ code: -32002 });
  await initialize();
  expect(await hover()).toBeNull();
  await expect(initialize()).rejects.toMatchObject({ code: -32600 });
  await expect(connection.sendRequest('textDocument/unknown', {})).rejects.toMatchObject({ code: -32601 });
  expect(await connection.sendRequest('shutdown')).toBeNull();
  await expect(hover()).rejects.toMatchObject({ code: -32600 });
  connection.sendNotification('exit');
  expect(await exited).toBe(0);
});

test('exit without shutdown gives the status 1', async () => {
  const { connection, exited } = startServer();
  connection.sendNotification('exit');
  expect(await exited).toBe(1);
});

test('a client with a root and a watcher is followed, and the server ends when it goes away', async () => {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'rscope-lsp-')));
  const { server, connection, initialize, exited } = startServer();
  const registered = new Promise((resolve) =>
    connection.onRequest('client/registerCapability', (params) => resolve(params)),
  );
  const capabilities = { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } };
  await initialize({ rootUri: uriOf(root), capabilities });
  connection.sendNotification('initialized', {});
  expect((await registered).registrations[0].method).toBe('workspace/didChangeWatchedFiles');
  const symbolsAfter = async (name, type) => {
    connection.sendNotification('workspace/didChangeWatchedFiles', {
      changes: [{ uri: uriOf(path.join(root, name)), type }],
    });
    return (await connection.sendRequest('workspace/symbol', { query: '' })).map((symbol) => symbol.name);
  };
  fs.mkdirSync(path.join(root, 'lib'));
  fs.writeFileSync(path.join(root, 'lib/a.R'), 'first <- 1');
  expect(await symbolsAfter('lib', 1)).toEqual(['first']);
  fs.writeFileSync(path.join(root, 'lib/a.R'), 'second <- 2');
  expect(await symbolsAfter('lib/a.R', 2)).toEqual(['second']);
  fs.rmSync(root, { recursive: true });
  expect(await symbolsAfter('lib', 3)).toEqual([]);
  server.stdin.end();
  expect(await exited).toBe(1);
});

describe('a client that declares nothing', () => {
  const open = useEditor({ capabilities: {} });

  test('gets hovers as plain text', async () => {
    expect((await open('x <- 1\n‸x').ask('hover')).contents).toEqual({
      kind: 'plaintext',
      value: "x <- 1\n\n'x' is bound in the global environment, line 1.",
    });
  });

  test('gets a flat outline, and only the first kinds', async () => {
    const symbols = await open('test_that("a", { f <- function() 1 })').ask('documentSymbol');
    expect(symbols).toMatchObject([
      { name: 'a', kind: 12, location: {} },
      { name: 'f', containerName: 'a' },
    ]);
    expect((await open('datasets::mtcars‸').ask('completion')).items[0]).toMatchObject({
      label: 'mtcars',
      kind: 6,
    });
  });

  test("gets a signature's parameters as text", async () => {
    const { signatures } = await open('f <- function(a, b = 1) 1\nf(‸)').ask('signatureHelp');
    expect(signatures).toEqual([{ label: 'f(a, b = 1)', parameters: [{ label: 'a' }, { label: 'b = 1' }] }]);
  });

  test('gets no quick fixes', async () => {
    expect(await open('rnorm(5, m = 1)').fixed()).toBeUndefined();
  });

  test('gets plain changes, and a refusal in place of a question', async () => {
    expect(Object.keys(await open('‸x <- 1').ask('rename', { newName: 'z' }))).toEqual(['changes']);
    await expect(open('‸x <- 1\nwith(d, x)').ask('rename', { newName: 'z' })).rejects.toThrow(
      "'x' on line 2 may be a column",
    );
  });
});
