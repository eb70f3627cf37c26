import type { Probe, Span, Wish } from '../lineage/lineage';
import type { Path } from '../parts/paths';

const FIRST_REACH = 60;
const GROWTH = 8;
/** The history of a statement takes up to 4 kB. */
const MOST_STATEMENTS = 600_000;

/** What the replays for one question are to see of hot code. Each that falls short adds to it. */
export class Plan {
  readonly probes: Probe[] = [];
  /** The parts of any variable that are worth looking at, by their text. */
  readonly paths = new Map<string, Path>();
  /** How many statements pass between looks. It weighs their number against the tracing of one interval. */
  readonly interval: number;
  /** In order, and apart. */
  private spans: Span[] = [];
  private reach = FIRST_REACH;

  constructor(end: number, path: Path, probe: Probe | null) {
    this.interval = Math.min(Math.max(Math.round(Math.sqrt(end)), 50), 20_000);
    this.addPath(path);
    this.grant({ spans: [[end, end]], probe: probe ?? undefined });
  }

  /** False if that would be too much to trace. A trail that keeps asking gets more than it asks for. */
  grant({ spans, probe }: Wish): boolean {
    if (probe !== undefined) {
      this.probes.push(probe);
      this.addPath(probe.path);
    }
    const wanted = spans.map(([from, to]): Span => [Math.max(0, from - this.reach), to + 1]);
    const merged: [number, number][] = [];
    for (const [from, to] of [...this.spans, ...wanted].sort((a, b) => a[0] - b[0])) {
      const last = merged.at(-1);
      if (last !== undefined && from <= last[1]) last[1] = Math.max(last[1], to);
      else merged.push([from, to]);
    }
    this.spans = merged;
    const isExhausted = this.reach > MOST_STATEMENTS;
    this.reach *= GROWTH;
    return !isExhausted && merged.reduce((total, [from, to]) => total + to - from, 0) <= MOST_STATEMENTS;
  }

  /** The first statement from `clock` on that is to be traced. */
  nextTraced(clock: number): number {
    return Math.max(clock, this.spans.find(([, to]) => clock <= to)?.[0] ?? Infinity);
  }

  /** An element keeps its index while the vector is put into one list after another. */
  private addPath(path: Path): void {
    const endings = [...path.keys(), path.length].map((i) => path.slice(i));
    // A part that turns out to be a scalar is followed as its one element.
    for (const each of endings.flatMap((ending) => [ending, [...ending, 0]]))
      this.paths.set(JSON.stringify(each), each);
  }
}
