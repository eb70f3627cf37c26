// Arithmetic and elementary functions of single complex numbers.
import { realExp, realLog } from './exponentials';
import type { Complex } from './na';
import { hypotenuse, power } from './scalar-arithmetic';

const ONE: Complex = { re: 1, im: 0 };

export const modulus = (z: Complex): number => hypotenuse(z.re, z.im);
export const angle = (z: Complex): number => Math.atan2(z.im, z.re);
export const add = (a: Complex, b: Complex): Complex => ({ re: a.re + b.re, im: a.im + b.im });
export const subtract = (a: Complex, b: Complex): Complex => ({ re: a.re - b.re, im: a.im - b.im });
export const negate = (z: Complex): Complex => ({ re: -z.re, im: -z.im });

export function multiply(a: Complex, b: Complex): Complex {
  return { re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re };
}

/** Smith's method, which avoids overflow in the squares of the divisor's parts. */
export function divide(a: Complex, b: Complex): Complex {
  if (b.re === 0 && b.im === 0) return { re: a.re / 0, im: a.im / 0 };
  if (Math.abs(b.re) >= Math.abs(b.im)) {
    const ratio = b.im / b.re;
    const scale = b.re + b.im * ratio;
    return { re: (a.re + a.im * ratio) / scale, im: (a.im - a.re * ratio) / scale };
  }
  const ratio = b.re / b.im;
  const scale = b.re * ratio + b.im;
  return { re: (a.re * ratio + a.im) / scale, im: (a.im * ratio - a.re) / scale };
}

function wholePower(z: Complex, exponent: number): Complex {
  if (exponent < 0) return divide(ONE, wholePower(z, -exponent));
  if (exponent === 1) return z;
  let result = ONE;
  for (let rest = exponent, square = z; rest > 0; rest >>= 1, square = multiply(square, square)) {
    if (rest & 1) result = multiply(result, square);
  }
  return result;
}

export function raise(z: Complex, exponent: Complex): Complex {
  const isReal = exponent.im === 0;
  if (isReal && exponent.re === 0) return ONE;
  if (z.re === 0 && z.im === 0) return isReal ? { re: power(0, exponent.re), im: 0 } : { re: NaN, im: NaN };
  if (isReal && Number.isInteger(exponent.re) && Math.abs(exponent.re) <= 65536)
    return wholePower(z, exponent.re);
  return exp(multiply(exponent, log(z)));
}

export type ComplexOperation = (a: Complex, b: Complex) => Complex;

export const COMPLEX_OPERATIONS: Readonly<Record<string, ComplexOperation | undefined>> = {
  '+': add,
  '-': subtract,
  '*': multiply,
  '/': divide,
  '^': raise,
};

export function exp({ re, im }: Complex): Complex {
  const size = realExp(re);
  return { re: size * Math.cos(im), im: im === 0 ? im : size * Math.sin(im) };
}

export const log = (z: Complex): Complex => ({ re: realLog(modulus(z)), im: angle(z) });

export function sqrt(z: Complex): Complex {
  if (z.re === 0 && z.im === 0) return { re: 0, im: z.im };
  const larger = Math.sqrt((modulus(z) + Math.abs(z.re)) / 2);
  const smaller = z.re === 0 ? larger : Math.abs(z.im) / (2 * larger);
  const sign = z.im < 0 || Object.is(z.im, -0) ? -1 : 1;
  return z.re >= 0 ? { re: larger, im: sign * smaller } : { re: smaller, im: sign * larger };
}

const timesI = ({ re, im }: Complex): Complex => ({ re: -im, im: re });
const overI = ({ re, im }: Complex): Complex => ({ re: im, im: -re });

const sinh = ({ re, im }: Complex): Complex => ({
  re: Math.sinh(re) * Math.cos(im),
  im: Math.cosh(re) * Math.sin(im),
});
const cosh = ({ re, im }: Complex): Complex => ({
  re: Math.cosh(re) * Math.cos(im),
  im: Math.sinh(re) * Math.sin(im),
});
const tanh = (z: Complex): Complex =>
  Math.abs(z.re) > 25 ? { re: Math.sign(z.re), im: 0 } : divide(sinh(z), cosh(z));

/** Kahan's formula. On the real axis beyond 1, R takes the value from below the axis. */
function asin(z: Complex): Complex {
  const im = z.im === 0 && Math.abs(z.re) > 1 ? -Math.sign(z.re) * 0 : z.im;
  const below = sqrt({ re: 1 - z.re, im: -im });
  const above = sqrt({ re: 1 + z.re, im });
  return {
    re: Math.atan2(z.re, below.re * above.re - below.im * above.im),
    im: Math.asinh(below.re * above.im - below.im * above.re),
  };
}

function acos(z: Complex): Complex {
  const { re, im } = asin(z);
  return { re: Math.PI / 2 - re, im: -im };
}

function atan({ re, im }: Complex): Complex {
  const side = re === 0 && Math.abs(im) > 1 ? Math.sign(im) * 0 : re;
  return {
    re: Math.atan2(2 * side, 1 - re * re - im * im) / 2,
    im: Math.log1p((4 * im) / (re * re + (im - 1) ** 2)) / 4,
  };
}

export const COMPLEX_FUNCTIONS: Readonly<Record<string, ((z: Complex) => Complex) | undefined>> = {
  sqrt,
  exp,
  log,
  log2: (z) => divide(log(z), { re: Math.LN2, im: 0 }),
  log10: (z) => divide(log(z), { re: Math.LN10, im: 0 }),
  sin: (z) => overI(sinh(timesI(z))),
  cos: (z) => cosh(timesI(z)),
  tan: (z) => overI(tanh(timesI(z))),
  sinh,
  cosh,
  tanh,
  asin,
  acos,
  atan,
  asinh: (z) => overI(asin(timesI(z))),
  acosh: (z) => timesI(acos(z)),
  atanh: (z) => overI(atan(timesI(z))),
};
