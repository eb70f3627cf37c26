// The kernels of `optimize()`, `uniroot()` and `integrate()`.
import { asDoubles, numberOrNa } from '../../../coercion';
import { builtin, type Definition, type Invocation } from '../../../eval/native';
import { NA_INTEGER } from '../../../numeric';
import { double, doubles, integer, lengthOf, namedList, type RValue, string } from '../../../values';
import { findMinimum, findZero, type Point, type RealFunction } from './brent';
import { callback } from './callbacks';
import { integrate } from './quadrature';

/** `call` is that of the R function, which warnings and errors name. */
function realFunction(c: Invocation, f: RValue, method: string, call: RValue): RealFunction {
  const apply = callback(c, f);
  return (x) => {
    const value = apply(double(x));
    if (value.type === 'double' && Number.isFinite(value.plainNumber)) return value.plainNumber;
    return numberOrNa(c.r.call('.finiteValue', [value, string(method), call], null, c.env));
  };
}

function minimum(c: Invocation, f: RValue, call: RValue, ...settings: RValue[]): RValue {
  const [lower, upper, tolerance] = settings.map(numberOrNa);
  return double(findMinimum(realFunction(c, f, 'optimize', call), lower, upper, tolerance));
}

function zero(c: Invocation, f: RValue, call: RValue, ...[ends, values, tol, maxiter]: RValue[]): RValue {
  const end = (i: number): Point => ({ x: asDoubles(ends).at(i), y: asDoubles(values).at(i) });
  const found = findZero(
    realFunction(c, f, 'zeroin', call),
    [end(0), end(1)],
    numberOrNa(tol),
    numberOrNa(maxiter),
  );
  return namedList({
    root: double(found.x),
    precision: double(found.precision),
    steps: integer(found.steps ?? NA_INTEGER),
  });
}

function quadrature(c: Invocation, f: RValue, call: RValue, ...settings: RValue[]): RValue {
  const [from, to, maxPanels, relative, absolute] = settings.map(numberOrNa);
  const apply = callback(c, f);
  const integrand = (points: number[]): Float64Array => {
    const values = apply(doubles(points));
    if (lengthOf(values) !== points.length)
      c.r.fail('evaluation of function gave a result of wrong length', call);
    if (values.type !== 'double' && values.type !== 'integer')
      c.r.fail('evaluation of function gave a result of wrong type', call);
    const { data } = asDoubles(values);
    return data.every(Number.isFinite) ? data : c.r.fail('non-finite function value', call);
  };
  const integral = integrate(integrand, from, to, { maxPanels, relative, absolute });
  return namedList({
    value: double(integral.value),
    'abs.error': double(integral.error),
    subdivisions: integer(integral.panels),
    message: string(integral.message),
  });
}

export const numerics: Definition[] = [
  builtin('.findMinimum', 'f, call, lower, upper, tol', minimum),
  builtin('.findZero', 'f, call, ends, values, tol, maxiter', zero),
  builtin('.quadrature', 'f, call, lower, upper, subdivisions, rel.tol, abs.tol', quadrature),
];
