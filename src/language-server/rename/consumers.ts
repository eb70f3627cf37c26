// What a program does with the value of a call, as far as its text shows.
import type { Node } from '../../runtime/syntax/surface/tree';
import { perDocument } from '../analysis/document';
import { type CallSite, isWrite, type Mention, type Variable, valueIn } from '../analysis/model';
import { usesOf } from '../meaning/uses';
import type { Project } from '../project/project';

/** A call, or a use of a variable that was assigned one. */
export type Value = CallSite | Mention;

export type Consumer =
  | { readonly kind: 'member'; readonly name: string }
  | { readonly kind: 'argument'; readonly site: CallSite }
  /** A statement at top level, which prints it. */
  | { readonly kind: 'printed' }
  | { readonly kind: 'unknown' };

const parentsIn = perDocument(({ analysis }) => {
  const variables = analysis.scopes.flatMap((scope) => [...scope.variables.values()]);
  return {
    members: new Map(analysis.texts.map(({ owner, text }) => [owner, text])),
    holders: new Map<Node | null, Variable>(
      variables.flatMap((variable) =>
        variable.definitions.flatMap(({ kind, value }) =>
          kind === 'assignment' ? [[value, variable] as const] : [],
        ),
      ),
    ),
    statements: new Set(analysis.statements),
  };
});

export function consumersOf(project: Project, value: Value, seen = new Set<Variable>()): Consumer[] {
  const { node, scope, within } = value;
  const { members, holders, statements } = parentsIn(scope.document);
  const name = members.get(node);
  if (name !== undefined) return [{ kind: 'member', name }];
  if (within !== null && valueIn(within) === node) return [{ kind: 'argument', site: within.site }];
  const holder = holders.get(node);
  if (holder === undefined) return [{ kind: statements.has(node) ? 'printed' : 'unknown' }];
  if (seen.has(holder)) return [];
  seen.add(holder);
  return usesOf(project, holder).flatMap((use) => (isWrite(use) ? [] : consumersOf(project, use, seen)));
}
