// The discrete Fourier transform, which is done in WebAssembly.
import { asDoubles, numberOrNa } from '../../../coercion';
import { builtin, type Definition, type Invocation } from '../../../eval/native';
import { ComplexVector, newDoubles, type RValue } from '../../../values';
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

/** Transforms each run of `rows` elements. */
function transformColumns(_c: Invocation, z: RValue, rows: RValue, inverse: RValue): RValue {
  const [parts, length, isInverse] = [partsOf(z), numberOrNa(rows), flagArgument(inverse, 'inverse')];
  if (parts.length === 0) return new ComplexVector([]);
  return inWorkspace((space) => {
    const signal = space.put(parts);
    space.routines.transformRuns(signal, length, parts.length / (2 * length), isInverse);
    return new ComplexVector(space.take(signal, parts.length));
  });
}

export const fourier: Definition[] = [builtin('.transformColumns', 'z, rows, inverse', transformColumns)];
