// Making vectors of a given type, and the constants of base.
import { asDoubles, numberOrNa } from '../../../coercion';
import { builtin, constant, type Definition, primitive, special } from '../../../eval/native';
import type { Complex } from '../../../numeric';
import {
  type Attributes,
  claimHeap,
  complexes,
  double,
  ELEMENT_BYTES,
  expression,
  FALSE,
  list,
  newVector,
  NULL,
  pairlist,
  RError,
  type RValue,
  TRUE,
  type VectorType,
  withNames,
} from '../../../values';
import { invalidArgument, stringArgument } from '../../support/arguments';

const VECTOR_TYPES = new Set([
  'logical',
  'integer',
  'double',
  'complex',
  'character',
  'raw',
  'list',
  'expression',
  'pairlist',
]);

/** The type that a mode such as "numeric" stands for, if it is that of a vector. */
export function vectorTypeOf(mode: string): VectorType | null {
  if (mode === 'numeric') return 'double';
  return VECTOR_TYPES.has(mode) ? (mode as VectorType) : null;
}

function lengthArgument(value: RValue): number {
  const isNumber = value.type === 'integer' || value.type === 'double' || value.type === 'character';
  if (!isNumber || value.length !== 1) throw invalidArgument('length');
  const length = Math.trunc(numberOrNa(value));
  if (Number.isNaN(length))
    throw new RError(`vector size cannot be ${value.type === 'integer' ? 'NA' : 'NA/NaN'}`);
  if (!Number.isFinite(length)) throw new RError('vector size cannot be infinite');
  if (length < 0) throw invalidArgument('length');
  return length;
}

function makeVector(mode: string, length: number): RValue {
  const type = vectorTypeOf(mode);
  if (type === null) throw new RError(`vector: cannot make a vector of mode '${mode}'.`);
  return type === 'pairlist' && length === 0 ? NULL : newVector(type, length);
}

/** Recycles two parts to at least `minimum` complex numbers. An empty part stands for zeros. */
function fromParts(
  minimum: number,
  first: RValue,
  second: RValue,
  make: (a: number, b: number) => Complex,
): RValue {
  const [a, b] = [asDoubles(first).data, asDoubles(second).data];
  const part = (data: Float64Array, i: number): number => (data.length === 0 ? 0 : data[i % data.length]);
  const length = Math.max(minimum, a.length, b.length);
  claimHeap(ELEMENT_BYTES * length);
  return complexes(Array.from({ length }, (_, i) => make(part(a, i), part(b, i))));
}

const cartesian = (re: number, im: number): Complex => ({ re, im });
const polar = (modulus: number, angle: number): Complex =>
  cartesian(modulus * Math.cos(angle), modulus * Math.sin(angle));

/** All lists made by one call share their names, which makes a record as small as it can be. */
const attributesByNames = new WeakMap<readonly string[], Attributes | null>();

function listOfArguments(values: readonly RValue[], names: readonly string[] | null): RValue {
  const shared = names === null ? undefined : attributesByNames.get(names);
  const result = list(values, shared === undefined ? names : null);
  if (shared !== undefined) result.attributes = shared;
  else if (names !== null) attributesByNames.set(names, result.attributes);
  return result;
}

export const construction: Definition[] = [
  primitive('list', '...', (c) => listOfArguments(c.dots, c.dotNames)),
  builtin('pairlist', '...', (c) => pairlist(c.dots.slice(), c.dotNames), { emptyDots: true }),
  special('expression', '...', (r, call) => {
    r.now.visible = true;
    return withNames(expression(call.args.slice()), call.names);
  }),
  builtin('vector', 'mode = "logical", length = 0L', (_c, mode, length) =>
    makeVector(stringArgument(mode, 'mode'), lengthArgument(length)),
  ),
  ...['logical', 'integer', 'numeric', 'double', 'character', 'raw'].map((mode) =>
    builtin(mode, 'length = 0L', (_c, length) => makeVector(mode, lengthArgument(length))),
  ),
  builtin(
    'complex',
    'length.out = 0L, real = numeric(), imaginary = numeric(), modulus = 1, argument = 0',
    (c, length, real, imaginary, modulus, argument) =>
      c.isMissing('modulus') && c.isMissing('argument')
        ? fromParts(lengthArgument(length), real, imaginary, cartesian)
        : fromParts(lengthArgument(length), modulus, argument, polar),
  ),
  constant('T', () => TRUE),
  constant('F', () => FALSE),
  constant('pi', () => double(Math.PI)),
];
