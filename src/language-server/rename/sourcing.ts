// Sourced files that the project's links do not account for.
import { type CallSite, chainOf } from '../analysis/model';
import { argumentNamed, isGlobalEnvironment, unnamedArguments } from '../analysis/nodes';
import { isPackaged } from '../meaning/callees';
import type { ResolvedSourcing } from '../project/project';
import { type Doubt, isUnbound } from './doubts';
import { isGlobal, type Target, where, whereCall } from './plan';

/** `source(local = TRUE)` in a function runs the file among that function's variables. */
function isLocal({ site }: ResolvedSourcing): boolean {
  const isPlaced =
    argumentNamed(site.node, 'local', 'envir') !== null ||
    site.name !== 'source' ||
    site.node.args.length > 1;
  return site.scope.kind !== 'global' && isPlaced;
}

/** The calls that run the target's file in an environment of its own, whose members its variables become. */
export function sourcingsIntoEnvironments({ project, variables, documents }: Target): CallSite[] {
  const files = variables.flatMap(({ scope }) => (scope.kind === 'global' ? scope.document : []));
  return documents
    .flatMap((document) => project.sourcingsOf(document))
    .filter(({ site, runs }) => {
      const byPosition = site.name?.endsWith('source') ? unnamedArguments(site.node)[1] : undefined;
      const place = argumentNamed(site.node, 'local', 'envir') ?? byPosition ?? null;
      return place !== null && place.kind !== 'constant' && !isGlobalEnvironment(place) && files.some(runs);
    })
    .map(({ site }) => site);
}

export function sourcingConcerns(target: Target): { caveats: string[]; doubts: Doubt[] } {
  const { project, name, newName, variables, documents } = target;
  const caveats: string[] = [];
  const doubts: Doubt[] = [];
  for (const sourcing of documents.flatMap((document) => project.sourcingsOf(document))) {
    const { site, targets, runs } = sourcing;
    const call = `${site.name}() ${whereCall(target, site)}`;
    const around = isLocal(sourcing) ? chainOf(site.scope).slice(0, -1) : [];
    const isAround = variables.some(({ scope }) => around.includes(scope));
    if (targets.length === 0 && (isGlobal(target) || isAround) && isPackaged(project, site))
      caveats.push(`${call} runs a file that cannot be found, which may use '${name}'.`);
    const isShared = around.some((scope) => scope.variables.has(name) || scope.variables.has(newName));
    if (!isShared || !(isAround || isGlobal(target))) continue;
    const inside = [name, newName]
      .flatMap((each) => project.mentionsNamed(each))
      .filter(({ scope }) => runs(scope.document));
    if (inside.length > 0) caveats.push(`${call} runs a file among the variables of ${site.scope.label}.`);
    for (const mention of isAround
      ? inside.filter((each) => each.name === name && isUnbound(project, each))
      : [])
      doubts.push({
        mention,
        reason: `'${name}' ${where(target, mention)} means the variable when ${call} runs it.`,
      });
  }
  return { caveats, doubts };
}
