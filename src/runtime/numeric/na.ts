/** NA in integer and logical vectors. */
export const NA_INTEGER = -2147483648;
export const MAX_INTEGER = 2147483647;

const NA_PAYLOAD = 1954;
const double = new Float64Array(1);
const words = new Uint32Array(double.buffer);
words.set([NA_PAYLOAD, 0x7ff80000]);

/**
 * NA in double vectors: a NaN with R's payload, so that hardware arithmetic carries it along as in R.
 * It survives in variables and in a Float64Array, but a plain `number[]` may turn it into NaN.
 * It is assigned twice because V8 would fold a constant NaN into the canonical one.
 */
export let NA_REAL = NaN;
NA_REAL = double[0];

/** True for NA and false for any other NaN. `Number.isNaN` is true for both, as `is.na()` is. */
export function isNaReal(x: number): boolean {
  if (x === x) return false;
  double[0] = x;
  return words[0] === NA_PAYLOAD;
}

/** Whether any is NA or NaN. A typed array's own `includes` is several times slower. */
export function hasNaN(data: Float64Array): boolean {
  for (let i = 0; i < data.length; i++) if (data[i] !== data[i]) return true;
  return false;
}

export function integerToDouble(x: number): number {
  return x === NA_INTEGER ? NA_REAL : x;
}

export interface Complex {
  readonly re: number;
  readonly im: number;
}

export const NA_COMPLEX: Complex = { re: NA_REAL, im: NA_REAL };

export function isNaComplex(z: Complex): boolean {
  return isNaReal(z.re) || isNaReal(z.im);
}
