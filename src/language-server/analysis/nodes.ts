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

/** The strings in `"a"` or `c("a", "b")`. */
export function stringsIn(node: Node | null | undefined): Node[] {
  if (node && isCallOf(node, 'c')) return node.args.flatMap(({ value }) => stringsIn(value));
  return node && stringOf(node) !== null ? [node] : [];
}

export function argumentNamed({ args }: CallNode, ...tags: string[]): Node | null {
  return args.find(({ name }) => name !== null && tags.includes(name.name))?.value ?? null;
}

export function unnamedArguments({ args }: CallNode): Node[] {
  return args.flatMap(({ name, value }) => (name === null && value !== null ? value : []));
}

export function isGlobalEnvironment(node: Node): boolean {
  return nameOf(node) === '.GlobalEnv' || isCallOf(node, 'globalenv');
}

/** The `x` of `!!x`, `!!!x` or `{{ x }}`, with `!` or `{` for the operator. */
export function doubledOperand(node: Node, operator: '!' | '{'): Node | null {
  const [once, ...others] = operandsOf(node, operator) ?? [];
  const twice = once && others.length === 0 ? operandsOf(once, operator) : null;
  return twice?.length === 1 ? twice[0] : null;
}
