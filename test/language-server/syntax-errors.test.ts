import { expect, test } from 'vitest';
import { place, useEditor } from './editor';

const open = useEditor();
const errorsIn = async (text) =>
  (await open(text).diagnostics).map((error) => `${place(error)} ${error.message}`);

test('a clean file has none, whatever its columns are called', async () => {
  expect(await errorsIn('with(iris, {\n  mean(Sepal.Length) + unknown\n})\n')).toEqual([]);
});

test('each mistake is reported once, and the lines after it are still read', async () => {
  expect(await errorsIn('a b c\nx <- c(1 2)\nf <- function() {\n  y <- * 2\n  "\\q"\n}\nz <- 1)\n')).toEqual([
    '1:3 unexpected symbol',
    '2:10 unexpected numeric constant',
    "4:8 unexpected '*'",
    "5:5 '\\q' is an unrecognized escape in character string",
    "7:7 unexpected ')'",
  ]);
});

test('a bracket left open is blamed, not the end of the file', async () => {
  expect(await errorsIn('f <- function() {\n  1\n\ng <- 2\n')).toEqual([
    "1:17 unexpected end of input: this '{' is never closed",
  ]);
});

test('pasted quotes and prompts are named as the cause', async () => {
  const [quote, prompt] = await errorsIn('x <- “a”\n> y <- 1\n');
  expect(quote).toContain('curly quote');
  expect(prompt).toContain('console prompt');
});

test('places hold after a byte-order mark, CRLF and an emoji', async () => {
  expect(await errorsIn('\ufeffx <- 1 # note\r\n"😀" y\r\n')).toEqual(['2:6 unexpected symbol']);
});

test('an error goes away as it is mended, and when the file is closed', async () => {
  const file = open('mean(1:3‸\n');
  expect(await file.diagnostics).toHaveLength(1);
  expect(await file.type(')')).toEqual([]);
  const other = open('a b');
  expect(await other.diagnostics).toHaveLength(1);
  expect(await other.close()).toEqual([]);
});

test('code too deep to parse gets one error', async () => {
  expect(await errorsIn(`${'-'.repeat(50_000)}1`)).toEqual([
    expect.stringContaining('out of memory while parsing'),
  ]);
});

test('code too deep to analyse still gets its errors', async () => {
  expect(await errorsIn(`${'1 + '.repeat(50_000)}1\na b`)).toEqual(['2:3 unexpected symbol']);
});
