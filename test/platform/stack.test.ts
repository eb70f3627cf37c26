// The stack is far smaller on Windows, where `npm run test:windows` runs this too.
import { expect, test } from 'vitest';
import { errorOf } from './error-of';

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
