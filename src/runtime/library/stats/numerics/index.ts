// The kernels of `optimize()`, `uniroot()` and `integrate()`, whose R code checks what `f` returns.
import { asDoubles, numberOrNa } from '../../../coercion';
import { builtin, type Definition, type Invocation } from '../../../eval/native';
import { NA_INTEGER } from '../../../numeric';
import { double, doubles, integer, namedList, type RValue, string } from '../../../values';
import { findMinimum, findZero, type Point, type RealFunction } from './brent';
import { callback } from './callbacks';
import { integrate } from './quadrature';

function realFunction(c: Invocation, f: RValue): RealFunction {
  const call = callback(c, f);
  return (x) => numberOrNa(call(double(x)));
}

function minimum(c: Invocation, f: RValue, lower: RValue, upper: RValue, tol: RValue): RValue {
  return double(findMinimum(realFunction(c, f), numberOrNa(lower), numberOrNa(upper), numberOrNa(tol)));
}

function zero(c: Invocation, f: RValue, ends: RValue, values: RValue, tol: RValue, maxiter: RValue): RValue {
  const end = (i: number): Point => ({ x: asDoubles(ends).at(i), y: asDoubles(values).at(i) });
  const found = findZero(realFunction(c, f), [end(0), end(1)], numberOrNa(tol), numberOrNa(maxiter));
  return namedList({
    root: double(found.x),
    precision: double(found.precision),
    steps: integer(found.steps ?? NA_INTEGER),
  });
}

function quadrature(c: Invocation, f: RValue, ...settings: RValue[]): RValue {
  const [from, to, maxPanels, relative, absolute] = settings.map(numberOrNa);
  const call = callback(c, f);
  const integrand = (points: number[]): Float64Array => asDoubles(call(doubles(points))).data;
  const integral = integrate(integrand, from, to, { maxPanels, relative, absolute });
  return namedList({
    value: double(integral.value),
    'abs.error': double(integral.error),
    subdivisions: integer(integral.panels),
    message: string(integral.message),
  });
}

export const numerics: Definition[] = [
  builtin('.findMinimum', 'f, lower, upper, tol', minimum),
  builtin('.findZero', 'f, ends, values, tol, maxiter', zero),
  builtin('.quadrature', 'f, lower, upper, subdivisions, rel.tol, abs.tol', quadrature),
];
