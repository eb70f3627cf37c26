// Code that the user runs for real at a stop: from the console, to set a variable, or to force a promise.
import { assignedName } from '../../../runtime/eval/calls/function-info';
import { tracedCall } from '../../../runtime/eval/conditions/call-references';
import { flushWarnings, LastError } from '../../../runtime/eval/conditions/reports';
import type { Sink } from '../../../runtime/eval/core/execution-state';
import { type Forcing, framesUpTo } from '../../../runtime/eval/core/frame';
import type { Interpreter } from '../../../runtime/eval/core/interpreter';
import { Unwind } from '../../../runtime/eval/core/jumps';
import type { Registers } from '../../../runtime/eval/core/registers';
import { excerptOf, revised } from '../../../runtime/eval/top-level/prompt';
import type { Statement } from '../../../runtime/eval/top-level/script';
import { autoPrint } from '../../../runtime/eval/top-level/top-level';
import type { OutputStream, Submission } from '../../../runtime/host/host';
import { parseEach } from '../../../runtime/syntax/parsing/parser';
import {
  type Environment,
  makeCall,
  NULL,
  quoted,
  RError,
  RPromise,
  type RValue,
  Source,
} from '../../../runtime/values';
import { type Level, NESTED_CODE, PIPE_INPUT } from '../../inspection/stack/level';
import type { Command } from '../../replay/edits';
import { attempt, parseCode, type Result } from '../evaluation/attempt';
import { evaluateWithExtras, type Extras, extrasAt } from '../evaluation/extras';
import type { Desk } from './desk';

export const LAST_VALUE = '.Last.value';

/** Where a command runs. */
export interface Stage {
  readonly top: Level;
  readonly scope: Environment;
  /** The environment in which its target is written, if it has one. */
  readonly home: Environment | null;
  /** The value of the last submission that was made at a stop and kept. */
  readonly lastValue: RValue | undefined;
}

/** Sends a stream elsewhere for a while, whatever the program has diverted it to. */
function diverting<T>(r: Interpreter, stream: OutputStream, sink: Sink, action: () => T): T {
  const field = stream === 'stdout' ? 'outputSink' : 'messageSink';
  const programs = r.state[field];
  let onward = sink;
  const bypass: Sink = (text) => onward(text);
  r.state[field] = bypass;
  try {
    return action();
  } finally {
    // If the command has started a sink, this is what ending that one comes back to.
    onward = programs ?? sink;
    if (r.state[field] === bypass) r.state[field] = programs;
  }
}

/** What the console prints is for the user, even while the program's own output is diverted. */
function pastSink<T>(r: Interpreter, stream: OutputStream, action: () => T): T {
  const isDiverted = (stream === 'stdout' ? r.state.outputSink : r.state.messageSink) !== null;
  return isDiverted ? diverting(r, stream, (text) => r.host.write(stream, text), action) : action();
}

/** One run of a command, whose code is known to parse. */
export class Performance {
  isInterrupted = false;
  /** Whether breakpoints hold in what it is running just now. */
  mayStop = false;
  private readonly extras: Extras;

  constructor(
    private readonly r: Interpreter,
    private readonly desk: Pick<Desk, 'takeResult' | 'expectFailure'>,
    private readonly command: Command,
    private readonly stage: Stage,
    /** It is given each text that is parsed. */
    private readonly sources: Set<Source>,
  ) {
    this.extras = stage.scope === stage.top.env ? extrasAt(stage.top) : new Map();
    if (stage.lastValue !== undefined) this.extras.set(LAST_VALUE, stage.lastValue);
  }

  /** Those for running it as if from its frame. */
  get registers(): Partial<Registers> {
    const { top, scope } = this.stage;
    const isItsFrame = ({ frame }: Level): boolean => (frame?.depth ?? 0) <= this.command.depth;
    const { frame, forcing: outer, position: origin } = [...top.downwards()].find(isItsFrame) ?? top;
    const promise = new RPromise(NESTED_CODE, scope);
    const forcing: Forcing = { promise, env: scope, frame, origin, outer, clock: this.r.now.clock };
    return { frame, forcing, handlers: null, restarts: null, pendingWarnings: [], exitCode: null, alarm: 0 };
  }

  /** Call it with its registers. A submission reports its own failure, as at R's prompt. */
  run(): Result<RValue> {
    const { r } = this;
    const evaluate = (): RValue => {
      try {
        return this.evaluate();
      } finally {
        flushWarnings(r);
      }
    };
    const result = pastSink(r, 'stdout', () => pastSink(r, 'stderr', () => attempt(r, this, evaluate)));
    if ('value' in result) return result;
    const failure = this.isInterrupted ? 'cancelled' : result.failure;
    if (this.command.isSubmitted) {
      this.desk.expectFailure();
      r.host.write('stderr', `${failure}\n`);
    }
    return { failure };
  }

  /** For an error that nothing has caught. `isKept` tells whether the command may leave a trace. */
  fail(condition: RValue, isKept: boolean): never {
    const { r } = this;
    if (isKept && r.interactive) r.state.part(LastError).calls = framesUpTo(r.now.frame).map(tracedCall);
    throw new Unwind(this, condition);
  }

  private evaluate(): RValue {
    const { r, command } = this;
    const { scope, home } = this.stage;
    const silently = <T>(stream: OutputStream, action: () => T): T => diverting(r, stream, () => {}, action);
    for (const { text } of command.prelude ?? []) {
      const evaluateAll = (): RValue[] => this.parse(new Source(text)).map((each) => this.valueOf(each));
      this.extras.set(LAST_VALUE, silently('stdout', () => silently('stderr', evaluateAll)).at(-1) ?? NULL);
    }
    this.mayStop = command.isSubmitted;
    const statements = this.parse(this.sourceOf(command.code));
    let value: RValue = NULL;
    for (const statement of statements) {
      value = this.valueOf(statement);
      if (!command.isSubmitted) continue;
      this.extras.set(LAST_VALUE, value);
      if (!r.now.visible) continue;
      const print = (): void => autoPrint(r, value, scope);
      r.now.position = statement.position;
      if (statement === statements.at(-1)) this.desk.takeResult(print);
      else print();
    }
    if (home !== null && command.target !== undefined) this.assignTo(command.target.text, home, value);
    return value;
  }

  private sourceOf(code: Submission): Source {
    return this.command.isSubmitted ? revised(this.r, excerptOf(code)) : new Source(code.text);
  }

  private parse(source: Source): Statement[] {
    this.sources.add(source);
    return [...parseEach(source)];
  }

  private valueOf({ expr, position }: Statement): RValue {
    const { r } = this;
    return evaluateWithExtras(r, { expr, position }, this.stage.scope, this.extras);
  }

  /** A variable is changed where it is found, which need not be where its name is written. */
  private assignTo(text: string, scope: Environment, value: RValue): void {
    const parsed = parseCode(text);
    const target = 'value' in parsed && parsed.value.exprs.length === 1 ? parsed.value.exprs[0] : NULL;
    const name = assignedName(target);
    if (name === null) throw new RError(`'${text}' is nothing that can be assigned to`);
    if (name === PIPE_INPUT && this.extras.has(name))
      throw new RError('the input of a pipe stage cannot be changed');
    const home = scope.where(name);
    const isOuter = home !== null && home !== scope && home.role !== 'package';
    this.r.evaluate(makeCall(isOuter ? '<<-' : '<-', target, quoted(value)), scope);
  }
}
