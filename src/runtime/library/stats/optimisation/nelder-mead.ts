// The simplex method of Nelder and Mead, in the form of Nash (1990, algorithm 19).
import { blend, type Candidate, type Limits, type Minimum, type Objective, tabulated } from './minimisation';

export interface SimplexSettings extends Limits {
  /** The factors of reflection, contraction and expansion. */
  readonly alpha: number;
  readonly beta: number;
  readonly gamma: number;
}

/** Stands for a value that is not finite. */
const VERY_HIGH = 1e35;

function centroidWithout(simplex: Candidate[], left: Candidate): Float64Array {
  const size = left.x.length;
  return tabulated(size, (i) => simplex.reduce((sum, { x }) => sum + x[i], -left.x[i]) / size);
}

export function nelderMead(f: Objective, start: Candidate, settings: SimplexSettings): Minimum {
  const { alpha, beta, gamma, maxit, abstol, reltol } = settings;
  let evaluations = 1;
  const at = (x: Float64Array): Candidate => {
    evaluations++;
    const value = f(x);
    return { x, value: Number.isFinite(value) ? value : VERY_HIGH };
  };
  const step = 0.1 * Math.max(...start.x.map(Math.abs)) || 0.1;
  const along = (axis: number): Candidate =>
    at(start.x.map((value, i) => (i === axis ? value + step : value)));
  let simplex = [start, ...Array.from(start.x.keys(), along)];
  let size = 10 * step * start.x.length;
  let best = start;
  const tolerance = reltol * (Math.abs(start.value) + reltol);
  do {
    const worst = simplex.reduce((high, vertex) => (vertex.value > high.value ? vertex : high), best);
    best = simplex.reduce((low, vertex) => (vertex.value < low.value ? vertex : low), best);
    if (worst.value <= best.value + tolerance || best.value <= abstol) break;

    const centroid = centroidWithout(simplex, worst);
    const reflected = at(blend(1 + alpha, centroid, -alpha, worst.x));
    const better = reflected.value < worst.value ? reflected : worst;
    const factor = reflected.value < best.value ? gamma : 1 - beta;
    const further = at(blend(factor, better.x, 1 - factor, centroid));
    const replacement = further.value < better.value ? further : better;
    simplex[simplex.indexOf(worst)] = replacement;
    if (replacement !== worst) continue;

    const { x: anchor } = best;
    const moves = simplex.map(({ x }) => x.map((value, i) => beta * (value - anchor[i])));
    const newSize = moves.flatMap((move) => [...move]).reduce((sum, move) => sum + Math.abs(move), 0);
    if (newSize >= size) return { ...best, convergence: 10 };
    size = newSize;
    if (evaluations > maxit) break;
    const kept = best;
    simplex = simplex.map((vertex, j) => (vertex === kept ? kept : at(blend(1, moves[j], 1, anchor))));
  } while (evaluations <= maxit);
  return { ...best, convergence: evaluations > maxit ? 1 : 0 };
}
