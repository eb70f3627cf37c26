import { type Position, type RValue, Source, type Warn } from '../../values';
import { type Formals, Grammar } from './grammar';
import { ParseError } from './parse-error';
import type { Parsed } from './stop-points';

export { ParseError };

/**
 * Parses one top-level expression at a time, so that those before a syntax error can run.
 * `warn` hears of doubtful literals such as `1.5L`.
 */
export function* parseEach(source: Source, warn?: Warn, offset = 0): Generator<Parsed, void> {
  const grammar = new Grammar(source, warn);
  const { tokens } = grammar;
  tokens.end = offset;
  for (;;) {
    const start = tokens.end;
    let parsed: Parsed;
    try {
      tokens.advance();
      if (tokens.is('end')) return;
      if (tokens.is('newline')) continue;
      parsed = grammar.topLevel();
    } catch (thrown) {
      throw new ParseError(source, tokens.rejectionFor(thrown).problem, start);
    }
    yield parsed;
  }
}

/** Throws a `ParseError`. The stop points are added to `source`, so parse each source once. */
export function parse(source: Source, warn?: Warn): { exprs: RValue[]; positions: Position[] } {
  const parsed = [...parseEach(source, warn)];
  return { exprs: parsed.map(({ expr }) => expr), positions: parsed.map(({ position }) => position) };
}

/** The formals of a library function, from a signature such as `x, ..., sep = " "`. */
export function parseFormals(text: string): Formals {
  const source = new Source(`(${text})`, null, true);
  const grammar = new Grammar(source);
  try {
    grammar.tokens.advance();
    return grammar.formals();
  } catch (thrown) {
    throw new ParseError(source, grammar.tokens.rejectionFor(thrown).problem, 0);
  }
}
