import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatExponential, formatFixed, formatGeneral } from '../../src/runtime/numeric';

test('exact ties round to even', () => {
  expect([0.5, 1.5, 2.5, -0.5].map((x) => formatFixed(x, 0))).toEqual(['0', '2', '2', '-0']);
  expect([0.125, 0.375].map((x) => formatFixed(x, 2))).toEqual(['0.12', '0.38']);
  expect([25, 35, 95, 2500].map((x) => formatExponential(x, 0))).toEqual([
    '2e+01',
    '4e+01',
    '1e+02',
    '2e+03',
  ]);
});

test('what only looks like a tie rounds by its exact value', () => {
  expect([0.15, 0.25, 0.35, 0.45].map((x) => formatFixed(x, 1))).toEqual(['0.1', '0.2', '0.3', '0.5']);
});

test('large numbers and long fractions show their exact digits', () => {
  expect(formatFixed(1e23, 1)).toBe('99999999999999991611392.0');
  expect(formatFixed(0.5, 120)).toBe('0.5'.padEnd(122, '0'));
});

test('%g chooses its notation by the exponent', () => {
  const texts = [0, 1e-4, 1e-5, 999999.5, 100].map((x) => formatGeneral(x, 6));
  expect(texts).toEqual(['0', '0.0001', '1e-05', '1e+06', '100']);
  expect(formatGeneral(100, 3, true)).toBe('100.');
});

test('seventeen digits give any double back', () => {
  const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
  fc.assert(fc.property(finite, (x) => Object.is(Number(formatGeneral(x, 17)), x)));
});

test('rounding by arithmetic agrees with the exact digits', () => {
  const values = fc.oneof(
    fc.double({ min: 0, max: 1e9, noNaN: true }),
    fc.nat(1e6).map((n) => n / 1000),
  );
  const property = fc.property(values, fc.nat(8), (x, decimals) => {
    const rest = x.toFixed(100).split('.')[1].slice(decimals);
    fc.pre(!/^50*$/.test(rest));
    expect(formatFixed(x, decimals)).toBe(x.toFixed(decimals));
  });
  fc.assert(property, { seed: 1, numRuns: 5000 });
});
