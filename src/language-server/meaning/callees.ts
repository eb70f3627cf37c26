// Which functions a call may run, and which calls may run a function.
import { type Node, operandsOf } from '../../runtime/syntax/surface/tree';
import { functionArgumentOf } from '../analysis/argument-roles';
import { perDocument, type RDocument } from '../analysis/document';
import { MAPS, setOf } from '../analysis/evaluators';
import { argumentFor } from '../analysis/matching';
import {
  type CallSite,
  chainOf,
  functionAround,
  isWrite,
  type Mention,
  type Scope,
  type Variable,
} from '../analysis/model';
import { nameOf, resultsOf, stringOf } from '../analysis/nodes';
import type { LibraryEntry } from '../packages/package';
import { type Project, remembered } from '../project/project';
import { argumentsFor } from './arguments';
import { meaningOf } from './lookup';
import { mentionsInSightOf } from './uses';

export interface PackagedCallee {
  readonly kind: 'packaged';
  readonly name: string;
  readonly entry: LibraryEntry;
}

export type Callee =
  { readonly kind: 'written'; readonly scope: Scope } | PackagedCallee | { readonly kind: 'unknown' };

const UNKNOWN: Callee = { kind: 'unknown' };

/** These give their first argument back. */
const PASSERS = setOf('structure unclass identity invisible force suppressWarnings suppressMessages');

/** A value may be handed down a chain of any length. */
const MAX_FOLLOWED = 200;

/** The calls that are written in a function, but not in the functions inside it. */
export const callsIn = remembered((_, fn: Scope) =>
  fn.document.analysis.calls.filter(
    ({ node, scope }) => fn.start <= node.start && node.end <= fn.end && functionAround(scope) === fn,
  ),
);

/** Whether the call is one of a package's function, and not of one that the project gives the same name. */
export function isPackaged(project: Project, { node, scope, name }: CallSite): boolean {
  const callee = name === null ? undefined : scope.document.analysis.mentionOf.get(node.callee);
  return callee !== undefined && meaningOf(project, callee).variables.length === 0;
}

/** The functions that `node` may give, following variables. */
export function functionsOf(
  project: Project,
  document: RDocument,
  node: Node,
  seen = new Set<Node>(),
): Callee[] {
  if (seen.has(node)) return [];
  if (seen.size > MAX_FOLLOWED) return [UNKNOWN];
  seen.add(node);
  const { scopeOf, mentionOf, siteOf } = document.analysis;
  const inner = operandsOf(node, '(')?.[0];
  if (inner !== undefined) return functionsOf(project, document, inner, seen);
  if (node.kind === 'function') return [{ kind: 'written', scope: scopeOf.get(node) as Scope }];
  const site = siteOf.get(node);
  if (site !== undefined) return functionsGivenBy(project, site, seen);
  const mention = mentionOf.get(node);
  if (mention === undefined) return [UNKNOWN];
  const { variables, shadows, entry } = meaningOf(project, mention);
  const recalled = mention.name === 'Recall' && entry !== null ? functionAround(mention.scope) : undefined;
  if (recalled !== undefined) return [{ kind: 'written', scope: recalled }];
  const found = [...shadows, ...variables].flatMap((variable) => functionsHeldBy(project, variable, seen));
  if (entry !== null) found.push({ kind: 'packaged', name: mention.name, entry });
  return shadows.length > 0 || (variables.length === 0 && entry === null) ? [...found, UNKNOWN] : found;
}

/** The expressions that may give a function its value. */
export function resultsOfFunction(project: Project, fn: Scope): Node[] {
  const exits = callsIn(project, fn).filter(({ name }) => name === 'return');
  const tails = fn.owner?.kind === 'function' ? resultsOf(fn.owner.body) : [];
  return [
    ...tails.filter((tail) => !exits.some(({ node }) => node === tail)),
    ...exits.flatMap(({ node }) => node.args[0]?.value ?? []),
  ];
}

