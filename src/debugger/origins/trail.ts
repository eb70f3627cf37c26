// Reading a lineage backwards, for one part of a value.
import type { RValue } from '../../runtime/values';
import type { End, Lineage, Note, Rerun, Sought } from './lineage/lineage';

export interface Trail {
  /** Each note with the value as it left that code. The latest comes first. */
  readonly steps: readonly { readonly note: Note; readonly value: RValue }[];
  /** The value at the far end, and why the trail ends there. */
  readonly value: RValue;
  readonly end: End;
}

const HOPS_BETWEEN_LOOKS = 200;

/** `look` is called now and then, and may throw. */
export function follow(start: Lineage, first: Sought, rerun: Rerun, look: () => void): Trail {
  const steps: Trail['steps'][number][] = [];
  for (let [lineage, sought, count] = [start, first, 1]; ; count++) {
    if (count % HOPS_BETWEEN_LOOKS === 0) look();
    const hop = lineage.back(sought, rerun);
    if (hop.kind !== 'on') return { steps, value: sought.value, end: hop };
    if (hop.note?.site) steps.push({ note: hop.note, value: sought.value });
    ({ from: lineage, sought } = hop);
  }
}
