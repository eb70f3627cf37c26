// Follows a replay, and keeps the lineage of each value that the program holds.
import type { EagerPrimitive } from '../../../runtime/eval/calls/primitives';
import type { Frame } from '../../../runtime/eval/core/frame';
import type { Interpreter } from '../../../runtime/eval/core/interpreter';
import { type Flow, Return } from '../../../runtime/eval/core/jumps';
import type { Tracer } from '../../../runtime/eval/core/tracer';
import {
  type Arguments,
  type Binding,
  box,
  type Call,
  elementAt,
  type Environment,
  isDataFrame,
  isVector,
  NULL,
  type Operand,
  type Position,
  RObject,
  type RSymbol,
  type RValue,
  share,
  symbol,
  type Vector,
} from '../../../runtime/values';
import { type Lineage, lostAt, type Traced } from '../lineage/lineage';
import { DeadEnd, elementOf, outlineOf } from '../lineage/links';
import { assigned, stored, takenByLoop } from '../lineage/passages';
import { columnLike } from '../packages/columns';
import { isSame } from '../parts/likeness';
import { Activation, IN_COMPANION, isUsersFunction, kernelOf, nearest } from './activation';
import { Alterations } from './alterations';
import { bindConstants, givenArguments } from './arguments';
import { CallbackLog } from './callback-log';
import { deliver, expressionResult } from './expressions';
import { Pace } from './pace';
import type { Plan } from './plan';
import { Reads } from './reads';
import type { Records } from './records';
import { builtinResult, frameResult } from './returns';
import { Search } from './search';
import { noteStageReached, ownPosition, siteOf } from './sites';
import { Variables } from './variables';

/** These may write into their first argument. */
const REPLACEMENTS = new Set(['[<-', '[[<-', '$<-']);

export class LineageTracer implements Tracer {
  readonly pace: Pace;
  private readonly records: Records;
  private top: Activation;
  private count = 0;

  constructor(
    private readonly r: Interpreter,
    plan: Plan,
    findEnvironment: (serial: number) => Environment | undefined,
    onNewPace: () => void,
  ) {
    const [variables, alterations] = [new Variables(plan, findEnvironment), new Alterations()];
    const pace = (this.pace = new Pace(r, plan, variables, onNewPace));
    const reads = new Reads(r, variables, pace, alterations);
    this.records = { r, variables, alterations, pace, reads, search: new Search(r, reads, pace) };
    this.top = new Activation(null, 0, null, r.globalEnv, 0);
  }

  /** What a variable holds now. */
  variable(env: Environment, name: string): Traced | undefined {
    const { reads, search } = this.records;
    return reads.settled(name, env, { ...search.readerAt(this.top), isUsers: true });
  }

  /** For a variable of the companion's. It can be followed if it is a whole column of a table that a package is at work on. */
  column(name: string, value: RValue): Traced {
    const call = nearest(this.top, ({ kernel }) => kernel?.name === IN_COMPANION);
    for (const input of call === null ? [] : this.records.search.inputsOf(call)) {
      const index = input !== null && isDataFrame(input.value) ? columnLike(input.value, value, name) : -1;
      if (input !== null && index >= 0) return elementOf(input, index, value);
    }
    const reason = `${name} is in GNU R, and is no whole column of the table that the package was given`;
    return { value, lineage: new DeadEnd(lostAt(call?.site ?? null, reason)) };
  }

  /** For a value that has just been computed. */
  explain(value: RValue): Traced {
    return this.records.search.explain(this.top, value);
  }

  expression(expr: RValue, position: Position | null, env: Environment, evaluate: () => Flow): Flow {
    const { records, top: parent } = this;
    const { now } = this.r;
    const own = ownPosition(expr);
    const promise =
      now.forcing?.promise.expr === expr && now.forcing.env === env ? now.forcing.promise : null;
    const activation = this.begin(expr, env);
    activation.ownSite = siteOf(expr, position, parent, now);
    parent.hasRunBody ||= parent.frame?.fn.type === 'closure' && parent.frame.fn.code.body === expr;
    const statement = position?.role === 'statement' ? position : own;
    if (statement?.role === 'statement') this.pace.noteStatement(activation, statement);
    let value: RValue | undefined;
    try {
      const flow = evaluate();
      // A lineage may look at a value later, so no operator may compute into it.
      value = flow.type !== 'jump' ? share(flow) : flow instanceof Return ? box(flow.value) : undefined;
      activation.isLeftByReturn = flow instanceof Return;
      return flow;
    } finally {
      this.end(activation);
      // A jump may be carrying the last value that was computed.
      const result =
        value === undefined
          ? activation.results.at(-1)
          : expressionResult(records, activation, value, (own ?? position) !== null);
      // The value of `on.exit` or `finally` code goes nowhere.
      if (result !== undefined && expr !== now.exitCode) deliver(records, result, expr, parent);
      if (result !== undefined && value !== undefined && promise !== null)
        records.reads.keep(promise, result);
      const stage = position?.feeds ?? own?.feeds;
      if (stage) noteStageReached(stage, parent, now.clock);
    }
  }

