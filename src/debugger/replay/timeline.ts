import { Refusal } from '../link/refusal';
import type { Footprint } from './footprints';
import { isSameMoment, type Moment } from './moments';
import { RECORDING_MEGABYTES, Tape } from './tape';

const TAPE_FULL = `The program has taken in more than the ${RECORDING_MEGABYTES} MB that rscope records, so it cannot go back.`;
/** On disk, of the long vectors that packages have made and the program has done with. */
export const PAST_COLUMN_MEGABYTES = 4096;
const COLUMNS_LOST = `Packages have made more than the ${PAST_COLUMN_MEGABYTES} MB of data that rscope keeps, so the program cannot go back.`;
const STEPS_KEPT = 10000;

/** All that is needed to run the program again just as it ran. */
export class Timeline {
  readonly tape: Tape;
  /** The changes that the user has made, in order. */
  readonly edits: Edit[] = [];
  private steps: { from: Moment; to: Moment }[] = [];
  /** For each logpoint, the first and last statements at which it has printed. */
  private readonly logged = new Map<number, [number, number]>();
  private hasLostColumns = false;

  constructor(private readonly notify: (notice: string) => void) {
    this.tape = new Tape(() => notify(TAPE_FULL));
  }

  losePastColumns(): void {
    this.hasLostColumns = true;
    this.notify(COLUMNS_LOST);
  }

  requireRecording(): void {
    if (this.hasLostColumns) throw new Refusal(COLUMNS_LOST);
    if (this.tape.isFull || this.edits.some((edit) => edit.tape.isFull)) throw new Refusal(TAPE_FULL);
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

  /** Gives what the edits that it drops had done to the world. */
  cutAfter(clock: number, editsKept: number): Footprint[] {
    for (const span of this.logged.values()) span[1] = Math.min(span[1], clock);
    this.steps = this.steps.filter(({ to }) => to.clock <= clock);
    return this.edits.splice(editsKept).flatMap(({ tape }) => tape.footprintsAfter(0, Infinity));
  }
}

export interface Command {
  readonly code: string;
  /** The environment to run it in, by serial number, and the depth of the frame that it is run from. */
  readonly scope: number;
  readonly depth: number;
  /** Whether visible values are printed, as at R's prompt. */
  readonly prints: boolean;
  /** What to assign its value to, and the environment in which that is written. */
  readonly target?: { readonly text: string; readonly scope: number };
}

/** A command that changed the program, and so is run again by each replay. */
export interface Edit extends Command {
  readonly moment: Moment;
  /** What the host answered it. */
  readonly tape: Tape;
  /** The statement at which it was cancelled. */
  cancelledAt: number | null;
}
