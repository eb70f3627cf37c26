import { type Fix, resubmitted } from '../fixing/revisions';
import { PACKAGE_WORK, SUBMISSION } from '../replay/footprints';
import type { Scene } from '../replay/goals';
import type { Instruments, Shared } from './instruments';

export interface ForkingRun {
  readonly clock: number;
  readonly isInPast: boolean;
  goLive(): void;
}

/** Where a run in the past leaves the way that the program went, and becomes the present. */
export class Fork {
  constructor(
    private readonly shared: Pick<
      Shared,
      'presenter' | 'timeline' | 'companion' | 'desk' | 'sources' | 'archive'
    >,
    private readonly parts: Pick<Instruments, 'history' | 'deck' | 'program'>,
    private readonly run: ForkingRun,
  ) {}

  /** Drops all that came after `clock`, and tells the user what that leaves behind. */
  startFutureAt(clock: number, keepsSubmissions = false): void {
    const { presenter, timeline, companion } = this.shared;
    if (!this.run.isInPast) return;
    this.shared.archive.dropAfter(clock);
    const hadFuture = clock < timeline.tape.endClock;
    const footprints = this.parts.history
      .cutFuture(clock)
      .filter((each) => each !== SUBMISSION || !keepsSubmissions);
    if (hadFuture || footprints.length > 0) presenter.showNewFuture(footprints);
    if (companion.goBack(footprints.filter((each) => each === PACKAGE_WORK).length))
      presenter.warnOfRetracing();
    this.run.goLive();
  }

  /** The program has come this far in the new text. What was submitted later is to be run again, in that text too. */
  commitFix(fix: Fix, scene: Scene): void {
    const { timeline, presenter, desk, sources } = this.shared;
    const { deck, program } = this.parts;
    const { clock } = this.run;
    const later = [...deck.submissionsToCome, ...desk.queue.splice(0)].map((old) =>
      resubmitted(old, fix, sources),
    );
    desk.queue.push(...later);
    this.startFutureAt(clock, true);
    presenter.showKeptWork(deck.footprintsSoFar, later.length);
    this.shared.archive.clear();
    timeline.revisions.push({ fix, until: clock });
    program.interventions.reload(scene, fix);
  }
}
