// Building and cutting the trees of `hclust()`. A node is a leaf `-i`, or the number of the step that made it.
import { asDoubles } from '../../../coercion';
import { builtin, type Definition, type Invocation } from '../../../eval/native';
import { doubles, integers, namedList, newIntegers, type RValue } from '../../../values';
import { Matrix } from '../../base/algebra/matrix';
import { shaped } from '../../base/arrays/shapes';
import { integerArgument, stringArgument } from '../../support/arguments';

/**
 * The distance from the union of two clusters, of sizes `m` and `n` and `between` apart, to a cluster of
 * size `other` that is `first` and `second` from them (Lance and Williams, 1967).
 */
type Linkage = (
  first: number,
  second: number,
  between: number,
  m: number,
  n: number,
  other: number,
) => number;

const ward: Linkage = (first, second, between, m, n, other) =>
  ((m + other) * first + (n + other) * second - other * between) / (m + n + other);

const LINKAGES: Readonly<Record<string, Linkage>> = {
  single: (first, second) => Math.min(first, second),
  complete: (first, second) => Math.max(first, second),
  average: (first, second, _between, m, n) => (m * first + n * second) / (m + n),
  mcquitty: (first, second) => (first + second) / 2,
  median: (first, second, between) => (first + second - between / 2) / 2,
  centroid: (first, second, between, m, n) =>
    (m * first + n * second - (m * n * between) / (m + n)) / (m + n),
  'ward.D': ward,
  'ward.D2': ward,
};

/** Each cluster remembers its nearest among the later ones, so that few distances are searched at a step. */
class Clusters {
  private readonly live: number[];
  readonly nearest: Int32Array;
  readonly gaps: Float64Array;

  /** Overwrites `distances`, which is a lower triangle by columns, and `sizes`. */
  constructor(
    private readonly distances: Float64Array,
    private readonly sizes: Float64Array,
    private readonly linkage: Linkage,
  ) {
    this.live = [...sizes.keys()];
    this.nearest = new Int32Array(sizes.length);
    this.gaps = new Float64Array(sizes.length);
    for (const place of this.live.keys()) this.findNearest(place);
  }

  /** The earlier of the two closest clusters. */
  closest(): number {
    const { live, gaps } = this;
    let best = live[0];
    for (const cluster of live) if (gaps[cluster] < gaps[best]) best = cluster;
    return best;
  }

  /** Cluster `i` takes in its nearest. */
  grow(i: number): void {
    const { live, distances, sizes, nearest, gaps } = this;
    const [j, between] = [nearest[i], gaps[i]];
    live.splice(live.indexOf(j), 1);
    for (const k of live) {
      if (k === i) continue;
      const own = this.indexOf(i, k);
      const taken = this.indexOf(j, k);
      distances[own] = this.linkage(distances[own], distances[taken], between, sizes[i], sizes[j], sizes[k]);
    }
    sizes[i] += sizes[j];
    for (let place = 0; place < live.length; place++) {
      const k = live[place];
      const isNearer = k < i && distances[this.indexOf(k, i)] < gaps[k];
      if (isNearer || nearest[k] === i || nearest[k] === j) this.findNearest(place);
    }
  }

  private indexOf(i: number, j: number): number {
    const earlier = Math.min(i, j);
    return earlier * this.sizes.length - ((earlier * (earlier + 3)) >>> 1) + Math.max(i, j) - 1;
  }

  private findNearest(place: number): void {
    const { live, distances } = this;
    const cluster = live[place];
    const column = this.indexOf(cluster, cluster + 1) - (cluster + 1);
    let best = live[place + 1] ?? cluster;
    let least = best === cluster ? Infinity : distances[column + best];
    for (let later = place + 2; later < live.length; later++) {
      if (!(distances[column + live[later]] < least)) continue;
      best = live[later];
      least = distances[column + best];
    }
    this.nearest[cluster] = best;
    this.gaps[cluster] = least;
  }
}

/** The leaves from left to right. */
function leafOrder(left: Int32Array, right: Int32Array): number[] {
  const leaves: number[] = [];
  const pending = [left.length];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (node < 0) leaves.push(-node);
    else pending.push(right[node - 1], left[node - 1]);
  }
  return leaves;
}

function agglomerate(_c: Invocation, d: RValue, members: RValue, method: RValue): RValue {
  const sizes = asDoubles(members).data.slice();
  const clusters = new Clusters(asDoubles(d).data.slice(), sizes, LINKAGES[stringArgument(method, 'method')]);
  const steps = sizes.length - 1;
  const nodes = Int32Array.from(sizes.keys(), (i) => -(i + 1));
  const [merge, heights] = [newIntegers(2 * steps), new Float64Array(steps)];
  const [left, right] = [merge.subarray(0, steps), merge.subarray(steps)];
  for (let step = 0; step < steps; step++) {
    const i = clusters.closest();
    const [a, b] = [nodes[i], nodes[clusters.nearest[i]]];
    [left[step], right[step]] = a < 0 || a < b ? [a, b] : [b, a];
    heights[step] = clusters.gaps[i];
    nodes[i] = step + 1;
    clusters.grow(i);
  }
  return namedList({
    merge: shaped(integers(merge), [steps, 2]),
    height: doubles(heights),
    order: integers(leafOrder(left, right)),
  });
}

/** For each leaf, the highest node above it after the first `steps` merges. */
function topNodes(_c: Invocation, merge: RValue, steps: RValue): RValue {
  const children = Matrix.from(merge, 'merge');
  const ofLeaf = Int32Array.from({ length: children.rows + 1 }, (_, i) => -(i + 1));
  const ofStep = Int32Array.from({ length: children.rows }, (_, i) => i + 1);
  for (let step = integerArgument(steps, 'k') - 1; step >= 0; step--) {
    for (const child of [children.at(step, 0), children.at(step, 1)]) {
      if (child < 0) ofLeaf[-child - 1] = ofStep[step];
      else ofStep[child - 1] = ofStep[step];
    }
  }
  return integers(ofLeaf);
}

export const hierarchical: Definition[] = [
  builtin('.agglomerate', 'd, members, method', agglomerate),
  builtin('.topNodes', 'merge, steps', topNodes),
];
