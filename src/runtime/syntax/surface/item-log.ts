import { Lexer } from '../lexer';
import type { TokenKind } from '../tokens';
import type { Span } from './tree';

/** A token, or an expression made of several. */
export interface Item extends Span {
  readonly id: number;
  token: string;
  readonly terminal: boolean;
  parent: number;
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
  private ahead: Item | null = null;
  /** Comments that no expression is known to hold yet. */
  private comments: Item[] = [];

  constructor(text: string) {
    this.lexer = new Lexer(text);
  }

  /** The next token but comments, which takes its id now. */
  peek(): { kind: TokenKind } {
    const { lexer } = this;
    while (this.ahead === null) {
      lexer.next();
      const { kind, start, end } = lexer;
      const item = { id: ++this.lastId, token: tokenName(kind), terminal: true, parent: 0, start, end };
      if (kind !== 'newline' && kind !== 'end') this.items.push(item);
      if (kind === 'comment') this.comments.push(item);
      else this.ahead = item;
    }
    return lexer;
  }

  /** Consumes a token, and gives it another name if its place in the grammar has one. */
  shift(name?: string): Item {
    this.peek();
    const item = this.ahead as Item;
    this.ahead = null;
    item.token = name ?? item.token;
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

  /** A comment outside all expressions has the negated id of the next to be completed. */
  closeStatement(statement: Item): void {
    for (const comment of this.comments.splice(0)) comment.parent = -statement.id;
  }
}
