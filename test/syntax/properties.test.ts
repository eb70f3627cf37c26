import fc from 'fast-check';
import { expect, test } from 'vitest';
import { deparse } from '../../src/runtime/syntax/deparse';
import { parse, ParseError } from '../../src/runtime/syntax/parsing/parser';
import { parseData } from '../../src/runtime/syntax/surface/parse-data';
import { parseWithRecovery } from '../../src/runtime/syntax/surface/recovery';
import { namesOf, Source, strings } from '../../src/runtime/values';
import { code, tokenSoup } from './arbitraries';

const check = (property, numRuns) => fc.assert(property, { seed: 2024, numRuns });
const read = (text) => parse(new Source(text)).exprs[0];

/** What `identical()` compares, without the parentheses that the deparser may add. */
function shape(x) {
  if (x.type === 'language')
    return x.name === '(' ? shape(x.args[0]) : [shape(x.fn), x.names, x.args.map(shape)];
  if (x.type === 'pairlist') return [namesOf(x), x.data.map(shape)];
  return x.type === 'symbol' ? x.name : [x.type, ...(x.data ?? [])];
}

function errorOf(text) {
  try {
    parse(new Source(text));
    return null;
  } catch (error) {
    return error;
  }
}

test('deparsed code parses back to the same call, at any width', () => {
  const property = fc.property(code, fc.integer({ min: 20, max: 100 }), (text, cutoff) => {
    const expr = read(text);
    expect(shape(read(deparse(expr, { cutoff, backtick: true }).join('\n')))).toEqual(shape(expr));
  });
  check(property, 1000);
});

test('any string without a nul survives being deparsed', () => {
  const property = fc.property(fc.string({ unit: 'binary' }), (text) => {
    // As in R, one literal cannot have both octal and Unicode escapes.
    fc.pre(!/\p{Cc}/u.test(text) || /^[^\0\u0080-\u{10ffff}]*$/u.test(text));
    expect(read(deparse(strings([text]))[0]).at(0)).toBe(text);
  });
  check(property, 1000);
});

test('any text gives code or a ParseError that can be worded', () => {
  const property = fc.property(fc.oneof(tokenSoup, fc.string({ unit: 'binary' })), (text) => {
    const error = errorOf(text);
    if (error === null) return;
    expect(error).toBeInstanceOf(ParseError);
    expect(error.parseMessage('<text>')).toContain(error.description);
    expect(error.consoleMessage()).not.toBe('');
  });
  check(property, 5000);
});

test('recovery finds errors in just the texts that the parser refuses', () => {
  const property = fc.property(fc.oneof(tokenSoup, code), (text) => {
    expect(parseWithRecovery(new Source(text)).errors[0]?.description).toBe(errorOf(text)?.description);
  });
  check(property, 5000);
});

test('the tokens of the parse data spell the code, and all but the root have a parent', () => {
  const property = fc.property(code, (text) => {
    const rows = parseData(new Source(`${text}\n`));
    const spelt = rows.filter((row) => row.terminal).map((row) => row.text);
    expect(spelt.join('').replace(/\s/g, '')).toBe(text.replace(/\s/g, ''));
    expect(rows.filter((row) => row.parent === 0).map((row) => row.text)).toEqual([text]);
  });
  check(property, 300);
});
