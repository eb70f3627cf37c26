// Zeros and minima of functions of one variable (Brent, 1973, chapters 4 and 5).

export type RealFunction = (x: number) => number;

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Zero {
  readonly x: number;
  /** The width of the last bracket. */
  readonly precision: number;
  /** Null if they ran out. */
  readonly steps: number | null;
}

/** The secant or inverse quadratic step from `best`, as a numerator and a denominator. */
function interpolate(previous: Point, best: Point, other: Point): [number, number] {
  const span = other.x - best.x;
  const s = best.y / previous.y;
  if (previous.x === other.x) return [span * s, s - 1];
  const [q, r] = [previous.y / other.y, best.y / other.y];
  return [s * (span * q * (q - r) - (best.x - previous.x) * (r - 1)), -(q - 1) * (r - 1) * (s - 1)];
}

/** `f` must differ in sign at the two ends. */
export function findZero(f: RealFunction, ends: [Point, Point], tolerance: number, maxSteps: number): Zero {
  const exact = ends.find((end) => end.y === 0);
  if (exact !== undefined) return { x: exact.x, precision: 0, steps: 0 };
  let [previous, best] = ends;
  let other = previous;
  for (let steps = 0; steps <= maxSteps; steps++) {
    const lastStep = best.x - previous.x;
    if (Math.abs(other.y) < Math.abs(best.y)) [previous, best, other] = [best, other, best];
    const leastStep = 2 * Number.EPSILON * Math.abs(best.x) + tolerance / 2;
    const span = other.x - best.x;
    let step = span / 2;
    if (Math.abs(step) <= leastStep || best.y === 0) return { x: best.x, precision: Math.abs(span), steps };
    if (Math.abs(lastStep) >= leastStep && Math.abs(previous.y) > Math.abs(best.y)) {
      const [numerator, denominator] = interpolate(previous, best, other);
      const [p, q] = numerator < 0 ? [-numerator, -denominator] : [numerator, denominator];
      const staysInside = p < 0.75 * span * q - Math.abs(leastStep * q) / 2;
      if (staysInside && p < Math.abs((lastStep * q) / 2)) step = p / q;
    }
    if (Math.abs(step) < leastStep) step = step > 0 ? leastStep : -leastStep;
    previous = best;
    best = { x: best.x + step, y: f(best.x + step) };
    if (Math.sign(best.y) === Math.sign(other.y)) other = previous;
  }
  return { x: best.x, precision: -1, steps: null };
}

const GOLDEN_SECTION = (3 - Math.sqrt(5)) / 2;

/** The step from `best` to the vertex of the parabola, as a numerator and a denominator that is not negative. */
function toVertex(best: Point, second: Point, third: Point): [number, number] {
  const r = (best.x - second.x) * (best.y - third.y);
  const q = (best.x - third.x) * (best.y - second.y);
  const p = (best.x - third.x) * q - (best.x - second.x) * r;
  return q > r ? [-p, (q - r) * 2] : [p, (r - q) * 2];
}

export function findMinimum(f: RealFunction, from: number, to: number, tolerance: number): number {
  const pointAt = (x: number): Point => ({ x, y: f(x) });
  let [low, high] = [from, to];
  let best = pointAt(low + GOLDEN_SECTION * (high - low));
  let [second, third, step, earlierStep] = [best, best, 0, 0];
  for (;;) {
    const { x } = best;
    const middle = (low + high) / 2;
    const leastStep = Math.sqrt(Number.EPSILON) * Math.abs(x) + tolerance / 3;
    if (Math.abs(x - middle) <= 2 * leastStep - (high - low) / 2) return x;

    const [p, q] = Math.abs(earlierStep) > leastStep ? toVertex(best, second, third) : [0, 0];
    if (Math.abs(p) >= Math.abs((q * earlierStep) / 2) || p <= q * (low - x) || p >= q * (high - x)) {
      earlierStep = (x < middle ? high : low) - x;
      step = GOLDEN_SECTION * earlierStep;
    } else {
      [earlierStep, step] = [step, p / q];
      const isNearEnd = Math.min(x + step - low, high - (x + step)) < 2 * leastStep;
      if (isNearEnd) step = x < middle ? leastStep : -leastStep;
    }

    const trial = pointAt(x + (step > 0 ? Math.max(step, leastStep) : Math.min(step, -leastStep)));
    if (trial.y <= best.y) {
      [low, high] = trial.x < x ? [low, x] : [x, high];
      [third, second, best] = [second, best, trial];
    } else {
      [low, high] = trial.x < x ? [trial.x, high] : [low, trial.x];
      if (trial.y <= second.y || second.x === x) [third, second] = [second, trial];
      else if (trial.y <= third.y || third.x === x || third.x === second.x) third = trial;
    }
  }
}
