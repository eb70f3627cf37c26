import { describe, expect, test } from 'vitest';
import { place, useEditor } from './editor';

const open = useEditor();
const definitions = async (text) => (await open(text).ask('definition')).map(place);

describe('definition', () => {
  test.each([
    ['a parameter hides a global', 'x <- 1\nf <- function(x) ‸x', ['2:15']],
    ['a function sees what is defined after it', 'f <- function() ‸g()\ng <- function() 1', ['2:1']],
    ['a read before the local assignment is global', 'x <- 1\nf <- function() x <- ‸x + 1', ['1:1']],
    [
      'an assignment that may not run leaves two',
      'x <- 1\nf <- function(a) { if (a) x <- 2; ‸x }',
      ['2:27', '1:1'],
    ],
    ['<<- skips its own function', 'f <- function(n) function() { n <- 0; ‸n <<- 1 }', ['1:15']],
    ['local() has its own variables', 'x <- 1\nlocal(x <- 2)\n‸x', ['1:1']],
    ['a call passes over a constant', 'g <- function() 1\nf <- function() { g <- 2; ‸g() }', ['1:1']],
    ['a default sees the body', 'f <- function(a = ‸b) { b <- 1; a }', ['1:24']],
    ["an argument's name leads to the parameter", 'f <- function(size) 1\nf(‸size = 2)', ['1:15']],
    ['a member is no variable', 'x <- 1\ny$‸x', []],
    ['a broken line does not hide the rest', 'a <- c(1,, ]\n1 -> b\n‸b', ['2:6']],
  ])('%s', async (_name, text, expected) => {
    expect(await definitions(text)).toEqual(expected);
  });
});

test('references and highlights keep to one variable', async () => {
  const file = open('‸n <- 1\nf <- function(n) n\ng <- function() n <<- n + 1');
  const references = (includeDeclaration) => file.ask('references', { context: { includeDeclaration } });
  expect((await references(true)).map(place)).toEqual(['1:1', '3:17', '3:23']);
  expect((await references(false)).map(place)).toEqual(['3:17', '3:23']);
  expect((await file.ask('documentHighlight')).map(({ kind }) => kind)).toEqual([3, 3, 2]);
});

test('the outline nests functions under sections, classes and functions', async () => {
  const text = [
    'limit <- 10',
    '# Models ----',
    'fit <- function(d, k = 2) { n <- 1; step <- function() n }',
    'Stack <- R6Class("Stack", public = list(push = function(x) x))',
    'setMethod("show", "Stack", function(object) 1)',
  ].join('\n');
  const shape = ({ name, detail, children }) => [name + detail, ...children.map(shape)];
  expect((await open(text).ask('documentSymbol')).map(shape)).toEqual([
    ['limit'],
    ['Models', ['fit(d, k = 2)', ['step()']], ['Stack', ['push(x)']], ['show"Stack"']],
  ]);
});
