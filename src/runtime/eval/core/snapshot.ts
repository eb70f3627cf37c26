import { RObject } from '../../values';
import { Frame } from './frame';

/** Puts something back as it was. */
export type Restore = () => void;

/** State that is too large to copy, such as a connection's. It calls `Interpreter.noteEffect` before each change. */
export interface AnnouncesChanges {
  readonly announcesChanges: true;
}

/**
 * R's values do not change, but for environments, which an observer hears of. Nor does what is frozen, or all that
 * it holds. A frame belongs to the stack.
 */
function isCopied(value: unknown): value is object {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return false;
  if (Object.isFrozen(value)) return false;
  return !(value instanceof RObject || value instanceof Frame || 'announcesChanges' in value);
}

/** What `target` holds directly, and the way to make it hold just that again. */
function copyOf(target: object): { held: unknown[]; restore: Restore } {
  if (Array.isArray(target)) {
    const items: unknown[] = target.slice();
    return { held: items, restore: () => Object.assign(target, items, { length: items.length }) };
  }
  if (target instanceof Map) {
    const [keys, values] = [[...target.keys()], [...target.values()]];
    const restore = (): void => {
      target.clear();
      keys.forEach((key, i) => target.set(key, values[i]));
    };
    return { held: values, restore };
  }
  if (target instanceof Set) {
    const members = [...target];
    const restore = (): void => {
      target.clear();
      members.forEach((member) => target.add(member));
    };
    return { held: members, restore };
  }
  const fields = { ...target };
  return { held: Object.values(fields), restore: () => Object.assign(target, fields) };
}

/** Copies `root` and all that it leads to, however deep, except by way of `owner`. Each object keeps its identity. */
export function snapshot(root: object, owner: object): Restore {
  const restores: Restore[] = [];
  // Iteration takes in the members that it adds.
  const targets = new Set([root]);
  for (const target of targets) {
    const { held, restore } = copyOf(target);
    restores.push(restore);
    for (const value of held) if (value !== owner && isCopied(value)) targets.add(value);
  }
  return () => restores.forEach((restore) => restore());
}
