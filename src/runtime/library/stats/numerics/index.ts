// The kernels of `optimize()`, `uniroot()`, `integrate()` and `optim()`, whose R code checks what `f` returns.
import { builtin, type Definition, type Invocation } from '../../../eval';
import {
  asDoubles,
  double,
  doubles,
  fieldOf,
  integer,
  NA_INTEGER,
  namedList,
  NULL,
  type RFunction,
  type RValue,
  string,
} from '../../../values';
import { numberOrNa } from '../../arguments';
import { findMinimum, findZero, type Point, type RealFunction } from './brent';
import type { Candidate, Gradient, Limits, Minimum } from './minimisation';
import { nelderMead } from './nelder-mead';
import { integrate } from './quadrature';
import { variableMetric } from './variable-metric';

function ofNumber(c: Invocation, f: RValue): RealFunction {
  return (x) => numberOrNa(c.r.call(f as RFunction, [double(x)]));
}

function ofVector(c: Invocation, f: RValue): Gradient {
  return (x) => asDoubles(c.r.call(f as RFunction, [doubles(x)])).data;
}

const numberIn = (settings: RValue, name: string): number => numberOrNa(fieldOf(settings, name) ?? NULL);

function limitsIn(control: RValue): Limits {
  const [maxit, abstol, reltol] = ['maxit', 'abstol', 'reltol'].map((name) => numberIn(control, name));
  return { maxit, abstol, reltol };
}

const candidate = (par: RValue, value: RValue): Candidate => ({
  x: asDoubles(par).data,
  value: numberOrNa(value),
});

function minimumValue({ x, value, convergence }: Minimum): RValue {
  return namedList({ par: doubles(x), value: double(value), convergence: integer(convergence) });
}

export const numerics: Definition[] = [
  builtin('.findMinimum', 'f, lower, upper, tol', (c, f, lower, upper, tol) =>
    double(findMinimum(ofNumber(c, f), numberOrNa(lower), numberOrNa(upper), numberOrNa(tol))),
  ),
  builtin('.findZero', 'f, ends, values, tol, maxiter', (c, f, ends, values, tol, maxiter) => {
    const end = (i: number): Point => ({ x: asDoubles(ends).at(i), y: asDoubles(values).at(i) });
    const { x, precision, steps } = findZero(
      ofNumber(c, f),
      [end(0), end(1)],
      numberOrNa(tol),
      numberOrNa(maxiter),
    );
    return namedList({ root: double(x), precision: double(precision), steps: integer(steps ?? NA_INTEGER) });
  }),
  builtin('.quadrature', 'f, lower, upper, subdivisions, rel.tol, abs.tol', (c, f, ...numbers) => {
    const [from, to, maxPanels, relative, absolute] = numbers.map(numberOrNa);
    const integrand = (points: number[]): Float64Array => ofVector(c, f)(Float64Array.from(points));
    const { value, error, panels, message } = integrate(integrand, from, to, {
      maxPanels,
      relative,
      absolute,
    });
    return namedList({
      value: double(value),
      'abs.error': double(error),
      subdivisions: integer(panels),
      message: string(message),
    });
  }),
  builtin('.nelderMead', 'par, value, fn, control', (c, par, value, fn, control) => {
    const [alpha, beta, gamma] = ['alpha', 'beta', 'gamma'].map((name) => numberIn(control, name));
    const settings = { ...limitsIn(control), alpha, beta, gamma };
    return minimumValue(nelderMead((x) => ofVector(c, fn)(x)[0], candidate(par, value), settings));
  }),
  builtin('.variableMetric', 'par, value, fn, gr, control', (c, par, value, fn, gr, control) =>
    minimumValue(
      variableMetric((x) => ofVector(c, fn)(x)[0], ofVector(c, gr), candidate(par, value), limitsIn(control)),
    ),
  ),
];
