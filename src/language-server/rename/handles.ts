// Code that gives the environment of a variable as a value, through which it can be reached by any name.
import type { Node } from '../../runtime/syntax/surface/tree';
import { isAmongFields } from '../analysis/blocks';
import { perDocument } from '../analysis/document';
import { setOf } from '../analysis/evaluators';
import { type CallSite, chainOf, functionAround, type Scope } from '../analysis/model';
import { callOf, functionsOf, isPackaged, referencesTo } from '../meaning/callees';
import { usesOf } from '../meaning/uses';
import { isGlobal, type Target, where } from './plan';

const TOP_LEVEL_HANDLES = setOf('globalenv topenv asNamespace getNamespace global_env ns_env');
const CALLER_HANDLES = setOf('parent.frame caller_env eval.parent');
const ENCLOSURE_HANDLES = setOf('environment current_env parent.env fn_env env_parent get_env');

const STACK_HANDLES = setOf('sys.frame sys.frames');

const handleCallsIn = perDocument(({ analysis }) =>
  analysis.calls.filter(({ name }) =>
    [TOP_LEVEL_HANDLES, CALLER_HANDLES, ENCLOSURE_HANDLES, STACK_HANDLES].some((names) =>
      names.has(name ?? ''),
    ),
  ),
);

/** Whether the call is `environment()`, written where one of the target's variables lives. */
export function isOwnEnvironment({ variables }: Target, { name, node, piped, scope }: CallSite): boolean {
  const isAsked =
    (name === 'environment' || name === 'current_env') && node.args.length === 0 && piped === null;
  return isAsked && variables.some((variable) => variable.scope === scope);
}

function mayGiveHome(target: Target, site: CallSite): boolean {
  const { project, variables } = target;
  const name = site.name ?? '';
  const homes = variables.map(({ scope }) => scope);
  const isInHome = (scope: Scope): boolean =>
    scope.kind === 'global' ? isGlobal(target) : homes.includes(scope);
  if (TOP_LEVEL_HANDLES.has(name)) return isGlobal(target);
  if (STACK_HANDLES.has(name)) return true;
  if (CALLER_HANDLES.has(name)) {
    const fn = functionAround(site.scope);
    if (fn === undefined || site.node.args.length > (name === 'eval.parent' ? 1 : 0)) return true;
    return (
      referencesTo(project, fn)?.some(({ scope }) => isInHome(scope)) ?? chainOf(fn).slice(1).some(isInHome)
    );
  }
  if (site.node.args.length === 0 && site.piped === null) return isOwnEnvironment(target, site);
  return (
    isGlobal(target) ||
    homes.some((home) => home.document.analysis.scopes.some(({ parent }) => parent === home))
  );
}

/** After `environment(f) <- e`, or as a class's method, `f` looks up the names that it does not bind somewhere else. */
export function rehomingCaveats(target: Target): string[] {
  const { project, name, variables, mentions } = target;
  const users = new Set(
    mentions
      .flatMap(({ scope }) => chainOf(scope))
      .filter((fn) => fn.kind === 'function' && variables.some(({ scope }) => !chainOf(scope).includes(fn))),
  );
  const replacers = project.mentionsNamed('environment<-').filter((replacer) => {
    const node = callOf(replacer)?.node.args[0]?.value;
    const replaced = node ? functionsOf(project, replacer.scope.document, node) : [];
    return replaced.some((fn) => fn.kind === 'written' && users.has(fn.scope));
  });
  const adoptions = [...users]
    .flatMap((fn) => referencesTo(project, fn) ?? [])
    .filter(({ scope }) => isAmongFields(scope));
  return [...replacers, ...adoptions].map(
    (place) => `A function that uses '${name}' gets another environment ${where(target, place)}.`,
  );
}

/** The calls that may give it, and the mentions of variables that are assigned those. */
export function handlesOf(target: Target): ReadonlySet<Node> {
  const { project, documents } = target;
  const handles = new Set<Node>();
  for (const document of documents) {
    const { analysis } = document;
    const sites = handleCallsIn(document).filter(
      (site) => mayGiveHome(target, site) && isPackaged(project, site),
    );
    const named = isGlobal(target) ? (analysis.mentionsNamed.get('.GlobalEnv') ?? []) : [];
    const direct = new Set([...sites, ...named].map(({ node }) => node));
    direct.forEach((node) => handles.add(node));
    for (const variable of direct.size === 0
      ? []
      : analysis.scopes.flatMap(({ variables }) => [...variables.values()])) {
      if (variable.definitions.some(({ value }) => value !== null && direct.has(value)))
        usesOf(project, variable).forEach(({ node }) => handles.add(node));
    }
  }
  return handles;
}
