// The environments of a stopped program, for the diagram.
import type { Binding, Environment } from '../../../runtime/values';
import type { EnvironmentGraph, GraphBinding, GraphEnvironment } from '../../link/custom';
import type { SourceCatalog } from '../sources/catalog';
import type { Origins } from '../values/origins';
import { isUnforced, type Previews, settledValue } from '../values/previews';
import { reachableEnvironments } from '../values/reachable';
import type { CallStack } from './call-stack';

const MOST_ENVIRONMENTS = 1000;
const MOST_BINDINGS = 50;
const MOST_FRAMES = 200;
const VALUES_SEARCHED = 50_000;

export interface GraphNeeds {
  readonly origins: Origins;
  readonly previews: Previews;
  readonly sources: Pick<SourceCatalog, 'placeOf'>;
}

function graphBinding(previews: Previews, name: string, binding: Binding): GraphBinding {
  const described = { name, preview: previews.ofBinding(binding) };
  if (isUnforced(binding)) return { ...described, kind: 'promise', target: binding.env?.serial };
  const value = settledValue(binding);
  if (value?.type === 'closure') return { ...described, kind: 'closure', target: value.env.serial };
  return value?.type === 'environment'
    ? { ...described, kind: 'environment', target: value.serial }
    : { ...described, kind: 'value' };
}

function graphEnvironment({ origins, previews, sources }: GraphNeeds, env: Environment): GraphEnvironment {
  const { name, kind, call } = origins.of(env);
  const names = kind === 'package' ? [] : env.names();
  return {
    id: env.serial,
    name,
    kind,
    parent: env.parent?.parent ? env.parent.serial : undefined,
    bindings: names
      .slice(0, MOST_BINDINGS)
      .map((key) => graphBinding(previews, key, env.binding(key) as Binding)),
    bindingCount: kind === 'package' ? env.size : names.length,
    madeAt: sources.placeOf(call?.position ?? null),
  };
}

export function environmentGraph(stack: CallStack, needs: GraphNeeds): EnvironmentGraph {
  const entries = stack.entries.slice(0, MOST_FRAMES);
  const environments: GraphEnvironment[] = [];
  for (const env of reachableEnvironments(
    [...entries.map(({ scope }) => scope.env), entries[0].level.viewpoint.globalEnv],
    VALUES_SEARCHED,
  )) {
    if (env.parent !== null && environments.push(graphEnvironment(needs, env)) === MOST_ENVIRONMENTS) break;
  }
  const frames = stack
    .frames(0, MOST_FRAMES)
    .map(({ id, name }, i) => ({ frameId: id, name, environment: entries[i].scope.env.serial }));
  return { environments, frames };
}
