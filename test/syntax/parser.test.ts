import { describe, expect, test } from 'vitest';
import { deparseOneLine } from '../../src/runtime/syntax/deparse';
import { parse, parseEach, parseFormals } from '../../src/runtime/syntax/parsing/parser';
import { MISSING, Source } from '../../src/runtime/values';

function errorOf(text) {
  try {
    parse(new Source(text));
  } catch (error) {
    return error;
  }
  throw new Error(`${text} has no error`);
}

describe('stop points', () => {
  function pointsIn(text) {
    const source = new Source(text);
    parse(source);
    const ordered = source.stopPoints.toSorted((a, b) => a.start - b.start || b.end - a.end);
    return ordered.map(({ role, text }) => `${role === 'statement' ? 'S' : 'A'} ${text}`);
  }

  test.each([
    ['f(g(1), x)', ['S f(g(1), x)', 'A g(1)']],
    ['{ a; b }', ['S a', 'S b']],
    ['if (p()) a else { b }', ['S if (p()) a else { b }', 'A p()', 'S a', 'S b']],
    ['\\(x = d()) x', ['S \\(x = d()) x', 'A d()', 'S x']],
    ['names(x)[i()] <- 1', ['S names(x)[i()] <- 1', 'A i()']],
    ['x |> f() |> g(1)', ['S x |> f() |> g(1)', 'A f()', 'A g(1)']],
    ['x %>% f %>% g(1)', ['S x %>% f %>% g(1)', 'A f', 'A g(1)']],
  ])('of %j', (text, expected) => {
    expect(pointsIn(text)).toEqual(expected);
  });

  test('each input of a pipe knows the stage that it feeds, and its statement', () => {
    const [call] = parse(new Source('x |> f(y = _) |> g()')).exprs;
    const inner = call.args[0];
    expect(call.argPosition(0)).toBe(inner.position);
    expect([inner.argPosition(0).feeds.text, inner.position.feeds.text]).toEqual(['f(y = _)', 'g()']);
    expect(inner.argPosition(0).statement).toBe(call.position);
  });
});

describe('errors', () => {
  test.each([
    ['a b', 'unexpected symbol in "a b"'],
    ['x <- 1; a b', 'unexpected symbol in " a b"'],
    ['f(1,\n2,\n3 4)', 'unexpected numeric constant in:\n"2,\n3 4"'],
    ['if (a) 1\nelse 2', 'unexpected \'else\' in "else"'],
    ['"abc', 'unexpected end of input'],
    ['1\n"\\q"', "'\\q' is an unrecognized escape in character string (<input>:1:3)"],
    ['x |> 1', 'The pipe operator requires a function call as RHS (<input>:1:6)'],
    ['x |> f(_)', 'pipe placeholder can only be used as a named argument (<input>:1:6)'],
    ['function(a, a) 1', "repeated formal argument 'a' (<input>:1:13)"],
    ['('.repeat(60), 'contextstack overflow (<input>:1:50)'],
    [`${'-'.repeat(100_000)}1`, 'out of memory while parsing'],
  ])('case %# is worded as Rscript words it', (text, expected) => {
    expect(errorOf(text).consoleMessage()).toBe(expected);
  });

  test('pasted text gets its cause named', () => {
    expect(errorOf('x <- ‘a’').consoleMessage()).toContain('‘ is a curly quote');
    expect(errorOf('> x <- 1').consoleMessage()).toContain('console prompt');
    expect(errorOf('\x1b[32mx\x1b[0m <- 1').consoleMessage()).toContain('colour code');
  });

  test('only input that ends early is incomplete', () => {
    const texts = ['f(1,', 'x +\n', '"a', 'r"(a', 'function(x)', '{ if (a) b', 'f(1))', 'a b'];
    expect(texts.filter((text) => !errorOf(text).incomplete)).toEqual(['f(1))', 'a b']);
  });

  test('the expressions before an error are given first', () => {
    const statements = parseEach(new Source('x <- 1\n"\\q"'));
    expect(statements.next().value.position.text).toBe('x <- 1');
    expect(() => statements.next()).toThrow();
  });
});

test('no-break spaces are spaces, except in strings', () => {
  expect(deparseOneLine(parse(new Source('x\u00a0<-\u202f"\u00a0"')).exprs[0])).toBe('x <- "\u00a0"');
});

test('a signature gives names and defaults', () => {
  const { names, defaults } = parseFormals('x, ..., sep = " "');
  expect(names).toEqual(['x', '...', 'sep']);
  expect(defaults.map((value) => value === MISSING || deparseOneLine(value))).toEqual([true, true, '" "']);
});
