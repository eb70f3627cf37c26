const SLOT_BITS = 13;
const MAX_LENGTH = 48;
const FNV_PRIME = 0x01000193;

function hashOf(text: string): number {
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), FNV_PRIME);
  return hash ^ (hash >>> SLOT_BITS) ^ (hash >>> (2 * SLOT_BITS));
}

/** V8 makes a part of a string that is this long a view, which keeps all of the whole alive. */
const SHORTEST_VIEW = 13;

/** `text` in storage of its own, so that keeping it does not keep the chunk that it was read from. */
export function detached(text: string): string {
  return text.length < SHORTEST_VIEW ? text : [text[0], text.slice(1)].join('');
}

/** Recently read texts. Fields that share one string take less memory, and are quicker to compare and group. */
export class RepeatedTexts {
  private readonly slots = new Array<string>(2 ** SLOT_BITS).fill('');

  /** `text`, or an earlier string that equals it. */
  shared(text: string): string {
    if (text.length > MAX_LENGTH) return detached(text);
    const slot = hashOf(text) & (2 ** SLOT_BITS - 1);
    if (this.slots[slot] !== text) this.slots[slot] = detached(text);
    return this.slots[slot];
  }
}
