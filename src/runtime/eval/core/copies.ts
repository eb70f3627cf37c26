// Shallow copies of JavaScript's objects, from which each can be made just as it was.
import { Buffer } from 'node:buffer';

export interface Copy {
  /** What the object held directly. */
  readonly held: readonly unknown[];
  /** Whether it still holds just that. */
  isCurrent(): boolean;
  restore(): void;
}

export function haveSameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (!Object.is(a[i], b[i])) return false;
  return true;
}

export function refill<T>(target: T[], items: readonly T[]): void {
  target.length = items.length;
  for (let i = 0; i < items.length; i++) target[i] = items[i];
}

function copyOfArray(target: unknown[]): Copy {
  const held = target.slice();
  return { held, isCurrent: () => haveSameItems(target, held), restore: () => refill(target, held) };
}

function copyOfMap(target: Map<unknown, unknown>): Copy {
  const contents = (): unknown[] => [...target.keys(), ...target.values()];
  const [held, { size }] = [contents(), target];
  const restore = (): void => {
    target.clear();
    for (let i = 0; i < size; i++) target.set(held[i], held[size + i]);
  };
  return { held, isCurrent: () => haveSameItems(contents(), held), restore };
}

function copyOfSet(target: Set<unknown>): Copy {
  const held = [...target];
  const restore = (): void => {
    target.clear();
    held.forEach((member) => target.add(member));
  };
  return { held, isCurrent: () => haveSameItems([...target], held), restore };
}

function copyOfBytes({ buffer, byteOffset, byteLength }: ArrayBufferView): Copy {
  const target = Buffer.from(buffer, byteOffset, byteLength);
  const bytes = Buffer.from(target);
  return { held: [], isCurrent: () => target.equals(bytes), restore: () => target.set(bytes) };
}

class FieldsCopy implements Copy {
  private readonly fields: Record<string, unknown>;

  constructor(private readonly target: Record<string, unknown>) {
    this.fields = { ...target };
  }

  get held(): unknown[] {
    return Object.values(this.fields);
  }

  isCurrent(): boolean {
    const { target, fields } = this;
    for (const name in target) if (!Object.is(target[name], fields[name])) return false;
    return true;
  }

  restore(): void {
    Object.assign(this.target, this.fields);
  }
}

export function copyOf(target: object): Copy {
  if (Array.isArray(target)) return copyOfArray(target);
  if (target instanceof Map) return copyOfMap(target);
  if (target instanceof Set) return copyOfSet(target);
  return ArrayBuffer.isView(target) ? copyOfBytes(target) : new FieldsCopy(target as Record<string, unknown>);
}
