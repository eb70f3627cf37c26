import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { useEditor } from './editor';

const open = useEditor();

describe('completion', () => {
  const labels = (text) => open(text).labels();

  test('offers the nearest names first, and none from other functions', async () => {
    const offered = await labels('g <- function(hidden) 1\nf <- function(size) { total <- 0\n  ‸\n}');
    expect(offered.slice(0, 4)).toEqual(['size', 'total', 'g', 'f']);
    expect(offered).toContain('deparse');
    expect(offered).not.toContain('hidden');
  });

  test('offers the parameters not yet given, in a call that is still open', async () => {
    expect((await labels('f <- function(a, b, ...) 1\nf(a = 1, ‸')).slice(0, 2)).toEqual(['b =', 'f']);
  });

  test('offers columns inside with() and after $', async () => {
    expect(await labels('with(iris, Sep‸)')).toContain('Sepal.Width');
    expect(await labels('d <- data.frame(age = 1, `first name` = "a")\nd$‸')).toEqual(['age', 'first name']);
  });

  test("offers a package's names after ::", async () => {
    const offered = await labels('utils::get‸');
    expect(offered).toContain('getParseData');
    expect(offered).not.toContain('deparse');
  });

  test('replaces the whole of a dotted name', async () => {
    const file = open('my.value <- 1\nmy.v‸');
    const [{ textEdit }] = (await file.ask('completion')).items;
    expect([file.textAt(textEdit.range), textEdit.newText]).toEqual(['my.v', 'my.value']);
  });

  test.each(['# a‸', 'x <- "a‸"', '1:‸'])('offers nothing in %j', async (text) => {
    expect(await labels(text)).toEqual([]);
  });
});

describe('signature help', () => {
  async function active(text) {
    const help = await open(text).ask('signatureHelp');
    if (help === null) return null;
    const { label, parameters } = help.signatures[help.activeSignature];
    return label.slice(...parameters[help.activeParameter].label);
  }

  test.each([
    ['f(‸)', 'a'],
    ['f(1, ‸', 'b = 2'],
    ['f(b = 1, ‸)', 'a'],
    ['f(1, 2, 3‸)', '...'],
    ['f(last = ‸)', 'last'],
    ['x |> f(‸)', 'b = 2'],
    ['f(1, deparse(x, ‸))', 'width.cutoff = 60L'],
    ['f(deparse(x)‸', 'a'],
    ['base::dput(x, ‸', 'file = ""'],
    ['f(1)‸', null],
    ['f(function() {\n  ‸\n})', null],
  ])('in %j is on %j', async (call, expected) => {
    expect(await active(`f <- function(a, b = 2, ..., last) NULL\n${call}`)).toBe(expected);
  });
});

describe('hover', () => {
  const hover = (text) => open(text).hover();

  test.each([
    ['f <- function(n = 1) ‸n', '`n` is a parameter of `f()`, line 1.'],
    ['make <- function() {\n  k <- 0\n  function() ‸k\n}', '`k` is bound in the enclosing `make()`, line 2.'],
    ['x <- 1\nf <- function() ‸x', '`x` is bound in the global environment, line 1.'],
    ['‸deparse(1)', '`deparse` is bound in the package `base`.'],
    ['with(iris, ‸Species)', '`Species` is a column of `iris`.'],
    ['f <- function(d) with(d, ‸age)', '`age` is a column of `d`, if it has one of this name.'],
    ['f <- function(d, k) with(d, ‸k)', 'if it has one of this name; otherwise it is a parameter of `f()`'],
    ['‸nowhere', '`nowhere` is not bound in this project or in the packages that it attaches.'],
  ])('on %j says %j', async (text, expected) => {
    expect(await hover(text)).toContain(expected);
  });

  test("keeps the user's text inside its code fence", async () => {
    expect(await hover('x <- "``` <img>"\n‸x')).toContain('````r\nx <- "``` <img>"\n````');
  });
});

test("no feature runs the user's code", async () => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'rscope-'));
  const write = `writeLines("ran", ${JSON.stringify(path.join(folder, 'ran.txt'))})`;
  const file = open(`d <- ${write}\nf <- function(a = ${write}) a\nwith(d, f(‸d))`);
  await Promise.all([
    file.diagnostics,
    ...['hover', 'completion', 'signatureHelp'].map((method) => file.ask(method)),
  ]);
  expect(fs.readdirSync(folder)).toEqual([]);
  fs.rmSync(folder, { recursive: true });
});
