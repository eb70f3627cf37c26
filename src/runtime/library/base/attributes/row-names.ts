// Row names 1 to n are stored as `c(NA, -n)` if they are automatic, and as `c(NA, n)` if they were set.
import { builtin, type Definition } from '../../../eval';
import {
  asIntegers,
  integer,
  integers,
  integerSequence,
  lengthOf,
  NA_INTEGER,
  NULL,
  RError,
  type RValue,
} from '../../../values';
import { integerArgument, invalidArgument } from '../../arguments';

/** The signed count that compact row names hold, or null for any others. */
function compactCount(stored: RValue): number | null {
  return stored.type === 'integer' && stored.length === 2 && stored.at(0) === NA_INTEGER
    ? stored.at(1)
    : null;
}

export function expandRowNames(stored: RValue): RValue {
  const count = compactCount(stored);
  return count === null ? stored : integerSequence(1, Math.abs(count));
}

export function automaticRowNames(count: number): RValue {
  return integers(count > 0 ? [NA_INTEGER, -count] : []);
}

/** The number of rows of a data frame. */
export function rowCount(x: RValue): number {
  return lengthOf(expandRowNames(x.attr('row.names') ?? NULL));
}

/** The form in which `value` is kept as a `row.names` attribute. */
export function storedRowNames(value: RValue): RValue {
  if (value.type === 'double' && value.length === 2 && Number.isNaN(value.at(0))) return asIntegers(value);
  if (value.type === 'character') return value;
  if (value.type !== 'integer' || value.inherits('factor')) {
    throw new RError(`row names must be 'character' or 'integer', not '${value.type}'`);
  }
  if (value.length <= 2) return value;
  for (let i = 0; i < value.length; i++) if (value.at(i) !== i + 1) return value;
  return integers([NA_INTEGER, value.length]);
}

export const rowNames: Definition[] = [
  builtin('.row_names_info', 'x, type = 1L', (_c, x, type) => {
    const stored = x.attr('row.names') ?? NULL;
    const count = compactCount(stored) ?? lengthOf(stored);
    const answer = [stored, integer(count), integer(Math.abs(count))][integerArgument(type, 'type')];
    if (answer === undefined) throw invalidArgument('type');
    return answer;
  }),
  builtin('.set_row_names', 'n', (_c, n) => automaticRowNames(integerArgument(n, 'n'))),
];
