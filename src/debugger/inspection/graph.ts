// The environments of a stopped program, for the diagram.
import type { Binding, Environment } from '../../runtime/values';
import type { Run } from '../engine/run';
import type { Stop } from '../engine/stop';
import type { EnvironmentGraph, GraphBinding, GraphEnvironment } from '../protocol/custom';
import { isUnforced, settledValue } from './previews';
import { reachableEnvironments } from './reachable';

const MOST_ENVIRONMENTS = 1000;
const MOST_BINDINGS = 50;
const MOST_FRAMES = 200;
const VALUES_SEARCHED = 50_000;

function graphBinding({ previews }: Run, name: string, binding: Binding): GraphBinding {
  const described = { name, preview: previews.ofBinding(binding) };
  if (isUnforced(binding)) return { ...described, kind: 'promise', target: binding.env?.serial };
  const value = settledValue(binding);
  if (value?.type === 'closure') return { ...described, kind: 'closure', target: value.env.serial };
  return value?.type === 'environment'
    ? { ...described, kind: 'environment', target: value.serial }
    : { ...described, kind: 'value' };
}

function graphEnvironment(run: Run, env: Environment): GraphEnvironment {
  const { name, kind, call } = run.origins.of(env);
  const names = kind === 'package' ? [] : env.names();
  return {
    id: env.serial,
    name,
    kind,
    parent: env.parent?.parent ? env.parent.serial : undefined,
    bindings: names.slice(0, MOST_BINDINGS).map((key) => graphBinding(run, key, env.binding(key) as Binding)),
    bindingCount: kind === 'package' ? env.size : names.length,
    madeAt: run.engine.sources.placeOf(call?.position ?? null),
  };
}

export function environmentGraph({ run, stack }: Stop): EnvironmentGraph {
  const entries = stack.entries.slice(0, MOST_FRAMES);
  const environments: GraphEnvironment[] = [];
  for (const env of reachableEnvironments(
    [...entries.map(({ scope }) => scope.env), run.r.globalEnv],
    VALUES_SEARCHED,
  )) {
    if (env.parent !== null && environments.push(graphEnvironment(run, env)) === MOST_ENVIRONMENTS) break;
  }
  const frames = stack
    .frames(0, MOST_FRAMES)
    .map(({ id, name }, i) => ({ frameId: id, name, environment: entries[i].scope.env.serial }));
  return { environments, frames };
}
