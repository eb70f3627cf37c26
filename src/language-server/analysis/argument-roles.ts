// What a call of the library does with each of its arguments, where that is more than to evaluate it.
import type { Node } from '../../runtime/syntax/surface/tree';
import {
  ASSIGNERS,
  DATA_VERBS,
  FUNCTION_NAMERS,
  FUNCTIONALS,
  GETTERS,
  NAME_TAKERS,
  REMOVERS,
  takesTemplates,
} from './evaluators';
import { argumentFor } from './matching';
import type { CallSite } from './model';
import { argumentNamed, isCallOf, isGlobalEnvironment, stringOf, stringsIn, unnamedArguments } from './nodes';
import { BRACES, type Delimiters } from './templates';

/** Where `get()` or `assign()` looks: in the scope of the call, in the global one, or who knows where. */
export function environmentOf({ node, name }: CallSite): 'here' | 'global' | 'elsewhere' {
  const before = ASSIGNERS.has(name ?? '') ? 2 : 1;
  const byPosition = REMOVERS.has(name ?? '') ? undefined : unnamedArguments(node)[before];
  const given = argumentNamed(node, 'envir', 'env', 'pos', 'where', 'assign.env') ?? byPosition;
  if (name === 'dynGet') return 'elsewhere';
  if (given === undefined || (isCallOf(given, 'environment') && given.args.length === 0)) return 'here';
  return isGlobalEnvironment(given) ? 'global' : 'elsewhere';
}

/** The argument that names a function, in a string or not. */
export function functionArgumentOf(site: CallSite): Node | null {
  const formals = FUNCTIONALS.get(site.name ?? '') ?? FUNCTION_NAMERS.get(site.name ?? '');
  return formals === undefined ? argumentNamed(site.node, 'FUN') : argumentFor(formals, site);
}

/** The arguments whose values are names of variables. */
export function nameArgumentsOf(site: CallSite): Node[] {
  const name = site.name ?? '';
  if (REMOVERS.has(name) || name === 'save') {
    const list = argumentNamed(site.node, 'list');
    return [...unnamedArguments(site.node).flatMap(stringsIn), ...(list === null ? [] : [list])];
  }
  const takesName = [GETTERS, ASSIGNERS, NAME_TAKERS].some((names) => names.has(name));
  const first = takesName ? argumentFor(['x'], site) : null;
  return first === null ? [] : [first];
}

/** Null unless the call's strings hold code that runs where it is written. */
export function delimitersOf({ name, node }: CallSite): Delimiters | null {
  if (!takesTemplates(name ?? '') || argumentNamed(node, '.envir', '.transformer') !== null) return null;
  const open = stringOf(argumentNamed(node, '.open')) || BRACES.open;
  return { open, close: stringOf(argumentNamed(node, '.close')) || BRACES.close };
}

/** An argument of glue() that has a name is a variable or an option. */
export function templatesOf({ name, node, piped }: CallSite): Node[] {
  if (name?.startsWith('cli_')) return node.args.flatMap(({ value }) => value ?? []);
  const given = [...(piped === null ? [] : [piped]), ...unnamedArguments(node)];
  return DATA_VERBS.has(name ?? '') ? given.slice(1) : given;
}
