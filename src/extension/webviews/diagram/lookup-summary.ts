import type { Scene } from './scene';

const MOST_STEPS = 6;

/** The lookup path in words: `limit: with(iris) → found in f()`. */
export function summarizeLookup({ graph, lookup }: Scene): string {
  if (!lookup) return '';
  const byId = new Map(graph.environments.map((environment) => [environment.id, environment]));
  const steps = lookup.searched.map((id) => byId.get(id)?.name ?? '…');
  const outcome = lookup.found ? `found in ${steps.pop()}` : 'not found';
  const global = lookup.searched.findIndex((id) => byId.get(id)?.kind === 'global');
  if (global >= 0 && steps.length > global + 1) steps.splice(global + 1, Infinity, 'search path');
  if (steps.length > MOST_STEPS) steps.splice(2, steps.length - 4, `${steps.length - 4} more`);
  return `${lookup.name}: ${[...steps, outcome].join(' → ')}`;
}
