// Questions about the shape of code.
import { type CallNode, type Node, operandsOf } from '../../runtime/syntax/surface/tree';

export function stringOf(node: Node | null | undefined): string | null {
  return node?.kind === 'constant' && node.value.type === 'character' ? node.value.at(0) : null;
}

/** The name in `x` or `"x"`. */
export function nameOf(node: Node | null | undefined): string | null {
  return node?.kind === 'name' ? node.name : stringOf(node);
}

/** `f` for `f(x)` and for `package::f(x)`. */
export function calleeName({ callee, bracket }: CallNode): string | null {
  return bracket === '(' ? nameOf(operandsOf(callee, '::', ':::')?.[1] ?? callee) : null;
}

export function isCallOf(node: Node, ...names: string[]): node is CallNode & { bracket: '(' } {
  return node.kind === 'call' && names.includes(calleeName(node) ?? '');
}

export function assignmentOf(node: Node): { target: Node; value: Node } | null {
  const operands = operandsOf(node, '<-', '=', '<<-');
  return operands === null ? null : { target: operands[0], value: operands[1] };
}

/** The expressions that may give `node` its value: the last in braces, and each branch of `if`. */
export function resultsOf(node: Node): Node[] {
  const tails = operandsOf(node, '{', '(')?.slice(-1) ?? operandsOf(node, 'if')?.slice(1);
  return tails === undefined ? [node] : tails.flatMap(resultsOf);
}
