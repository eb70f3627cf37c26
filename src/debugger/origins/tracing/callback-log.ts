import type { Call, RValue } from '../../../runtime/values';
import { returnMoment } from '../../replay/moments';
import type { Hop, Lineage, Sought, Traced } from '../lineage/lineage';
import type { Site } from '../lineage/site';
import type { Callbacks } from '../rules/kernel-call';

/** The calls that a builtin or a package has made of one function. Of those in hot code, only the time is known. */
export class CallbackLog implements Callbacks {
  private readonly ends: number[] = [];
  private readonly results = new Map<number, Traced>();

  constructor(
    /** What tells them from its other calls, unless it makes each anew. */
    readonly call: Call | null,
    /** That of their frames. */
    private readonly depth: number,
    private readonly site: Site | null,
  ) {}

  get count(): number {
    return this.ends.length;
  }

  get last(): Traced | undefined {
    return this.results.get(this.count - 1);
  }

  add(result: Traced | undefined, clock: number): void {
    if (result !== undefined) this.results.set(this.count, result);
    this.ends.push(clock);
  }

  valueAt(index: number): RValue | undefined {
    return this.results.get(index)?.value;
  }

  lineageAt(index: number): Lineage {
    return this.results.get(index)?.lineage ?? { back: (sought) => this.unseen(index, sought) };
  }

  private unseen(index: number, { path }: Sought): Hop {
    const { ends, site } = this;
    const end = ends[index];
    // Calls that run no statement cannot be told apart by the clock.
    const resumption = end > ends[index - 1] ? { moment: returnMoment(end, this.depth), path } : undefined;
    return { kind: 'unseen', site, wish: { spans: [[end, end]], resumption } };
  }
}
