import { expect, test } from 'vitest';
import { errorOf } from '../error-of';

// To fill the stack of Unix takes too long.
test("past the stack, there is R's error", () => {
  expect(errorOf('options(expressions = 500000); f <- function() 1 + f(); f()')).toBe('CStackOverflowError');
});
