// Walks a file once to find its scopes, definitions, mentions and calls.
import { isPercentOperator } from '../../runtime/syntax/spelling/operators';
import {
  type CallNode,
  childrenOf,
  type FunctionNode,
  type Node,
  operandsOf,
  type OperationNode,
  type Span,
} from '../../runtime/syntax/surface/tree';
import { ASSIGNERS, ATTACHERS, BLOCK_RUNNERS, BRANCHERS, DATA_VERBS, PIPES, QUOTERS } from './evaluators';
import { matchArguments } from './matching';
import type { Analysis, CallSite, Definition, Mention, Scope } from './model';
import { calleeName, nameOf, stringOf } from './nodes';

/** Where the walk is. */
interface Context {
  readonly scope: Scope;
  /** The innermost code that may be skipped. */
  readonly branch: Span;
  /** The outermost loop in this scope. */
  readonly loop: Span | null;
  readonly isQuoted: boolean;
}

/** Adds `definition` to the variable of its name in `scope`. */
export function define(scope: Scope, definition: Definition): void {
  const { mention } = definition;
  const variable = scope.variables.get(mention.name) ?? {
    name: mention.name,
    scope,
    definitions: [],
    mentions: [],
  };
  scope.variables.set(mention.name, variable);
  variable.definitions.push(definition);
  variable.mentions.push(mention);
  mention.variables.push(variable);
}

class Collector {
  readonly analysis: Analysis;
  /** Each `<<-`, whose variable cannot be told until the walk is over. */
  readonly outerWrites: Definition[] = [];

  constructor(
    private readonly text: string,
    statements: readonly Node[],
  ) {
    this.analysis = { statements, scopes: [], mentions: [], calls: [], mentionOf: new Map(), packages: [] };
    const global = { kind: 'global', label: 'the global environment', owner: null, data: null } as const;
    const context = this.enter(null, { start: 0, end: text.length + 1 }, global);
    for (const statement of statements) this.visit(statement, context);
  }

  private enter(
    outer: Context | null,
    { start, end }: Span,
    facts: Pick<Scope, 'kind' | 'label' | 'owner' | 'data'>,
  ): Context {
    const scope: Scope = { ...facts, start, end, parent: outer?.scope ?? null, variables: new Map() };
    this.analysis.scopes.push(scope);
    return { scope, branch: scope, loop: null, isQuoted: outer?.isQuoted ?? false };
  }

  /** `name` is what the node is assigned to, which labels a function. */
  private visit(node: Node, context: Context, name: string | null = null): void {
    if (node.kind === 'name') this.mention(node, context.isQuoted ? 'quoted' : 'read', context);
    else if (node.kind === 'function') this.functionDefinition(node, context, name);
    else if (node.kind === 'call') this.call(node, context, null);
    else if (node.kind === 'operation') this.operation(node, context);
  }

  private mention(node: Node, use: Mention['use'], { scope }: Context): Mention {
    const quote = node.kind === 'name' ? 0 : 1;
    const span = { start: node.start + quote, end: node.end - quote };
    const mention: Mention = {
      ...span,
      name: nameOf(node) ?? '',
      scope,
      use,
      inString: quote > 0,
      variables: [],
    };
    this.analysis.mentions.push(mention);
    this.analysis.mentionOf.set(node, mention);
    return mention;
  }

  private definition(
    kind: Definition['kind'],
    mention: Mention,
    value: Node | null,
    statement: Span,
    context: Context,
  ): Definition {
    const covers = { start: statement.end, end: context.branch.end };
    return { kind, mention, value, statement, covers, visibleFrom: context.loop?.start ?? statement.end };
  }

  private functionDefinition(node: FunctionNode, outer: Context, name: string | null): void {
    const label = name === null ? 'an anonymous function' : `${name}()`;
    const context = this.enter(outer, node, { kind: 'function', label, owner: node, data: null });
    for (const { name: formal, value } of node.formals) {
      const mention = this.mention(formal, 'write', context);
      const definition = this.definition('parameter', mention, value, formal, context);
      define(context.scope, { ...definition, covers: node, visibleFrom: node.start });
    }
    for (const child of childrenOf(node)) this.visit(child, context);
  }

