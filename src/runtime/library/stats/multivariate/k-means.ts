// The k-means algorithm of Hartigan and Wong (1979), which moves one point at a time.
import { asIntegers } from '../../../coercion';
import { builtin, type Definition, type Invocation } from '../../../eval/native';
import { integer, integers, namedList, type RValue } from '../../../values';
import { Matrix } from '../../base/algebra/matrix';
import { oneBased } from '../../support/selection';
import { integerArgument } from '../../support/arguments';

const MAX_QUICK_PASSES = 50;

class Partition {
  private readonly sizes: Int32Array;
  private step = 0;
  private movedAt = 0;

  /** Points and centres are columns. `runnersUp` has the next best cluster of each point. */
  constructor(
    private readonly points: Matrix,
    private readonly centres: Matrix,
    readonly clusters: Int32Array,
    private readonly runnersUp: Int32Array,
  ) {
    this.sizes = new Int32Array(centres.columns);
    for (const cluster of clusters) this.sizes[cluster]++;
  }

  /** Gives the number of rounds, which is past `limit` if they ran out. */
  improve(limit: number): number {
    for (let round = 1; round <= limit; round++) {
      if (!this.transferToBest()) return round;
      this.transferToRunnersUp();
      if (this.centres.columns === 2) return round;
    }
    return limit + 1;
  }

  /** Tells whether a point has moved within the last full pass. */
  private transferToBest(): boolean {
    for (let point = 0; point < this.points.columns; point++) {
      this.step++;
      if (this.sizes[this.clusters[point]] > 1) {
        let least = this.cost(point, this.runnersUp[point]);
        for (let cluster = 0; cluster < this.centres.columns; cluster++) {
          const cost = cluster === this.clusters[point] ? Infinity : this.cost(point, cluster);
          if (!(cost < least)) continue;
          least = cost;
          this.runnersUp[point] = cluster;
        }
        this.transferIfBetter(point);
      }
      if (this.step - this.movedAt >= this.points.columns) return false;
    }
    return true;
  }

  private transferToRunnersUp(): void {
    const count = this.points.columns;
    let idle = 0;
    for (let i = 0; idle < count && i < MAX_QUICK_PASSES * count; i++) {
      idle = this.transferIfBetter(i % count) ? 0 : idle + 1;
    }
  }

  /** What the point adds to the sum of squares of a cluster by being in it. */
  private cost(point: number, cluster: number): number {
    const { rows, data: points } = this.points;
    const centres = this.centres.data;
    let sum = 0;
    for (let i = 0, own = point * rows, other = cluster * rows; i < rows; i++) {
      const gap = points[own + i] - centres[other + i];
      sum += gap * gap;
    }
    const size = this.sizes[cluster];
    return sum * (size / (size + (cluster === this.clusters[point] ? -1 : 1)));
  }

  private transferIfBetter(point: number): boolean {
    const from = this.clusters[point];
    const to = this.runnersUp[point];
    if (this.sizes[from] === 1 || this.cost(point, to) >= this.cost(point, from)) return false;
    this.resize(from, point, -1);
    this.resize(to, point, 1);
    [this.clusters[point], this.runnersUp[point], this.movedAt] = [to, from, this.step];
    return true;
  }

  private resize(cluster: number, point: number, change: 1 | -1): void {
    const [centre, size] = [this.centres.column(cluster), this.sizes[cluster]];
    for (let i = 0; i < centre.length; i++) {
      centre[i] = (centre[i] * size + change * this.points.at(i, point)) / (size + change);
    }
    this.sizes[cluster] += change;
  }
}

function hartiganWong(_c: Invocation, ...[x, centers, nearest, second, limit]: RValue[]): RValue {
  const points = Matrix.from(x, 'x').transposed();
  const centres = Matrix.from(centers, 'centers').transposed();
  const [clusters, runnersUp] = [nearest, second].map((ids) => asIntegers(ids).data.map((id) => id - 1));
  const rounds = new Partition(points, centres, clusters, runnersUp).improve(
    integerArgument(limit, 'iter.max'),
  );
  return namedList({ cluster: integers(oneBased(clusters)), iter: integer(rounds) });
}

export const kMeans: Definition[] = [
  builtin('.hartiganWong', 'x, centers, nearest, second, iter.max', hartiganWong),
];
