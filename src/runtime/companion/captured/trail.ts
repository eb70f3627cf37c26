// Where the companion is in captured code, as a debugger's stack shows it. Each stretch is an entry among the
// promises being forced, which a program cannot see.
import type { Forcing, Frame } from '../../eval/core/frame';
import { reach } from '../../eval/core/stop-points';
import type { Interpreter } from '../../eval/native';
import {
  Call,
  CapturedCode,
  type Environment,
  type Position,
  RPromise,
  type RValue,
  share,
  symbol,
} from '../../values';
import { ForeignEnvironment } from '../crossing/foreign-environment';
import type { Received } from '../wire/steps';
import type { OpenedFiles } from './files';
import { isListing, isReplaced, Likeness, likeness } from './likeness';
import type { Registry, Surrounding } from './registry';
import type { Passage } from './sites';
import type { Traps } from './traps';

export interface Mark extends Surrounding {
  readonly met: Call;
  readonly env: Environment;
}

/** What the companion is to do about a call that it has told of. */
type Interest = 'none' | 'arrival' | 'value';

interface Stretch {
  readonly passage: Passage;
  readonly code: CapturedCode;
  readonly forcing: Forcing;
}

const placeOf = ({ statement, site }: Mark): Position => statement ?? site.position;

function callOfFunction({ functionName }: Passage, outer: Mark | undefined): Call | null {
  if (functionName === null) return null;
  return outer?.site.written.name === functionName ? outer.site.written : new Call(symbol(functionName), []);
}

/** The trail of one job. It is kept between questions, so that a step knows its way on from a stop. */
export class Trail {
  private readonly stretches: Stretch[] = [];
  private readonly start: Pick<Interpreter['now'], 'forcing' | 'position'>;
  private readonly frame: Frame | null;

  constructor(
    private readonly r: Interpreter,
    private readonly registry: Registry,
    private readonly files: Pick<OpenedFiles, 'find'>,
    private readonly traps: Pick<Traps, 'isAwaited'>,
  ) {
    this.start = { forcing: r.now.forcing, position: r.now.position };
    this.frame = r.now.frame;
  }

  /** Goes to where a question comes from. Gives the call that asks it, if that is one of the user's. */
  follow(question: Received): Mark | null {
    const marks: Mark[] = [];
    let last: Mark | null = null;
    for (const entry of this.entriesOf(question)) {
      last = this.markOf(entry, marks.at(-1) ?? null);
      if (last !== null) marks.push(last);
    }
    const isArrival = ['reach', 'call'].includes(question.text('op')) && !question.has('value');
    const isFresh = isArrival && last !== null && this.beginsPassage(last);
    this.moveTo(marks, isFresh);
    return last;
  }

  /** For a trap that tells of a call, or of its value. */
  hear(question: Received, mark: Mark | null): Interest {
    if (mark === null) return 'none';
    if (!question.has('value')) return this.arrive(mark);
    this.feed(mark, question.value('value'));
    return 'value';
  }

  /** The companion is about to evaluate the call, or the statement of a block. */
  arrive(mark: Mark): Interest {
    const { r } = this;
    const { site, env, statement } = mark;
    const isAwaited = this.traps.isAwaited(site);
    // A function breakpoint arms no position.
    if (isAwaited && mark.site.passage.functionName !== null && this.beginsPassage(mark)) r.now.alarm = 0;
    // What is looked at now can be seen again after going back.
    if (isAwaited) r.realm.oversight.inspect(() => env.names());
    if (statement === null || statement === site.call.argPosition(0)) this.reachStart(mark);
    if (statement !== null) reach(r, statement, env);
    if (site.call.name === 'browser') r.now.observer?.browse?.(env);
    if (isAwaited && site.feeds !== null && statement === null) return 'value';
    return isAwaited ? 'arrival' : 'none';
  }

  /** The companion has the call's value. */
  feed({ site, env }: Mark, value: RValue): void {
    if (site.feeds !== null) reach(this.r, site.feeds, env, share(value));
  }

  /** Between questions, evaluation is where the job was given. */
  stepAside(): void {
    Object.assign(this.r.now, this.start);
  }

  end(): void {
    this.leaveFrom(0);
    this.stepAside();
  }