  private operation(node: OperationNode, context: Context): void {
    const { operator, operands } = node;
    const [first, ...rest] = operands;
    switch (operator) {
      case '<-':
      case '=':
      case '<<-':
        return this.assignment(node, first, rest[0], context, operator === '<<-');
      case '$':
      case '@':
        return this.visit(first, context);
      case '::':
      case ':::':
        return;
      case '~':
        return operands.forEach((operand) => this.visit(operand, { ...context, isQuoted: true }));
      case 'if':
      case '&&':
      case '||':
        this.visit(first, context);
        return rest.forEach((branch) => this.visit(branch, { ...context, branch }));
      case 'for':
        return this.forLoop(node, context);
      case 'while':
      case 'repeat':
        return operands.forEach((branch) =>
          this.visit(branch, { ...context, branch, loop: context.loop ?? node }),
        );
    }
    if (isPercentOperator(operator)) this.percentOperator(node, context);
    if (!PIPES.has(operator) || rest[0].kind !== 'call')
      return operands.forEach((operand) => this.visit(operand, context));
    this.visit(first, context);
    const placeholder = operator === '|>' ? '_' : '.';
    const isPlaced = rest[0].args.some(({ value }) => value !== null && this.textOf(value) === placeholder);
    this.call(rest[0], context, isPlaced ? null : first);
  }

  private percentOperator({ operator: name, operands }: OperationNode, context: Context): void {
    const start = this.text.lastIndexOf(name, operands[1].start - name.length);
    this.mention({ kind: 'name', name, start, end: start + name.length }, 'call', context);
  }

  private assignment(statement: Span, target: Node, value: Node, context: Context, isOuter: boolean): void {
    this.visit(value, context, nameOf(operandsOf(target, '$', '@')?.[1] ?? target));
    // The variable in `x$a <- v` must exist already, so that is a use of it and no definition.
    if (nameOf(target) === null || context.isQuoted) return this.visit(target, context);
    const mention = this.mention(target, isOuter ? 'outer write' : 'write', context);
    const definition = this.definition('assignment', mention, value, statement, context);
    if (isOuter) this.outerWrites.push(definition);
    else define(context.scope, definition);
  }

  private forLoop(node: OperationNode, context: Context): void {
    const [variable, sequence, body] = node.operands;
    this.visit(sequence, context);
    if (variable.kind === 'name') {
      const head = { start: node.start, end: sequence.end };
      define(
        context.scope,
        this.definition('loop', this.mention(variable, 'write', context), null, head, context),
      );
    }
    this.visit(body, { ...context, branch: body, loop: context.loop ?? body });
  }

  private call(node: CallNode, context: Context, piped: Node | null): void {
    const site: CallSite = { node, scope: context.scope, name: calleeName(node), piped };
    const name = site.name ?? '';
    const [first, second] = node.args.map(({ value }) => value);
    if (node.bracket === '(') this.analysis.calls.push(site);
    if (node.bracket === '(' && node.callee.kind === 'name') this.mention(node.callee, 'call', context);
    else this.visit(node.callee, context);

    if (ATTACHERS.has(name) && node.args.every((arg) => arg.name?.name !== 'character.only')) {
      this.analysis.packages.push(nameOf(first) ?? '');
    } else if (ASSIGNERS.has(name) && node.args.length === 2 && first && second && stringOf(first) !== null) {
      this.assignment(node, first, second, context, false);
    } else {
      this.callArguments(site, QUOTERS.has(name) ? { ...context, isQuoted: true } : context);
    }
  }

  private callArguments(site: CallSite, context: Context): void {
    const name = site.name ?? '';
    const { data, isBlock, kind } = this.blocksOf(site);
    const label =
      kind === 'local' ? `${name}()` : `${name}(${data?.kind === 'name' ? `${data.name}, ` : ''}…)`;
    site.node.args.forEach(({ name: tag, value }, index) => {
      if (value === null) return;
      let inner =
        BRANCHERS.has(name) && (index > 0 || name !== 'switch') ? { ...context, branch: value } : context;
      if (isBlock(index)) inner = this.enter(context, value, { kind, label, owner: site.node, data });
      this.visit(value, inner, tag?.name);
    });
  }

  /** Which arguments of a call run in an environment of their own, and among what data. */
  private blocksOf(site: CallSite): {
    kind: 'local' | 'data';
    data: Node | null;
    isBlock(index: number): boolean;
  } {
    const runner = BLOCK_RUNNERS.get(site.name ?? '');
    const isVerb = DATA_VERBS.has(site.name ?? '');
    if (runner === undefined && !isVerb) return { kind: 'local', data: null, isBlock: () => false };
    if (runner === undefined) {
      const data = site.piped ?? site.node.args[0]?.value ?? null;
      return { kind: 'data', data, isBlock: (index) => site.node.args[index].value !== data };
    }
    const matched = matchArguments(runner.formals, site).map(({ formal }) => runner.formals[formal]);
    const data = site.node.args[matched.indexOf('data')]?.value ?? site.piped;
    return { kind: runner.kind, data, isBlock: (index) => matched[index] === runner.formals.at(-1) };
  }

  private textOf({ start, end }: Span): string {
    return this.text.slice(start, end);
  }
}

export function collect(
  text: string,
  statements: readonly Node[],
): { analysis: Analysis; outerWrites: Definition[] } {
  return new Collector(text, statements);
}
