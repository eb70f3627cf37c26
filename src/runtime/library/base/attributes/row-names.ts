import { asIntegers } from '../../../coercion';
import { builtin, type Definition } from '../../../eval/native';
import { NA_INTEGER } from '../../../numeric';
import {
  automaticRowNames,
  compactCount,
  integer,
  integers,
  lengthOf,
  NULL,
  RError,
  type RValue,
} from '../../../values';
import { integerArgument, invalidArgument } from '../../support/arguments';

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
