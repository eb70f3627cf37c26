// Values of every type come back from the companion as they went, and are the same while they are there.
import fc from 'fast-check';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { run, testWith } from './with-r';

const SEED = 20_240_607;
const COUNT = 300;

const vectorOf = (type, element) => fc.array(element, { maxLength: 5 }).map((all) => `as.${type}(c(${all}))`);
const number = fc.oneof(
  fc.constantFrom('NA_real_', 'NaN', 'Inf', '-Inf', '-0'),
  fc.double({ noNaN: true, noDefaultInfinity: true }).map(String),
);
const text = fc.constantFrom('NA', '""', '"a"', '"NA"', '"é"', '"日本"', '"\\U1F600"', '"two\\nlines"');

const atomic = fc.oneof(
  vectorOf('logical', fc.constantFrom('TRUE', 'FALSE', 'NA')),
  vectorOf('integer', fc.oneof(fc.constant('NA'), fc.integer({ min: -(2 ** 31) + 1 }))),
  vectorOf('double', number),
  vectorOf(
    'complex',
    fc.tuple(number, number).map(([re, im]) => `complex(real = ${re}, imaginary = ${im})`),
  ),
  vectorOf('character', text),
  vectorOf('raw', fc.nat(255)),
);

const other = fc.constantFrom(
  ...[
    'NULL',
    '1:3',
    'quote(name)',
    'quote(f(x, , y = 2))',
    'expression(a, 1)',
    'pairlist(a = 1, 2)',
    'y ~ x',
  ],
  ...[
    'alist(x = )',
    'sum',
    '`if`',
    'mean',
    'function(x, y = 2) x + y',
    'probe::pass',
    'new.env()',
    'globalenv()',
  ],
  ...['asNamespace("stats")', 'probe::new_counter()', 'new("Square", side = 1)', 'new("Own", tag = "x")'],
  ...[
    'factor(c("a", NA))',
    'as.Date("2020-02-29")',
    'head(iris, 2)',
    'diag(2)',
    'utils::hashtab()',
    'stdout()',
  ],
);

const { value } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, atomic, other, tie('long'), tie('list'), tie('decorated')),
  long: atomic.map((vector) => `rep(${vector}, 1000)`),
  list: fc
    .array(tie('value'), { maxLength: 3 })
    .map((all) => `list(${all.map((each, i) => `e${i} = ${each}`)})`),
  decorated: fc
    .tuple(fc.oneof(atomic, tie('list')), tie('value'), fc.constantFrom('NULL', '"thing"'))
    .map(([base, extra, classes]) => `structure(${base}, extra = ${extra}, class = ${classes})`),
}));

testWith('r')('values of every type survive the round trip', () => {
  const values = fc.sample(value, { seed: SEED, numRuns: COUNT });
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'rscope-'));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  const script = `
    library(probe)
    setClass("Own", representation(tag = "character"))
    same <- function(a, b) identical(a, b, num.eq = FALSE, single.NA = FALSE)
    check <- function(x) {
      # An attribute is always spelled out, where an argument may go back as a number that stands for it.
      spelledOut <- attr(run(structure(list(), x = list(x))), "x")[[1]]
      cat(same(pass(x), x), same(spelledOut, x), same(apply_to(function(y) y, x), x), "\\n")
    }
    ${values.map((code) => `check(${code})`).join('\n')}`;
  fs.writeFileSync(path.join(folder, 'values.R'), script);
  const { stdout, stderr } = run('source("values.R")', { cwd: folder });
  const verdicts = stdout.split('\n');
  expect(
    values.filter((_, i) => verdicts[i] !== 'TRUE TRUE TRUE '),
    stderr,
  ).toEqual([]);
});
