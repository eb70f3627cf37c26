// Parses a part of a text, such as a chunk or the code in a template, with the offsets of the whole.
import { parseWithRecovery } from '../../runtime/syntax/surface/recovery';
import type { Node, Span } from '../../runtime/syntax/surface/tree';
import { Source } from '../../runtime/values';

export interface Mistake extends Span {
  readonly message: string;
}

export interface Parsed {
  readonly statements: readonly Node[];
  readonly errors: readonly Mistake[];
}

function shifted<T extends Node>(node: T, by: number): T {
  const span = { start: node.start + by, end: node.end + by };
  const move = <U extends Node>(part: U | null): U | null => part && shifted(part, by);
  switch (node.kind) {
    case 'operation':
      return { ...node, ...span, operands: node.operands.map(move) };
    case 'function': {
      const formals = node.formals.map(({ name, value }) => ({ name: move(name), value: move(value) }));
      return { ...node, ...span, formals, body: move(node.body) };
    }
    case 'call': {
      const args = node.args.map((arg) => ({
        from: arg.from + by,
        name: move(arg.name),
        value: move(arg.value),
      }));
      return { ...node, ...span, open: node.open + by, callee: move(node.callee), args };
    }
    default:
      return { ...node, ...span };
  }
}

export function parseAt(code: string, start: number): Parsed {
  const { statements, errors } = parseWithRecovery(new Source(code));
  return {
    statements: start === 0 ? statements : statements.map((statement) => shifted(statement, start)),
    errors: errors.map(({ offset, end, message }) => ({ start: start + offset, end: start + end, message })),
  };
}
