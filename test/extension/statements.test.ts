import { expect, test } from 'vitest';
import { statementAt } from '../../src/extension/console/statements';

/** What is sent with the cursor at `^`, and the first word after the cursor then. */
function sent(marked, entersBlocks = false) {
  const text = marked.replace('^', '');
  const choice = statementAt(text, marked.indexOf('^'), entersBlocks);
  return (
    choice && [
      text.slice(choice.code.start, choice.code.end),
      choice.next && text.slice(choice.next).split(/\s/)[0],
    ]
  );
}

test('the whole statement is sent from any of its lines', () => {
  expect(sent('a\nx <- d |>\n  f()^ |>\n  g() # why\n\n# next\nb')).toEqual([
    'x <- d |>\n  f() |>\n  g()',
    'b',
  ]);
  expect(sent('a; b^; c(\n1)\nd')).toEqual(['a; b; c(\n1)', 'd']);
});

test('from a comment or a blank line it is the next one, and past the last there is none', () => {
  expect(sent('a\n# ^note\n\nb')).toEqual(['b', null]);
  expect(sent('a\n^')).toBeNull();
});

test('in braces it is the whole function at the prompt, and the inner statement at a stop', () => {
  const marked = 'f <- function() {\n  ^a <- c(1,\n 2)\n  b\n}\ng';
  expect(sent(marked)).toEqual(['f <- function() {\n  a <- c(1,\n 2)\n  b\n}', 'g']);
  expect(sent(marked, true)).toEqual(['a <- c(1,\n 2)', 'b']);
});

test('a syntax error elsewhere does not matter', () => {
  expect(sent('oops )\n^a + 1\nb')).toEqual(['a + 1', 'b']);
});
