import { type Binding, type Environment, isListLike } from '../../runtime/values';
import type { Level } from '../stack/level';

function* partsOf(
  binding: Exclude<Binding, number>,
  opensPackages: boolean,
): Generator<Binding | undefined | null> {
  switch (binding.type) {
    case 'promise':
      return yield binding.value ?? binding.env;
    case '...':
      return yield* binding.values;
    case 'active':
      return yield binding.fn;
    case 'deferred':
      return;
    case 'closure':
      yield binding.env;
      break;
    case 'environment':
      yield binding.parent;
      if (opensPackages || !binding.isTopLevel || binding.name === 'R_GlobalEnv') yield* binding.slots;
      break;
    default:
      if (isListLike(binding)) yield* binding.data;
  }
  yield* binding.attributes?.values ?? [];
}

/** The environments of the stack, and Global. */
export function rootsOf(top: Level): Environment[] {
  const onStack = [...top.downwards()].flatMap((level) => [level.env, level.activation?.env ?? level.env]);
  return [...onStack, top.viewpoint.globalEnv];
}

/**
 * The environments that `roots` lead to, nearest first. With a `budget` it gives up after
 * that many values, and does not look inside packages.
 */
export function* reachableEnvironments(
  roots: readonly Environment[],
  budget = Infinity,
): Generator<Environment> {
  const queue = new Set<Exclude<Binding, number>>(roots);
  let left = budget;
  for (const value of queue) {
    if (value.type === 'environment') yield value;
    if (left <= 0) continue;
    for (const part of partsOf(value, budget === Infinity)) {
      if (typeof part === 'object' && part !== null && mayLeadOn(part)) queue.add(part);
      if (--left <= 0) break;
    }
  }
}

function mayLeadOn(binding: Exclude<Binding, number>): boolean {
  return !('na' in binding) || isListLike(binding) || binding.attributes !== null;
}

export function environmentWithSerial(top: Level, serial: number): Environment | undefined {
  for (const env of reachableEnvironments(rootsOf(top))) if (env.serial === serial) return env;
  return undefined;
}
