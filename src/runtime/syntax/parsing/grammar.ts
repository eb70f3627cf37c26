import {
  argumentNames,
  Call,
  defaultPositions,
  MISSING,
  NULL,
  pairlist,
  type Position,
  type RValue,
  type Source,
  string,
  symbol,
  type Warn,
} from '../../values';
import { constantValue } from '../spelling/constants';
import { zeroLengthName } from './lexer';
import {
  BINARY_PRECEDENCE,
  isMagrittrPipe,
  isRightAssociative,
  Precedence,
  UNARY_PRECEDENCE,
} from '../spelling/operators';
import { rejectAt } from './parse-error';
import { NativePipes, PLACEHOLDER } from './pipe';
import { type Parsed, StopPoints } from './stop-points';
import { TokenStream } from './token-stream';
import type { TokenKind } from './tokens';

/** How deep operators and `else if` may nest: the size of R's own parser stack. */
const MAX_DEPTH = 10_000;

export interface Formals {
  names: string[];
  /** `MISSING` where there is no default. */
  defaults: RValue[];
}

/** R's grammar, read by precedence climbing. */
export class Grammar {
  protected readonly points: StopPoints;
  protected depth = 0;

  private readonly pipes = new NativePipes();

  constructor(
    readonly source: Source,
    private readonly warn?: Warn,
    readonly tokens = new TokenStream(source.text),
  ) {
    this.points = new StopPoints(source);
  }

  /** Reads an expression and stops at its terminator, so that an error after it comes later. */
  topLevel(): Parsed {
    const { tokens } = this;
    const parsed = this.statement(Precedence.Help, true);
    if (!tokens.isAtTerminator) tokens.fail();
    for (const rejection of this.pipes.takeStrayPlaceholders()) tokens.fail(rejection);
    return parsed;
  }

  /** Reads from `(` to `)`. */
  formals(): Formals {
    const { tokens } = this;
    const defaults = new Map<string, RValue>();
    tokens.open('(');
    const positions: (Position | null)[] = [];
    if (!tokens.is(')')) {
      do positions.push(this.formal(defaults)?.position ?? null);
      while (tokens.accept(','));
    }
    tokens.close(')');
    const formals = { names: [...defaults.keys()], defaults: [...defaults.values()] };
    defaultPositions.set(formals.defaults, positions);
    return formals;
  }

  /** Adds a formal to `defaults`, and gives its default. */
  protected formal(defaults: Map<string, RValue>): Parsed | null {
    const { tokens } = this;
    const { value: name, start } = tokens;
    tokens.expect('symbol');
    if (defaults.has(name))
      tokens.fail(rejectAt(start, 'repeatedFormal', `repeated formal argument '${name}'`));
    const value = tokens.accept('=') ? this.argument() : null;
    defaults.set(name, value === null ? MISSING : value.expr);
    return value;
  }

  protected statement(minimum: Precedence, isTopLevel = false): Parsed {
    const mark = this.points.beginStatement();
    const parsed = this.expression(minimum);
    this.points.endStatement(mark, parsed, isTopLevel);
    return parsed;
  }

  /** An expression where `=` does not assign. */
  private argument(): Parsed {
    let parsed = this.expression(Precedence.LeftAssign);
    while (this.tokens.accept('?')) {
      parsed = this.call('?', parsed.position.start, [parsed, this.expression(Precedence.LeftAssign)]);
    }
    this.points.markArgument(parsed);
    return parsed;
  }

  /** An expression whose operators bind at least as tightly as `minimum`. */
  protected expression(minimum: Precedence): Parsed {
    const { tokens } = this;
    if (++this.depth > MAX_DEPTH) throw tokens.tooDeep();
    tokens.skipNewlines();
    let left = this.operand();
    for (let previous: Precedence | undefined; ;) {
      const precedence = BINARY_PRECEDENCE.get(tokens.kind);
      if (precedence === undefined) {
        const extended = this.postfix(left);
        if (extended === null) break;
        left = extended;
      } else {
        if (precedence < minimum) break;
        if (precedence === Precedence.Compare && previous === precedence) tokens.fail();
        left = this.binary(left, precedence);
      }
      previous = precedence;
    }
    this.depth--;
    return left;
  }

  protected operand(): Parsed {
    const { tokens } = this;
    const { kind, start } = tokens;
    switch (kind) {
      case 'symbol':
      case 'string':
        return this.qualifiedName();
      case 'number':
        return this.leaf(constantValue(tokens.value, this.warn));
      case 'NULL':
        return this.leaf(NULL);
      case '_':
        return this.leaf(this.pipes.placeholderAt(start));
      case '(':
        return this.parenthesised();
      case '{':
        return this.braces();
      case 'function':
      case '\\':
        return this.functionDefinition();
      case 'if':
      case 'for':
      case 'while':
      case 'repeat':
      case 'break':
      case 'next':
        tokens.advance();
        return this.call(kind, start, this.controlParts(kind));
      default:
        return this.unary();
    }
  }

  private leaf(expr: RValue): Parsed {
    const position = this.points.position(this.tokens.start, this.tokens.end);
    this.tokens.advance();
    return { expr, position };
  }

  /** A symbol or a string. */
  protected name(): Parsed {
    const { kind, value } = this.tokens;
    if (kind !== 'symbol' && kind !== 'string') throw this.tokens.unexpected();
    return this.leaf(kind === 'symbol' ? symbol(value) : string(value));
  }

  private qualifiedName(): Parsed {
    const name = this.name();
    const { kind } = this.tokens;
    if (kind !== '::' && kind !== ':::') return name;
    this.tokens.advance();
    return this.call(kind, name.position.start, [name, this.name()]);
  }

