// Walks a file once to find its scopes, definitions, mentions and calls.
import { isPercentOperator } from '../../runtime/syntax/spelling/operators';
import {
  type CallNode,
  childrenOf,
  type FunctionNode,
  type NameNode,
  type Node,
  operandsOf,
  type OperationNode,
  type Span,
} from '../../runtime/syntax/surface/tree';
import { CAPTURERS } from '../packages/package';
import {
  delimitersOf,
  environmentOf,
  functionArgumentOf,
  nameArgumentsOf,
  templatesOf,
} from './argument-roles';
import { blocksOf } from './blocks';
import type { RDocument } from './document';
import {
  ASSIGNERS,
  BRANCHERS,
  DEFERRERS,
  EXPOSERS,
  FIRST_QUOTERS,
  LAMBDA_TAKERS,
  PACKAGE_TAKERS,
  PIPES,
  QUOTERS,
  SELECTORS,
} from './evaluators';
import { type Analysis, type CallSite, chainOf, enclosuresOf, PIPED, type Use } from './model';
import { argumentNamed, calleeName, doubledOperand, isCallOf, nameOf, stringOf, stringsIn } from './nodes';
import { type Context, Recorder } from './recorder';
import { type Delimiters, NAME_BRACES, templateCode } from './templates';

/** A string that its call takes for a name, or for a template. */
type StringRole = { readonly use: Use; readonly isGlobal: boolean } | Delimiters;

/** `!!x` and `.env$x` are evaluated where the call is written, whatever the columns. */
function outsideData(context: Context): Context {
  const scope = chainOf(context.scope).find(({ kind }) => kind !== 'data') ?? context.scope;
  return { ...context, scope, isQuoted: false, within: null };
}

class Collector {
  private readonly record: Recorder;
  private readonly stringRoles = new Map<Node, StringRole>();
  private readonly plotOf = new Map<Node, CallSite>();

  constructor(
    private readonly document: RDocument,
    statements: readonly Node[],
  ) {
    this.record = new Recorder(document, statements);
  }

  collect(): Analysis {
    const { record, document } = this;
    const global = { kind: 'global', label: 'the global environment', owner: null, data: null } as const;
    const context = record.enter(null, { start: 0, end: document.text.length + 1 }, global);
    for (const statement of record.analysis.statements) {
      if (document.kind === 'namespace') this.directive(statement, context);
      else this.visit(statement, context);
    }
    return record.finish();
  }

  /** A NAMESPACE file mentions the functions that it exports, and generics. */
  private directive(node: Node, context: Context): void {
    if (node.kind === 'call') this.site(node, context, null);
    if (!isCallOf(node, 'export', 'exportMethods', 'S3method'))
      return childrenOf(node).forEach((child) => this.directive(child, context));
    node.args.forEach(({ value }, index) => {
      if (value === null || nameOf(value) === null) return;
      const isClass = index === 1 && calleeName(node) === 'S3method';
      if (isClass) this.record.text(value, nameOf(value) ?? '', context);
      else this.record.mention(value, 'read', { ...context, isDeferred: true });
    });
  }

  /** `name` is what the node is assigned to, which labels a function. */
  private visit(node: Node, context: Context, name: string | null = null): void {
    if (node.kind === 'name') this.read(node, context);
    else if (node.kind === 'function') this.functionDefinition(node, context, name);
    else if (node.kind === 'call') this.call(node, context, null);
    else if (node.kind === 'operation') this.operation(node, context);
    else this.constant(node, context);
  }

  /** Between the brackets of a data.table, `..x` is the variable `x`. */
  private read(node: NameNode, context: Context): void {
    const isPrefixed =
      context.within !== null &&
      /^\.\.\p{L}/u.test(this.document.textOf(node)) &&
      enclosuresOf(context).some(({ site }) => site.node.bracket === '[');
    if (isPrefixed)
      this.record.mention(
        { ...node, name: node.name.slice(2), start: node.start + 2 },
        'read',
        outsideData(context),
      );
    else this.record.mention(node, 'read', context);
  }

