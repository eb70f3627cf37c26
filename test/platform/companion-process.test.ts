// The companion's process, with Node in the place of R. So it runs wherever Node does.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import os from 'node:os';
import path from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { CompanionProcess } from '../../src/runtime/host/companion/process';

// The relay is a bundle, which lies beside the others and not beside its source.
vi.mock('node:worker_threads', async (original) => {
  const threads = await original();
  class Worker extends threads.Worker {
    constructor(entry, options) {
      super(path.resolve('dist', path.basename(entry)), options);
    }
  }
  return { ...threads, Worker };
});

const STAND_IN = path.resolve('test/fixtures/companion/stand-in.mjs');
const isWindows = process.platform === 'win32';

function start(rscript = process.execPath) {
  const companion = new CompanionProcess();
  companion.start({
    rscript,
    args: [STAND_IN],
    cwd: '.',
    env: { ...process.env, TMPDIR: os.tmpdir() },
    environ: '',
  });
  onTestFinished(() => companion.stop());
  let turn = 0;
  const say = (text, isInterrupted = () => false) => {
    const { kind, value } = companion.exchange(turn++, text && new TextEncoder().encode(text), isInterrupted);
    return [kind, Buffer.from(value).toString()];
  };
  return { companion, say, greeting: say(null) };
}

function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

const ended = (pid) => expect.poll(() => isRunning(Number(pid)), { timeout: 60_000 }).toBe(false);

test('messages and output come through, with plain line ends', () => {
  const { say } = start();
  expect([say('a\r\n'), say('print')]).toEqual([
    ['message', 'a\r\n'],
    ['output', 'é\n'],
  ]);
});

test('a program that is not there is named as the cause', () => {
  expect(start(path.resolve('no-such-Rscript')).greeting).toEqual(['ended', 'there is no such file']);
});

test('a busy process ends when it is no longer wanted', async () => {
  const { companion, greeting } = start();
  companion.stop();
  await ended(greeting[1]);
});

test.skipIf(isWindows)('on Unix, an interrupt is a signal', () => {
  expect(start().say('hang', vi.fn().mockReturnValueOnce(true))).toEqual(['message', 'interrupted']);
});

describe.runIf(isWindows)('on Windows, an interrupt', () => {
  test('is left for rscope if R answers soon', () => {
    const takeInterrupt = vi.fn(() => true);
    expect(start().say('slowly', takeInterrupt)).toEqual(['message', 'done']);
    expect(takeInterrupt).not.toHaveBeenCalled();
  });

  test('ends an R that does not', () => {
    expect(start().say('hang', () => true)[0]).toBe('ended');
  });
});

test('a busy process ends when rscope is killed', async () => {
  const owner = `
    const { MessageChannel, Worker } = require('node:worker_threads');
    const { port1, port2 } = new MessageChannel();
    const env = { ...process.env, TMPDIR: '.' };
    const launch = { rscript: process.execPath, args: [process.argv[1]], cwd: '.', env, environ: '' };
    const workerData = { launch, port: port2, doorbell: new Int32Array(new SharedArrayBuffer(4)) };
    new Worker('./dist/companion-relay.js', { workerData, transferList: [port2] });
    port1.on('message', ({ value }) => process.stdout.write(value));`;
  const rscope = spawn(process.execPath, ['-e', owner, STAND_IN]);
  const [pid] = await once(rscope.stdout, 'data');
  expect(isRunning(Number(pid))).toBe(true);
  rscope.kill('SIGKILL');
  await ended(pid);
});
