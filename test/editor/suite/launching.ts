import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import * as vscode from 'vscode';
import { outputOf, stopAfter } from './debuggee';
import { breakAt, command, open, until, workspace } from './editor';
import { test } from './registry';

const launch = { type: 'rscope', request: 'launch', name: 'test' };

test('F5 runs the open R file without a launch.json', async () => {
  await open('a folder/größe.r', ['cat(basename(getwd()), 6 * 7)']);
  assert.equal(await outputOf(() => command('workbench.action.debug.start')), 'a folder 42');
});

test('Run ignores a breakpoint, and Debug stops at it', async () => {
  const document = await open('buttons.R', ['cat("one ")', 'cat("two")']);
  breakAt(document, 'two');
  assert.equal(await outputOf(() => command('rscope.runFile', document.uri)), 'one two');
  await until('the run to end', () => !vscode.debug.activeDebugSession);
  assert.equal((await stopAfter(() => command('rscope.debugFile', document.uri))).code, 'cat("two")');
});

test('stopOnEntry stops before the first expression', async () => {
  await open('entry.R', ['# a comment', 'x <- 1']);
  const configuration = { ...launch, program: '${file}', stopOnEntry: true };
  const stop = await stopAfter(() => vscode.debug.startDebugging(workspace, configuration));
  assert.deepEqual([stop.reason, stop.code], ['entry', 'x <- 1']);
});

test('F5 follows a launch.json, whose relative paths start at the workspace', async () => {
  await open('data/note.txt', ['found']);
  await open('tools/report.R', [
    'cat(commandArgs(TRUE), Sys.getenv("GREETING"), readLines("note.txt"), sep = "|")',
  ]);
  const attributes = {
    program: 'tools/report.R',
    cwd: 'data',
    args: ['a b', '$c'],
    env: { GREETING: 'hej' },
  };
  await open('.vscode/launch.json', [JSON.stringify({ configurations: [{ ...launch, ...attributes }] })]);
  const configurations = () => vscode.workspace.getConfiguration('launch', workspace).configurations ?? [];
  try {
    await until('launch.json to be read', () => configurations().length === 1);
    assert.equal(await outputOf(() => command('workbench.action.debug.start')), 'a b|$c|hej|found');
  } finally {
    fs.rmSync(path.join(workspace.uri.fsPath, '.vscode'), { recursive: true });
    await until('launch.json to be forgotten', () => configurations().length === 0);
  }
});
