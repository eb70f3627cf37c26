import { type Position, type RValue, Source, type Warn } from '../../values';
import { type Formals, Grammar } from './grammar';
import { ParseError } from './parse-error';
import type { Parsed } from './stop-points';
import { TokenStream } from './token-stream';

export { ParseError };

/**
 * Parses one top-level expression at a time, so that those before a syntax error can run.
 * `warn` hears of doubtful literals such as `1.5L`. `tokens` are for a source whose text is not all R.
 */
export function* parseEach(
  source: Source,
  warn?: Warn,
  offset = source.start,
  tokens = new TokenStream(source.text),
): Generator<Parsed, void> {
  const grammar = new Grammar(source, warn, tokens);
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
    if (!source.omitted.has(parsed.position.start)) yield parsed;
  }
}

/** Throws a `ParseError`. The stop points are added to `source`, so parse each source once. */
export function parse(source: Source, warn?: Warn): { exprs: RValue[]; positions: Position[] } {
  const parsed = [...parseEach(source, warn)];
  return { exprs: parsed.map(({ expr }) => expr), positions: parsed.map(({ position }) => position) };
}

/** Null if the source parses. Like `parse`, it adds the stop points to it. */
export function syntaxErrorIn(source: Source): ParseError | null {
  try {
    parse(source);
    return null;
  } catch (error) {
    if (error instanceof ParseError) return error;
    throw error;
  }
}

/** Whether a prompt would wait for more of this code. */
export function isIncomplete(text: string): boolean {
  return syntaxErrorIn(new Source(text))?.incomplete ?? false;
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
