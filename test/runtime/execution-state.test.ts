import { afterAll, expect, test } from 'vitest';
import { LibraryStore } from '../../src/runtime/host/library-store';
import { NO_CONSOLE, NodeHost } from '../../src/runtime/host/node-host';
import { startSession } from '../../src/runtime/session';

const host = new NodeHost({ cwd: '.', env: {}, console: NO_CONSOLE });
const library = new LibraryStore('dist/library');
const start = () => startSession({ host, library, commandArgs: [], interactive: false });
afterAll(() => host.dispose());

class Part {
  count = 0;
  readonly items = [1];
  readonly byName = new Map([['a', 1]]);
  readonly members = new Set([1]);
  readonly nested = new Map([['a', { deep: [new Map()] }]]);
}

function spoil(target) {
  for (const field of Object.keys(target)) target[field] = 'spoilt';
}

test('isolation puts back every field of the registers, the oversight and the state', () => {
  const r = start();
  const holders = [r.now, r.realm.oversight, r.state];
  const before = holders.map((holder) => Object.values(holder));
  r.isolated({}, () => holders.forEach(spoil));
  holders.forEach((holder, i) =>
    Object.values(holder).forEach((value, j) => expect(value).toBe(before[i][j])),
  );
});

test('isolation puts back the contents of a part, and drops a part that it made', () => {
  const r = start();
  class Later extends Part {}
  const part = r.state.part(Part);
  r.isolated({}, () => {
    part.count++;
    part.items.push(2);
    part.byName.set('b', 2).delete('a');
    part.members.add(2);
    part.nested.get('a').deep[0].set('b', 2);
    r.state.part(Later).count++;
  });
  expect([r.state.part(Part), r.state.part(Later).count]).toEqual([new Part(), 0]);
});

test('what is done aside stays in the state, though not in the registers', () => {
  const r = start();
  r.aside({ clock: 7 }, () => (r.state.maxDepth = r.now.clock));
  expect([r.state.maxDepth, r.now.clock]).toEqual([7, 0]);
});
