import { expect, test } from 'vitest';
import { startServer } from './editor';

test('the server answers what it cannot serve, and ends when the editor goes away', async () => {
  const { server, connection, ready, exited } = startServer();
  await ready;
  const unopened = { textDocument: { uri: 'file:///unopened.R' }, position: { line: 0, character: 0 } };
  expect(await connection.sendRequest('textDocument/hover', unopened)).toBeNull();
  await expect(connection.sendRequest('textDocument/unknown', {})).rejects.toThrow('Unhandled method');
  server.stdin.end();
  expect(await exited).toBeTypeOf('number');
});
