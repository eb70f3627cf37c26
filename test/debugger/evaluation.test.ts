import fs from 'node:fs';
import { expect, test } from 'vitest';
import { debug, END, User } from './user';

test('a watch is abandoned at its first effect, and leaves no trace', async () => {
  const user = await debug(
    `
    n <- 0; e <- new.env(); v <- c(1, 2); set.seed(1); con <- textConnection(c("one", "two"))
    cat(n, length(e), v, readLines(con, 1), getOption("digits"), Sys.getenv("W"), sample(99, 1))`,
    { at: ['cat(n'] },
  );
  const effects = {
    'n <- 1': "assign to 'n'",
    'e$x <- 1': "assign to 'x'",
    'v[1] <- 9': "assign to 'v'",
    'rm(n)': "assign to 'n'",
    'lockEnvironment(e)': 'alter an environment',
    'print(1)': 'print output',
    'tryCatch(writeLines("x", "made"), condition = identity)': 'write to a file',
    'runif(1)': 'draw a random number',
    'readLines(con, 1)': 'connection',
    'options(digits = 3)': 'digits',
    'Sys.setenv(W = "set")': 'set an environment variable',
    'repeat {}': 'more than a second',
  };
  for (const [code, why] of Object.entries(effects)) expect(await user.watch(code), code).toContain(why);
  expect(await user.watch('local({ w <- v; w[1] <- 5; sum(w) })')).toBe('7');
  await user.press('continue');
  expect(user.output.stdout).toBe('0 0 1 2 one 7  68');
  expect(fs.existsSync(user.pathOf('made'))).toBe(false);
});

test('a hover looks through a promise, says where the name is, and leaves it unforced', async () => {
  const user = await debug('n <- 3\nf <- function(x, loud) {\n  n <<- 10\n  x\n}\nf(n - 1, print(0))', {
    at: ['n <<- 10'],
  });
  expect(await user.hover('x')).toBe('<promise> n - 1 → 2 if evaluated now — found in Local: f()');
  expect(await user.hover('loud')).toContain('would print output');
  expect(await user.hover('n')).toBe('3 — found in Global');
  await user.press('continue');
  expect(user.output.stdout).toBe('[1] 9\n');
});

test('no breakpoint fires in a watch, or while a variable is set', async () => {
  const user = await debug('f <- function() {\n  6 * 7\n}\n"here"', { at: ['6 * 7', '"here"'] });
  expect(await user.watch('f()')).toBe('42');
  expect((await user.ask('setExpression', { expression: 'x', value: 'f()' })).value).toBe('42');
  expect(await user.press('continue')).toBe(END);
});

test('copying a value gives code that makes it', async () => {
  const user = await debug('x <- c(a = 1, b = 2)\n"here"', { at: ['"here"'] });
  expect(await user.evaluateIn('clipboard', 'x')).toBe('c(a = 1, b = 2)');
});

test('the console is R in the selected frame, and an error leaves the stop as it was', async () => {
  const user = await debug('g <- function(p) {\n  "here"\n}\nf <- function(v) {\n  g(v + 1)\n  v\n}\nf(1)', {
    at: ['"here"'],
  });
  expect(await user.type('sys.call()', 1)).toBe('f(1)');
  expect(await user.type('log("a")')).toBe(
    'Error in log("a") : non-numeric argument to mathematical function',
  );
  expect(await user.type('1 +* 2')).toContain("unexpected '*'");
  expect(await user.type('p')).toBe('[1] 2');
  expect(await user.valueOf('p')).toBe('2');
  await user.type('v <- 99', 1);
  await user.press('continue');
  expect(user.output.stdout).toBe('[1] 99\n');
});

test('the console completes names and members', async () => {
  const user = await debug('long_name <- list(alpha = 1, beta = 2)\n"here"', { at: ['"here"'] });
  const complete = async (text) => {
    const { targets } = await user.ask('completions', {
      frameId: user.frames[0].id,
      text,
      column: text.length + 1,
    });
    return targets.map((target) => target.label);
  };
  expect(await complete('1 + long_n')).toEqual(['long_name']);
  expect(await complete('long_name$b')).toEqual(['beta']);
  expect(await complete('sappl')).toEqual(['sapply']);
});

