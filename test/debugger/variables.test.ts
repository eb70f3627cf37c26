import { expect, test } from 'vitest';
import { debug } from './user';

const stopAfter = (code) => debug(`${code}\n"here"`, { at: ['"here"'] });

test('scopes follow the lookup order, and a hidden variable is marked', async () => {
  const user = await debug(
    `
    speed <- "global"
    make <- function(unit) function(d) with(d, {
      speed / unit
    })
    convert <- make(2)
    convert(cars)`,
    { at: ['speed / unit'] },
  );
  const scopes = await user.scopes();
  expect(scopes.map((scope) => scope.name)).toEqual([
    'Data: with(d)',
    'Local: convert()',
    'Enclosing: make()',
    'Global',
    'Search path',
  ]);
  expect(Object.keys(await user.rows(scopes[0]))).toEqual(['speed', 'dist']);
  expect((await user.rows(scopes[3])).speed).toBe('"global" (masked)');
  expect(Object.keys(await user.rows(scopes[4]))).toContain('package:base');
});

test('a data mask shows its columns as a Data scope, and a quosure its code and environment', async () => {
  const user = await debug('q <- rlang::quo(a + b)\ndplyr::mutate(cars, x = {\n  speed * 2\n})', {
    at: ['speed * 2'],
  });
  const [first] = await user.scopes();
  expect(first.name).toBe('Data: dplyr::mutate(cars)');
  expect((await user.rows(first)).speed).toMatch(/^num \[1:50\] 4 4 7/);
  expect(await user.rows(await user.variable('q'))).toEqual({
    expression: 'a + b',
    environment: '<environment: Global>',
  });
});

test('each kind of value has a short preview', async () => {
  const previews = {
    '10': '10',
    '"a"': '"a"',
    '1:3': 'int [1:3] 1 2 3',
    'c(a = 1.5, b = NA)': 'Named num [1:2] 1.5 NA',
    'factor(c("u", "v"))': 'Factor [1:2] u v',
    'as.Date("2024-02-29")': 'Date 2024-02-29',
    'matrix(1:4, 2)': 'int [1:2, 1:2] 1 2 3 4',
    'list(n = 1, "two")': 'list [1:2] n = 1, "two"',
    cars: 'data.frame [50 × 2] speed, dist',
    'function(x, y = 2) x': 'function(x, y = 2)',
    'quote(a + b)': 'quote(a + b)',
    'globalenv()': '<environment: Global>',
    NULL: 'NULL',
  };
  const user = await stopAfter(
    Object.keys(previews)
      .map((code, i) => `v${i} <- ${code}`)
      .join('\n'),
  );
  const rows = await user.rows((await user.scopes())[0]);
  expect(Object.keys(previews).map((_, i) => rows[`v${i}`])).toEqual(Object.values(previews));
});

test('arguments show as promises, values, missing and dots, and looking forces none', async () => {
  const user = await debug(
    `
    f <- function(used, lazy, constant, absent, ...) {
      used
      "here"
    }
    f(1 + 1, cat("forced"), 5, , sqrt(4), z = 3)`,
    { at: ['"here"'] },
  );
  expect(await user.rows((await user.scopes())[0])).toEqual({
    used: '2',
    lazy: '<promise> cat("forced")',
    constant: '5',
    absent: '<missing>',
    '...': '2 arguments',
  });
  expect(await user.rows(await user.variable('lazy'))).toEqual({
    expression: 'cat("forced")',
    environment: '<environment: Global>',
  });
  expect(await user.rows(await user.variable('used'))).toEqual({
    '(expression)': '1 + 1',
    '(forced at)': 'main.R:2',
  });
  expect(await user.rows(await user.variable('...'))).toEqual({ '..1': '<promise> sqrt(4)', z: '3' });
  await user.press('continue');
  expect(user.output.stdout).toBe('[1] "here"\n');
});

test('a Reference Class object opens into its fields', async () => {
  const user = await stopAfter('account <- setRefClass("Account", fields = "balance")$new(balance = 5)');
  const account = await user.variable('account');
  expect([account.value, (await user.rows(account)).balance]).toEqual(['<Account object>', '5']);
});

test('a closure links to its source', async () => {
  const user = await stopAfter('f <- function() 1');
  const locationReference = (await user.variable('f')).valueLocationReference;
  expect(user.codeAt(await user.ask('locations', { locationReference }))).toBe('function() 1');
});

test('long vectors, lists and environments are paged', async () => {
  const user = await stopAfter(
    'v <- 1:1e9; l <- as.list(1:5000); e <- list2env(setNames(l, sprintf("k%04d", 1:5000)))',
  );
  const page = async (name, start) =>
    user.rows(await user.variable(name), { filter: 'indexed', start, count: 1 });
  expect(await page('v', 1e9 - 1)).toEqual({ '[1000000000]': '1000000000' });
  expect(await page('l', 41)).toEqual({ '[[42]]': '42' });
  expect(await page('e', 41)).toEqual({ k0042: '42' });
});

test('a cyclic environment and a very deep list can be opened', async () => {
  const user = await stopAfter(
    'e <- new.env(); e$self <- e; deep <- list(); for (i in 1:1e5) deep <- list(deep)',
  );
  for (const name of ['e', 'deep']) {
    let row = await user.variable(name);
    for (let depth = 0; depth < 20; depth++) [row] = await user.expand(row);
    expect(row.variablesReference).toBeGreaterThan(0);
  }
  expect((await user.ask('rscope/environments')).environments.length).toBeGreaterThan(1);
});

test('setVariable and setExpression take R code', async () => {
  const user = await debug('x <- 1; l <- list(a = 1:3)\ncat(x, l$a, l$b)', { at: ['cat('] });
  const { scope } = await user.variable('x');
  expect((await user.ask('setVariable', { ...scope, name: 'x', value: 'x + 41' })).value).toBe('42');
  const [a] = await user.expand(await user.variable('l'));
  await user.ask('setVariable', { variablesReference: a.variablesReference, name: '[2]', value: '0L' });
  await user.ask('setExpression', { expression: 'l$b', value: '"new"', frameId: user.frames[0].id });
  expect(await user.refusal('setVariable', { ...scope, name: 'x', value: 'nothing' })).toContain(
    "'nothing' not found",
  );
  await user.press('continue');
  expect(user.output.stdout).toBe('42 1 0 3 new');
});

test('the environment around the methods of an object is named for its class, however it was made', async () => {
  const maker = `function(method) {
    around <- new.env()
    around$me <- structure(new.env(), class = "Till")
    around$me$open <- \`environment<-\`(method, around)
    around$me
  }`;
  const user = await debug(`make <- eval(str2lang(r"(${maker})"))\nmake(function() {\n  "here"\n})$open()`, {
    at: ['"here"'],
  });
  expect(await user.scopeNames()).toContain('Enclosing: Till object');
});

test('Set Value changes the element that was chosen, whichever pages share its name', async () => {
  const user = await stopAfter('v <- setNames(numeric(6), rep(c("a", "b"), 3))');
  const v = await user.variable('v');
  const firsts = [];
  for (const start of [2, 0, 4])
    firsts.push((await user.expand(v, { filter: 'indexed', start, count: 2 }))[0]);
  for (const [i, { name }] of firsts.entries())
    await user.ask('setVariable', { ...v, name, value: `${i + 1}` });
  expect(await user.type('unname(v)')).toBe('[1] 2 0 1 0 3 0');
});