  private constant(node: Node, context: Context): void {
    const text = stringOf(node);
    if (text === null) return;
    const role = this.stringRoles.get(node);
    if (role === undefined) return this.record.text(node, text, context);
    if ('open' in role) {
      const code = templateCode(this.document.text, node, role);
      const inner = role === NAME_BRACES ? outsideData(context) : { ...context, within: null };
      return code.forEach((part) => this.visit(part, inner));
    }
    const scope = role.isGlobal ? this.record.analysis.scopes[0] : context.scope;
    this.record.mention(node, role.use, {
      ...context,
      scope,
      isDeferred: role.isGlobal || context.isDeferred,
    });
  }

  private functionDefinition(node: FunctionNode, outer: Context, name: string | null): void {
    const label = name === null ? 'an anonymous function' : `${name}()`;
    const context = this.record.enter(outer, node, { kind: 'function', label, owner: node, data: null });
    for (const { name: formal, value } of node.formals)
      this.record.define('parameter', this.record.mention(formal, 'write', context), value, formal, context);
    for (const { value } of node.formals)
      if (value !== null) this.visit(value, { ...context, isDeferred: true });
    this.visit(node.body, context);
  }

  private operation(node: OperationNode, context: Context): void {
    const { operator, operands } = node;
    const [first, ...rest] = operands;
    const visitAll = (inner: Context): void => operands.forEach((operand) => this.visit(operand, inner));
    switch (operator) {
      case '<-':
      case '=':
      case '<<-':
        return this.assignment(node, first, rest[0], context, operator === '<<-' ? 'outer write' : 'write');
      case ':=':
        this.stringRoles.set(first, NAME_BRACES);
        return visitAll(context);
      case '$':
      case '@':
        this.member(node, context);
        return this.visit(first, context);
      case '::':
      case ':::':
        return this.callee(node, 'read', context);
      case '!':
      case '{':
        return this.injection(node, doubledOperand(node, operator), context);
      case '+':
        this.visit(first, context);
        return rest.forEach((right) => this.addend(first, right, context));
      case '~':
        return visitAll({
          ...context,
          isDeferred: true,
          isQuoted: !LAMBDA_TAKERS.has(context.within?.site.name ?? ''),
        });
      case 'if':
      case '&&':
      case '||':
        this.visit(first, context);
        rest.forEach((branch) => this.visit(branch, { ...context, branch }));
        return rest.length === 2 ? this.record.joinBranches(rest, context) : undefined;
      case 'for':
        return this.forLoop(node, context);
      case 'while':
      case 'repeat':
        return operands.forEach((branch) =>
          this.visit(branch, { ...context, branch, loop: context.loop ?? node }),
        );
    }
    if (isPercentOperator(operator)) return this.percentOperator(node, context);
    if (PIPES.has(operator)) this.pipe(node, context);
    else visitAll(context);
  }

  /** It may be a layer of a plot. */
  private addend(left: Node, right: Node, context: Context): void {
    const last = operandsOf(left, '+', '|>', '%>%')?.at(-1) ?? left;
    const plot = isCallOf(last, 'ggplot') ? this.record.analysis.siteOf.get(last) : this.plotOf.get(last);
    if (plot !== undefined) this.plotOf.set(right, plot);
    this.visit(right, context);
  }

  private exposure({ operator, operands: [data, block] }: OperationNode, context: Context): void {
    this.visit(data, context);
    const facts = { kind: 'data', label: `the block of ${operator}`, owner: null, data } as const;
    const inner = this.record.enter({ ...context, within: null }, block, facts);
    this.visit(block, operator === '%$%' ? inner : { ...inner, loop: block });
  }

  private injection(node: OperationNode, injected: Node | null, context: Context): void {
    const isMasked = context.isQuoted || context.scope.kind === 'data';
    if (injected?.kind === 'name' && node.operator === '{')
      this.record.mention(injected, 'captured', outsideData(context));
    else if (injected !== null && node.operator === '!' && isMasked)
      this.visit(injected, outsideData(context));
    else node.operands.forEach((operand) => this.visit(operand, context));
  }

