// The table that `getParseData()` gives.
import type { Source } from '../../values';
import { expandTabs } from '../parsing/parse-error';
import { type Item, ItemLog } from './item-log';
import { parseWithRecovery } from './recovery';
import type { CallNode, FunctionNode, Node, OperationNode } from './tree';

export interface ParseDataRow {
  readonly line1: number;
  readonly col1: number;
  readonly line2: number;
  readonly col2: number;
  readonly id: number;
  readonly parent: number;
  readonly token: string;
  readonly terminal: boolean;
  readonly text: string;
}

/**
 * Ids count the tokens that GNU R's parser reads and the rules that it completes, in one sequence. So this
 * goes through the tree in the order of a bottom-up parser that looks one token ahead when it must.
 */
class Numbering {
  /** The offset of a `NULL` that starts an argument, and so could be its name. */
  private possibleName = -1;

  constructor(private readonly log: ItemLog) {}

  program(statements: readonly Node[]): void {
    const { log } = this;
    for (const statement of statements) {
      while (log.peek().kind === 'newline') this.endStatement();
      log.closeStatement(this.statement(statement));
      this.endStatement();
    }
    while (log.peek().kind === 'newline') this.endStatement();
  }

  private endStatement(): void {
    this.log.shift();
    this.log.skipRule();
  }

  /** An expression where `=` may assign. */
  private statement(node: Node): Item {
    const item = this.expression(node, true);
    this.log.peek();
    if (item.token === 'expr') this.log.skipRule();
    return item;
  }

  /** An argument or a condition. */
  private argument(node: Node): Item {
    const item = this.expression(node);
    this.log.peek();
    if (item.token === 'expr') this.log.skipRule();
    return item;
  }

  private expression(node: Node, mayAssign = false, isCallee = false): Item {
    const { log } = this;
    log.skipNewlines();
    if (node.kind === 'call') return log.group('expr', this.call(node));
    if (node.kind === 'function') return log.group('expr', this.functionDefinition(node));
    if (node.kind === 'operation') return this.operation(node, mayAssign, isCallee);
    const { kind } = log.peek();
    const token = log.shift(isCallee && kind === 'symbol' ? 'SYMBOL_FUNCTION_CALL' : undefined);
    if (kind === 'symbol' || kind === 'string' || node.start === this.possibleName) log.peek();
    return log.group('expr', [token]);
  }

  private operation(node: OperationNode, mayAssign: boolean, isCallee: boolean): Item {
    const { log } = this;
    const { operator } = node;
    const [first, second] = node.operands.toSorted((a, b) => a.start - b.start);
    const member = (): Item => {
      const isName = second.kind === 'name';
      return log.shiftNext(
        isName && operator === '@' ? 'SLOT' : isName && isCallee ? 'SYMBOL_FUNCTION_CALL' : undefined,
      );
    };
    switch (operator) {
      case '::':
      case ':::':
        return log.group('expr', [
          log.shift(first.kind === 'name' ? 'SYMBOL_PACKAGE' : undefined),
          log.shift(),
          member(),
        ]);
      case '$':
      case '@':
        return log.group('expr', [this.expression(first), log.shiftNext(), member()]);
      case '(':
        return log.group('expr', [log.shift(), this.statement(first), log.shiftNext()]);
      case '{':
        return log.group('expr', this.braces(node));
      case 'break':
      case 'next':
        return log.group('expr', [log.shift()]);
      case 'if':
      case 'for':
      case 'while':
      case 'repeat':
        return log.group('expr', this.control(node));
    }
    if (operator === '=' || (operator === '?' && second !== undefined)) {
      const side = (operand: Node): Item => (mayAssign ? this.statement(operand) : this.argument(operand));
      return log.group(mayAssign ? 'expr_or_assign_or_help' : 'expr_or_help', [
        side(first),
        log.shiftNext(),
        side(second),
      ]);
    }
    const left = second === undefined ? [] : [this.expression(first)];
    const parts = [...left, log.shiftNext(), this.expression(second ?? first)];
    log.peek();
    return log.group('expr', parts);
  }

