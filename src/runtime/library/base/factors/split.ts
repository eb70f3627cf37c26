import { builtin, type Definition } from '../../../eval';
import { asIntegers, isVector, levelsOf, list, namesOf, newIntegers, RError, strings } from '../../../values';

/** For each level, the offsets of the `length` elements that have it. `codes` is recycled. */
function groupOffsets(codes: Int32Array, levelCount: number, length: number): Int32Array[] {
  const sizes = new Int32Array(levelCount);
  for (let i = 0; i < length; i++) {
    const code = codes[i % codes.length];
    if (code > 0) sizes[code - 1]++;
  }
  const groups = Array.from(sizes, (size) => newIntegers(size));
  sizes.fill(0);
  for (let i = 0; i < length; i++) {
    const code = codes[i % codes.length];
    if (code > 0) groups[code - 1][sizes[code - 1]++] = i;
  }
  return groups;
}

export const splitting: Definition[] = [
  builtin('.splitByFactor', 'x, f', (c, x, f) => {
    if (!isVector(x)) throw new RError('first argument must be a vector');
    const codes = asIntegers(f).data;
    const call = c.frame?.previous?.call ?? null;
    if (codes.length === 0 && x.length > 0) c.r.fail('group length is 0 but data length > 0', call);
    if (x.length % codes.length > 0) c.r.warn('data length is not a multiple of split variable', call);
    const levels = levelsOf(f) ?? [];
    if (codes.some((code) => code > levels.length)) throw new RError('factor has bad level');
    const names = namesOf(x);
    const groups = groupOffsets(codes, levels.length, x.length).map((offsets) =>
      x.gather(offsets).withAttr('names', names === null ? undefined : strings(names).gather(offsets)),
    );
    return list(groups, levels);
  }),
];
