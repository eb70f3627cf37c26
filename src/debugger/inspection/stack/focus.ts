import type { RunEvent } from './events';
import { isStepPoint } from '../sources/stop-points';
import type { Level } from './level';
import { isTopLevel } from './runners';

/** The files that a runner reads are one top level, so that a step leads from each to the next. */
const idOf = (level: Level): string => (isTopLevel(level) ? 'top' : level.id);

/** A level, then the one that it is written in, and so on. */
function* hostsOf(level: Level): Generator<Level> {
  for (let host: Level | null = level; host !== null; host = host.host) yield host;
}

/**
 * The code in front of the user: that of one level, with the blocks and pipes written in it. When that
 * level ends, the focus passes to the next one down. It holds only names, so it serves a replay too.
 */
export class Focus {
  /** Innermost first. */
  private readonly ids: readonly string[];
  private readonly ranks: ReadonlyMap<string, number>;

  /** The levels `entered` were stepped into from other code than their own, to which they lead back. */
  constructor(top: Level, event: RunEvent, entered: ReadonlySet<string>) {
    const isAtStep = event.kind === 'point' && isStepPoint(event.position);
    const ids = new Set<string>();
    for (const level of top.downwards()) {
      if (!level.isShown && level.kind !== 'top') continue;
      const standsAlone = (host: Level): boolean =>
        host.host === null ||
        entered.has(host.id) ||
        (host.isPromisedExpression && !(level === top && isAtStep));
      ids.add(idOf([...hostsOf(level)].find(standsAlone) ?? level));
    }
    this.ids = [...ids];
    this.ranks = new Map(this.ids.map((id, rank) => [id, rank]));
  }

  /** Whether Step Over stops at this event, whose level is given. */
  accepts(event: RunEvent, level: Level): boolean {
    return event.kind === 'point' && isStepPoint(event.position) && this.isForemost(level);
  }

  /** Whether the code of this level is in front of the user just now. */
  isForemost(level: Level): boolean {
    if (!level.isShown) return false;
    const rank = this.rankOf(level);
    if (rank === 0 || rank === Infinity) return rank === 0;
    // Code further down is in focus only once all above it has ended.
    for (const other of level.downwards()) {
      const otherRank = this.ranks.get(idOf(other)) ?? Infinity;
      if (otherRank < rank) return false;
    }
    return true;
  }

  includes(level: Level): boolean {
    return this.rankOf(level) !== Infinity;
  }

  /** The innermost level of a stack that is in focus, and the level above it. */
  locate(top: Level): { level: Level | null; callee: Level | null } {
    let callee: Level | null = null;
    for (const level of top.downwards()) {
      if (level.isShown && !level.isPromisedExpression && this.includes(level)) return { level, callee };
      if (!(level.isPromisedExpression && this.includes(level))) callee = level;
    }
    return { level: null, callee: null };
  }

  private rankOf(level: Level): number {
    return Math.min(...[...hostsOf(level)].map((host) => this.ranks.get(idOf(host)) ?? Infinity));
  }
}
