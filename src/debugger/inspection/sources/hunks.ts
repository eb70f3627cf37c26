import { diffArrays } from 'diff';

/** Past this many differences, the search for the shortest list of them would take too long. */
const MOST_EDITS = 2000;

/** `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A stretch of one sequence, and what stands in its place in another. */
export interface Hunk {
  readonly before: Span;
  readonly after: Span;
  readonly isSame: boolean;
}

export const lengthOf = ({ start, end }: Span): number => end - start;

/** Cuts two sequences into stretches that are the same and stretches that differ, in turn. */
export function hunksOf(before: string[], after: string[]): Hunk[] {
  const changes = diffArrays(before, after, { maxEditLength: MOST_EDITS });
  const whole = ({ length }: string[]): Span => ({ start: 0, end: length });
  if (changes === undefined) return [{ before: whole(before), after: whole(after), isSame: false }];
  const hunks: Hunk[] = [];
  let [old, now] = [0, 0];
  for (const { added, removed, count } of changes) {
    const isSame = !added && !removed;
    const joined = !isSame && hunks.at(-1)?.isSame === false ? hunks.pop() : undefined;
    const [oldStart, nowStart] = [joined?.before.start ?? old, joined?.after.start ?? now];
    if (!added) old += count;
    if (!removed) now += count;
    hunks.push({ before: { start: oldStart, end: old }, after: { start: nowStart, end: now }, isSame });
  }
  return hunks;
}
