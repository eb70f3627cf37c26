import { backtickIfNeeded } from '../../runtime/syntax/spelling/names';
import { type FunctionNode, type Node, operandsOf } from '../../runtime/syntax/surface/tree';
import { FUNCTIONALS, MAPS } from '../analysis/evaluators';
import {
  chainOf,
  functionAround,
  functionOf,
  type Mention,
  type Scope,
  type Variable,
} from '../analysis/model';
import { isCallOf, resultsOf } from '../analysis/nodes';
import type { RDocument } from '../analysis/document';
import { meaningOf } from '../meaning/lookup';
import { usesOf } from '../meaning/uses';
import type { Project } from '../project/project';
import { type Edit, insertion, separatorAt, type Warning } from './warning';

/** Calls whose value holds their arguments. */
const CONTAINERS = ['list', 'c', 'structure', 'invisible', 'return'];

/** The functions written in `scope` that `node` evaluates to, or to a list of. */
function functionsIn(node: Node, scope: Scope, project: Project, seen: Set<Node>): FunctionNode[] {
  return resultsOf(node).flatMap((result) => {
    if (seen.has(result)) return [];
    seen.add(result);
    if (result.kind === 'function') return [result];
    const mention = scope.document.analysis.mentionOf.get(result);
    const variable = mention && meaningOf(project, mention).variables[0];
    let parts: (Node | null)[] = [];
    if (isCallOf(result, ...CONTAINERS)) parts = result.args.map(({ value }) => value);
    else if (variable?.scope === scope) parts = variable.definitions.map(({ value }) => value);
    return parts.flatMap((part) => (part === null ? [] : functionsIn(part, scope, project, seen)));
  });
}

/** The functions that outlive a call of `scope`'s function, and that it does not run first. */
function escapingFunctions(scope: Scope, results: readonly Node[], project: Project): Set<Node> {
  const seen = new Set<Node>();
  const escaping = new Set<Node>(results.flatMap((result) => functionsIn(result, scope, project, seen)));
  for (const variable of scope.variables.values()) {
    const isCalled = usesOf(project, variable).some(
      (mention) => mention.use === 'call' && functionAround(mention.scope) === scope,
    );
    const fn = functionOf(variable);
    if (isCalled && fn !== null) escaping.delete(fn);
  }
  return escaping;
}

/** The first use of a parameter, if all its uses are in functions that escape. */
function lazyUseOf(project: Project, parameter: Variable, escaping: ReadonlySet<Node>): Mention | undefined {
  const declaration = parameter.definitions[0].mention;
  const uses = usesOf(project, parameter).filter((mention) => mention !== declaration);
  const isLate = ({ scope }: Mention): boolean =>
    chainOf(scope).some(({ owner }) => owner !== null && escaping.has(owner));
  return uses.every(isLate)
    ? uses.find(({ use }) => use === 'read' || use === 'call' || use.endsWith('change'))
    : undefined;
}

function forceEdits(document: RDocument, { body }: FunctionNode, force: string): Edit[] {
  const first = operandsOf(body, '{')?.[0];
  if (first !== undefined) return [insertion(first.start, force + separatorAt(document, first))];
  return [insertion(body.start, `{ ${force}; `), insertion(body.end, ' }')];
}

function check(project: Project, scope: Scope, fn: FunctionNode, returns: readonly Node[]): Warning[] {
  const escaping = escapingFunctions(scope, [fn.body, ...returns], project);
  if (escaping.size === 0) return [];
  return [...scope.variables.values()].flatMap((variable) => {
    const { name, definitions } = variable;
    const use =
      definitions[0].kind === 'parameter' && name !== '...'
        ? lazyUseOf(project, variable, escaping)
        : undefined;
    if (use === undefined) return [];
    const force = `force(${backtickIfNeeded(name)})`;
    return {
      code: 'unforced-capture',
      span: use,
      message:
        `This closure captures the argument '${name}', which ${scope.label.replace(/^an /, 'the ')} never forces. ` +
        'It is evaluated when the closure first runs, by when its value may have changed.',
      fix: { title: `Add ${force}`, edits: forceEdits(scope.document, fn, force) },
    };
  });
}

/** `function(n) function(x) x + n`: called in a loop, every closure sees the last `n`. */
export function unforcedCaptureWarnings(document: RDocument, project: Project): Warning[] {
  const { scopes, calls } = document.analysis;
  const returns = new Map<Scope, Node[]>(scopes.map((scope) => [scope, []]));
  const applied = new Set<Node | null>();
  for (const { name, scope, node } of calls) {
    if (name === 'return') returns.get(scope)?.push(node);
    if (name !== 'do.call' && (FUNCTIONALS.has(name ?? '') || MAPS.has(name ?? '')))
      node.args.forEach(({ value }) => applied.add(value));
  }
  return [...returns].flatMap(([scope, exits]) => {
    const { owner } = scope;
    return owner?.kind === 'function' && !applied.has(owner) ? check(project, scope, owner, exits) : [];
  });
}
