// What one file says about its names. What they mean may depend on other files: see meaning/.
import type { CallNode, FunctionNode, Node, Span } from '../../runtime/syntax/surface/tree';
import type { RDocument } from './document';

/** Code that runs in one environment. */
export interface Scope extends Span {
  /** `local` is the block of `local()`; `data` is code run among the columns of a data frame. */
  readonly kind: 'global' | 'function' | 'local' | 'data';
  readonly document: RDocument;
  readonly parent: Scope | null;
  /** Such as `f()` or `with(iris, …)`. */
  readonly label: string;
  /** The function, or the call that the block was passed to. */
  readonly owner: FunctionNode | CallNode | null;
  /** The argument that the function or the block is written in. */
  readonly within: Enclosure | null;
  /** For a `data` scope, the expression that supplies the columns. */
  readonly data: Node | null;
  readonly variables: Map<string, Variable>;
}

/** One name in one scope. */
export interface Variable {
  readonly name: string;
  readonly scope: Scope;
  readonly definitions: Definition[];
}

export interface Definition {
  readonly kind: 'parameter' | 'assignment' | 'loop';
  readonly mention: Mention;
  /** The value assigned, a parameter's default, or a loop's sequence. */
  readonly value: Node | null;
  /** The whole assignment. */
  readonly statement: Span;
  /** The code that this definition always runs before. */
  readonly covers: Span;
  /** The earliest offset that may see it, which a loop moves back. */
  readonly visibleFrom: number;
}

export type Use =
  | 'read'
  | 'call'
  | 'write'
  | 'outer write'
  /** The `x` of `x$a <- v`, which must exist already. */
  | 'change'
  | 'outer change'
  /** The `x` of `substitute(x)` or `{{ x }}`: the code that was passed for it is wanted. */
  | 'captured'
  /** Inside `quote()` or a formula, so it is evaluated somewhere else or never. */
  | 'quoted'
  | 'argument name';

/** One place where a name is written. For a name in a string, the span is inside the quotes. */
export interface Mention extends Span {
  readonly name: string;
  readonly node: Node;
  readonly scope: Scope;
  readonly use: Use;
  /** `replacement` is the `f` of `f(x) <- v`, whose name is `f<-`. */
  readonly spelling: 'symbol' | 'string' | 'operator' | 'replacement';
  /** The `p` of `p::name`. */
  readonly packageName: string | null;
  /** It is evaluated after the code that follows it may have run, as in `on.exit()`. */
  readonly isDeferred: boolean;
  /** Unlike the use `quoted`, this also holds for the names of functions and of arguments there. */
  readonly isQuoted: boolean;
  readonly within: Enclosure | null;
}

/** A call, or an index such as `x[i]`. */
export interface CallSite {
  readonly node: CallNode;
  readonly scope: Scope;
  /** The function's name, without any `package::`. */
  readonly name: string | null;
  /** What a pipe passes as the first argument. */
  readonly piped: Node | null;
  readonly within: Enclosure | null;
}

/** The index of the argument that a pipe passes. */
export const PIPED = -1;

/** The innermost argument that code is written in, up to the function around it. */
export interface Enclosure {
  readonly site: CallSite;
  readonly index: number;
}

/** A string that is not known to be a name, or the name after `$`. Code may still use it as one. */
export interface Text extends Span {
  readonly text: string;
  /** The `x` of `x$name`, or null for a string. */
  readonly owner: Node | null;
  readonly scope: Scope;
  readonly within: Enclosure | null;
}

export interface Analysis {
  readonly statements: readonly Node[];
  /** The global scope first, and each scope before those inside it. */
  readonly scopes: Scope[];
  readonly mentions: Mention[];
  readonly calls: CallSite[];
  readonly texts: Text[];
  readonly mentionOf: Map<Node, Mention>;
  readonly mentionsNamed: Map<string, Mention[]>;
  readonly siteOf: Map<Node, CallSite>;
  readonly scopeOf: Map<FunctionNode, Scope>;
  /** The whole of `x$a[1]`, for the `x` of `x$a[1] <- v`. */
  readonly targetOf: Map<Mention, Node>;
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

/** The function that code in `scope` is part of. */
export function functionAround(scope: Scope): Scope | undefined {
  return chainOf(scope).find(({ kind }) => kind === 'function');
}

/** The arguments that code is written in, innermost first. */
export function enclosuresOf({ within }: { readonly within: Enclosure | null }): Enclosure[] {
  return within === null ? [] : [within, ...enclosuresOf(within.site)];
}

export function valueIn({ site, index }: Enclosure): Node | null {
  return index === PIPED ? site.piped : site.node.args[index].value;
}

export function tagOf({ site, index }: Enclosure): string | null {
  return site.node.args[index]?.name?.name ?? null;
}

/** The call of which the mention is a whole argument. */
export function receiverOf({ within, node }: Mention): CallSite | null {
  return within !== null && valueIn(within) === node ? within.site : null;
}

export function isWrite({ use }: Mention): boolean {
  return use === 'write' || use === 'outer write';
}

export function isParameter({ definitions }: Variable): boolean {
  return definitions[0].kind === 'parameter';
}

export function scopeAt({ scopes }: Analysis, offset: number): Scope {
  return scopes.findLast((scope) => touches(scope, offset)) ?? scopes[0];
}

/** Between two names, as in `a%in%b`, the cursor is on the second. */
export function mentionAt({ mentions }: Analysis, offset: number): Mention | undefined {
  const touched = mentions.filter((mention) => touches(mention, offset));
  return touched.find(({ end }) => offset < end) ?? touched[0];
}

/** The function that `variable` holds, if all its definitions are functions: the last one. */
export function functionOf({ definitions }: Variable): FunctionNode | null {
  const holdsFunctions = definitions.every(
    ({ kind, value }) => kind === 'assignment' && value?.kind === 'function',
  );
  const value = definitions.at(-1)?.value;
  return holdsFunctions && value?.kind === 'function' ? value : null;
}

/** Such as `line 3`, or `line 3 of utils.R` as seen from another file. */
export function placeOf(
  { scope: { document }, start }: { scope: Scope; start: number },
  from: RDocument,
): string {
  const line = `line ${document.lineOf(start)}`;
  return document === from ? line : `${line} of ${document.name}`;
}
