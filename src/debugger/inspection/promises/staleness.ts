// Whether the variables that a promise reads have changed since it was made.
import { type Binding, isAtomic, type RPromise, type RValue, shareBinding } from '../../../runtime/values';
import { settledValue } from '../values/previews';

const LONGEST_COMPARED = 1000;

export interface Reading {
  readonly name: string;
  readonly binding: Binding;
}

const namesByCode = new WeakMap<object, readonly string[]>();

function collectNames(expr: RValue, names: Set<string>): void {
  if (expr.type === 'symbol') names.add(expr.name);
  // A function reads its variables when it is called, whenever the promise was forced.
  if (expr.type !== 'language' || ['function', 'quote', '~', '::', ':::'].includes(expr.name ?? '')) return;
  const operands = expr.name === '$' || expr.name === '@' ? expr.args.slice(0, 1) : expr.args;
  for (const part of [expr.fn, ...operands]) collectNames(part, names);
}

function bindingSeenBy(promise: RPromise, name: string): Binding | undefined {
  const home = promise.env?.where(name);
  return home && home.role !== 'package' ? home.binding(name) : undefined;
}

export function isShort(binding: Binding): boolean {
  const value = settledValue(binding);
  return value !== undefined && isAtomic(value) && value.length <= LONGEST_COMPARED;
}

export function readingsOf(promise: RPromise, isWanted = (_binding: Binding): boolean => true): Reading[] {
  let names = namesByCode.get(promise.code);
  if (names === undefined) {
    const found = new Set<string>();
    collectNames(promise.expr, found);
    namesByCode.set(promise.code, (names = [...found]));
  }
  return names.flatMap((name) => {
    const binding = bindingSeenBy(promise, name);
    if (binding === undefined || !isWanted(binding)) return [];
    shareBinding(binding);
    return [{ name, binding }];
  });
}

function isSameValue(before: Binding, after: Binding): boolean {
  if (before === after) return true;
  const [a, b] = [settledValue(before), settledValue(after)];
  if (a === undefined || b === undefined || !isAtomic(a) || !isAtomic(b)) return a !== undefined && a === b;
  if (a.type !== b.type || a.length !== b.length || a.attributes !== b.attributes) return false;
  if (a.length > LONGEST_COMPARED) return a.data === b.data;
  for (let i = 0; i < a.length; i++) if (!Object.is(a.at(i), b.at(i))) return false;
  return true;
}

/** `after` is undefined for a variable that has been removed. */
export function changedReadings(
  promise: RPromise,
  readings: readonly Reading[],
): { name: string; before: Binding; after: Binding | undefined }[] {
  return readings.flatMap(({ name, binding: before }) => {
    const after = bindingSeenBy(promise, name);
    return after !== undefined && isSameValue(before, after) ? [] : [{ name, before, after }];
  });
}
