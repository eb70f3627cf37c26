import type { Position, RValue } from '../../../runtime/values';
import { briefText, codeText } from '../../inspection/values/code-text';
import { forceMoment, type Moment, pointMoment, statementMoment } from '../../replay/moments';

const lineOf = ({ source, start }: Position): number => source.locate(start).line;

/** One evaluation of an expression of the user's. */
export class Site {
  /** The run of the statement that it is written in. That of a promise may be over before this begins. */
  readonly statement: Site | null;
  /** The time of the event by which a replay knows it. Only statements, calls and promises have one of their own. */
  private event: { readonly kind: 'point' | 'force'; readonly clock: number } | null = null;

  constructor(
    readonly expr: RValue,
    /** For a pipe, that of its last stage. */
    readonly position: Position,
    /** The site that it is written in. */
    private readonly outer: Site | null,
    readonly clock: number,
  ) {
    this.statement = position.role === 'statement' ? this : (outer?.statement ?? null);
  }

  /** Such as `merge()`, or an operation as it is written. */
  get name(): string {
    const { expr } = this;
    return expr.type === 'language' && !this.isOperation ? briefText(expr) : codeText(expr, 40);
  }

  /** The function that it calls by name. */
  get callee(): string | null {
    return this.expr.type === 'language' ? this.expr.name : null;
  }

  get isOperation(): boolean {
    return /^[^\p{L}.]/u.test(this.callee ?? '');
  }

  /** Just before it ran: the start of its statement, unless that is on another line. */
  get moment(): Moment {
    const { event, outer, position } = this;
    if (position.role === 'statement') return statementMoment(this.clock);
    if (outer !== null && (event === null || (position.role !== 'stage' && this.sharesLineWith(outer))))
      return outer.moment;
    if (event === null) return statementMoment(this.clock);
    if (event.kind === 'force') return forceMoment(event.clock, position);
    return pointMoment(event.clock, position);
  }

  noteEvent(kind: 'point' | 'force', clock: number): void {
    this.event ??= { kind, clock };
  }

  sharesLineWith({ position }: Site): boolean {
    return position.source === this.position.source && lineOf(position) === lineOf(this.position);
  }
}
