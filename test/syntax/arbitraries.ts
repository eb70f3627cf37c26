import fc from 'fast-check';
import { PUNCTUATION } from '../../src/runtime/syntax/parsing/tokens';

const FRAGMENTS = [
  ...PUNCTUATION,
  ...['x', 'f(', 'f(', 'with(', 'function(', 'function(x)', 'if (x)', 'else', 'for (i in', 'while', 'repeat'],
  ...[' ', ' ', '\n', '\n', 'x <- ', 'a = ', ')', ')', '1', '0x', '1e', '2L', 'NULL', '%in%', '%', '# note'],
  ...[
    '"',
    '"a"',
    '""',
    '`',
    '`a b`',
    '"\\q"',
    '"\\u{"',
    'r"(',
    ')"',
    '“',
    '😀',
    '\u00a0',
    'return(',
    'debug(',
  ],
];

/** Text that is close enough to R to reach deep into the parser. */
export const tokenSoup = fc
  .array(fc.constantFrom(...FRAGMENTS), { maxLength: 25 })
  .map((parts) => parts.join(''));

const name = fc.constantFrom('x', 'y', '.z', 'é', '`a b`', '`in`', '`\\``');
const constant = fc.oneof(
  fc.constantFrom('TRUE', 'NULL', 'NA', 'NA_real_', 'NA_character_', 'Inf', '0x10', '1e-9', '1.5', "r'(\\)'"),
  fc.nat().map((n) => `${n}L`),
  fc.string({ unit: 'grapheme' }).map((text) => `"${text.replace(/["\\]/g, '\\$&')}"`),
);
const binary = fc.constantFrom(...'+ - * / ^ : %% %in% & && | || ~ <- <<-'.split(' '));

/** Valid code. */
export const { code } = fc.letrec((tie) => {
  const shape = (template, ...parts) => fc.tuple(...parts).map((values) => template(...values));
  const inner = tie('code');
  const argument = fc.oneof(
    inner,
    shape((tag, value) => `${tag} = ${value}`, name, inner),
  );
  const args = fc.array(argument, { maxLength: 4 }).map((list) => list.join(', '));
  return {
    code: fc.oneof(
      { maxDepth: 5 },
      fc.oneof(name, constant),
      shape((a, operator, b) => `${a} ${operator} ${b}`, inner, binary, inner),
      shape((operator, a) => `${operator}${a}`, fc.constantFrom('-', '+', '!', '~'), inner),
      shape((a, b) => `((${a}) == (${b}))`, inner, inner),
      shape((f, list) => `${f}(${list})`, name, args),
      shape((x, list, member) => `${x}[${list}, ]$${member}[[1]]`, name, args, name),
      shape((a, b, c) => `{\nif (${a}) (${b})\nelse ${c}; ${a}\n}`, inner, inner, inner),
      shape((i, a, b) => `for (${i} in ${a}) while (${b}) repeat break`, name, inner, inner),
      shape((x, a, b) => `\\(${x} = ${a}, ...) ${b}`, name, inner, inner),
    ),
  };
});