test('an endless command can be cancelled', async () => {
  const user = await debug('"here"', { at: ['"here"'] });
  const requestId = user.sequence;
  const result = user.type('cat("begun"); repeat {}');
  await user.printed('begun');
  await user.ask('cancel', { requestId });
  expect([await result, await user.type('1')]).toEqual(['cancelled', '[1] 1']);
});

test('readline() and readLines("stdin") ask the user', async () => {
  const user = new User('name <- readline("Name? ")\ncat(name, readLines("stdin"))');
  const answers = ['Ada', 'line', null];
  user.on('rscope/inputRequest', () => user.ask('rscope/input', { text: answers.shift() }));
  await user.begin();
  await user.arrive();
  expect(user.output.stdout).toBe('Name? \nAda line');
});

test('a watch leaves no connection and no error message behind', async () => {
  const user = await debug(
    'try(stop("own"), silent = TRUE)\ncat(nrow(showConnections(all = TRUE)), grepl("own", geterrmessage()))',
    { at: ['cat(nrow'] },
  );
  expect(await user.watch('{ textConnection("a"); try(stop("other"), silent = TRUE); 1 }')).toBe('1');
  await user.press('continue');
  expect(user.output.stdout).toBe('3 TRUE');
});

test("the console prints past the program's sink, and may end it", async () => {
  const code = 'sink(textConnection("kept", "w"))\ncat("one\\n")\ncat("two\\n")\ncat(kept)';
  const user = await debug(code, { at: ['cat("one', 'cat("two'] });
  expect(await user.type('1 + 1')).toBe('[1] 2');
  await user.press('continue');
  await user.type('sink()');
  await user.press('continue');
  expect(user.output.stdout).toBe('two\none');
});

test.for(['%>%', '|>'])(
  'at a stage of %s, the dot is its input wherever the user writes it',
  async (pipe) => {
    const user = await debug(`library(magrittr)\n. <- "global"\n1:3 ${pipe}\n  rev() ${pipe}\n  cumsum()`, {
      at: [{ code: 'cumsum()', condition: '.[1] == 3' }],
    });
    const input = 'int [1:3] 3 2 1';
    expect([await user.watch('c(.)'), await user.hover('.'), await user.valueOf('.')]).toEqual([
      input,
      input,
      input,
    ]);
    await user.type('first <- .[1]');
    expect(await user.type('. <- 0')).toContain('cannot change');
    await user.press('stepBack');
    await user.press('continue');
    expect(await user.watch('first')).toBe('3');
  },
);

test('a watch may load a package, use a method or set an option for a while, and the program cannot tell', async () => {
  const user = await debug(
    `
    account <- setRefClass("Account", fields = list(n = "numeric"), methods = list(twice = function() 2 * n))$new(n = 4)
    log <- file("log.txt", "w"); writeLines("not flushed", log)
    cat(isNamespaceLoaded("stringr"), exists("twice", account, inherits = FALSE), getOption("digits"))
    stringr::str_length("later")
    "here"`,
    { at: ['cat(is', '"here"'] },
  );
  const harmless = {
    'stringr::str_length("four")': '4',
    'account$twice()': '8',
    '(function() { old <- options(digits = 3); on.exit(options(old)); format(pi) })()': '"3.14"',
    'file.exists(tempfile())': 'FALSE',
  };
  for (const [code, value] of Object.entries(harmless)) expect(await user.watch(code), code).toBe(value);
  await user.press('continue');
  expect(user.output.stdout).toBe('FALSE FALSE 7[1] 5\n');
  expect(await user.press('stepBack')).toBe('stringr::str_length("later")');
  expect(await user.watch('isNamespaceLoaded("stringr")')).toBe('FALSE');
});
