import fc from 'fast-check';
import { expect, test } from 'vitest';
import { subsetArray, subsetVector } from '../../src/runtime/library/base/subsetting/extract-subset';
import { NA_INTEGER as NA } from '../../src/runtime/numeric';
import { integers, logicals } from '../../src/runtime/values';

const check = (property) => fc.assert(property, { seed: 1, numRuns: 500 });
const values = fc.array(fc.nat(99), { maxLength: 20 });
const subset = (x, subscript) => [...subsetVector(integers(x), subscript).data];

test('positive subscripts pick, zeros vanish, and the rest give NA', () => {
  const positions = fc.array(fc.oneof(fc.nat(25), fc.constant(NA)), { maxLength: 20 });
  check(
    fc.property(values, positions, (x, at) => {
      expect(subset(x, integers(at))).toEqual(at.filter((i) => i !== 0).map((i) => x[i - 1] ?? NA));
    }),
  );
});

test('negative subscripts leave elements out', () => {
  check(
    fc.property(values, fc.array(fc.integer({ min: -25, max: -1 }), { minLength: 1 }), (x, at) => {
      expect(subset(x, integers(at))).toEqual(x.filter((_, i) => !at.includes(-i - 1)));
    }),
  );
});

test('logical subscripts are recycled', () => {
  check(
    fc.property(values, fc.array(fc.constantFrom(true, false, null), { minLength: 1 }), (x, flags) => {
      const mask = Array.from(
        { length: Math.max(x.length, flags.length) },
        (_, i) => flags[i % flags.length],
      );
      const expected = mask.flatMap((flag, i) => (flag === false ? [] : [flag ? (x[i] ?? NA) : NA]));
      expect(subset(x, logicals(flags))).toEqual(expected);
    }),
  );
});

test('a matrix gives each chosen row of each chosen column', () => {
  const matrix = integers([11, 21, 31, 12, 22, 32, 13, 23, 33]).withAttr('dim', integers([3, 3]));
  const positions = fc.array(fc.integer({ min: 1, max: 3 }));
  check(
    fc.property(positions, positions, (rows, columns) => {
      const block = subsetArray(matrix, [integers(rows), integers(columns)], false);
      expect([...block.data]).toEqual(columns.flatMap((j) => rows.map((i) => 10 * i + j)));
      expect([...block.attr('dim').data]).toEqual([rows.length, columns.length]);
    }),
  );
});
