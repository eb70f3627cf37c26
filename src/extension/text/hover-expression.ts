import { Lexer } from '../../runtime/syntax/parsing/lexer';
import type { Token, TokenKind } from '../../runtime/syntax/parsing/tokens';

const ACCESSORS: readonly TokenKind[] = ['$', '@', '::', ':::'];
const KEYS: readonly TokenKind[] = ['symbol', 'string', 'number'];

/** The tokens of a line, as far as it can be read. */
function tokenize(line: string): Token[] {
  const lexer = new Lexer(line);
  const tokens: Token[] = [];
  try {
    for (lexer.next(); lexer.kind !== 'end'; lexer.next()) {
      tokens.push({ kind: lexer.kind, start: lexer.start, end: lexer.end });
    }
  } catch {
    // What comes before a malformed literal can still be hovered.
  }
  return tokens;
}

/** How many tokens the `$name`, `@name`, `::name` or `[[key]]` at `index` has, or 0 if there is none. */
function stepLength(kinds: readonly TokenKind[], index: number): number {
  const [first, key, ...closers] = kinds.slice(index, index + 4);
  if (!KEYS.includes(key)) return 0;
  if (ACCESSORS.includes(first)) return 2;
  return first === '[[' && closers.join('') === ']]' ? 4 : 0;
}

/**
 * The code to evaluate when the pointer is at `offset` in a line: a name, and the steps of `a$b@c[["d"]]` up
 * to the one pointed at. It never takes in a call.
 */
export function hoverExpressionAt(line: string, offset: number): { start: number; end: number } | undefined {
  const tokens = tokenize(line);
  const kinds = tokens.map((token) => token.kind);
  const pointed = tokens.findLastIndex(
    (token) => token.start <= offset && offset <= token.end && KEYS.includes(token.kind),
  );
  if (pointed < 0) return undefined;
  if (kinds[pointed] === 'symbol' && !ACCESSORS.includes(kinds[pointed - 1])) {
    return kinds[pointed + 1]?.startsWith('::') ? undefined : tokens[pointed];
  }
  const last = pointed - 2 + stepLength(kinds, pointed - 1);
  if (last < pointed) return undefined;
  let step = pointed - 1;
  for (;;) {
    const earlier = [2, 4].find((length) => step >= length && stepLength(kinds, step - length) === length);
    if (!earlier) break;
    step -= earlier;
  }
  return kinds[step - 1] === 'symbol' ? { start: tokens[step - 1].start, end: tokens[last].end } : undefined;
}
