// Jobs for the companion, and the questions that it asks while it works on them. Either may nest in the other.
// R/levels.R is the other end.
import { runClosure } from '../../eval/calls/closures';
import { raiseThrown } from '../../eval/conditions/signalling';
import type { Handler, Restart } from '../../eval/core/handlers';
import { Halt, Jump, prevailing, Return, Termination, Unwind } from '../../eval/core/jumps';
import type { Interpreter } from '../../eval/native';
import { box, logical, NULL, type RPromise, type RValue, string } from '../../values';
import type { ArgumentCrossing } from '../crossing/arguments';
import { prepareCallback } from './callback';

import { OpenedFiles } from '../captured/files';
import { type Mark, Trail } from '../captured/trail';
import type { Traps } from '../captured/traps';
import type { Channel } from '../wire/channel';
import {
  Boundary,
  type ForeignRestart,
  handleForeign,
  isJumpTo,
  restartsBetween,
  stackRestarts,
} from './handlers';
import { HotFunctions, type HotNeeds } from './hot-functions';
import type { Incoming } from '../crossing/incoming';
import type { Mirrors } from '../crossing/mirrors';
import type { OpenFrames } from './open-frames';
import type { Outgoing } from '../crossing/outgoing';
import { isLasting } from '../crossing/references';
import type { Fields, Received } from '../wire/steps';

/** A jump that began in the companion, on its way through rscope's frames to the question that led to them. */
class ForeignJump extends Jump {}

/** What was in force when a job was given, and how far it has come. */
interface Job {
  readonly handlers: Handler | null;
  /** Those that the companion had not been told of. */
  readonly restarts: readonly Restart[];
  readonly trail: Trail;
  readonly hot: HotFunctions;
}

export interface Parts extends HotNeeds {
  readonly channel: Channel;
  readonly outgoing: Outgoing;
  readonly incoming: Incoming;
  readonly crossing: ArgumentCrossing;
  readonly mirrors: Mirrors;
  readonly frames: OpenFrames;
  readonly traps: Traps;
}

/** The state that is one for the session. */
export interface Sharing {
  /** Tells the companion what has changed here. */
  share(): void;
  /** Takes in a change that it reports. */
  adopt(step: Received): void;
  /** Gives up the current graphics device, and describes it. */
  yieldDevice(): RValue;
}

export class Conversation {
  private readonly jobs: Job[] = [];
  private readonly files: OpenedFiles;
  /** The companion knows of the restarts from here down. */
  private knownRestarts: Restart | null = null;
  private lastCondition: RValue | null = null;
  private readonly boundary = new Boundary((condition) => {
    this.lastCondition = condition;
    this.run('signal', () => ({ condition: this.parts.outgoing.lend(condition) }));
  });

  constructor(
    private readonly r: Interpreter,
    private readonly parts: Parts,
    private readonly sharing: Sharing,
    /** Hears that the companion has run code. */
    private readonly onActivity: () => void,
  ) {
    this.files = new OpenedFiles(r, parts.registry, parts.sender);
  }

  /** Gives the job's value, and leaves its visibility. `describe` is called once the frames have mirrors. */
  run(kind: 'call' | 'signal' | 'request' | 'query', describe: () => Fields): RValue {
    const { r, jobs } = this;
    const { frames, channel, registry, traps } = this.parts;
    if (channel.ending !== null) throw channel.ending;
    this.sharing.share();
    this.files.share();
    if (kind === 'call') frames.enterCurrent();
    else frames.leaveFinished();
    const restarts = kind === 'query' ? [] : restartsBetween(r.now.restarts, this.knownRestarts);
    const fields = {
      kind: kind === 'query' ? 'request' : kind,
      depth: jobs.length,
      restarts: restarts.map(({ name }) => name),
    };
    this.postLast('job', { ...fields, ...describe() });
    const trail = new Trail(r, registry, this.files, traps);
    const job = { handlers: r.now.handlers, restarts, trail, hot: new HotFunctions(r, this.parts) };
    jobs.push(job);
    try {
      return this.awaitResult(job, kind !== 'query');
    } finally {
      jobs.pop();
      trail.end();
    }
  }

  /** The step that hands over the turn comes after the variables of the mirrors that it makes. */
  private postLast(op: string, fields: Fields): void {
    const { outgoing, mirrors, channel, traps } = this.parts;
    const step = outgoing.encode(op, fields);
    mirrors.postChanges();
    traps.share();
    channel.outbox.push(step);
  }

  private awaitResult(job: Job, isActive: boolean): RValue {
    const { channel, incoming, frames } = this.parts;
    for (let passing: unknown; ;) {
      const changes = channel.exchange().flatMap((bytes) => incoming.read(bytes) ?? []);
      const step = changes.pop() as Received;
      const op = step.text('op');
      if (isActive || op !== 'result') this.onActivity();
      if (op === 'unwind' || op === 'return')
        frames.noteLeft(op === 'return' ? step.environment('env') : undefined);
      if (!['result', 'unwound', 'unwind', 'return'].includes(op)) {
        passing = prevailing(passing, this.serve(job, step, changes) ?? passing);
        continue;
      }
      this.adopt(changes);
      if (op === 'unwound' || passing instanceof Termination) throw passing;
      if (op === 'unwind') throw new ForeignJump();
      if (op === 'return') throw new Return(step.environment('env'), step.value('value'));
      this.r.now.visible = step.flag('visible');
      return step.value('value');
    }
  }

