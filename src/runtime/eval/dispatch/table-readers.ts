// A watch cannot call the companion. But it may read a data frame of any class, as the plain one that it also is.
import { Deferred, type RFunction } from '../../values';
import type { Interpreter } from '../core/interpreter';

/** For each generic, the library's function that takes the method's place, or null for the next method. */
const READERS: ReadonlyMap<string, string | null> = new Map([
  ['$', '.plainColumn'],
  ['head', '.plainHead'],
  ...['[[', 'dim', 'dimnames', 'length', 'names'].map((generic) => [generic, null] as const),
]);

function isCompanions(r: Interpreter, generic: string, className: string): boolean {
  const method = r.s3Methods.binding(`${generic}.${className}`);
  return method instanceof Deferred && method.isFetched;
}

/** Undefined if the method for `classes[index]` is to be found as ever, and null if it is to be passed over. */
export function tableReader(
  r: Interpreter,
  generic: string,
  classes: readonly string[],
  index: number,
): RFunction | null | undefined {
  const reader = READERS.get(generic);
  if (reader === undefined || classes.indexOf('data.frame') <= index) return undefined;
  const needed = generic === 'head' ? [generic, '['] : [generic];
  if (!needed.some((each) => isCompanions(r, each, classes[index]))) return undefined;
  return reader === null ? null : (r.get(r.baseNamespace, reader) as RFunction);
}
