import fc from 'fast-check';
import { expect, test } from 'vitest';
import { doubleToText } from '../../src/runtime/numeric';
import { TextBuilder } from '../../src/runtime/text';

const builder = new TextBuilder();

const doubles = fc.oneof(
  fc.double(),
  fc
    .tuple(fc.maxSafeInteger(), fc.integer({ min: 5, max: 20 }))
    .map(([digits, power]) => digits / 10 ** power),
  fc.tuple(fc.integer(), fc.nat(12)).map(([digits, power]) => digits / 10 ** power),
  // Next to a round number, and ties at the fifteenth digit.
  fc
    .tuple(fc.nat(20), fc.integer({ min: -5, max: 10 }), fc.integer({ min: -40, max: 40 }))
    .map(([lead, power, steps]) => lead * 10 ** power * (1 + steps * 2 ** -53)),
  fc.tuple(fc.nat(), fc.nat(24)).map(([digits, power]) => digits / 2 ** power),
);

test('a double is spelled as the general conversion spells it', () => {
  const property = fc.property(doubles, fc.constantFrom(0, 0, 100, -2), (value, scipen) => {
    builder.addDouble(value, scipen);
    return builder.take() === doubleToText(value, 15, scipen);
  });
  fc.assert(property, { seed: 1, numRuns: 200000 });
});

test('pieces of any length and alphabet are joined in order', () => {
  const piece = fc.oneof(
    fc.integer({ min: 1 - 2 ** 31 }),
    fc.string({ maxLength: 80, size: 'max' }),
    fc.constantFrom('é', 'a😀', '\udc80'),
  );
  const property = fc.property(fc.array(piece, { maxLength: 3000, size: 'max' }), (pieces) => {
    for (const each of pieces) {
      if (typeof each === 'number') builder.addInteger(each);
      else builder.add(each);
    }
    expect(builder.take()).toBe(pieces.join(''));
  });
  fc.assert(property, { seed: 1, numRuns: 20 });
  for (let i = 0; i < 10000; i++) builder.addDouble(-0.00125, 0);
  expect(builder.take()).toBe('-0.00125'.repeat(10000));
});