  private adopt(changes: readonly Received[]): void {
    const { mirrors, frames } = this.parts;
    for (const step of changes) {
      const op = step.text('op');
      if (op === 'assign') mirrors.assign(step);
      else if (op === 'remove') mirrors.remove(step);
      else if (op === 'traits') mirrors.alter(step);
      else if (op === 'trapped') this.parts.traps.adopt(step);
      else if (op === 'exitCode') frames.takeExitCode(step);
      else this.sharing.adopt(step);
    }
  }

  /** Answers a question. If that ends in a jump, the companion is told to unwind, and the jump is given. */
  private serve(job: Job, question: Received, changes: readonly Received[]): unknown {
    const { r, knownRestarts } = this;
    const { frames, channel } = this.parts;
    const { frame, handlers, restarts } = r.now;
    r.now.handlers = this.boundary;
    r.now.restarts = this.knownRestarts = stackRestarts(question.texts('restarts'), restarts);
    const offered = restartsBetween(r.now.restarts, restarts);
    let passing: unknown;
    let answer: Fields;
    frames.beginStretch();
    try {
      answer = this.answerTo(job, question, changes);
    } catch (jump) {
      if (jump instanceof Halt || channel.ending !== null) throw jump;
      const isForeign = jump instanceof ForeignJump;
      if (isJumpTo(jump, offered))
        answer = { restart: (jump.target as ForeignRestart).index, value: jump.payload };
      else answer = { unwinds: !isForeign };
      if (answer.unwinds) passing = jump;
    } finally {
      Object.assign(r.now, { frame, handlers, restarts });
      this.knownRestarts = knownRestarts;
      job.trail.stepAside();
    }
    this.sharing.share();
    frames.endStretch();
    job.hot.share();
    this.postLast('answer', answer);
    return passing;
  }

  private answerTo(job: Job, question: Received, changes: readonly Received[]): Fields {
    const { r } = this;
    try {
      this.adopt(changes);
      r.now.visible = true;
      const mark = r.now.observer === null ? null : job.trail.follow(question);
      const value = this.valueFor(job, question, mark);
      const { visible } = r.now;
      const mayBeChanged = question.text('op') !== 'call' || isLasting(value);
      return { value: mayBeChanged ? this.parts.outgoing.lend(value) : value, visible };
    } catch (thrown) {
      return raiseThrown(r, thrown, r.currentCall);
    }
  }

  private valueFor(job: Job, question: Received, mark: Mark | null): RValue {
    const { r } = this;
    const { references, crossing, mirrors } = this.parts;
    switch (question.text('op')) {
      case 'force': {
        const promise = references.promises.get(question.number('id')) as RPromise;
        this.parts.registry.withdraw(promise.expr);
        const value = crossing.valueOf(promise);
        references.promises.delete(question.number('id'));
        return value;
      }
      case 'fetch':
        return r.get(mirrors.withId(question.number('mirror')).env, question.text('name')) ?? NULL;
      case 'call':
        return this.callBack(job, question, mark);
      case 'reach':
        return string(job.trail.hear(question, mark));
      case 'notice':
        this.noteCondition(question.value('condition'));
        if (question.has('block') && this.parts.traps.isTestBlock(question.value('block')))
          r.now.observer?.testFailure?.(question.value('condition'));
        return NULL;
      case 'opened':
        return this.files.open(question.text('path'));
      case 'nudged':
        return NULL;
      case 'signal':
        return logical(this.handle(question));
      case 'restart': {
        const restart = this.jobs[question.number('depth')].restarts[question.number('index') - 1];
        throw new Unwind(restart, question.value('args'));
      }
      case 'quit':
        return r.call(
          'quit',
          question.part('args').entries.map(([, value]) => value),
        );
      default:
        return this.sharing.yieldDevice();
    }
  }

  private callBack({ trail, hot }: Job, question: Received, mark: Mark | null): RValue {
    const { r } = this;
    const { crossing, mirrors, frames } = this.parts;
    if (mark !== null) trail.arrive(mark);
    const frame = prepareCallback(r, question, crossing, mirrors, mark?.site.call ?? null);
    frames.adopt(frame);
    const value = box(runClosure(r, frame));
    hot.noteCall(frame);
    if (mark !== null) trail.feed(mark, value);
    return value;
  }

  /** It comes to each trap and boundary in turn, and is signalled only once. */
  private noteCondition(condition: RValue): void {
    if (condition !== this.lastCondition) this.r.now.observer?.condition(condition, null);
    this.lastCondition = condition;
  }

  private handle(question: Received): boolean {
    this.noteCondition(question.value('condition'));
    return handleForeign(this.r, this.jobs[question.number('depth')].handlers, question);
  }
}
