import { expect, test } from 'vitest';
import { lastMentions } from '../../src/extension/text/mentions';

const script = [
  'rate <- 2',
  'grow <- function(size, unused) {',
  '  helper <- function(inner) inner',
  '  total <- size * account$balance',
  '  print(total, digits = 3)',
  '  later <- 1',
  '}',
  'grow(rate)',
];

const at = (lines, line, character, end = '\n') =>
  Object.fromEntries(lastMentions(lines.join(end), { line, character }));

test.each(['\n', '\r\n'])('lists the variables of the function around the stop, with line end %j', (end) => {
  expect(at(script, 4, 2, end)).toEqual({ unused: 1, helper: 2, size: 3, account: 3, total: 4 });
});

test('leaves out the insides of functions at top level', () => {
  expect(at(script, 7, 0)).toEqual({ grow: 1, rate: 7 });
});

test('reads as far as a syntax error', () => {
  expect(at(['a <- 1', 'b <- a', 'c <- )'], 1, 0)).toEqual({ a: 1, b: 1 });
});
