// From a variable to the places that mention it.
import { chainOf, isParameter, type Mention, type Variable } from '../analysis/model';
import { type Project, remembered } from '../project/project';
import { meaningOf } from './lookup';

/** The names of arguments, anywhere, that could be matched to a parameter of this name. */
export function tagsFitting(project: Project, name: string): Mention[] {
  const prefixes = Array.from(name, (_, i) => name.slice(0, i + 1));
  return prefixes
    .flatMap((prefix) => project.mentionsNamed(prefix))
    .filter(({ use }) => use === 'argument name');
}

/** The mentions of a variable's name from which a lookup could reach it. */
export function mentionsInSightOf(project: Project, { name, scope }: Variable): Mention[] {
  const named =
    scope.kind === 'global'
      ? project.mentionsNamed(name)
      : (scope.document.analysis.mentionsNamed.get(name) ?? []).filter((mention) =>
          chainOf(mention.scope).includes(scope),
        );
  return named.filter(({ use }) => use !== 'argument name');
}

/** The mentions that may mean a variable, definitions included, but for the names of arguments. */
export const usesOf = remembered((project, variable: Variable) =>
  mentionsInSightOf(project, variable).filter((mention) =>
    meaningOf(project, mention).variables.includes(variable),
  ),
);

/** Variables that are one, or that one use may mean either of, with all their mentions. */
export interface Family {
  readonly variables: ReadonlySet<Variable>;
  readonly mentions: ReadonlySet<Mention>;
}

export function familyOf(project: Project, first: readonly Variable[]): Family {
  const variables = new Set(first);
  const mentions = new Set<Mention>();
  /** All top-level variables of one name have the same mentions in sight, so each list is searched once for all. */
  const candidates = new Set<Mention>();
  let hasGlobal = false;
  let hasParameter = false;
  for (let visited = 0; visited < variables.size;) {
    for (const variable of [...variables].slice(visited)) {
      const isGlobal = variable.scope.kind === 'global';
      if (!isGlobal || !hasGlobal)
        mentionsInSightOf(project, variable).forEach((mention) => candidates.add(mention));
      if (isParameter(variable) && !hasParameter && variable.name !== '...')
        tagsFitting(project, variable.name).forEach((tag) => candidates.add(tag));
      hasGlobal ||= isGlobal;
      hasParameter ||= isParameter(variable);
      visited++;
    }
    for (const mention of candidates) {
      const meant = mentions.has(mention) ? [] : meaningOf(project, mention).variables;
      if (!meant.some((variable) => variables.has(variable))) continue;
      mentions.add(mention);
      meant.forEach((variable) => variables.add(variable));
    }
  }
  return { variables, mentions };
}
