import { asIntegers } from '../../../coercion';
import { builtin, type Definition } from '../../../eval/native';
import { isVector, levelsOf, list, newIntegers, RError } from '../../../values';
import { pickNamed } from '../../support/selection';

/** For each level, the offsets of the elements that have it. */
function groupOffsets(codes: Int32Array, levelCount: number): Int32Array[] {
  const sizes = new Int32Array(levelCount);
  for (let i = 0; i < codes.length; i++) {
    if (codes[i] > levelCount) throw new RError('factor has bad level');
    if (codes[i] > 0) sizes[codes[i] - 1]++;
  }
  const groups = Array.from(sizes, (size) => newIntegers(size));
  sizes.fill(0);
  for (let i = 0; i < codes.length; i++) {
    const code = codes[i];
    if (code > 0) groups[code - 1][sizes[code - 1]++] = i;
  }
  return groups;
}

function recycled(codes: Int32Array, length: number): Int32Array {
  return codes.length === length ? codes : newIntegers(length).map((_code, i) => codes[i % codes.length]);
}

export const splitting: Definition[] = [
  builtin('.splitByFactor', 'x, f', (c, x, f) => {
    if (!isVector(x)) throw new RError('first argument must be a vector');
    const codes = asIntegers(f).data;
    const call = c.frame?.previous?.call ?? null;
    if (codes.length === 0 && x.length > 0) c.r.fail('group length is 0 but data length > 0', call);
    if (x.length % codes.length > 0) c.r.warn('data length is not a multiple of split variable', call);
    const levels = levelsOf(f) ?? [];
    const offsets = groupOffsets(recycled(codes, x.length), levels.length);
    const groups = offsets.map((group) => pickNamed(x, group));
    return list(groups, levels);
  }),
];
