import { Lexer } from './lexer';
import { rejectAt, Rejection } from './parse-error';
import { type TokenKind, unexpectedToken } from './tokens';

/** R's own limit on brackets within brackets. */
const MAX_OPEN_BRACKETS = 50;

const PIPE_BIND_DISABLED = "'=>' is disabled; set '_R_USE_PIPEBIND_' envvar to a true value to enable it";

/** The tokens as the grammar sees them: no comments, and line ends only where they end an expression. */
export class TokenStream extends Lexer {
  /** The end of the last token consumed. */
  previousEnd = 0;

  /** The brackets that are open, innermost last. */
  readonly brackets: TokenKind[] = [];

  is(kind: TokenKind): boolean {
    return this.kind === kind;
  }

  get isAtTerminator(): boolean {
    return this.kind === 'newline' || this.kind === ';' || this.kind === 'end';
  }

  /** Consumes the current token. */
  advance(): void {
    this.previousEnd = this.end;
    do this.next();
    while (this.kind === 'comment' || (this.kind === 'newline' && this.isInParentheses));
  }

  accept(kind: TokenKind): boolean {
    if (this.kind !== kind) return false;
    this.advance();
    return true;
  }

  expect(kind: TokenKind): void {
    if (!this.accept(kind)) this.fail();
  }

  skipNewlines(): void {
    while (this.kind === 'newline' || this.kind === 'comment') this.next();
  }

  open(bracket: TokenKind): void {
    if (this.kind !== bracket) throw this.unexpected();
    if (this.brackets.push(bracket) >= MAX_OPEN_BRACKETS) {
      throw rejectAt(this.start, 'contextstackOverflow', 'contextstack overflow');
    }
    this.advance();
  }

  close(bracket: TokenKind): void {
    if (this.kind !== bracket) throw this.unexpected();
    this.brackets.pop();
    this.advance();
  }

  /** Consumes an `else`, which inside braces may be on a later line. */
  acceptElse(): boolean {
    if (this.kind === 'newline' && this.brackets.length > 0) {
      const lineEnd = this.start;
      this.skipNewlines();
      if (!this.is('else')) this.restartAt(lineEnd);
    }
    return this.accept('else');
  }

  /** Whether the token after this one is `=`. It is asked inside parentheses, where lines do not matter. */
  isBeforeEquals(): boolean {
    const { text } = this;
    let at = this.end;
    while (text[at] === ' ') at++;
    if (text[at] === '=') return text[at + 1] !== '=' && text[at + 1] !== '>';
    if (text[at] > '#' && text[at] <= '~') return false;
    const lookahead = new Lexer(text);
    lookahead.restartAt(at);
    while (lookahead.kind === 'newline' || lookahead.kind === 'comment') lookahead.next();
    return lookahead.kind === '=';
  }

  /** Reports an error that the grammar can read on from, should a subclass return instead of throwing. */
  fail(rejection = this.unexpected()): void {
    throw rejection;
  }

  unexpected(): Rejection {
    if (this.kind === '=>') return rejectAt(this.start, 'pipebindDisabled', PIPE_BIND_DISABLED);
    return new Rejection(unexpectedToken(this.text, this));
  }

  tooDeep(): Rejection {
    const { start: offset, end } = this;
    return new Rejection({ description: 'out of memory while parsing', wording: 'plain', offset, end });
  }

  /** What the grammar threw, if it is about the text. A thread's stack may give out before R's would. */
  rejectionFor(thrown: unknown): Rejection {
    if (thrown instanceof Rejection) return thrown;
    if (thrown instanceof RangeError) return this.tooDeep();
    throw thrown;
  }

  protected get isInParentheses(): boolean {
    const { brackets } = this;
    return brackets.length > 0 && brackets[brackets.length - 1] !== '{';
  }
}
