import {
  type Environment,
  isAtomic,
  isCode,
  type Referent,
  RObject,
  walkReferences,
} from '../../../runtime/values';
import type { Level } from '../stack/level';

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
  const looksInside = (env: Environment): boolean => budget === Infinity || env.role !== 'package';
  const seen = new Set<Environment>();
  for (const referent of walkReferences(roots, { looksInside, isWanted: mayLeadOn, budget })) {
    if (referent.type !== 'environment' || seen.has(referent)) continue;
    seen.add(referent);
    yield referent;
  }
}

/** A definition that is loaded on first use holds nothing of the program's. Nor does the record of a source file. */
function mayLeadOn(referent: Referent): boolean {
  if (!(referent instanceof RObject)) return referent.type !== 'deferred';
  if (referent.attributes?.classes?.includes('srcfile')) return false;
  return referent.attributes !== null || !(isAtomic(referent) || isCode(referent));
}

export function environmentWithSerial(top: Level, serial: number): Environment | undefined {
  for (const env of reachableEnvironments(rootsOf(top))) if (env.serial === serial) return env;
  return undefined;
}

export function* lookupChain(start: Environment | null): Generator<Environment> {
  for (let env = start; env !== null && env.parent !== null; env = env.parent) yield env;
}
