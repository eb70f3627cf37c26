import { Lexer } from '../parsing/lexer';
import type { TokenKind } from '../parsing/tokens';
import type { Span } from './tree';

/** A token, or an expression made of several. */
export interface Item extends Span {
  id: number;
  token: string;
  readonly terminal: boolean;
  parent: number;
}

interface Lexeme {
  readonly kind: TokenKind;
  readonly item: Item;
}

/** R's names for tokens. A keyword is its own name in capitals, and other punctuation is quoted. */
const TOKEN_NAMES: Partial<Record<TokenKind, string>> = {
  ...{ symbol: 'SYMBOL', number: 'NUM_CONST', string: 'STR_CONST', NULL: 'NULL_CONST', _: 'PLACEHOLDER' },
  ...{ '<-': 'LEFT_ASSIGN', '<<-': 'LEFT_ASSIGN', ':=': 'LEFT_ASSIGN', '=': 'EQ_ASSIGN' },
  ...{ '->': 'RIGHT_ASSIGN', '->>': 'RIGHT_ASSIGN', '%%': 'SPECIAL', '|>': 'PIPE', '[[': 'LBB' },
  ...{ '>': 'GT', '>=': 'GE', '<': 'LT', '<=': 'LE', '==': 'EQ', '!=': 'NE', '\\': "'\\\\'" },
  ...{ '&': 'AND', '&&': 'AND2', '|': 'OR', '||': 'OR2', '::': 'NS_GET', ':::': 'NS_GET_INT' },
};

function tokenName(kind: TokenKind): string {
  return TOKEN_NAMES[kind] ?? (/^[a-z]/.test(kind) ? kind.toUpperCase() : `'${kind}'`);
}

/** Reads tokens on demand and records them, and the groups made of them, under consecutive ids. */
export class ItemLog {
  readonly items: Item[] = [];
  private readonly lexer: Lexer;
  private lastId = 0;
  private ahead: Lexeme | null = null;
  /** A token that was read in search of `else`. It takes a new id when its turn comes. */
  private putBack: Lexeme | null = null;
  /** The open brackets, and each `if` within them that may yet have an `else`. */
  private readonly contexts: TokenKind[] = [];
  /** Comments that no expression is known to hold yet. */
  private comments: Item[] = [];

  constructor(text: string) {
    this.lexer = new Lexer(text);
  }

  /** The next token that the grammar sees, which takes its id now. */
  peek(): Lexeme {
    if (this.ahead !== null) return this.ahead;
    const next = this.putBack ?? this.read();
    if (this.putBack !== null) this.putBack.item.id = ++this.lastId;
    this.putBack = null;
    const context = this.contexts.at(-1) ?? '{';
    if (next.kind !== 'newline' || context === '{') return (this.ahead = next);
    let following = this.read();
    while (following.kind === 'newline') following = this.read();
    const isInBraces = this.contexts.findLast((kind) => kind !== 'if') === '{';
    if (!isInBraces || following.kind === 'else' || following.kind === '}') return (this.ahead = following);
    this.putBack = following;
    return (this.ahead = next);
  }

  /** Consumes a token, and gives it another name if its place in the grammar has one. */
  shift(name?: string): Item {
    const { kind, item } = this.peek();
    this.ahead = null;
    if (kind === '(' || kind === '[' || kind === '{') this.contexts.push(kind);
    if (kind === '[[') this.contexts.push('[', '[');
    if (kind === ')' || kind === ']' || kind === '}') this.contexts.pop();
    item.token = name ?? item.token;
    return item;
  }

  /** Reads the first branch of an `if`, after which a line end makes the lexer look on for `else`. */
  inConsequent(read: () => Item): Item {
    if (this.contexts.length === 0) return read();
    this.skipNewlines();
    this.contexts.push('if');
    const item = read();
    this.contexts.pop();
    return item;
  }

  /** Consumes the next token that is no line end. */
  shiftNext(name?: string): Item {
    this.skipNewlines();
    return this.shift(name);
  }

  skipNewlines(): void {
    while (this.peek().kind === 'newline') this.shift();
  }

  /** Uses up the id of a rule that leaves no row. */
  skipRule(): void {
    this.lastId++;
  }

  group(token: string, parts: readonly Item[]): Item {
    const { start } = parts[0];
    const { end } = parts[parts.length - 1];
    const item = { id: ++this.lastId, token, terminal: false, parent: 0, start, end };
    const isInside = (comment: Item): boolean => start < comment.start && comment.start < end;
    for (const part of [...parts, ...this.comments.filter(isInside)]) part.parent = item.id;
    this.comments = this.comments.filter((comment) => !isInside(comment));
    this.items.push(item);
    return item;
  }

  private read(): Lexeme {
    for (;;) {
      this.lexer.next();
      const { kind, start, end } = this.lexer;
      const item = { id: ++this.lastId, token: tokenName(kind), terminal: true, parent: 0, start, end };
      if (kind !== 'newline' && kind !== 'end') this.items.push(item);
      if (kind !== 'comment') return { kind, item };
      this.comments.push(item);
    }
  }

  /** A comment outside all expressions has the negated id of the next to be completed. */
  closeStatement(statement: Item): void {
    for (const comment of this.comments.splice(0)) comment.parent = -statement.id;
  }
}
