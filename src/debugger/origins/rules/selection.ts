// The builtins that pick or order elements by their values, which labels cannot stand in for.
import { type AtomicVector, isAtomic } from '../../../runtime/values';
import { type Hop, type Lineage, onTo, originAt, type Sought } from '../lineage/lineage';
import type { Site } from '../lineage/site';
import { makingText } from '../lineage/wording';
import { areElementsAlike } from '../parts/likeness';
import { type KernelCall, subjectOf } from './kernel-call';

const SELECTORS = new Set(['sort.int', 'unique.default']);

function indicesLike(x: AtomicVector, { value }: Sought): number[] {
  return Array.from({ length: x.length }, (_, i) => i).filter((i) => areElementsAlike(x, i, value, 0));
}

class Selection implements Lineage {
  constructor(
    private readonly input: AtomicVector,
    private readonly from: Lineage,
    private readonly result: AtomicVector,
    private readonly site: Site | null,
  ) {}

  /** Equal elements keep their order. */
  back(sought: Sought): Hop {
    const [index] = sought.path;
    const rank = typeof index === 'number' ? indicesLike(this.result, sought).indexOf(index) : -1;
    const source = rank < 0 ? undefined : indicesLike(this.input, sought).at(rank);
    return source === undefined
      ? originAt(this.site, makingText(this.site, sought.value))
      : onTo(this.from, [source], sought);
  }
}

export function selecting(call: KernelCall): Lineage | undefined {
  const { name, result, site } = call;
  const x = SELECTORS.has(name) ? subjectOf(call) : null;
  return x !== null && isAtomic(x.value) && isAtomic(result)
    ? new Selection(x.value, x.lineage, result, site)
    : undefined;
}
