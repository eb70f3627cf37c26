import { RObject } from '../../values';
import { type Copy, copyOf } from './copies';
import { Frame } from './frame';

/** Puts something back as it was. */
export type Restore = () => void;

/** State that is too large to copy for each watch, such as a connection's. It calls `Interpreter.noteEffect` before each change. */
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

/** Copies `root` and all that it leads to, however deep, except by way of `owner`. Each object keeps its identity. */
export function snapshot(root: object, owner: object): Restore {
  const copies: Copy[] = [];
  // Iteration takes in the members that it adds.
  const targets = new Set([root]);
  for (const target of targets) {
    const copy = copyOf(target);
    copies.push(copy);
    for (const value of copy.held) if (value !== owner && isCopied(value)) targets.add(value);
  }
  return () => copies.forEach((copy) => copy.restore());
}
