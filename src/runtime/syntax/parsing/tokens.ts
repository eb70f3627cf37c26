import type { ParseProblem } from './parse-error';

export const KEYWORDS = [
  'if',
  'else',
  'for',
  'in',
  'while',
  'repeat',
  'function',
  'break',
  'next',
  'NULL',
] as const;

/** Longer ones come first, so that the first match is the longest. */
export const PUNCTUATION = [
  ...['<<-', '->>', ':::', '<-', '->', ':=', '<=', '>=', '==', '!=', '=>', '&&', '||', '|>', '::', '[['],
  ...['+', '-', '*', '/', '^', '<', '>', '=', '!', '&', '|', '~', '?', ':', '$', '@', '\\'],
  ...['(', ')', '[', ']', '{', '}', ',', ';', '_'],
] as const;

/** `number` takes in `TRUE`, `NA` and the like, `%%` is any `%op%`, and `invalid` is text that is no token. */
export type TokenKind =
  | (typeof KEYWORDS)[number]
  | (typeof PUNCTUATION)[number]
  | 'symbol'
  | 'number'
  | 'string'
  | 'unclosed string'
  | '%%'
  | 'comment'
  | 'newline'
  | 'end'
  | 'invalid';

export interface Token {
  readonly kind: TokenKind;
  readonly start: number;
  readonly end: number;
}

const DESCRIPTIONS: Partial<Record<TokenKind, string>> = {
  symbol: 'symbol',
  number: 'numeric constant',
  string: 'string constant',
  'unclosed string': 'INCOMPLETE_STRING',
  '%%': 'SPECIAL',
  '<-': 'assignment',
  '<<-': 'assignment',
  ':=': 'assignment',
  '->>': "'->'",
  '\\': "'\\\\'",
  _: 'input',
  newline: 'end of line',
  end: 'end of input',
  invalid: 'input',
};

/** The cause of an error that comes of pasting code from a document or a console. */
function pastingHint(text: string, { kind, start }: Token): string | undefined {
  if (kind === 'invalid' && '“”„‘’'.includes(text[start])) {
    return `${text[start]} is a curly quote; R needs the straight quotes " or '`;
  }
  if (kind === 'invalid' && '–—−'.includes(text[start]))
    return `${text[start]} is a typographic dash; R needs -`;
  if (kind === 'invalid' && text.startsWith('\x1b[', start))
    return 'this is a colour code of a terminal; copy the code as plain text';
  if (kind === 'invalid' && text[start] === '\0')
    return 'this looks like UTF-16 with no byte-order mark; save it as UTF-8, or name its encoding';
  if (kind === '>' && text.slice(text.lastIndexOf('\n', start) + 1, start).trim() === '') {
    return 'the line starts with the console prompt ">"; remove the prompts from pasted code';
  }
  return undefined;
}

export function unexpectedToken(text: string, token: Token): ParseProblem {
  const { kind, start, end } = token;
  return {
    description: `unexpected ${DESCRIPTIONS[kind] ?? `'${kind}'`}`,
    wording: 'grammar',
    offset: start,
    end,
    incomplete: kind === 'end' || kind === 'unclosed string',
    hint: pastingHint(text, token),
  };
}