  primitive(
    { name, formals, options }: EagerPrimitive,
    args: Arguments,
    env: Environment,
    run: () => RValue,
  ): RValue {
    const { records, top: caller } = this;
    const { now } = this.r;
    const isCallback = caller.kernel?.frame === now.frame;
    const given = givenArguments(records, caller, args.values, isCallback);
    const target = REPLACEMENTS.has(name) ? given[0]?.value : undefined;
    const shapeBefore = target === undefined ? null : outlineOf(target);
    const activation = this.begin(null, env);
    activation.given = given;
    activation.kernel = { name, frame: now.frame };
    let value: RValue;
    try {
      value = run();
    } finally {
      this.end(activation);
    }
    if (target === undefined) share(value);
    if (value !== target && isVector(value)) this.pace.charge(value.length);
    const lineage = builtinResult(
      records,
      activation,
      { name, formals, names: options.positional ? null : args.names },
      value,
      shapeBefore,
    );
    const result = { value, lineage: records.alterations.upToDate(value, lineage) };
    caller.callsLibrary = true;
    caller.add(result);
    if (isCallback) (caller.callbacks ??= new CallbackLog(null, 0, caller.site)).add(result, now.clock);
    return value;
  }

  call(frame: Frame): void {
    if (this.pace.isDark) return;
    const { records, top: caller } = this;
    const isCallback = this.isCallback(frame);
    if (isCallback)
      caller.callbacks ??= new CallbackLog(
        caller.kernel?.name === IN_COMPANION ? null : frame.call,
        frame.depth,
        caller.site,
      );
    const given = givenArguments(records, caller, frame.args?.values ?? [], isCallback);
    const activation = this.begin(null, frame.env);
    activation.frame = frame;
    activation.given = given;
    activation.kernel = kernelOf(frame);
    activation.alterationsBefore = records.alterations.count;
    bindConstants(records, frame, given);
  }

  /** A frame that began in hot code has no activation. */
  return(frame: Frame, operand: Operand | undefined): void {
    const result = this.top.frame === frame ? this.leave(frame, operand) : undefined;
    if (operand === undefined || !this.isCallback(frame)) return;
    const { results, callbacks } = this.top;
    const seen =
      result ?? (this.pace.isDark ? undefined : results.findLast((each) => isSame(each.value, box(operand))));
    callbacks?.add(seen, this.r.now.clock);
  }

  pass(loop: Call, env: Environment, sequence: Vector, index: number): void {
    const { reads, search, variables } = this.records;
    const { top } = this;
    const [{ name }, code] = loop.args as [RSymbol, RValue];
    const isTraced = top.expr === loop && top.env === env;
    if (isTraced) top.sequence ??= top.results.find(({ value }) => value === sequence) ?? null;
    const source = isTraced
      ? top.sequence
      : code.type === 'symbol'
        ? reads.settled(code.name, env, search.readerAt(top))
        : null;
    const element = elementAt(sequence, index);
    const lineage = source?.value === sequence ? elementOf(source, index, element).lineage : null;
    const site = isTraced ? top.ownSite : null;
    variables.record(
      env,
      name,
      element,
      lineage && site ? takenByLoop(lineage, site, name) : lineage,
      this.r.now.clock,
    );
  }

  read(env: Environment, name: string, value: RValue): void {
    const { reads, search } = this.records;
    const { top } = this;
    const reader = { ...search.readerAt(top), isUsers: Boolean(top.parent?.ownSite) };
    top.add({ value, lineage: reads.ofVariable(name, env, value, reader) });
  }

  write(env: Environment, name: string, binding: Binding | undefined): void {
    const { variables, alterations } = this.records;
    const { top } = this;
    const isValue = typeof binding === 'number' || binding instanceof RObject;
    // A loop's variable is recorded with its pass, and a builtin's own are only there to be looked at.
    const value =
      isValue && (!top.isLoop || binding === NULL) && top.kernel?.frame?.env !== env
        ? box(binding as Operand)
        : undefined;
    const lineage = value === undefined ? null : this.storing(env, name, value);
    if (value !== undefined && lineage !== null) alterations.noteCurrent(value, lineage);
    variables.record(env, name, value, lineage, this.r.now.clock);
  }

  alter(value: RValue): void {
    this.records.alterations.note(value);
  }

  private begin(expr: RValue | null, env: Environment): Activation {
    this.pace.charge();
    return (this.top = new Activation(this.top, ++this.count, expr, env, this.pace.darkCount));
  }

  private end(activation: Activation): void {
    this.top = activation.parent as Activation;
    this.pace.noteEnd(activation);
  }

  private leave(frame: Frame, operand: Operand | undefined): Traced | undefined {
    const activation = this.top;
    this.end(activation);
    const value = operand === undefined ? undefined : share(box(operand));
    if (activation.kernel !== null && value !== undefined && isVector(value)) this.pace.charge(value.length);
    const result =
      value === undefined
        ? activation.results.at(-1)
        : { value, lineage: frameResult(this.records, activation, value) };
    this.top.callsLibrary = !isUsersFunction(frame);
    if (result !== undefined) this.top.add(result);
    return result;
  }

  private isCallback({ previous, args, call }: Frame): boolean {
    const { kernel, callbacks } = this.top;
    return (
      kernel !== null && kernel.frame === previous && args !== null && (callbacks?.call ?? call) === call
    );
  }

  /** The user's own `<-` has been noted already, on its right side. */
  private storing(env: Environment, name: string, value: RValue): Lineage {
    const { frame, kernel, ownSite, site, parent } = this.top;
    const named = kernel === null ? undefined : this.records.search.elementNamed(this.top, value, name);
    const { lineage } = named ?? this.explain(value);
    if (site === null || ownSite !== null) return lineage;
    if (frame !== null && parent?.ownSite) return assigned(lineage, site, symbol(name), outlineOf(value));
    return env.role === 'frame' ? lineage : stored(lineage, site, name);
  }
}
