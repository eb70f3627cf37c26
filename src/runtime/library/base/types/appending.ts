// `x <- c(x, value)` in a loop, without a copy of `x` on each pass. Each result is a longer view of the same
// storage. None has an owner, so none is ever written to, and the shorter ones stay as they were.
import { commonType } from '../../../coercion';
import { integerToDouble } from '../../../numeric';
import { type AnyVector, isNumeric, type NumericVector, type RValue } from '../../../values';

type Numbers = NumericVector['data'];

const SHORTEST_APPENDED_TO = 64;
const MOST_APPENDED = 16;
/** Code that also writes to the vector is better off with a copy that it owns. */
const APPENDS_BEFORE_ROOM = 8;
const GROWTH = 1.5;

/** For what an append last gave: the storage that it is the start of, or how many appends in a row have made it. */
const trails = new WeakMap<Numbers, Numbers | number>();

/** Whether a few bare numbers are being joined to many, whose type they will take. */
export function isAppend(x: RValue, added: RValue): boolean {
  if (!isNumeric(x) || x.length < SHORTEST_APPENDED_TO || x.store === null || x.attributes !== null)
    return false;
  if (!isNumeric(added) || added.length > MOST_APPENDED || added.attributes !== null) return false;
  return commonType(x.type, added.type) === x.type;
}

/** Storage of this length that starts with the elements of `x`, unless it is too early to make room. */
function extendedStorage(x: NumericVector, length: number): Numbers | undefined {
  const { data } = x;
  const trail = trails.get(data) ?? 0;
  if (typeof trail === 'number' && trail < APPENDS_BEFORE_ROOM) return undefined;
  // The room after `x` can be given away only once.
  trails.delete(data);
  const hasRoom = typeof trail !== 'number' && trail.length >= length;
  const room = hasRoom ? trail : x.allocate(Math.ceil(length * GROWTH));
  if (!hasRoom) room.set(data);
  const longer = room.subarray(0, length);
  trails.set(longer, room);
  return longer;
}

/** Undefined unless `x` comes from a long series of appends. */
export function appendedInRoom(x: NumericVector, added: NumericVector): RValue | undefined {
  const data = extendedStorage(x, x.length + added.length);
  if (data === undefined) return undefined;
  const widens = x.type === 'double' && added.type !== 'double';
  for (let i = 0; i < added.length; i++)
    data[x.length + i] = widens ? integerToDouble(added.at(i)) : added.at(i);
  return (x as AnyVector).like(data) as NumericVector;
}

/** For an append that has copied `x`. */
export function noteAppend(x: NumericVector, result: NumericVector): void {
  const trail = trails.get(x.data);
  trails.set(result.data, typeof trail === 'number' ? trail + 1 : 1);
}
