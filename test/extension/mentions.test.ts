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
  Object.fromEntries(
    [...lastMentions(lines.join(end), { line, character })].map(([name, mention]) => [name, mention.line]),
  );

test.each(['\n', '\r\n'])('lists the variables of the function around the stop, with line end %j', (end) => {
  expect(at(script, 4, 2, end)).toEqual({ unused: 1, helper: 2, size: 3, account: 3, total: 4 });
});

test('leaves out the insides of functions at top level', () => {
  expect(at(script, 7, 0)).toEqual({ grow: 1, rate: 7 });
});

test('reads as far as a syntax error', () => {
  expect(at(['a <- 1', 'b <- a', 'c <- )'], 1, 0)).toEqual({ a: 1, b: 1 });
});

test.each([
  ['with(d, mean(x))', ['known d']],
  ['with(e$d, paste(w, x))', ['possible w', 'known e$d']],
  ['lm(x ~ 1, data = d)', ['possible d']],
  ['d[x > 1]', ['brackets d']],
  ['d |> subset(y > 1) |> dplyr::mutate(z = x)', ['known d']],
  ['d %>% mutate(x = 1) %>% filter(x > 0)', ['known d, added']],
  ['with(read.csv(file), x)', ['known computed']],
  ['if (d) mean(x) + d', []],
])('knows the data that may mask a name in %s', (code, expected) => {
  const { masks } = lastMentions(code, { line: 0, character: 0 }).get('x');
  const text = ({ kind, data, added }) =>
    `${kind} ${data?.code ?? 'computed'}${added.includes('x') ? ', added' : ''}`;
  expect(masks.map(text)).toEqual(expected);
});

test('leaves a mask that the stop is in to the scopes', () => {
  expect(lastMentions('with(d, {\n  x\n})', { line: 1, character: 2 }).get('x').masks).toEqual([]);
});