  private member({ operands: [owner, member] }: OperationNode, context: Context): void {
    const name = nameOf(member);
    if (name === null) return;
    if (nameOf(owner) === '.env' && context.scope.kind === 'data')
      this.record.mention(member, 'read', outsideData(context));
    else this.record.text(member, name, context, owner);
  }

  private percentOperator(node: OperationNode, context: Context): void {
    const { operator: name, operands } = node;
    const start = this.document.text.lastIndexOf(name, operands[1].start - name.length);
    const callee = { kind: 'name', name, start, end: start + name.length } as const;
    this.record.mention(callee, 'call', context, { spelling: 'operator' });
    if (PIPES.has(name)) return this.pipe(node, context);
    if (EXPOSERS.has(name)) return this.exposure(node, context);
    // The operands are arguments, but this is not among the file's calls, since it has no parentheses to type in.
    const args = operands.map((value) => ({ from: value.start, name: null, value }));
    const call = {
      kind: 'call',
      bracket: '(',
      callee,
      args,
      open: start,
      start: node.start,
      end: node.end,
    } as const;
    const site = { node: call, scope: context.scope, name, piped: null, within: context.within };
    operands.forEach((operand, index) => this.visit(operand, { ...context, within: { site, index } }));
  }

  private pipe({ operator, operands: [input, stage] }: OperationNode, context: Context): void {
    const placeholder = operator === '|>' ? '_' : '.';
    const isPlaced = (value: Node | null): boolean =>
      value !== null && this.document.textOf(value) === placeholder;
    if (stage.kind === 'call' && !stage.args.some(({ value }) => isPlaced(value)))
      return this.call(stage, context, input);
    this.visit(input, context);
    if (stage.kind === 'name') this.record.mention(stage, 'call', context);
    else this.visit(stage, context);
  }

  private assignment(statement: Span, target: Node, value: Node, context: Context, use: Use): void {
    this.visit(value, context, nameOf(operandsOf(target, '$', '@')?.[1] ?? target));
    if (context.isQuoted) return this.visit(target, context);
    if (nameOf(target) === null)
      return this.replacement(target, target, context, use === 'write' ? 'change' : 'outer change');
    this.record.define('assignment', this.record.mention(target, use, context), value, statement, context);
  }

  /** `f(g(x)) <- v` calls `f<-`, `g<-` and `g`, and changes `x`. */
  private replacement(node: Node, whole: Node, context: Context, use: Use): void {
    if (node.kind === 'name') {
      this.record.analysis.targetOf.set(this.record.mention(node, use, context), whole);
    } else if (node.kind === 'operation' && operandsOf(node, '$', '@') !== null) {
      this.member(node, context);
      this.replacement(node.operands[0], whole, context, use);
    } else if (node.kind === 'call') {
      const site = this.site(node, context, null);
      const changed = node.bracket === '(' ? node.args[0]?.value : node.callee;
      if (site.name !== null) this.callee(node.callee, 'call', context, 'replacement');
      if (site.name !== null && node !== whole) this.callee(node.callee, 'call', context);
      if (changed) this.replacement(changed, whole, context, use);
      this.callArguments(site, context, changed);
    } else this.visit(node, context);
  }

  private forLoop(node: OperationNode, context: Context): void {
    const [variable, sequence, body] = node.operands;
    this.visit(sequence, context);
    if (variable.kind === 'name') {
      const head = { start: node.start, end: sequence.end };
      this.record.define('loop', this.record.mention(variable, 'write', context), sequence, head, context);
    }
    this.visit(body, { ...context, branch: body, loop: context.loop ?? body });
  }

  private site(node: CallNode, { scope, within }: Context, piped: Node | null): CallSite {
    const site: CallSite = { node, scope, name: calleeName(node), piped, within };
    if (node.bracket === '(') this.record.analysis.calls.push(site);
    this.record.analysis.siteOf.set(node, site);
    return site;
  }

  /** `node` is a name, with or without a package. */
  private callee(node: Node, use: Use, context: Context, spelling?: 'replacement'): void {
    const [home, name = node] = operandsOf(node, '::', ':::') ?? [];
    if (nameOf(name) === null) return;

    const mention = this.record.mention(name, use, context, { packageName: nameOf(home), spelling });
    if (name !== node) this.record.analysis.mentionOf.set(node, mention);
  }

