import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import manifest from '../../package.json';
import { nodeFor } from '../../src/extension/launch/node';

const DESKTOP = { execPath: '/opt/code', versions: { ...process.versions, electron: '34.5.1' } };
const SERVER = { execPath: '/opt/server/node', versions: process.versions };

/** A program that answers as told. Its name must reach no shell. */
function program(script) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'rscope-node-'));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  const file = path.join(folder, 'my node; $x');
  fs.writeFileSync(file, `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  return file;
}

test("the editor's own Node is the default, with its own heap or the one asked for", async () => {
  expect(await nodeFor({}, DESKTOP)).toEqual({ command: '/opt/code', options: [] });
  expect(await nodeFor({ heapMegabytes: 8192 }, SERVER)).toEqual({
    command: '/opt/server/node',
    options: ['--max-old-space-size=8192'],
  });
});

test("a heap that desktop VS Code's Node cannot give needs another Node", async () => {
  await expect(nodeFor({ heapMegabytes: 8192 }, DESKTOP)).rejects.toThrow(/4096 MB.*rscope\.node/);
  expect(await nodeFor({ node: process.execPath, heapMegabytes: 8192 }, DESKTOP)).toEqual({
    command: process.execPath,
    options: ['--max-old-space-size=8192'],
  });
});

test.for(['8192', '1 --inspect', 8, 100.5, -1])('%j is refused as a size', async (heapMegabytes) => {
  await expect(nodeFor({ heapMegabytes })).rejects.toThrow('must be a whole number of megabytes');
});

test('a Node that is missing, or is no path, is named as the cause', async () => {
  await expect(nodeFor({ node: '/absent/node' })).rejects.toThrow('names /absent/node, which was not found');
  await expect(nodeFor({ node: 20 })).rejects.toThrow('must be the path of Node.js');
});

test.skipIf(process.platform === 'win32').for([
  ['echo v18.19.0', 'is Node.js v18.19.0. rscope needs 20 or later'],
  ['echo Python 3.11.2', 'is not Node.js'],
  ['exit 1', 'could not be run'],
])('a program that does `%s` is refused', async ([script, problem]) => {
  await expect(nodeFor({ node: program(script) })).rejects.toThrow(problem);
});

test('no workspace can name a program to run before it is trusted', () => {
  expect(manifest.capabilities.untrustedWorkspaces.supported).toBe(false);
});
