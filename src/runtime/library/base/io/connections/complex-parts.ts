// Complex numbers as files hold them: each real part followed by its imaginary part.
import { complexes, type ComplexVector } from '../../../../values';

export function complexParts({ data }: ComplexVector): Float64Array<ArrayBuffer> {
  const parts = new Float64Array(2 * data.length);
  data.forEach(({ re, im }, i) => {
    parts[2 * i] = re;
    parts[2 * i + 1] = im;
  });
  return parts;
}

export function complexFromParts(parts: Float64Array): ComplexVector {
  return complexes(
    Array.from({ length: parts.length / 2 }, (_, i) => ({ re: parts[2 * i], im: parts[2 * i + 1] })),
  );
}
