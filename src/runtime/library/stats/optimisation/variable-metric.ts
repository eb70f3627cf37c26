// The BFGS method with a backtracking line search, in the form of Nash (1990, algorithm 21).
import { dot, Matrix } from '../../base/algebra/matrix';
import {
  blend,
  type Candidate,
  type Gradient,
  type Limits,
  type Minimum,
  type Objective,
  tabulated,
} from './minimisation';

const STEP_REDUCTION = 0.2;
const SUFFICIENT_DECREASE = 1e-4;
/** A change that is lost when added to this is no change. */
const YARDSTICK = 10;

interface Step extends Candidate {
  readonly length: number;
  readonly hasMoved: boolean;
}

function backtrack(f: Objective, from: Candidate, direction: Float64Array, slope: number): Step {
  for (let length = 1, value = from.value; ; length *= STEP_REDUCTION) {
    const x = blend(1, from.x, length, direction);
    const hasMoved = x.some((coordinate, i) => YARDSTICK + coordinate !== YARDSTICK + from.x[i]);
    if (hasMoved) value = f(x);
    const isAccepted = Number.isFinite(value) && value <= from.value + slope * length * SUFFICIENT_DECREASE;
    if (isAccepted || !hasMoved) return { x, value, length, hasMoved };
  }
}

function times(symmetric: Matrix, x: Float64Array): Float64Array {
  return tabulated(x.length, (i) => dot(symmetric.column(i), x));
}

/** Updates the inverse Hessian, or tells that the curvature along `step` does not allow it. */
function update(inverse: Matrix, step: Float64Array, change: Float64Array): boolean {
  const curvature = dot(step, change);
  if (!(curvature > 0)) return false;
  const image = times(inverse, change);
  const weight = 1 + dot(image, change) / curvature;
  for (let i = 0; i < step.length; i++) {
    for (let j = 0; j <= i; j++) {
      const increment = (weight * step[i] * step[j] - step[j] * image[i] - step[i] * image[j]) / curvature;
      inverse.set(i, j, inverse.at(i, j) + increment);
      inverse.set(j, i, inverse.at(i, j));
    }
  }
  return true;
}

export function variableMetric(f: Objective, g: Gradient, start: Candidate, limits: Limits): Minimum {
  const { maxit, abstol, reltol } = limits;
  const size = start.x.length;
  let [current, gradient, inverse, updates] = [start, g(start.x), Matrix.identity(size), 0];
  for (let iterations = 1; iterations < Math.max(2, maxit);) {
    if (updates === 0) inverse = Matrix.identity(size);
    const direction = times(inverse, gradient).map((value) => -value);
    const slope = dot(direction, gradient);
    const step =
      slope < 0 ? backtrack(f, current, direction, slope) : { ...current, length: 0, hasMoved: false };
    const gain = Math.abs(step.value - current.value);
    const isProgress = step.value > abstol && gain > reltol * (Math.abs(current.value) + reltol);
    current = { x: step.x, value: isProgress && !step.hasMoved ? current.value : step.value };
    if (!isProgress || !step.hasMoved) {
      // Only a failure of steepest descent shows that this is a minimum.
      if (updates === 0) return { ...current, convergence: 0 };
      updates = 0;
      continue;
    }
    const previous = gradient;
    gradient = g(current.x);
    iterations++;
    const moved = direction.map((value) => step.length * value);
    updates =
      update(inverse, moved, blend(1, gradient, -1, previous)) && updates < 2 * size ? updates + 1 : 0;
  }
  return { ...current, convergence: 1 };
}
