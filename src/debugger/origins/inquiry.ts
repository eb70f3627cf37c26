import type { RValue } from '../../runtime/values';
import { lostAt, type Note } from './lineage/lineage';
import type { Answer, Question } from './question';
import { type Mark, rowsOf } from './rows';
import { Plan } from './tracing/plan';
import type { Trail } from './trail';

const TOO_HOT = 'it goes on through more of this code than rscope traces for one question';

/** What one replay has found. */
export interface Finding {
  readonly trail: Trail;
  /** It knows the environments of that replay by name. */
  preview(value: RValue): string;
}

/** The search for one origin. Where the trail leads into hot code, it takes another replay, which traces that code. */
export class Inquiry {
  readonly plan: Plan;
  /** The trail from the first question to the present one. */
  private marks: Mark[] = [];

  /** `question` is what the next replay is to answer. */
  constructor(public question: Question) {
    const { root, path, moment } = question;
    this.plan = new Plan(moment.clock, path, root.kind === 'variable' ? { ...root, path } : null);
  }

  /** Null if it takes another replay. */
  takeIn({ trail: { steps, value, end }, preview }: Finding): Answer | null {
    const marks = steps.map((step): Mark => ({ ...step.note, value: () => preview(step.value) }));
    const conclude = (note: Note): Answer =>
      this.answer([...marks, { ...note, value: () => preview(value) }]);
    if (end.kind !== 'unseen') return conclude(end.note);
    if (!this.plan.grant(end.wish)) return conclude(lostAt(end.site, TOO_HOT).note);
    const { resumption, probe } = end.wish;
    if (resumption === undefined) return null;
    this.marks = this.marks.concat(marks);
    this.question = { ...resumption, root: probe ? { ...probe, kind: 'variable' } : { kind: 'on-show' } };
    return null;
  }

  giveUp(reason: string): Answer {
    return this.answer([{ ...lostAt(null, reason).note, value: () => '' }]);
  }

  private answer(marks: readonly Mark[]): Answer {
    return { rows: rowsOf(this.marks.concat(marks)), isLost: marks.at(-1)?.kind === 'loss' };
  }
}
