// Environment variables. Windows keeps the spelling of a name, but ignores its case.
import { IS_WINDOWS } from './system';

export type Variables = Readonly<Record<string, string>>;

/** Undefined stands for a variable that is not set. */
export type VariableChanges = Readonly<Record<string, string | undefined>>;

const keyOf = (name: string): string => (IS_WINDOWS ? name.toUpperCase() : name);

export function variableIn(variables: VariableChanges, name: string): string | undefined {
  if (Object.hasOwn(variables, name)) return variables[name];
  return Object.entries(variables).find(([other]) => keyOf(other) === keyOf(name))?.[1];
}

/** Each layer overrides those before it. A name keeps the spelling that it had first. */
export function mergeVariables(...layers: readonly VariableChanges[]): Variables {
  const merged = new Map<string, [name: string, value: string]>();
  for (const [name, value] of layers.flatMap((layer) => Object.entries(layer))) {
    const key = keyOf(name);
    if (value === undefined) merged.delete(key);
    else merged.set(key, [merged.get(key)?.[0] ?? name, value]);
  }
  return Object.fromEntries(merged.values());
}

/** What setting a variable to `value` makes of it. On Windows, to empty one is to remove it. */
export function valueOnceSet(value: string): string | null {
  return IS_WINDOWS && value === '' ? null : value;
}
