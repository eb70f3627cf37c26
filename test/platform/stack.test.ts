// The stack is far smaller on Windows, where `npm run test:windows` runs this too.
import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

/** Without the tiers, a call takes the most stack. */
function errorOf(code) {
  const args = ['dist/cli.js', '-e', `cat(tryCatch({ ${code} }, error = function(e) class(e)[[1L]]))`];
  const env = { ...process.env, RSCOPE_HOT_COUNT: 'Infinity' };
  return spawnSync(process.execPath, args, { env, encoding: 'utf8' }).stdout;
}

test.for([
  'f <- function() 1 + f()',
  'f <- function() sapply(1, function(i) f())',
  'f <- function() tryCatch(eval(quote(f())), warning = identity)',
  'f <- function() { if (TRUE) for (i in 1) y <- c(1, paste(nchar(f()))) }',
])("the stack outlasts R's usual limit in %s", (definition) => {
  expect(errorOf(`${definition}; f()`)).toBe('expressionStackOverflowError');
});

test('a raised limit lets recursion go deeper', () => {
  expect(
    errorOf('options(expressions = 25000); f <- function(n) if (n > 0) 1 + f(n - 1) else 0; f(20000)'),
  ).toBe('20000');
});

// To fill the stack of Unix takes too long.
test.runIf(process.platform === 'win32')("past the stack, there is R's error", () => {
  expect(errorOf('options(expressions = 500000); f <- function() 1 + f(); f()')).toBe('CStackOverflowError');
});
