// A program that outgrows the heap, and what its user is told to do.
import { expect, test } from 'vitest';
import { heapAdvice } from '../../src/debugger/adapter/heap-choice';
import { debug, END, User } from './user';

async function inSmallHeap(program, options) {
  const user = new User(program, { NODE_OPTIONS: '--max-old-space-size=100' });
  await user.begin(options);
  await user.arrive();
  return user;
}

test('running out of memory ends the session with a message, and advice for any editor', async () => {
  const user = await inSmallHeap('kept <- list(); repeat kept <- list(kept, new.env())');
  expect([user.here, user.exitCode]).toEqual([END, 1]);
  expect(user.output.stderr).toContain('out of memory');
  expect(user.output.console).toContain('NODE_OPTIONS=--max-old-space-size=1024');
  expect((await user.ask('threads')).threads).toHaveLength(1);
});

test("at R's own error for a full heap, a user of VS Code is told once of the setting", async () => {
  const user = await inSmallHeap('try(character(1e8))\ncharacter(1e8)', { isFromExtension: true });
  expect(user.stop.text).toContain('cannot allocate vector');
  expect(user.output.console.match(/rscope.heapMegabytes to 1024/g)).toHaveLength(1);
  expect(user.output.console).not.toMatch(/NODE_OPTIONS|rscope\.node/);
});

test("on desktop VS Code's own Node, the advice is to name another", () => {
  expect(heapAdvice({ isFromExtension: true }, true)).toMatch(/rscope\.node .* rscope\.heapMegabytes/);
});

test('another editor is told that the attributes have no effect', async () => {
  expect((await debug('1', { heapMegabytes: 8192 })).output.console).toMatch(/^Only the VS Code extension/);
  expect((await debug('1', { heapMegabytes: 8192, isFromExtension: true })).output.console).toBe('');
});

test('a restart cannot change the heap, and says so', async () => {
  const attributes = { isFromExtension: true, stopOnEntry: true, heapMegabytes: 2048 };
  const user = await debug('"here"', attributes);
  const same = { ...attributes, program: user.pathOf('main.R') };
  const refusal = await user.refusal('restart', { arguments: { ...same, heapMegabytes: 8192 } });
  expect(refusal).toContain('cannot change "heapMegabytes"');
  expect(await user.press('restart', { arguments: same })).toBe('"here"');
});