  private braces({ operands }: OperationNode): Item[] {
    const { log } = this;
    const open = log.shift();
    let parts: Item[] = [];
    log.skipNewlines();
    for (let index = 0; log.peek().kind !== '}';) {
      const isFirst = index === 0 && log.peek().kind !== ';' && parts.length === 0;
      const separator = isFirst ? null : log.shift();
      const hasSemicolon = separator?.token === "';'";
      if (hasSemicolon) parts.push(separator);
      const hasStatement = !['}', ';', 'newline'].includes(log.peek().kind);
      if (hasStatement) parts.push(this.statement(operands[index++]));
      if (hasSemicolon && !hasStatement) parts = [log.group('exprlist', parts)];
      else log.skipRule();
    }
    return [open, ...parts, log.shift()];
  }

  private control({ operator, operands }: OperationNode): Item[] {
    const { log } = this;
    const keyword = log.shift();
    if (operator === 'repeat') return [keyword, this.statement(operands[0])];
    if (operator === 'for') {
      const head = [
        log.shiftNext(),
        log.shiftNext(),
        log.shiftNext(),
        this.argument(operands[1]),
        log.shiftNext(),
      ];
      return [keyword, log.group('forcond', head), this.statement(operands[2])];
    }
    const parts = [keyword, log.shiftNext(), this.argument(operands[0]), log.shiftNext()];
    log.skipRule();
    const body = (): Item => this.statement(operands[1]);
    parts.push(operator === 'if' ? log.inConsequent(body) : body());
    return operands.length < 3 ? parts : [...parts, log.shiftNext(), this.statement(operands[2])];
  }

  private call({ callee, bracket, args }: CallNode): Item[] {
    const { log } = this;
    const parts = [this.expression(callee, false, bracket === '('), log.shiftNext()];
    for (const [index, { name, value }] of (args.length > 0
      ? args
      : [{ name: null, value: null }]
    ).entries()) {
      if (index > 0) parts.push(log.shiftNext());
      log.skipNewlines();
      if (name === null && value !== null && log.peek().kind === 'NULL') this.possibleName = value.start;
      if (name !== null)
        parts.push(
          log.shift(log.peek().kind === 'symbol' ? 'SYMBOL_SUB' : undefined),
          log.shiftNext('EQ_SUB'),
        );
      if (value === null) log.skipNewlines();
      else parts.push(this.argument(value));
      if (name !== null || value !== null) log.skipRule();
      log.skipRule();
    }
    return [...parts, log.shiftNext(), ...(bracket === '[[' ? [log.shiftNext()] : [])];
  }

  private functionDefinition({ formals, body }: FunctionNode): Item[] {
    const { log } = this;
    const parts = [log.shift(), log.shiftNext()];
    for (const [index, { value }] of formals.entries()) {
      if (index > 0) parts.push(log.shiftNext());
      parts.push(log.shiftNext('SYMBOL_FORMALS'));
      if (value === null) log.skipNewlines();
      else parts.push(log.shiftNext('EQ_FORMALS'), this.argument(value));
      log.skipRule();
    }
    return [...parts, log.shiftNext(), this.statement(body)];
  }
}

function rowOf(source: Source, { id, parent, token, terminal, start, end }: Item): ParseDataRow {
  const place = (offset: number): [number, number] => {
    const { line, column } = source.locate(offset);
    return [line, [...expandTabs(source.text.slice(offset - column + 1, offset))].length];
  };
  const [line1, before] = place(start);
  const [line2, col2] = place(end);
  return {
    line1,
    col1: before + 1,
    line2,
    col2,
    id,
    parent,
    token,
    terminal,
    text: source.text.slice(start, end),
  };
}

/** Outer items come before those that they hold. Throws a `ParseError`. */
export function parseData(source: Source): ParseDataRow[] {
  const { statements, errors } = parseWithRecovery(source);
  if (errors.length > 0) throw errors[0];
  const log = new ItemLog(source.text);
  new Numbering(log).program(statements);
  const items = log.items.sort((a, b) => a.start - b.start || b.end - a.end || a.id - b.id);
  return items.map((item) => rowOf(source, item));
}
