import { threadId } from 'node:worker_threads';
import type { Fix } from '../fixing/revisions';
import { Refusal } from '../link/refusal';
import type { Edit } from './edits';
import { LongCalls } from './long-calls';
import { isSameMoment, type Moment } from './moments';
import { RECORDING_MEGABYTES, Tape } from './tape';

const TAPE_FULL = `The program has taken in more than the ${RECORDING_MEGABYTES} MB that rscope records, so it cannot go back.`;
/** On disk, of the long vectors that packages have made and the program has done with. */
export const PAST_COLUMN_MEGABYTES = 4096;
const COLUMNS_LOST = `Packages have made more than the ${PAST_COLUMN_MEGABYTES} MB of data that rscope keeps, so the program cannot go back.`;
const STEPS_KEPT = 10000;
/** A Restart has a new thread, so the number of a moment from before it is never that of a later one. */
const FIRST_BOOKMARK = threadId * 2 ** 20;

/** All that is needed to run the program again just as it ran. */
export class Timeline {
  readonly tape: Tape;
  /** The changes that the user has made, in order. */
  readonly edits: Edit[] = [];
  /** The fixes of the past, in order. Each holds for the files that were read up to its time. */
  readonly revisions: { readonly fix: Fix; until: number }[] = [];
  readonly longCalls = new LongCalls();
  private steps: { from: Moment; to: Moment }[] = [];
  /** For each logpoint, the first and last statements at which it has printed. */
  private readonly logged = new Map<number, [number, number]>();
  private hasLostColumns = false;
  /** The moments that the editor has been told of, by number. Null for one that is no longer in the program's history. */
  private readonly bookmarks: (Moment | null)[] = [];

  constructor(private readonly notify: (notice: string) => void) {
    this.tape = new Tape(() => notify(TAPE_FULL));
  }

  losePastColumns(): void {
    this.hasLostColumns = true;
    this.notify(COLUMNS_LOST);
  }

  /** Why the program cannot be run again, if it cannot. */
  get loss(): string | null {
    return this.hasLostColumns ? COLUMNS_LOST : this.tape.isFull ? TAPE_FULL : null;
  }

  requireRecording(): void {
    if (this.loss !== null) throw new Refusal(this.loss);
  }

  bookmark(moment: Moment): number {
    return FIRST_BOOKMARK + this.bookmarks.push(moment) - 1;
  }

  bookmarked(id: number): Moment {
    const moment = this.bookmarks[id - FIRST_BOOKMARK];
    if (moment === null)
      throw new Refusal('A change in the past has started a new future, which this moment is not part of.');
    if (moment === undefined) throw new Refusal('This moment is not one of this run of the program.');
    return moment;
  }

  /** Remembers a Step Over, for Step Back to undo. */
  noteStep(from: Moment, to: Moment): void {
    if (this.steps.push({ from, to }) > STEPS_KEPT) this.steps.shift();
  }

  stepEndingAt(moment: Moment): Moment | undefined {
    return this.steps.findLast(({ to }) => isSameMoment(to, moment))?.from;
  }

  /** Whether a logpoint has yet to print at this statement. One that is set in the past prints there too. */
  isFirstLog(id: number, clock: number, isInPast: boolean): boolean {
    const [first, last] = this.logged.get(id) ?? [Infinity, -Infinity];
    if (isInPast && first <= clock && clock <= last) return false;
    if (!isInPast || last < clock) this.logged.set(id, [Math.min(first, clock), clock]);
    return true;
  }

  cutAfter(clock: number, editsKept: number): void {
    for (const span of this.logged.values()) span[1] = Math.min(span[1], clock);
    this.steps = this.steps.filter(({ to }) => to.clock <= clock);
    this.edits.length = editsKept;
    this.longCalls.cutAfter(clock);
    this.bookmarks.forEach((moment, i) => {
      if (moment !== null && moment.clock > clock) this.bookmarks[i] = null;
    });
    for (const edit of this.edits) if (edit.end > clock) edit.end = Infinity;
    for (const revision of this.revisions) revision.until = Math.min(revision.until, clock);
  }
}