  private reachStart({ site, met, env }: Mark): void {
    const { call, standsFor, input } = site;
    if (standsFor !== null) reach(this.r, standsFor, env);
    if (site.tellsOfItself) reach(this.r, site.position, env);
    if (input !== null) reach(this.r, input.stage, env, this.lookAt(input.expr, env));
    // These will never tell of themselves.
    const replaced = isListing(call)
      ? call.argPositions?.filter((_, i) => isReplaced(call.args[i], met.args[i]))
      : [];
    for (const position of replaced ?? []) if (position !== null) reach(this.r, position, env);
  }

  private entriesOf(question: Received): Received[] {
    if (!question.has('trail')) return question.text('op') === 'call' ? [question] : [];
    // The job's own call is no captured code, though some may read just like it.
    return question.part('trail').parts.filter((entry) => !this.isOwnCall(entry));
  }

  private isOwnCall(entry: Received): boolean {
    const { frame } = this;
    if (frame === null || entry.environment('caller') !== frame.caller) return false;
    return likeness(frame.call, entry.value('call')) === Likeness.Same;
  }

  private markOf(entry: Received, outer: Mark | null): Mark | null {
    const found = entry.has('file')
      ? this.files.find(entry.number('file'))
      : this.registry.find(entry.value('call') as Call, outer);
    if (found === null) return null;
    const met = entry.has('file') ? found.site.call : (entry.value('call') as Call);
    const index = entry.numbers('index').at(0);
    const statement = index === undefined ? null : (found.site.call.argPosition(index - 1) ?? null);
    return { ...found, met, env: entry.environment('caller'), statement };
  }

  private beginsPassage({ site, statement }: Mark): boolean {
    return site.call === site.passage.code && (statement === null || statement === site.call.argPosition(0));
  }

  private moveTo(marks: readonly Mark[], isFresh: boolean): void {
    const { now } = this.r;
    let count = 0;
    this.stepAside();
    marks.forEach((mark, i) => {
      const goesOn = (stretch: Stretch | undefined): boolean =>
        stretch?.passage === mark.site.passage && stretch.forcing.env === mark.env;
      // Each stage of `%>%` has an environment of its own, but is no more than a part of its statement.
      const isStage = count > 0 && mark.site.position.role === 'stage';
      if (!isStage && !goesOn(this.stretches[count - 1])) {
        const isKept = goesOn(this.stretches[count]) && !(isFresh && i === marks.length - 1);
        if (!isKept) this.enter(count, mark, marks[i - 1]);
        now.forcing = this.stretches[count++].forcing;
      }
      now.position = placeOf(mark);
      if (mark.env instanceof ForeignEnvironment)
        mark.env.noteCapturedCode(this.stretches[count - 1].code, mark.site.passage.locals);
    });
    this.leaveFrom(count);
  }

  private enter(index: number, { site, piece, env }: Mark, outer: Mark | undefined): void {
    const { now } = this.r;
    this.leaveFrom(index);
    const { passage, written, position } = site;
    const receiver =
      (outer?.piece === piece ? outer.site.written : piece.receiver) ?? now.frame?.call ?? null;

    const ownCall = callOfFunction(passage, outer);
    const code = new CapturedCode(written, position, receiver, passage.isFunctionBody, ownCall);
    const forcing = {
      promise: new RPromise(code, env),
      env,
      frame: now.frame,
      origin: now.position,
      outer: now.forcing,
      clock: now.clock,
    };
    this.stretches.push({ passage, code, forcing });
  }

  private leaveFrom(index: number): void {
    const { now } = this.r;
    const { forcing: current, position } = now;
    for (const { forcing } of this.stretches.splice(index).reverse()) {
      now.forcing = forcing;
      now.observer?.forced(forcing.promise);
    }
    Object.assign(now, { forcing: current, position });
  }

  /** The value of a variable if it has one already, and else just its name. */
  private lookAt(expr: RValue, env: Environment): RValue {
    let value = expr;
    this.r.realm.oversight.inspect(() => {
      const binding = expr.type === 'symbol' ? env.where(expr.name)?.binding(expr.name) : undefined;
      const settled = binding instanceof RPromise ? binding.value : binding;
      if (typeof settled === 'number' || (settled !== undefined && 'owner' in settled))
        value = this.r.read(settled);
    });
    return value;
  }
}
