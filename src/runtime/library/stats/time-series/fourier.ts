// The discrete Fourier transform of Cooley and Tukey, in Stockham's self-sorting form, for any length.
import { asDoubles } from '../../../coercion';
import { builtin, type Definition, type Invocation } from '../../../eval/native';
import { ComplexVector, lengthOf, newDoubles, type RValue } from '../../../values';

interface Signal {
  readonly re: Float64Array;
  readonly im: Float64Array;
}

const newSignal = (length: number): Signal => ({ re: newDoubles(length), im: newDoubles(length) });

function partsOf(z: RValue): Signal {
  if (z.type !== 'complex') return { re: asDoubles(z).data.slice(), im: newDoubles(lengthOf(z)) };
  const signal = newSignal(z.length);
  const { parts } = z;
  for (let i = 0; i < z.length; i++) {
    signal.re[i] = parts[2 * i];
    signal.im[i] = parts[2 * i + 1];
  }
  return signal;
}

function primeFactors(n: number): number[] {
  const factors: number[] = [];
  let rest = n;
  for (let factor = 2; factor * factor <= rest; factor++) {
    for (; rest % factor === 0; rest /= factor) factors.push(factor);
  }
  return rest > 1 ? [...factors, rest] : factors;
}

/** Joins interleaved transforms of length `size`, `radix` at a time. `roots` are all the roots of unity. */
function joinTransforms(from: Signal, to: Signal, size: number, radix: number, roots: Signal): void {
  const n = from.re.length;
  const count = (n / (size * radix)) | 0;
  for (let frequency = 0; frequency < size * radix; frequency++) {
    const source = (frequency % size) * count * radix;
    const target = frequency * count;
    for (let k = 0; k < count; k++) {
      let re = from.re[source + k];
      let im = from.im[source + k];
      for (let part = 1, turn = target; part < radix; part++) {
        const at = source + part * count + k;
        re += from.re[at] * roots.re[turn] - from.im[at] * roots.im[turn];
        im += from.re[at] * roots.im[turn] + from.im[at] * roots.re[turn];
        turn += turn + target < n ? target : target - n;
      }
      to.re[target + k] = re;
      to.im[target + k] = im;
    }
  }
}

/** Uses `signal` as working space. */
function transform(signal: Signal, roots: Signal): Signal {
  let [from, to] = [signal, newSignal(signal.re.length)];
  let size = 1;
  for (const radix of primeFactors(signal.re.length).reverse()) {
    joinTransforms(from, to, size, radix, roots);
    [from, to] = [to, from];
    size *= radix;
  }
  return from;
}

/** Transforms each run of `z` that is as long as the table of roots. */
function transformRuns(_c: Invocation, z: RValue, cosines: RValue, sines: RValue): RValue {
  const values = partsOf(z);
  const roots = { re: asDoubles(cosines).data, im: asDoubles(sines).data };
  const n = roots.re.length;
  const parts = newDoubles(2 * values.re.length);
  for (let start = 0; start < values.re.length; start += n) {
    const run = { re: values.re.subarray(start, start + n), im: values.im.subarray(start, start + n) };
    const { re, im } = transform(run, roots);
    for (let i = 0; i < n; i++) {
      parts[2 * (start + i)] = re[i];
      parts[2 * (start + i) + 1] = im[i];
    }
  }
  return new ComplexVector(parts);
}

export const fourier: Definition[] = [builtin('.transformRuns', 'z, cosines, sines', transformRuns)];
