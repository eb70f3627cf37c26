// A loop over the cells of a table asks a package's method for the same column again and again.
import type { Frame } from '../../eval/core/frame';
import type { Interpreter } from '../../eval/native';
import { identical } from '../../library/base/types/identical';
import {
  type Argument,
  type Attributes,
  box,
  isAtomic,
  isDataFrame,
  type List,
  namesOf,
  RObject,
  RPromise,
  type RValue,
} from '../../values';
import { isLasting } from '../crossing/references';
import type { Channel } from '../wire/channel';

interface Read {
  readonly method: RValue;
  /** Compiled code may change a table in place, and these then differ. */
  readonly attributes: Attributes | null;
  readonly column: RValue;
}

/** What the subscript is, if that can be told without running anything. */
function subscriptOf(argument: Argument): RValue | null {
  if (!(argument instanceof RPromise)) return box(argument);
  const { value, expr, env } = argument;
  if (value !== undefined) return box(value);
  if (expr.type !== 'symbol') return isAtomic(expr) ? expr : null;
  const binding = env?.where(expr.name)?.binding(expr.name);
  const known = binding instanceof RPromise ? binding.value : binding;
  return typeof known === 'number' || known instanceof RObject ? box(known as RValue) : null;
}

/** The column that this call of `$` or `[[` would give if the table were a plain list. */
function positionAskedBy({ dispatch, args }: Frame): number {
  if (dispatch === null || args?.length !== 2 || args.names !== null || !isDataFrame(dispatch.object))
    return -1;
  if (dispatch.generic !== '$' && dispatch.generic !== '[[') return -1;
  const subscript = subscriptOf(args.values[1]);
  if (subscript === null || !isAtomic(subscript) || subscript.length !== 1 || subscript.attributes !== null)
    return -1;
  if (subscript.type === 'character') return namesOf(dispatch.object)?.indexOf(subscript.at(0)) ?? -1;
  return subscript.type === 'logical' ? -1 : subscript.plainNumber - 1;
}

function forcedCount({ args }: Frame): number {
  return args?.values.filter((each) => each instanceof RPromise && each.value !== undefined).length ?? 0;
}

/** A method that has only handed back a column, with no output and no condition, is not asked for it again. */
export class ColumnReads {
  private readonly reads = new WeakMap<RValue, Map<string, Read>>();

  /** `call` has the companion run the frame's function. */
  serve(r: Interpreter, frame: Frame, channel: Pick<Channel, 'turn'>, call: () => RValue): RValue {
    const position = positionAskedBy(frame);
    const table = frame.dispatch?.object as List;
    const column = position >= 0 ? (table.data[position] as RValue | undefined) : undefined;
    if (column === undefined) return call();
    const key = `${frame.dispatch?.generic} ${position}`;
    const read = this.reads.get(table)?.get(key);
    if (read?.method === frame.fn && read.attributes === table.attributes && read.column === column) {
      r.now.visible = true;
      return column;
    }
    // To force the subscript takes a turn.
    const otherTurns = (): number => channel.turn - forcedCount(frame);
    const before = otherTurns();
    const value = call();
    // A short column comes back as a copy.
    const isColumn =
      value === column || (!isLasting(column) && !isLasting(value) && identical(value, column));
    if (isColumn && otherTurns() === before + 1 && r.now.visible) {
      const reads = this.reads.get(table) ?? new Map<string, Read>();
      this.reads.set(table, reads.set(key, { method: frame.fn, attributes: table.attributes, column }));
    }
    return value;
  }
}
