// Decides which variable each mention of a name means.
import type { Node } from '../../runtime/syntax/surface/tree';
import type { Library } from './library';
import { collect, define } from './collect';
import { matchArguments } from './matching';
import {
  type Analysis,
  type CallSite,
  chainOf,
  type Definition,
  functionOf,
  type Mention,
  touches,
  type Variable,
} from './model';

/** `<<-` writes to the nearest variable outside its own scope, or makes a global one. */
function resolveOuterWrite(definition: Definition, analysis: Analysis): void {
  const { scope, name } = definition.mention;
  const outerScopes = chainOf(scope).slice(1);
  const target = outerScopes.find(({ variables }) => variables.has(name)) ?? analysis.scopes[0];
  define(target, { ...definition, covers: { start: -1, end: -1 }, visibleFrom: target.start });
}

/** A call passes over variables that are no functions, as `c(c, 1)` does. */
function mayBeCalled(variable: Variable, isLibraryFunction: () => boolean): boolean {
  if (variable.definitions.some(({ value }) => value?.kind === 'function')) return true;
  const isConstant = variable.definitions.every(
    ({ kind, value }) => kind === 'assignment' && value?.kind === 'constant',
  );
  return !isConstant && !isLibraryFunction();
}

function resolveUse(mention: Mention, isLibraryFunction: () => boolean): void {
  // A function's body runs later than it is written, by when all that is around it may have run.
  let runsLater = false;
  for (const scope of chainOf(mention.scope)) {
    const variable = scope.variables.get(mention.name);
    const isInDefault = scope.owner?.kind === 'function' && mention.end <= scope.owner.body.start;
    const seesAll = runsLater || isInDefault;
    runsLater ||= scope.kind === 'function';
    if (variable === undefined || (mention.use === 'call' && !mayBeCalled(variable, isLibraryFunction)))
      continue;
    if (!seesAll && variable.definitions.every(({ visibleFrom }) => mention.start < visibleFrom)) continue;
    mention.variables.push(variable);
    variable.mentions.push(mention);
    if (seesAll || variable.definitions.some(({ covers }) => touches(covers, mention.start))) return;
  }
}

/** The `size` of `f(size = 1)` is a mention of `f`'s parameter. */
function resolveArgumentNames(site: CallSite, analysis: Analysis): void {
  const callee = analysis.mentionOf.get(site.node.callee)?.variables[0];
  const fn = callee === undefined ? null : functionOf(callee);
  if (fn === null) return;
  const formals = fn.formals.map(({ name }) => name);
  const matches = matchArguments(
    formals.map(({ name }) => name),
    site,
  );
  site.node.args.forEach(({ name: tag }, index) => {
    const parameter = analysis.mentionOf.get(formals[matches[index].formal])?.variables[0];
    if (tag === null || parameter === undefined || parameter.name === '...') return;
    const { start, end } = tag;
    const { name } = parameter;
    const mention: Mention = {
      start,
      end,
      name,
      scope: site.scope,
      use: 'argument name',
      inString: false,
      variables: [parameter],
    };
    parameter.mentions.push(mention);
    analysis.mentions.push(mention);
  });
}

export function analyse(text: string, statements: readonly Node[], library: Library): Analysis {
  const { analysis, outerWrites } = collect(text, statements);
  for (const definition of outerWrites) resolveOuterWrite(definition, analysis);
  for (const mention of analysis.mentions) {
    if (mention.variables.length > 0) continue;
    resolveUse(mention, () => Boolean(library.find(mention.name, analysis.packages)?.parameters));
  }
  for (const site of analysis.calls) resolveArgumentNames(site, analysis);
  return analysis;
}
