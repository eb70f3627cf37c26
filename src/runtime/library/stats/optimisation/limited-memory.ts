import { inWorkspace } from '../../../wasm';
import { addMultiple, dot, Matrix } from '../../base/algebra/matrix';
import { LuFactors } from '../../base/algebra/triangular';
import { tabulated } from './minimisation';

/** A move, and the change in the gradient over it. */
export interface Secant {
  readonly step: Float64Array;
  readonly change: Float64Array;
}

/** The matrix `vector %o% vector / divisor`. */
interface RankOne {
  readonly vector: Float64Array;
  readonly divisor: number;
}

/** The BFGS estimate from a few secants: a multiple of the identity, plus two terms of rank one for each. */
export class LimitedMemoryHessian {
  private readonly diagonal: number;
  private readonly terms: RankOne[] = [];

  constructor(secants: readonly Secant[]) {
    const newest = secants.at(-1);
    this.diagonal = newest ? dot(newest.change, newest.change) / dot(newest.change, newest.step) : 1;
    for (const { step, change } of secants) {
      const image = this.times(step);
      this.terms.push({ vector: image, divisor: -dot(image, step) });
      this.terms.push({ vector: change, divisor: dot(change, step) });
    }
  }

  times(x: Float64Array): Float64Array {
    const product = tabulated(x.length, (i) => this.diagonal * x[i]);
    for (const { vector, divisor } of this.terms) addMultiple(product, dot(vector, x) / divisor, vector);
    return product;
  }

  /** Solves the system of the rows and columns that are free, by Woodbury's identity. The rest get zero. */
  solve(right: Float64Array, isFree: readonly boolean[]): Float64Array {
    const { diagonal, terms } = this;
    const freePart = (x: Float64Array): Float64Array => tabulated(x.length, (i) => (isFree[i] ? x[i] : 0));
    const vectors = terms.map(({ vector }) => freePart(vector));
    const inner = new Matrix(terms.length, terms.length);
    for (let j = 0; j < terms.length; j++) {
      for (let i = 0; i < terms.length; i++) {
        inner.set(i, j, dot(vectors[i], vectors[j]) + (i === j ? diagonal * terms[j].divisor : 0));
      }
    }
    const products = new Matrix(
      terms.length,
      1,
      tabulated(terms.length, (j) => dot(vectors[j], right)),
    );
    const weights = inWorkspace((space) => new LuFactors(space, inner).solve(products)).data;
    const solution = freePart(right);
    vectors.forEach((vector, j) => addMultiple(solution, -weights[j], vector));
    return tabulated(solution.length, (i) => solution[i] / diagonal);
  }
}
