// The values of `lty`.
import { asIntegers } from '../../../coercion';
import type { Interpreter } from '../../../eval/native';
import { NULL, type RValue } from '../../../values';

/** Lengths on and off, as hexadecimal digits. The types are in the order of their numbers, from zero. */
const NAMED_DASHES: ReadonlyMap<string, string> = new Map([
  ['blank', ''],
  ['solid', ''],
  ['dashed', '44'],
  ['dotted', '13'],
  ['dotdash', '1343'],
  ['longdash', '73'],
  ['twodash', '2262'],
]);
const NAMES = [...NAMED_DASHES.keys()];

/** Each type as `par()` gives it back: its name, or else its digits. */
export function lineTypeNames(r: Interpreter, lty: RValue): string[] {
  if (lty.type !== 'character') {
    return Array.from(asIntegers(lty).data, (n) => NAMES[n <= 0 ? 0 : ((n - 1) % (NAMES.length - 1)) + 1]);
  }
  return lty.data.map((type) => {
    if (type === null) return 'blank';
    if (NAMED_DASHES.has(type) || /^([1-9a-f]{2}){1,4}$/i.test(type)) return type;
    return r.fail('invalid line type: must be length 2, 4, 6 or 8 which are non-zero', NULL);
  });
}

export function dashesOf(type: string): number[] {
  return Array.from(NAMED_DASHES.get(type) ?? type, (digit) => parseInt(digit, 16));
}
