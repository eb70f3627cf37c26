// The covariance and the correlation of two columns of numbers that hold no NA.
import { newDoubles } from '../../../values';
import { meanOf, sumOfProducts } from '../../base/vectors/extended-precision';
import { orderColumns } from '../../base/vectors/sort-keys';

export type Method = 'pearson' | 'kendall' | 'spearman';

/** Ties get the mean of their ranks. */
function ranks(x: Float64Array): Float64Array {
  const order = orderColumns([{ values: x, decreasing: false }], true);
  const result = newDoubles(x.length);
  for (let first = 0, end = 0; first < x.length; first = end) {
    while (end < x.length && x[order[end]] === x[order[first]]) end++;
    for (let i = first; i < end; i++) result[order[i]] = (first + end + 1) / 2;
  }
  return result;
}

function concordance(x: Float64Array, y: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) {
    for (let j = 0; j < i; j++) sum += Math.sign(x[i] - x[j]) * Math.sign(y[i] - y[j]);
  }
  return 2 * sum;
}

/** A column made ready once for all the pairs that it takes part in. */
export class Variable {
  private readonly scores: Float64Array;
  private readonly mean: number;
  private ownSpread: number | null = null;

  constructor(
    values: Float64Array,
    private readonly method: Method,
  ) {
    this.scores = method === 'pearson' ? values : ranks(values);
    this.mean = meanOf(this.scores);
  }

  get count(): number {
    return this.scores.length;
  }

  get spread(): number {
    return (this.ownSpread ??= Math.sqrt(this.covariance(this)));
  }

  covariance(other: Variable): number {
    if (this.method === 'kendall') return concordance(this.scores, other.scores);
    return sumOfProducts(this.scores, this.mean, other.scores, other.mean) / (this.count - 1);
  }

  correlation(other: Variable): number {
    return Math.max(-1, Math.min(1, this.covariance(other) / (this.spread * other.spread)));
  }
}
