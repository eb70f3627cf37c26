// Which functions a call may run, and which calls may run a function.
import { type Node, operandsOf } from '../../runtime/syntax/surface/tree';
import { functionArgumentOf } from '../analysis/argument-roles';
import { perDocument, type RDocument } from '../analysis/document';
import { MAPS } from '../analysis/evaluators';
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
import type { LibraryEntry } from '../packages/package';
import { type Project, remembered } from '../project/project';
import { meaningOf } from './lookup';
import { usesOf } from './uses';

export type Callee =
  | { readonly kind: 'written'; readonly scope: Scope }
  | { readonly kind: 'packaged'; readonly name: string; readonly entry: LibraryEntry }
  | { readonly kind: 'unknown' };

const UNKNOWN: Callee = { kind: 'unknown' };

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
  seen.add(node);
  const { scopeOf, mentionOf } = document.analysis;
  const inner = operandsOf(node, '(')?.[0];
  if (inner !== undefined) return functionsOf(project, document, inner, seen);
  if (node.kind === 'function') return [{ kind: 'written', scope: scopeOf.get(node) as Scope }];
  const mention = mentionOf.get(node);
  if (mention === undefined) return [UNKNOWN];
  const { variables, shadows, entry } = meaningOf(project, mention);
  const found = variables.flatMap((variable) => functionsHeldBy(project, variable, seen));
  if (entry !== null) found.push({ kind: 'packaged', name: mention.name, entry });
  return shadows.length > 0 || (variables.length === 0 && entry === null) ? [...found, UNKNOWN] : found;
}

export function functionsHeldBy(
  project: Project,
  { definitions }: Variable,
  seen = new Set<Node>(),
): Callee[] {
  return definitions.flatMap(({ kind, value, mention }) => {
    if (kind !== 'assignment' || value === null) return UNKNOWN;
    return value.kind === 'constant' ? [] : functionsOf(project, mention.scope.document, value, seen);
  });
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

/** The mentions of a function, but for its definitions. Null if it has no name. */
export function referencesTo(project: Project, fn: Scope): Mention[] | null {
  const variable = variableHolding(fn);
  return variable === undefined ? null : usesOf(project, variable).filter((mention) => !isWrite(mention));
}

const sitesByCallee = perDocument(
  ({ analysis }) => new Map(analysis.calls.map((site) => [site.node.callee.end, site])),
);

/** The call that a mention is the function of. */
export function callOf({ node, scope, use, spelling }: Mention): CallSite | undefined {
  if (use !== 'call' || spelling === 'operator') return undefined;
  return sitesByCallee(scope.document).get(node.end);
}
