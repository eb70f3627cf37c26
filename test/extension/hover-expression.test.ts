import { expect, test } from 'vitest';
import { hoverExpressionAt } from '../../src/extension/text/hover-expression';

/** The pointer is at the `|`. */
function hovered(marked) {
  const line = marked.replace('|', '');
  const found = hoverExpressionAt(line, marked.indexOf('|'));
  return found && line.slice(found.start, found.end);
}

test.each([
  ['mean(Sepal.Wi|dth) + 1', 'Sepal.Width'],
  ['`my |name` <- 2', '`my name`'],
  ['"😀" + grö|ße', 'größe'],
  ['|a$b$c', 'a'],
  ['a$|b$c', 'a$b'],
  ['1 + a$b@|c', 'a$b@c'],
  ['a[["|b"]][[2]]', 'a[["b"]]'],
  ['a[["b"]][[2]]$`x |y`', 'a[["b"]][[2]]$`x y`'],
  ['a[[|i]]$b', 'i'],
  ['a[[i]]$|b', 'a[[i]]$b'],
  ['a[[b$|c]]', 'b$c'],
  ['datasets::ir|is$Species', 'datasets::iris'],
  ['|x + "\\d"', 'x'],
])('%s evaluates %s', (marked, expected) => expect(hovered(marked)).toBe(expected));

test.each([
  'f(x)$|b',
  'f(x)[["|b"]]',
  '"a |b"',
  'x # a |b',
  'i|f (x) 1',
  'x <- 1|2',
  'sta|ts::sd',
  'x  |  + y',
])('%s evaluates nothing', (marked) => expect(hovered(marked)).toBeUndefined());
