// Whether what a promise reads has changed since it was made.
import { identical } from '../../../runtime/library/base/types/identical';
import {
  type Binding,
  type Environment,
  isAtomic,
  NULL,
  type RPromise,
  shareBinding,
} from '../../../runtime/values';
import { settledValue } from '../values/previews';
import { follow, homeOf, type Path, pathText, reach, type Reached } from './paths';
import { readsOf } from './reads';
import { LONGEST_COPIED } from './selections';

export interface Reading {
  readonly path: Path;
  /** Null for the promise's own environment, which a reading must not keep alive. */
  readonly start: Environment | null;
  readonly was: Reached;
}

export interface Change {
  readonly name: string;
  readonly before: Binding;
  /** Undefined for a variable that has been removed. */
  readonly after: Binding | undefined;
}

export function isShort(binding: Binding): boolean {
  const value = settledValue(binding);
  return value === NULL || (value !== undefined && isAtomic(value) && value.length <= LONGEST_COPIED);
}

export function readingsOf(
  { expr, env }: RPromise,
  isWanted = (_binding: Binding): boolean => true,
): Reading[] {
  return (env === null ? [] : readsOf(expr, env)).flatMap(({ start, ...path }) => {
    const was = homeOf(path, start)?.role === 'package' ? undefined : reach(path, start);
    if (was === undefined || !isWanted(was.binding)) return [];
    shareBinding(was.binding);
    return [{ path, start: start === env ? null : start, was }];
  });
}

function isSameValue(before: Binding, after: Binding): boolean {
  const [a, b] = [settledValue(before), settledValue(after)];
  return before === after || (a !== undefined && b !== undefined && identical(a, b));
}

export function changedReadings(promise: RPromise, readings: readonly Reading[]): Change[] {
  const changes = new Map<string, Change>();
  for (const { path, start, was } of readings) {
    const env = start ?? (promise.env as Environment);
    // A promise that was in the way may have been forced since.
    const [before, after] = [follow(was, env), reach(path, env)];
    if (after !== undefined && isSameValue(before.binding, after.binding)) continue;
    const name = pathText(path, before.rest.length);
    changes.set(name, { name, before: before.binding, after: after?.binding });
  }
  return [...changes.values()];
}