  private unary(): Parsed {
    const { kind, start } = this.tokens;
    const precedence = UNARY_PRECEDENCE.get(kind);
    if (precedence === undefined) throw this.tokens.unexpected();
    this.tokens.advance();
    return this.call(kind, start, [this.expression(precedence + 1)]);
  }

  private binary(left: Parsed, precedence: Precedence): Parsed {
    const { tokens } = this;
    const { start } = left.position;
    const operator = tokens.is('%%') ? tokens.value : tokens.kind;
    tokens.advance();
    const right = this.expression(isRightAssociative(precedence) ? precedence : precedence + 1);
    if (operator === '->') return this.call('<-', start, [right, left]);
    if (operator === '->>') return this.call('<<-', start, [right, left]);
    const isNative = operator === '|>';
    const parsed = isNative ? this.nativePipe(left, right) : this.call(operator, start, [left, right]);
    if (isNative || isMagrittrPipe(operator)) this.points.markPipe(parsed, left, right);
    return parsed;
  }

  protected nativePipe(input: Parsed, stage: Parsed): Parsed {
    const position = this.points.position(input.position.start, stage.position.end);
    const expr = this.pipes.rewrite(input, stage, position);
    this.points.markArgument(input);
    return { expr, position };
  }

  protected postfix(left: Parsed): Parsed | null {
    const { tokens } = this;
    const { kind } = tokens;
    if (kind === '(') return this.bracketed(this.callee(left), left.position.start, [], []);
    if (kind === '[' || kind === '[[') {
      this.points.markArgument(left);
      return this.bracketed(symbol(kind), left.position.start, [left.expr], [left.position]);
    }
    if (kind !== '$' && kind !== '@') return null;
    tokens.advance();
    tokens.skipNewlines();
    return this.call(kind, left.position.start, [left, this.name()]);
  }

  /** `"f"(x)` calls `f`. */
  private callee({ expr, position }: Parsed): RValue {
    if (expr.type !== 'character' || expr === PLACEHOLDER) return expr;
    if (expr.at(0) === '') throw zeroLengthName(position);
    return symbol(expr.at(0) ?? 'NA');
  }

  /** A call of `fn` on `args` and then on the arguments in the brackets that come next. */
  private bracketed(fn: RValue, start: number, args: RValue[], positions: (Position | null)[]): Parsed {
    const { tokens } = this;
    const bracket = tokens.kind;
    const closer = bracket === '(' ? ')' : ']';
    const names = args.map(() => '');
    tokens.open(bracket);
    if (!tokens.is(')') || bracket !== '(') {
      do {
        names.push(this.argumentName());
        const value = tokens.is(',') || tokens.is(closer) ? null : this.argument();
        args.push(value === null ? MISSING : value.expr);
        positions.push(value === null ? null : value.position);
      } while (tokens.accept(','));
    }
    if (bracket === '[[') tokens.expect(']');
    tokens.close(closer);
    const position = this.points.position(start, tokens.previousEnd);
    return { expr: new Call(fn, args, argumentNames(names), position, positions), position };
  }

  /** Reads `name =` if it comes next. */
  protected argumentName(): string {
    const { tokens } = this;
    const { kind, value } = tokens;
    if ((kind !== 'symbol' && kind !== 'string' && kind !== 'NULL') || !tokens.isBeforeEquals()) return '';
    if (value === '') throw zeroLengthName(tokens);
    tokens.advance();
    tokens.advance();
    return value;
  }

  private parenthesised(): Parsed {
    const { start } = this.tokens;
    this.tokens.open('(');
    const inner = this.expression(Precedence.Help);
    this.tokens.close(')');
    return this.call('(', start, [inner]);
  }

  private braces(): Parsed {
    const { tokens } = this;
    const { start } = tokens;
    const statements: Parsed[] = [];
    tokens.open('{');
    for (;;) {
      while (tokens.is('newline') || tokens.is(';')) tokens.advance();
      if (tokens.is('}') || tokens.is('end')) break;
      this.statementInBraces(statements);
    }
    tokens.close('}');
    return this.call('{', start, statements);
  }

  protected statementInBraces(statements: Parsed[]): void {
    const { tokens } = this;
    statements.push(this.statement(Precedence.Help));
    if (!tokens.isAtTerminator && !tokens.is('}')) tokens.fail();
  }

  protected functionDefinition(): Parsed {
    const { tokens } = this;
    const { start } = tokens;
    tokens.advance();
    tokens.skipNewlines();
    const { names, defaults } = this.formals();
    const body = this.body();
    const position = this.points.position(start, body.position.end);
    const args = [pairlist(defaults, names), body.expr, NULL];
    return {
      expr: new Call(symbol('function'), args, null, position, [null, body.position, null]),
      position,
    };
  }

  /** The arguments of the call that a keyword stands for. */
  private controlParts(keyword: TokenKind): Parsed[] {
    if (keyword === 'break' || keyword === 'next') return [];
    if (keyword === 'repeat') return [this.body()];
    const { tokens } = this;
    const parts: Parsed[] = [];
    tokens.skipNewlines();
    tokens.open('(');
    if (keyword === 'for') {
      if (!tokens.is('symbol')) tokens.fail();
      parts.push(this.name());
      tokens.expect('in');
    }
    parts.push(this.argument());
    tokens.close(')');
    parts.push(this.body());
    if (keyword === 'if' && tokens.acceptElse()) parts.push(this.body());
    return parts;
  }

  private body(): Parsed {
    return this.statement(Precedence.Equals);
  }

  /** A call of `name` that runs from `start` to the last token consumed. */
  protected call(name: string, start: number, parts: readonly Parsed[]): Parsed {
    return this.points.operation(name, parts, this.points.position(start, this.tokens.previousEnd));
  }
}
