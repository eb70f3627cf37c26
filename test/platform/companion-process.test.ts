import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { STAND_IN, start } from './stand-in-process';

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

test.skipIf(process.platform === 'win32')('on Unix, an interrupt is a signal', () => {
  expect(start().say('hang', vi.fn().mockReturnValueOnce(true))).toEqual(['message', 'interrupted']);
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