function functionsGivenBy(project: Project, site: CallSite, seen: Set<Node>): Callee[] {
  const { node, scope, name } = site;
  if (node.bracket !== '(') return [UNKNOWN];
  const passed = PASSERS.has(name ?? '') ? argumentFor(['x'], site) : null;
  const found = name === 'match.fun' ? functionArgumentOf(site) : passed;
  if (found !== null && isPackaged(project, site)) return functionsOf(project, scope.document, found, seen);
  return functionsOf(project, scope.document, node.callee, seen).flatMap((maker) =>
    maker.kind === 'written'
      ? resultsOfFunction(project, maker.scope).flatMap((result) =>
          functionsOf(project, maker.scope.document, result, seen),
        )
      : UNKNOWN,
  );
}

export function functionsHeldBy(project: Project, variable: Variable, seen = new Set<Node>()): Callee[] {
  return variable.definitions.flatMap(({ kind, value, mention }) => {
    // A string may name a function.
    const own =
      value === null || (value.kind === 'constant' && stringOf(value) === null)
        ? []
        : [{ document: mention.scope.document, node: value }];
    const passed = kind === 'parameter' ? argumentsFor(project, variable) : [];
    if (kind === 'loop' || passed === null || (kind === 'assignment' && value === null)) return UNKNOWN;
    return [...own, ...passed].flatMap(({ document, node }) => functionsOf(project, document, node, seen));
  });
}

const membersIn = perDocument(({ analysis }) =>
  analysis.scopes.filter((scope) => scope.kind === 'function' && variableHolding(scope) === undefined),
);

/** The functions that a file gives this name as an element of a list or an object. */
export function memberFunctionsIn(document: RDocument, name: string): Scope[] {
  const wanted = `${name}()`;
  return membersIn(document).filter(({ label }) => label === wanted);
}

/** Also those that are given the name of `x$name` anywhere in the file, which it may or may not be. */
export function functionsLike(project: Project, document: RDocument, node: Node): Callee[] {
  const member = nameOf(operandsOf(node, '$')?.[1]);
  const named = member === null ? [] : memberFunctionsIn(document, member);
  return [
    ...functionsOf(project, document, node),
    ...named.map((scope): Callee => ({ kind: 'written', scope })),
  ];
}

/** The function that `lapply()` or its like applies in this call. */
export function appliedBy(site: CallSite): Node | null {
  const formals = MAPS.get(site.name ?? '');
  return formals === undefined ? functionArgumentOf(site) : argumentFor(formals, site);
}

/** The variable that a function is assigned to where it is written. */
export function variableHolding({ parent, owner, label }: Scope): Variable | undefined {
  const name = label.slice(0, -'()'.length);
  return chainOf(parent as Scope)
    .flatMap(({ variables }) => variables.get(name) ?? [])
    .find(({ definitions }) =>
      definitions.some(({ kind, value }) => kind === 'assignment' && value === owner),
    );
}

const possibleReadsOf = remembered((project, variable: Variable) =>
  mentionsInSightOf(project, variable).filter((mention) => {
    if (isWrite(mention)) return false;
    const { variables, shadows } = meaningOf(project, mention);
    return variables.includes(variable) || shadows.includes(variable);
  }),
);

/** The mentions of a function, but for its definitions. Null if it has no name. */
export function referencesTo(project: Project, fn: Scope): readonly Mention[] | null {
  const variable = variableHolding(fn);
  return variable === undefined ? null : possibleReadsOf(project, variable);
}

const sitesByCallee = perDocument(
  ({ analysis }) => new Map(analysis.calls.map((site) => [site.node.callee.end, site])),
);

/** The call that a mention is the function of. */
export function callOf({ node, scope, use, spelling }: Mention): CallSite | undefined {
  if (use !== 'call' || spelling === 'operator') return undefined;
  return sitesByCallee(scope.document).get(node.end);
}
