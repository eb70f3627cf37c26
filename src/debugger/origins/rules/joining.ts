// Atomic vectors put end to end. There may be millions, which would be slow to label.
import { isAtomic, NULL, type RValue } from '../../../runtime/values';
import { type Hop, type Lineage, onTo, originAt, type Sought } from '../lineage/lineage';
import type { Site } from '../lineage/site';
import { isMadeText, MADE_TEXT, makingText } from '../lineage/wording';
import { childrenOf } from '../parts/paths';
import { type KernelCall, subjectOf } from './kernel-call';

const FLATTENERS = new Set(['unlist', 'simplify2array', '.simplifyAsAsked']);

/** The lineage of each piece, or of the list that holds them all. */
type Sources = readonly (Lineage | undefined)[] | Lineage;

class Joining implements Lineage {
  private readonly ends: Int32Array;
  private readonly types: RValue['type'][];

  constructor(
    pieces: readonly RValue[],
    private readonly sources: Sources,
    private readonly site: Site | null,
  ) {
    let end = 0;
    this.ends = Int32Array.from(pieces, (piece) => (end += isAtomic(piece) ? piece.length : 0));
    this.types = pieces.map(({ type }) => type);
  }

  back(sought: Sought): Hop {
    const { ends, sources, site } = this;
    const [index] = sought.path;
    if (typeof index !== 'number') return originAt(site, makingText(site, sought.value));
    const piece = ends.findIndex((end) => index < end);
    if (isMadeText(sought.value, this.types[piece])) return originAt(site, MADE_TEXT);
    const within = index - (ends[piece - 1] ?? 0);
    return 'back' in sources
      ? onTo(sources, [piece, within], sought)
      : onTo(sources[piece] as Lineage, [within], sought);
  }
}

function joined(
  pieces: readonly RValue[],
  sources: Sources,
  { result, site }: KernelCall,
): Lineage | undefined {
  const length = pieces.reduce(
    (total, piece) => total + (isAtomic(piece) ? piece.length : piece === NULL ? 0 : NaN),
    0,
  );
  return isAtomic(result) && result.length === length ? new Joining(pieces, sources, site) : undefined;
}

export function joining(call: KernelCall): Lineage | undefined {
  if (call.name === 'c') {
    const lineages = call.inputs.map((input) => input?.lineage);
    const pieces = call.inputs.map((input) => input?.value ?? NULL);
    return joined(pieces, lineages, call);
  }
  const { value, lineage } = (FLATTENERS.has(call.name) && subjectOf(call)) || {};
  return value && lineage && joined(childrenOf(value), lineage, call);
}
