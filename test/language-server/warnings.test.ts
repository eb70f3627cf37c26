import { describe, expect, test } from 'vitest';
import { useEditor } from './editor';

const open = useEditor();

async function warningsIn(text) {
  const file = open(text);
  return (await file.diagnostics).map(({ code, range }) => `${code} ${file.textAt(range)}`);
}

describe('a closure that captures an unforced argument', () => {
  const factory = 'make <- function(n) {\n  function(x) x + n\n}\n';

  test.each([
    factory,
    'make <- \\(n) \\(x) x + n',
    'make <- function(n) { add <- function(x) x + n; add }',
    'make <- function(n) { if (TRUE) return(list(get = function() n)); NULL }',
  ])('is found in %j', async (text) => {
    expect(await warningsIn(text)).toEqual(['unforced-capture n']);
  });

  test.each([
    'make <- function(n) { force(n); function(x) x + n }',
    'make <- function(n) { stopifnot(n > 0); function(x) x + n }',
    'make <- function(n) function(n) n',
    'adders <- lapply(1:3, function(n) function(x) x + n)',
    'add <- function(xs, n) sapply(xs, function(x) x + n)',
    'make <- function(n) { get <- function() n; get(); get }',
  ])('is not found in %j', async (text) => {
    expect(await warningsIn(text)).toEqual([]);
  });

  test('is fixed with force(), in the line ends of the file', async () => {
    const fixed = 'make <- function(n) {\n  force(n)\n  function(x) x + n\n}\n';
    expect(await open(factory).fixed()).toBe(fixed);
    expect(await open(factory.replaceAll('\n', '\r\n')).fixed()).toBe(fixed.replaceAll('\n', '\r\n'));
    expect(await open('\\(n) \\(x) x + n').fixed()).toBe('\\(n) { force(n); \\(x) x + n }');
  });
});

describe('return() in a block', () => {
  test('is found in with() and local(), but not in a function written there', async () => {
    expect(await warningsIn('f <- function(d) { with(d, if (a) return(1)); 2 }')).toEqual([
      'return-in-block return',
    ]);
    expect(await warningsIn('f <- function() local({ return(1) })')).toEqual(['return-in-block return']);
    expect(await warningsIn('with(d, sapply(a, function(x) return(x)))')).toEqual([]);
    expect(await warningsIn('f <- function() tryCatch(return(1))')).toEqual([]);
  });

  test('is moved out where it ends the block', async () => {
    const text = 'f <- function(d) { with(d, { b <- a; return(b) }); 2 }';
    expect(await open(text).fixed()).toBe('f <- function(d) { return(with(d, { b <- a; b })); 2 }');
  });

  test('is dropped where the value of the block is used', async () => {
    expect(await open('f <- function() { y <- local(return(1)); y }').fixed()).toContain('y <- local(1);');
  });

  test('has no fix where it is conditional', async () => {
    expect(await open('f <- function(d) { with(d, { if (a) return(1) }); 2 }').fixed()).toBeUndefined();
  });
});

describe('a partially matched argument', () => {
  test("is found and completed for the file's functions and the library's", async () => {
    expect(await open('f <- function(value, ...) 1\nf(val = 2)').fixed()).toContain('f(value = 2)');
    expect(await open('x |> deparse(width = 20)').fixed()).toBe('x |> deparse(width.cutoff = 20)');
  });

  test.each([
    'f <- function(..., value) 1\nf(val = 2)',
    'f <- function(value, ...) 1\nf(value = 1, val = 2)',
    'g <- function(deparse) deparse(x = 1)',
  ])('is not found in %j', async (text) => {
    expect(await warningsIn(text)).toEqual([]);
  });
});

describe('debug() on an inner function', () => {
  const outer = 'outer_fn <- function() {\n  helper <- function() 1\n  helper()\n}\n';

  test('is moved to where the function exists', async () => {
    const file = open(`${outer}debug("helper")\nouter_fn()\n`);
    expect((await file.diagnostics)[0].message).toContain('exists only while outer_fn() runs');
    expect(await file.fixed()).toBe(
      `${outer.replace('  helper()', '  debug(helper)\n  helper()')}outer_fn()\n`,
    );
  });

  test('loses its quotes where the function is in sight', async () => {
    expect(await open('f <- function() { g <- \\() 1; debug("g"); g() }').fixed()).toContain('debug(g);');
  });

  test('is not confused with debug() on a global function', async () => {
    expect(await warningsIn(`${outer}debug("outer_fn")`)).toEqual([]);
  });
});
