// The kernels of `optim()` and `optimHess()`.
import { builtin, type Definition, type Invocation } from '../../../eval/native';
import { NA_INTEGER } from '../../../numeric';
import {
  double,
  doubles,
  integer,
  integers,
  namedList,
  NULL,
  type RValue,
  string,
  unsupported,
  withNames,
} from '../../../values';
import { Matrix } from '../../base/algebra/matrix';
import { stringArgument } from '../../support/arguments';
import { boundedQuasiNewton } from './bounded';
import { type Candidate, type Gradient, type Minimum, type Objective, tabulated } from './minimisation';
import { nelderMead } from './nelder-mead';
import { ScaledProblem } from './problem';
import { variableMetric } from './variable-metric';

function search(method: string, problem: ScaledProblem, f: Objective, g: Gradient): Minimum {
  const settings = (...names: string[]): number[] => names.map((name) => problem.setting(name));
  const finite = (x: Float64Array, complaint: string): Candidate => {
    const value = f(x);
    return Number.isFinite(value) ? { x, value } : problem.fail(complaint);
  };
  const [maxit, abstol, reltol] = settings('maxit', 'abstol', 'reltol');
  if (method === 'L-BFGS-B') {
    const [lmm, factr, pgtol] = settings('lmm', 'factr', 'pgtol');
    const checked: Objective = (x) => finite(x, "L-BFGS-B needs finite values of 'fn'").value;
    return boundedQuasiNewton(checked, g, problem.start, problem, { maxit, lmm, factr, pgtol });
  }
  if (method !== 'BFGS' && method !== 'Nelder-Mead') throw unsupported(`method '${method}' of 'optim'`);
  if (maxit === 0) return { x: problem.start, value: f(problem.start), convergence: 0 };
  if (method === 'BFGS') {
    const start = finite(problem.start, "initial value in 'vmmin' is not finite");
    return variableMetric(f, g, start, { maxit, abstol, reltol });
  }
  const [alpha, beta, gamma] = settings('alpha', 'beta', 'gamma');
  const start = finite(problem.start, 'function cannot be evaluated at initial parameters');
  return nelderMead(f, start, { maxit, abstol, reltol, alpha, beta, gamma });
}

function minimise(c: Invocation, description: RValue, methodName: RValue): RValue {
  const [problem, method] = [new ScaledProblem(c, description), stringArgument(methodName, 'method')];
  const counts = [0, method === 'Nelder-Mead' ? NA_INTEGER : 0];
  const f: Objective = (x) => {
    counts[0]++;
    return problem.value(x);
  };
  const g: Gradient = (x) => {
    counts[1]++;
    return problem.gradient(x);
  };
  const { x, value, convergence, message } = search(method, problem, f, g);
  return namedList({
    par: doubles(tabulated(x.length, (i) => x[i] * problem.scales[i])),
    value: double(value * problem.fnScale),
    counts: withNames(integers(counts), ['function', 'gradient']),
    convergence: integer(convergence),
    message: message === undefined ? NULL : string(message),
  });
}

/** Each column is a central difference of the gradient, so the matrix is only nearly symmetric. */
function gradientDifferences(c: Invocation, description: RValue): RValue {
  const problem = new ScaledProblem(c, description);
  const { start, scales, steps, fnScale } = problem;
  const hessian = new Matrix(start.length, start.length);
  for (let j = 0; j < start.length; j++) {
    const step = steps[j] / scales[j];
    const [above, below] = [start[j] + step, start[j] + step - 2 * step].map((at) =>
      problem.gradient(tabulated(start.length, (i) => (i === j ? at : start[i]))),
    );
    for (let i = 0; i < start.length; i++) {
      hessian.set(i, j, (fnScale * (above[i] - below[i])) / (2 * step * scales[j] * scales[i]));
    }
  }
  return hessian.toValue();
}

export const optimisation: Definition[] = [
  builtin('.minimise', 'problem, method', minimise),
  builtin('.gradientDifferences', 'problem', gradientDifferences),
];
