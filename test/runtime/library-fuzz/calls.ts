// Calls with arguments of the wrong type, length or range, as R code.
import fc from 'fast-check';

const EMPTY = ['NULL', 'logical()', 'integer()', 'numeric()', 'character()', 'list()', 'raw()', 'factor()'];
const EMPTY_SHAPES = [
  'matrix(0, 0, 0)',
  'matrix(0, 0, 2)',
  'data.frame()',
  'expression()',
  '""',
  'quote(f())',
];
const MISSING = ['NA', 'NA_integer_', 'NA_real_', 'NA_character_', 'NaN', 'c(1, NA)', 'c("a", NA)'];
const NUMBERS = [
  '0',
  '1',
  '2L',
  '-1',
  '0.5',
  '1e15',
  'Inf',
  '-Inf',
  '1:3',
  'c(2.5, -1, 0)',
  '1i',
  'TRUE',
  'FALSE',
];
const TEXTS = ['"a"', '"é%s("', 'c("b", "a")', 'c(a = 1, b = 2)', 'as.raw(0:2)', 'factor(c("u", "v"))'];
const SHAPES = [
  'diag(2)',
  'matrix(1:6, 2)',
  'array(1:8, c(2, 2, 2))',
  'table(1:2)',
  'data.frame(x = 1:2, y = 3:4)',
];
const LISTS = ['list(1, "a")', 'list(a = NULL)', 'list(list(1))', 'pairlist(a = 1)', 'expression(1, x)'];
const OBJECTS = ['.Date(0)', '.POSIXct(0)', 'as.POSIXlt(.Date(0))', 'structure(list(), class = "odd")'];
const MALFORMED = [
  ...['factor', 'data.frame', 'POSIXlt', 'connection'].map((name) => `structure(5L, class = "${name}")`),
  ...['Date', 'data.frame', 'POSIXlt'].map((name) => `structure(list(1:2, "a"), class = "${name}")`),
];
const CONNECTIONS = ['textConnection("1 a")', 'rawConnection(raw(2), "r+")'];
const CODE = ['quote(x)', 'quote(x + 1)', '(y ~ x)', '(function(x, ...) x)', 'sum', '`if`', 'new.env()'];

const argument = fc.constantFrom(
  ...[
    EMPTY,
    EMPTY_SHAPES,
    MISSING,
    NUMBERS,
    TEXTS,
    SHAPES,
    LISTS,
    OBJECTS,
    MALFORMED,
    CONNECTIONS,
    CODE,
  ].flat(),
);

/** Up to four arguments by position, and up to two of `formals` by name. */
export function callsOf(callee, formals) {
  const positional = fc.array(argument, { maxLength: Math.min(4, formals.length + 1) });
  const nameable = formals.slice(1).filter((name) => name !== '...');
  const named = fc.subarray(nameable, { maxLength: Math.min(2, nameable.length) });
  return fc.tuple(positional, named, argument, argument).map(([values, names, ...namedValues]) => {
    const tagged = names.map((name, i) => `\`${name}\` = ${namedValues[i]}`);
    return `${callee}(${[...values, ...tagged].join(', ')})`;
  });
}
