import { expect, test } from 'vitest';
import { findTestBlocks } from '../../src/debugger/inspection/sources/test-blocks';
import { Source } from '../../src/runtime/values';

const outline = (blocks) =>
  blocks.map(({ name, isNameComputed, children }) => {
    const label = isNameComputed ? `<${name}>` : name;
    return children.length === 0 ? label : { [label]: outline(children) };
  });

test.each([
  ['test_that("a", {}); testthat::test_that(r"(b "c")", f())', ['a', 'b "c"']],
  ['test_that(code = {}, desc = "named"); test_that({}, desc = "last")', ['named', 'last']],
  ['describe("a", { it("b", {}); it("c"); describe("d", it("e", {})) })', [{ a: ['b', 'c', { d: ['e'] }] }]],
  ['for (i in 1:2) local(test_that(paste("n", i), {}))', ['<paste("n", i)>']],
  ['# test_that("a", {})\n"test_that(\'b\', {})"; quote(test_that("c", {}))', []],
  ['describe(iris); psych::describe("a", {}); describe(x, y); test_that()', []],
])('finds the tests in %s', (text, expected) => {
  expect(outline(findTestBlocks(new Source(text)).blocks)).toEqual(expected);
});

test('gives the tests before a syntax error, and its line', () => {
  const { blocks, error } = findTestBlocks(new Source('test_that("a", {})\ntest_that("b", {)\n'));
  expect([outline(blocks), error.line]).toEqual([['a'], 2]);
});
