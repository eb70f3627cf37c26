// What breakpoints have to know of the past. A replay from a checkpoint does not see that for itself.
import type { BreakpointSettings, FilterId } from '../../link/messages';

/** The hits of each breakpoint, by its id, that has been counting since the start. A filter is here if it has been on as long. */
export type Tally = ReadonlyMap<number | FilterId, number>;

/** These depend on a record of each promise. */
const FILTERS_WITH_MEMORY: readonly FilterId[] = ['promise', 'stalePromise'];

export function followedBy({ files, functions, data, filters }: BreakpointSettings): (number | FilterId)[] {
  const breakpoints = [...files.flatMap((file) => file.breakpoints), ...functions, ...data];
  return [
    ...breakpoints.flatMap(({ id, hitCondition }) => (hitCondition ? id : [])),
    ...FILTERS_WITH_MEMORY.filter((id) => filters[id] !== undefined),
  ];
}

export function serves(tally: Tally, settings: BreakpointSettings): boolean {
  return followedBy(settings).every((key) => tally.has(key));
}
