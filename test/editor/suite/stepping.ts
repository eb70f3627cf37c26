import assert from 'node:assert/strict';
import { stopAfter } from './debuggee';
import { breakAt, open } from './editor';
import { test } from './registry';

test('stops inside with(), steps into a closure, and sees its argument forced', async () => {
  breakAt(await open('with.R'), 'long <- is_long');
  const inWith = await stopAfter('start');
  assert.deepEqual(inWith.scopes, [
    'Data: with(iris)',
    'Local: share_of_long_petals()',
    'Global',
    'Search path',
  ]);
  assert.ok('Petal.Length' in inWith.locals);

  const inClosure = await stopAfter('stepInto');
  assert.equal(inClosure.code, 'above <- x > limit');
  assert.equal(inClosure.scopes[1], 'Enclosing: make_threshold()');
  assert.equal(inClosure.locals.x, '<promise> ratio[chosen]');
  assert.match((await stopAfter('stepOver')).locals.x, /^num \[1:50\]/);
});

test('Step Back restores the variables', async () => {
  breakAt(await open('back.R', ['x <- 1', 'x <- x + 1', 'x <- x * 10', 'print(x)']), 'x + 1');
  await stopAfter('start');
  await stopAfter('stepOver');
  assert.equal((await stopAfter('stepOver')).locals.x, '20');
  const back = await stopAfter('stepBack');
  assert.deepEqual([back.code, back.locals.x], ['x <- x * 10', '2']);
});

test('stops at an error that nothing catches', async () => {
  await open('mapply-get.R');
  const stop = await stopAfter('start');
  assert.deepEqual([stop.reason, stop.code], ['exception', 'print(mapply(get, sides))']);
});
