// The operators on doubles in which R differs from JavaScript.

/** `x ^ y`. */
export function power(x: number, y: number): number {
  if (x === 1 || y === 0) return 1;
  if (y === 2) return x * x;
  return x === x && y === y ? x ** y : x + y;
}

/** `x %% y`, which has the sign of `y`. */
export function modulo(x: number, y: number): number {
  const remainder = x % y;
  return remainder !== 0 && remainder < 0 !== y < 0 ? remainder + y : remainder + 0;
}

/** `x %/% y`. */
export function floorDivide(x: number, y: number): number {
  const quotient = x / y;
  return Number.isFinite(quotient) && Number.isFinite(y)
    ? Math.round((x - modulo(x, y)) / y)
    : Math.floor(quotient);
}
