// What can be known of a file's names without running it.
import type { CallNode, FunctionNode, NameNode, Node, Span } from '../../runtime/syntax/surface/tree';

/** Code that runs in one environment. */
export interface Scope extends Span {
  /** `local` is the block of `local()`; `data` is code run among the columns of a data frame. */
  readonly kind: 'global' | 'function' | 'local' | 'data';
  readonly parent: Scope | null;
  /** Such as `f()` or `with(iris, …)`. */
  readonly label: string;
  /** The function, or the call that the block was passed to. */
  readonly owner: FunctionNode | CallNode | null;
  /** For a `data` scope, the expression that supplies the columns. */
  readonly data: Node | null;
  readonly variables: Map<string, Variable>;
}

/** One name in one scope. */
export interface Variable {
  readonly name: string;
  readonly scope: Scope;
  readonly definitions: Definition[];
  /** Every mention that may mean it, definitions included. */
  readonly mentions: Mention[];
}

export interface Definition {
  readonly kind: 'parameter' | 'assignment' | 'loop';
  readonly mention: Mention;
  /** The value assigned, or a parameter's default. */
  readonly value: Node | null;
  /** The whole assignment. */
  readonly statement: Span;
  /** The code that this definition always runs before. */
  readonly covers: Span;
  /** The earliest offset that may see it, which a loop moves back. */
  readonly visibleFrom: number;
}

/** One place where a name is written. For a name in a string, the span is inside the quotes. */
export interface Mention extends Span {
  readonly name: string;
  readonly scope: Scope;
  /** `quoted` is a name inside `quote()`, `missing()` or a formula, which is not evaluated there. */
  readonly use: 'read' | 'call' | 'quoted' | 'write' | 'outer write' | 'argument name';
  readonly inString: boolean;
  /** What it may mean, nearest first. More than one when an assignment may not have run. */
  readonly variables: Variable[];
}

export interface CallSite {
  readonly node: CallNode;
  readonly scope: Scope;
  /** The function's name, without any `package::`. */
  readonly name: string | null;
  /** What a pipe passes as the first argument. */
  readonly piped: Node | null;
}

export interface Analysis {
  readonly statements: readonly Node[];
  /** The global scope first, and each scope before those inside it. */
  readonly scopes: Scope[];
  readonly mentions: Mention[];
  readonly calls: CallSite[];
  readonly mentionOf: Map<Node | NameNode, Mention>;
  /** The packages that the file attaches. */
  readonly packages: string[];
}

/** Whether a cursor at `offset` touches `span`. */
export function touches(span: Span, offset: number): boolean {
  return span.start <= offset && offset <= span.end;
}

/** `scope` and those around it, in the order of lookup. */
export function chainOf(scope: Scope): Scope[] {
  const chain: Scope[] = [];
  for (let link: Scope | null = scope; link !== null; link = link.parent) chain.push(link);
  return chain;
}

export function scopeAt({ scopes }: Analysis, offset: number): Scope {
  return scopes.findLast((scope) => touches(scope, offset)) ?? scopes[0];
}

export function mentionAt({ mentions }: Analysis, offset: number): Mention | undefined {
  return mentions.find((mention) => touches(mention, offset));
}

/** The function that `variable` holds, if all its definitions are functions: the last one. */
export function functionOf({ definitions }: Variable): FunctionNode | null {
  const holdsFunctions = definitions.every(
    ({ kind, value }) => kind === 'assignment' && value?.kind === 'function',
  );
  const value = definitions.at(-1)?.value;
  return holdsFunctions && value?.kind === 'function' ? value : null;
}
