import type { Call, RValue } from '../../../runtime/values';
import { type Lineage, type Traced, unseenAt } from '../lineage/lineage';
import { DeadEnd } from '../lineage/links';
import type { Site } from '../lineage/site';
import type { Callbacks } from '../rules/kernel-call';

/** The calls that a builtin or a package has made of one function. Of those in hot code, only the time is known. */
export class CallbackLog implements Callbacks {
  private readonly ends: number[] = [];
  private readonly results = new Map<number, Traced>();

  constructor(
    /** What tells them from its other calls, unless it makes each anew. */
    readonly call: Call | null,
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
    const end = this.ends[index];
    return this.results.get(index)?.lineage ?? new DeadEnd(unseenAt(this.site, end));
  }
}
