// The result of a function such as `lapply()` or `vapply()`, which holds those of the calls that it made.
import { isAtomic, isListLike, type RValue } from '../../../runtime/values';
import { type Hop, type Lineage, onTo, type Sought } from '../lineage/lineage';
import { areElementsAlike } from '../parts/likeness';
import { sizeOf } from '../parts/paths';
import type { Callbacks } from './kernel-call';

class Mapping implements Lineage {
  constructor(
    private readonly callbacks: Callbacks,
    /** How many elements each call gave, or null if each is an element of a list. */
    private readonly width: number | null,
    private readonly rest: Lineage,
  ) {}

  back(sought: Sought): Hop {
    const { callbacks, width } = this;
    const [key, ...inner] = sought.path;
    if (typeof key !== 'number') return onTo(this.rest, sought.path, sought);
    if (width === null) return onTo(callbacks.lineageAt(key), inner, sought);
    return onTo(callbacks.lineageAt(Math.floor(key / width)), [key % width], sought);
  }
}

/** Whether each traced call's value is in its place. */
function agrees(result: RValue, callbacks: Callbacks, width: number | null): boolean {
  for (let i = 0; i < callbacks.count; i++) {
    const value = callbacks.valueAt(i);
    if (value === undefined) continue;
    if (
      width === null
        ? !(isListLike(result) && sizeOf(result.at(i)) === sizeOf(value))
        : sizeOf(value) !== width
    )
      return false;
    if (width !== null && !areElementsAlike(result, i * width, value, 0)) return false;
  }
  return true;
}

/** `rest` gives the lineage of all but the elements. */
export function mapping(result: RValue, callbacks: Callbacks | null, rest: Lineage): Lineage | undefined {
  if (callbacks === null || !(isListLike(result) || isAtomic(result))) return undefined;
  const share = result.length / callbacks.count;
  const width = isListLike(result) ? null : share;
  const fits = width === null ? share === 1 : Number.isInteger(width) && width > 0;
  return fits && agrees(result, callbacks, width) ? new Mapping(callbacks, width, rest) : undefined;
}
