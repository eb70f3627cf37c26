// L-BFGS-B (Byrd, Lu, Nocedal and Zhu, 1995).
import { dot } from '../../base/algebra/matrix';
import { LimitedMemoryHessian, type Secant } from './limited-memory';
import { type Trial, wolfeSearch } from './line-search';
import {
  blend,
  type Box,
  type Candidate,
  type Gradient,
  type Minimum,
  type Objective,
  tabulated,
} from './minimisation';

/** As the `control` of `optim()` names them. */
export interface BoundedSettings {
  readonly maxit: number;
  readonly lmm: number;
  readonly factr: number;
  readonly pgtol: number;
}

interface Point extends Candidate {
  readonly gradient: Float64Array;
}

const LONGEST_STEP = 1e10;

const clamp = (x: number, low: number, high: number): number => Math.min(Math.max(x, low), high);
const least = (values: Float64Array, limit: number): number => values.reduce((a, b) => Math.min(a, b), limit);

/** For each coordinate, how many times `direction` can be added to `x` within the bounds. */
function roomAlong(x: Float64Array, direction: Float64Array, { lower, upper }: Box): Float64Array {
  return tabulated(x.length, (i) =>
    direction[i] === 0 ? Infinity : ((direction[i] < 0 ? lower : upper)[i] - x[i]) / direction[i],
  );
}

/** A coordinate that reaches its bound lands exactly on it. */
function advance(x: Float64Array, direction: Float64Array, distance: number, box: Box): Float64Array {
  const room = roomAlong(x, direction, box);
  return tabulated(x.length, (i) =>
    room[i] <= distance ? (direction[i] < 0 ? box.lower : box.upper)[i] : x[i] + distance * direction[i],
  );
}

/**
 * Follows the gradient, bent by the bounds, to the first minimum of the quadratic model. Then minimises the
 * model over the coordinates that are still free.
 */
function modelMinimum(point: Point, secants: readonly Secant[], box: Box): Float64Array {
  const { lower, upper } = box;
  const hessian = new LimitedMemoryHessian(secants);
  const slopesAt = (x: Float64Array): Float64Array =>
    blend(1, point.gradient, 1, hessian.times(blend(1, x, -1, point.x)));
  let { x } = point;
  const direction = tabulated(x.length, (i) => -point.gradient[i]);
  const isFree = Array.from(
    x,
    (at, i) => lower[i] < upper[i] && (direction[i] !== 0 || (at > lower[i] && at < upper[i])),
  );
  for (;;) {
    roomAlong(x, direction, box).forEach((room, i) => {
      isFree[i] &&= room > 0;
      if (!isFree[i]) direction[i] = 0;
    });
    if (direction.every((slope) => slope === 0)) break;
    const best = Math.max(0, -dot(slopesAt(x), direction) / dot(direction, hessian.times(direction)));
    const nearestBound = least(roomAlong(x, direction, box), Infinity);
    x = advance(x, direction, Math.min(best, nearestBound), box);
    if (!(best >= nearestBound) || nearestBound === Infinity) break;
  }
  if (secants.length === 0 || !isFree.includes(true)) return x;
  const newton = hessian.solve(slopesAt(x), isFree).map((value) => -value);
  return advance(x, newton, least(roomAlong(x, newton, box), 1), box);
}

function searchTowards(
  at: (x: Float64Array) => Point,
  from: Point,
  target: Float64Array,
  box: Box,
  isFirst: boolean,
): Point | null {
  const direction = blend(1, target, -1, from.x);
  const measured = ({ x, value, gradient }: Point, step: number): Point & Trial => {
    return { x, value, gradient, step, slope: dot(gradient, direction) };
  };
  const probe = (step: number): Point & Trial =>
    measured(at(step === 1 ? target : blend(1, from.x, step, direction)), step);
  const origin = measured(from, 0);
  if (!isFirst) return wolfeSearch(probe, origin, 1, least(roomAlong(from.x, direction, box), LONGEST_STEP));
  // With no curvature known yet, the length of the direction means little.
  const bounds = [...box.lower, ...box.upper];
  const longest = bounds.some(Number.isFinite) ? 1 : LONGEST_STEP;
  const unitStep = Math.min(1 / Math.sqrt(dot(direction, direction)), longest);
  return wolfeSearch(probe, origin, bounds.every(Number.isFinite) ? 1 : unitStep, longest);
}

function isStationary({ x, gradient }: Point, { lower, upper }: Box, tolerance: number): boolean {
  return gradient.every((slope, i) => Math.abs(clamp(slope, x[i] - upper[i], x[i] - lower[i])) <= tolerance);
}

export function boundedQuasiNewton(
  f: Objective,
  g: Gradient,
  start: Float64Array,
  box: Box,
  { maxit, lmm, factr, pgtol }: BoundedSettings,
): Minimum {
  if (lmm <= 0) return { x: start, value: 0, convergence: 52, message: 'ERROR: M .LE. 0' };
  if (box.lower.some((bound, i) => bound > box.upper[i])) {
    return { x: start, value: 0, convergence: 52, message: 'ERROR: NO FEASIBLE SOLUTION' };
  }
  const at = (x: Float64Array): Point => ({ x, value: f(x), gradient: g(x) });
  let point = at(tabulated(start.length, (i) => clamp(start[i], box.lower[i], box.upper[i])));
  const finish = (convergence: Minimum['convergence'], message: string): Minimum => {
    return { x: point.x, value: point.value, convergence, message };
  };
  let secants: Secant[] = [];
  for (let iterations = 0, decrease = Infinity; iterations <= maxit;) {
    if (isStationary(point, box, pgtol)) return finish(0, 'CONVERGENCE: NORM OF PROJECTED GRADIENT <= PGTOL');
    if (decrease <= factr * Number.EPSILON)
      return finish(0, 'CONVERGENCE: REL_REDUCTION_OF_F <= FACTR*EPSMCH');
    const next = searchTowards(at, point, modelMinimum(point, secants, box), box, iterations === 0);
    if (next === null) {
      if (secants.length === 0) return finish(52, 'ERROR: ABNORMAL_TERMINATION_IN_LNSRCH');
      secants = [];
      continue;
    }
    const [step, change] = [blend(1, next.x, -1, point.x), blend(1, next.gradient, -1, point.gradient)];
    if (dot(step, change) > -Number.EPSILON * dot(step, point.gradient)) secants.push({ step, change });
    if (secants.length > lmm) secants.shift();
    decrease = (point.value - next.value) / Math.max(Math.abs(point.value), Math.abs(next.value), 1);
    point = next;
    iterations++;
  }
  return finish(1, 'NEW_X');
}
