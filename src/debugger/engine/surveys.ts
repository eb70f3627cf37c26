// The questions about the past that take a replay to answer.
import { heapHasRoom } from '../../runtime/values/heap';
import { Refusal } from '../link/refusal';
import { Inquiry } from '../origins/inquiry';
import { PipeTracer, type StageCounts } from '../origins/pipes';
import type { Answer, Oracle, Question } from '../origins/question';
import type { Moment } from '../replay/moments';
import { ReplayProgress } from '../replay/progress';
import type { Shared } from './instruments';
import { OriginSurveyor } from './surveyors/origin-surveyor';
import type { Surveyed } from './surveyors/surveyor';
import { type Outcome, type Survey, SurveyRun } from './survey-run';

const CANCELLED = 'cancelled';
const NO_ROOM = 'there is not enough memory for a second run beside the first';
/** A full heap would end the program too. */
const SPARE_BYTES = 24 * 2 ** 20;
const SLACK_BYTES = 8 * 2 ** 20;
const IMPATIENT = 'it would take long';

const asClause = (sentence: string): string => sentence[0].toLowerCase() + sentence.slice(1, -1);

export class Surveys implements Oracle {
  /** A replay that goes this far has been found to outlast an editor's patience. */
  private slowFrom = Infinity;

  constructor(private readonly shared: () => Shared) {}

  origin(question: Question, clock: number): Answer {
    return this.reporting('Finding where the value came from', clock, (look) => {
      const inquiry = new Inquiry(question);
      for (;;) {
        const makeSurveyor = (replay: Surveyed): OriginSurveyor =>
          new OriginSurveyor(replay, inquiry.question, inquiry.plan);
        const outcome = this.run({ moment: inquiry.question.moment, look, makeSurveyor });
        const answer =
          'failure' in outcome ? inquiry.giveUp(outcome.failure) : inquiry.takeIn(outcome.finding);
        if (answer !== null) return answer;
      }
    });
  }

  stages(moment: Moment, serial: number, clock: number, patience: number): StageCounts[] | null {
    if (patience < Infinity && moment.clock >= this.slowFrom) return null;
    const deadline = performance.now() + patience;
    const outcome = this.reporting('Finding what the pipe did', clock, (look) =>
      this.run({
        moment,
        look: (fraction) => (performance.now() > deadline ? IMPATIENT : look(fraction)),
        makeSurveyor({ arming }) {
          const tracer = new PipeTracer(serial, (stage) => arming.add('history', [stage]));
          return {
            tracer,
            needsWalker: false,
            alarm: Infinity,
            conclude: (): StageCounts[] => tracer.stages,
          };
        },
      }),
    );
    if ('finding' in outcome) return outcome.finding;
    if (outcome.failure === IMPATIENT) this.slowFrom = moment.clock;
    if (patience < Infinity) return null;
    throw new Refusal(`What the pipe did cannot be found: ${outcome.failure}.`);
  }

  /** `clock` is that of the stopped program, which the tape reaches to at least. */
  private reporting<T>(title: string, clock: number, find: (look: Survey<T>['look']) => T): T {
    const { client, timeline } = this.shared();
    const progress = new ReplayProgress(client, title);
    const { endClock } = timeline.tape;
    timeline.tape.endClock = Math.max(endClock, clock);
    try {
      return find((fraction) => {
        client.receive();
        progress.report(fraction);
        if (client.wantsInterrupt) return CANCELLED;
        return heapHasRoom(SPARE_BYTES, SLACK_BYTES) ? null : NO_ROOM;
      });
    } finally {
      timeline.tape.endClock = endClock;
      progress.end();
    }
  }

  private run<Finding>(survey: Survey<Finding>): Outcome<Finding> {
    const shared = this.shared();
    const { loss } = shared.timeline;
    const outcome = loss === null ? new SurveyRun(shared, survey).execute() : { failure: asClause(loss) };
    if ('failure' in outcome && outcome.failure === CANCELLED) throw new Refusal(CANCELLED);
    return outcome;
  }
}
