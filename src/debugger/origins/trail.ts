// Reading a lineage backwards, for one part of a value.
import type { RValue } from '../../runtime/values';
import type { End, Lineage, Note, Rerun, Sought } from './lineage/lineage';

/** A note, and the value as it left that code. */
export interface Mark extends Note {
  readonly value: RValue;
}

export interface Trail {
  /** The latest comes first. */
  readonly marks: Mark[];
  /** The value at the far end, and why the trail ends there. */
  readonly value: RValue;
  readonly end: End;
}

const HOPS_BETWEEN_LOOKS = 200;

/** `look` is called now and then, and may throw. */
export function follow(start: Lineage, first: Sought, rerun: Rerun, look: () => void): Trail {
  const marks: Mark[] = [];
  for (let [lineage, sought, count] = [start, first, 1]; ; count++) {
    if (count % HOPS_BETWEEN_LOOKS === 0) look();
    const hop = lineage.back(sought, rerun);
    if (hop.kind !== 'on') return { marks, value: sought.value, end: hop };
    if (hop.note?.site) marks.push({ ...hop.note, value: sought.value });
    ({ from: lineage, sought } = hop);
  }
}