  private call(node: CallNode, context: Context, piped: Node | null): void {
    const site = this.site(node, context, piped);
    if (site.name === null) this.visit(node.callee, context);
    else this.callee(node.callee, 'call', context);
    if (PACKAGE_TAKERS.has(site.name ?? '') && argumentNamed(node, 'character.only') === null) return;
    const assigned = this.assignedBy(site, context);
    this.noteStrings(site);
    if (piped !== null) this.visit(piped, { ...context, within: { site, index: PIPED } });
    const isUnquote = site.name === '.' && context.isQuoted;
    const isSelector =
      (SELECTORS.has(site.name ?? '') || nameOf(node.callee) === '.data') && context.scope.kind === 'data';
    const inner = isUnquote || isSelector ? outsideData(context) : context;
    this.callArguments(site, QUOTERS.has(site.name ?? '') ? { ...inner, isQuoted: true } : inner, assigned);
  }

  /** Defines the variable of `assign("x", v)`, and gives its string. */
  private assignedBy(site: CallSite, context: Context): Node | null {
    const [target] = ASSIGNERS.has(site.name ?? '') ? nameArgumentsOf(site) : [];
    if (stringOf(target) === null || context.isQuoted || environmentOf(site) === 'elsewhere') return null;
    const global = this.record.analysis.scopes[0];
    const isOuter = environmentOf(site) === 'global' && context.scope !== global;
    const within = { site, index: site.node.args.findIndex(({ value }) => value === target) };
    const place = { ...context, within, scope: isOuter ? global : context.scope };
    const mention = this.record.mention(target, isOuter ? 'outer write' : 'write', place);
    const value =
      site.name === 'makeActiveBinding' ? null : (site.node.args[within.index + 1]?.value ?? null);
    this.record.define('assignment', mention, value, site.node, context);
    return target;
  }

  private noteStrings(site: CallSite): void {
    const fn = functionArgumentOf(site);
    if (fn !== null) this.stringRoles.set(fn, { use: 'call', isGlobal: false });
    const names = nameArgumentsOf(site).flatMap(stringsIn);
    if (names.length > 0 && environmentOf(site) !== 'elsewhere') {
      for (const name of names)
        this.stringRoles.set(name, { use: 'read', isGlobal: environmentOf(site) === 'global' });
    }
    const delimiters = delimitersOf(site);
    if (delimiters === null) return;
    for (const template of templatesOf(site).flatMap(stringsIn)) this.stringRoles.set(template, delimiters);
  }

  /** `done` is an argument that has been visited. */
  private callArguments(site: CallSite, context: Context, done: Node | null): void {
    const { args } = site.node;
    const name = site.name ?? '';
    const { scope, loop, isQuoted } = context;
    const blocks = blocksOf(site, this.plotOf);
    const captures =
      name === 'missing' || (CAPTURERS.has(name) && (name !== 'substitute' || args.length === 1));
    const isDeferred = context.isDeferred || DEFERRERS.has(name);
    args.forEach(({ name: tag, value }, index) => {
      const maySkip = value !== null && BRANCHERS.has(name) && (index > 0 || name !== 'switch');
      const branch = maySkip ? value : context.branch;
      let inner: Context = { scope, branch, loop, isQuoted, isDeferred, within: { site, index } };
      if (tag !== null) this.record.mention(tag, 'argument name', inner);
      if (value === null || value === done) return;
      if (captures && value.kind === 'name') return void this.record.mention(value, 'captured', inner);
      if (FIRST_QUOTERS.has(name) && index > 0) inner = { ...inner, isQuoted: false };
      if (blocks?.includes(value)) {
        const { kind, data } = blocks;
        const label =
          kind === 'local'
            ? `${name}()`
            : `${name || 'methods'}(${data?.kind === 'name' ? `${data.name}, ` : ''}…)`;
        inner = this.record.enter(inner, value, { kind, label, owner: site.node, data });
      }
      this.visit(value, inner, tag?.name);
    });
  }
}

export function collect(document: RDocument, statements: readonly Node[]): Analysis {
  return new Collector(document, statements).collect();
}
