// The questions about the past that take a replay to answer.
import { Refusal } from '../link/refusal';
import { lostAt, lostText } from '../origins/lineage/lineage';
import { PipeTracer, type StageCounts } from '../origins/pipes';
import type { Answer, Oracle, Question } from '../origins/question';
import { capitalised, rowsOf } from '../origins/rows';
import { MOST_STATEMENTS, Plan } from '../origins/tracing/plan';
import type { Moment } from '../replay/moments';
import { ReplayProgress } from '../replay/progress';
import type { Shared } from './instruments';
import { OriginSurveyor } from './surveyors/origin-surveyor';
import { type Outcome, type Survey, SurveyRun } from './survey-run';

const CANCELLED = 'cancelled';
const IMPATIENT = 'it would take long';
const TOO_HOT = `following it further would take tracing over ${MOST_STATEMENTS.toLocaleString('en')} statements of this code`;

const asClause = (sentence: string): string => sentence[0].toLowerCase() + sentence.slice(1, -1);

export class Surveys implements Oracle {
  /** A replay that goes this far has been found to outlast an editor's patience. */
  private slowFrom = Infinity;

  constructor(private readonly shared: () => Shared) {}

  origin(question: Question, clock: number): Answer {
    const { root, path, moment } = question;
    const plan = new Plan(moment.clock, path, root.kind === 'variable' ? { ...root, path } : null);
    return this.reporting('Finding where the value came from', clock, (look) => {
      for (;;) {
        const outcome = this.run({
          moment,
          look,
          makeSurveyor: (replay) => new OriginSurveyor(replay, question, plan),
        });
        if ('failure' in outcome)
          return {
            rows: [{ site: null, description: capitalised(lostText(outcome.failure)), value: '' }],
            isLost: true,
          };
        const { trail, preview } = outcome.finding;
        const { marks, value, end } = trail;
        if (end.kind === 'unseen' && plan.grant(end.wish)) continue;
        const note = end.kind === 'unseen' ? lostAt(end.site, TOO_HOT).note : end.note;
        const rows = rowsOf([...marks, { ...note, value }]).map((row) => ({
          ...row,
          value: preview(row.value),
        }));
        return { rows, isLost: end.kind !== 'origin' };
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
          return { tracer, needsWalker: false, alarm: Infinity, conclude: () => tracer.stages };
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
        return client.wantsInterrupt ? CANCELLED : null;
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
