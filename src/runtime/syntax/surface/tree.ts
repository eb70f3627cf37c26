// Code as it was written, for tools that need the place of every name. Unlike R's calls, it keeps
// pipes, and tells `a + b` from `` `+`(a, b) ``.
import type { RValue } from '../../values';

/** Offsets into the text; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface NameNode extends Span {
  readonly kind: 'name';
  readonly name: string;
}

export interface ConstantNode extends Span {
  readonly kind: 'constant';
  readonly value: RValue;
}

export interface Formal {
  readonly name: NameNode;
  readonly value: Node | null;
}

export interface FunctionNode extends Span {
  readonly kind: 'function';
  readonly formals: readonly Formal[];
  readonly body: Node;
}

export interface CallArgument {
  /** The offset just after the bracket or comma before it. */
  readonly from: number;
  readonly name: NameNode | null;
  readonly value: Node | null;
}

/** `f(x)`, `f[x]` or `f[[x]]`. */
export interface CallNode extends Span {
  readonly kind: 'call';
  readonly callee: Node;
  readonly bracket: string;
  /** The offset of the opening bracket. */
  readonly open: number;
  readonly args: readonly CallArgument[];
}

/** An operator, a keyword, braces or parentheses. `a -> b` is `<-` on `b` and `a`. */
export interface OperationNode extends Span {
  readonly kind: 'operation';
  readonly operator: string;
  readonly operands: readonly Node[];
}

export type Node = NameNode | ConstantNode | FunctionNode | CallNode | OperationNode;

export function childrenOf(node: Node): readonly Node[] {
  switch (node.kind) {
    case 'operation':
      return node.operands;
    case 'call':
      return [node.callee, ...node.args.flatMap(({ value }) => value ?? [])];
    case 'function':
      return [...node.formals.flatMap(({ value }) => value ?? []), node.body];
    default:
      return [];
  }
}

/** The operands of `node` if it applies one of `operators`. */
export function operandsOf(node: Node, ...operators: string[]): readonly Node[] | null {
  return node.kind === 'operation' && operators.includes(node.operator) ? node.operands : null;
}
