// The discrete Fourier transform, which is done in WebAssembly.
import { asDoubles, numberOrNa } from '../../../coercion';
import { builtin, type Definition, type Invocation } from '../../../eval/native';
import { ComplexVector, newDoubles, type RValue, scratchDoubles } from '../../../values';
import { inWorkspace } from '../../../wasm';
import { flagArgument } from '../../support/arguments';

/** The real and imaginary parts in turn. */
function partsOf(z: RValue): Float64Array {
  if (z.type === 'complex') return z.parts;
  const { data } = asDoubles(z);
  const parts = newDoubles(2 * data.length);
  for (let i = 0; i < data.length; i++) parts[2 * i] = data[i];
  return parts;
}

/** Transforms each run of `rows` complex numbers. */
function transformed(parts: Float64Array, rows: number, inverse: RValue): Float64Array {
  const isInverse = flagArgument(inverse, 'inverse');
  if (parts.length === 0) return parts;
  return inWorkspace((space) => {
    const signal = space.put(parts);
    space.routines.transformRuns(signal, rows, parts.length / (2 * rows), isInverse);
    return space.take(signal, parts.length);
  });
}

function transposed(parts: Float64Array, rows: number): Float64Array {
  const out = scratchDoubles(parts.length);
  for (let i = 0, to = 0; i < rows; i++) {
    for (let from = 2 * i; from < parts.length; from += 2 * rows) {
      out[to++] = parts[from];
      out[to++] = parts[from + 1];
    }
  }
  return out;
}

function transformAxes(_c: Invocation, z: RValue, extents: RValue, inverse: RValue): RValue {
  let parts = partsOf(z);
  for (const extent of asDoubles(extents).data) {
    parts = transformed(parts, extent, inverse);
    // Transposing brings each dimension to the front in turn.
    if (2 * extent < parts.length) parts = transposed(parts, extent);
  }
  return new ComplexVector(parts);
}

export const fourier: Definition[] = [
  builtin('.transformAxes', 'z, extents, inverse', transformAxes),
  builtin(
    '.transformColumns',
    'z, rows, inverse',
    (_c, z, rows, inverse) => new ComplexVector(transformed(partsOf(z), numberOrNa(rows), inverse)),
  ),
];
