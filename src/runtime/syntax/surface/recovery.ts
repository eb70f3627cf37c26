// Parses code that is being typed: every error is noted, and reading goes on after it.
import { MISSING, type RValue, type Source } from '../../values';
import { UNARY_PRECEDENCE } from '../spelling/operators';
import { ParseError, type ParseProblem, Rejection } from '../parsing/parse-error';
import type { Parsed } from '../parsing/stop-points';
import { TokenStream } from '../parsing/token-stream';
import type { Token, TokenKind } from '../parsing/tokens';
import { SurfaceGrammar } from './surface-grammar';
import type { Node } from './tree';

const OPERAND_STARTS = new Set<string>([
  ...['symbol', 'string', 'number', 'NULL', '_', '(', '{', 'function', '\\'],
  ...['if', 'for', 'while', 'repeat', 'break', 'next', ...UNARY_PRECEDENCE.keys()],
]);
const DELIMITERS = new Set<TokenKind>([')', ']', '}', ',', ';', 'else', 'newline', 'end']);

class TolerantTokens extends TokenStream {
  readonly problems: ParseProblem[] = [];
  private readonly openers: Token[] = [];

  /** One mistake upsets the rest of its line, so nothing more is reported up to this offset. */
  private quietUntil = -1;

  override fail(rejection = this.unexpected()): void {
    const { problem } = rejection;
    if (problem.offset <= this.quietUntil) return;
    this.quietUntil = this.lineEndFrom(problem.end);
    this.problems.push(problem.offset < this.text.length ? problem : this.blameOpener(problem));
  }

  override next(): void {
    try {
      super.next();
    } catch (thrown) {
      if (!(thrown instanceof Rejection)) throw thrown;
      this.fail(thrown);
      this.kind = 'string';
    }
  }

  override open(bracket: TokenKind): void {
    this.openers[this.brackets.length] = { kind: bracket, start: this.start, end: this.end };
    super.open(bracket);
  }

  override close(bracket: TokenKind): void {
    if (!this.is(bracket)) {
      this.fail();
      this.skipLineTo(bracket);
    }
    if (this.is(bracket)) return super.close(bracket);
    this.brackets.pop();
    const resume = Math.min(this.previousEnd, this.start);
    // What is left open reaches past its last line, so that a cursor there is inside it.
    this.previousEnd = (this.is('end') ? this.start : Math.min(this.start - 1, this.lineEndFrom(resume))) + 1;
    this.restartAt(resume);
    if (this.is('comment')) this.next();
    if (this.isInParentheses) this.skipNewlines();
  }

  private skipLineTo(closer: TokenKind): void {
    const lineEnd = this.lineEndFrom(this.previousEnd);
    let depth = 0;
    while (this.start < lineEnd && !this.is('{') && !this.is('}') && (depth > 0 || !this.is(closer))) {
      if (this.is('(') || this.is('[')) depth++;
      if (this.is(')') || this.is(']')) depth--;
      this.advance();
    }
  }

  private lineEndFrom(offset: number): number {
    const lineEnd = this.text.indexOf('\n', offset);
    return lineEnd < 0 ? this.text.length : lineEnd;
  }

  /** The end of the file is a poor place to point at. */
  private blameOpener(problem: ParseProblem): ParseProblem {
    const opener = this.openers[this.brackets.length - 1];
    if (opener !== undefined) {
      return {
        ...problem,
        offset: opener.start,
        end: opener.end,
        hint: `this '${opener.kind}' is never closed`,
      };
    }
    return { ...problem, offset: Math.max(0, this.previousEnd - 1), end: this.previousEnd };
  }
}

class RecoveringGrammar extends SurfaceGrammar {
  program(): Node[] {
    const { tokens } = this;
    const statements: Parsed[] = [];
    for (tokens.advance(); !tokens.is('end');) {
      if (tokens.is('newline')) tokens.advance();
      else this.recovering(() => statements.push(this.topLevel()));
      tokens.accept(';');
    }
    return statements.map((statement) => this.nodeOf(statement));
  }

  protected override statementInBraces(statements: Parsed[]): void {
    this.recovering(() => super.statementInBraces(statements));
  }

  protected override operand(): Parsed {
    const { tokens } = this;
    while (!OPERAND_STARTS.has(tokens.kind)) {
      tokens.fail();
      if (DELIMITERS.has(tokens.kind)) return this.gap();
      tokens.advance();
    }
    return super.operand();
  }

  protected override name(): Parsed {
    if (this.tokens.is('symbol') || this.tokens.is('string')) return super.name();
    this.tokens.fail();
    return this.gap();
  }

  protected override formal(defaults: Map<string, RValue>): Parsed | null {
    if (this.tokens.is('symbol')) return super.formal(defaults);
    this.tokens.fail();
    return null;
  }

  protected override nativePipe(input: Parsed, stage: Parsed): Parsed {
    try {
      return super.nativePipe(input, stage);
    } catch (thrown) {
      this.tokens.fail(this.tokens.rejectionFor(thrown));
      return this.call('|>', input.position.start, [input, stage]);
    }
  }

  /** Stands for an expression that has not been written yet. */
  private gap(): Parsed {
    const { previousEnd } = this.tokens;
    return { expr: MISSING, position: this.points.position(previousEnd, previousEnd) };
  }

  /** Reads a statement, or gives it up; either way at least one token is consumed. */
  private recovering(readStatement: () => void): void {
    const { tokens, depth } = this;
    const { start } = tokens;
    const openBrackets = tokens.brackets.length;
    try {
      readStatement();
    } catch (thrown) {
      tokens.fail(tokens.rejectionFor(thrown));
      tokens.brackets.length = openBrackets;
      this.depth = depth;
    }
    if (tokens.start <= start && !tokens.is('end')) tokens.advance();
  }
}

/** The statements that could be made out, and the errors. The first error is the one that R would give. */
export function parseWithRecovery(source: Source): { statements: Node[]; errors: ParseError[] } {
  const tokens = new TolerantTokens(source.text);
  const statements = new RecoveringGrammar(source, undefined, tokens).program();
  return { statements, errors: tokens.problems.map((problem) => new ParseError(source, problem, 0)) };
}
