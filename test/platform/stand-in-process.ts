// The companion's process, with Node in the place of R. So it runs wherever Node does.
import os from 'node:os';
import path from 'node:path';
import { onTestFinished, vi } from 'vitest';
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

export const STAND_IN = path.resolve('test/fixtures/companion/stand-in.mjs');

export function start(rscript = process.execPath) {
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
