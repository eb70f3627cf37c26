// Follows a replay, and keeps the lineage of each value that the program holds.
import { assignedName } from '../../../runtime/eval/calls/function-info';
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
  isVector,
  type Operand,
  type Position,
  RObject,
  type RValue,
  share,
  type Vector,
} from '../../../runtime/values';
import { codeText } from '../../inspection/values/code-text';
import type { Lineage, Traced } from '../lineage/lineage';
import { Birth, Passage } from '../lineage/links';
import { isSame } from '../parts/likeness';
import { computing } from '../rules/computation';
import { onAll } from '../rules/dependence';
import { shapeOf } from '../rules/labels';
import { Activation, type Result } from './activation';
import { Alterations } from './alterations';
import { CallbackLog } from './callback-log';
import { Calls, isUsersFunction, kernelName } from './calls';
import { Pace } from './pace';
import type { Plan } from './plan';
import { Reads } from './reads';
import { elementOf, Search } from './search';
import { noteStageReached, ownPosition, siteOf } from './sites';
import { Variables } from './variables';

const ASSIGNMENTS = new Set<unknown>(['<-', '=', '<<-']);
const LOOPS = new Set<unknown>(['for', 'while', 'repeat']);
/** These may write into their first argument. */
const REPLACEMENTS = new Set(['[<-', '[[<-', '$<-']);

export class LineageTracer implements Tracer {
  readonly pace: Pace;
  private top: Activation;
  private count = 0;
  private readonly alterations = new Alterations();
  private readonly variables: Variables;
  private readonly reads: Reads;
  private readonly search: Search;
  private readonly calls: Calls;

  constructor(
    private readonly r: Interpreter,
    plan: Plan,
    findEnvironment: (serial: number) => Environment | undefined,
    onNewPace: () => void,
  ) {
    const { alterations } = this;
    const variables = (this.variables = new Variables(plan, findEnvironment));
    const pace = (this.pace = new Pace(r, plan, variables, onNewPace));
    const reads = (this.reads = new Reads(r, variables, pace, alterations));
    const search = (this.search = new Search(reads));
    this.calls = new Calls({ r, reads, search, variables, pace, alterations });
    this.top = new Activation(null, 0, null, r.globalEnv, 0);
  }

  /** What a variable holds now. */
  variable(env: Environment, name: string): Traced | undefined {
    const reader = { ...this.search.readerAt(this.top), isUsers: true };
    return /^\.\.\d+$/.test(name)
      ? this.reads.dots(env)[Number(name.slice(2)) - 1]
      : this.reads.settled(name, env, reader);
  }

  /** For a value that has just been computed. */
  explain(value: RValue): Traced {
    return this.search.find(this.top, value) ?? { value, lineage: this.calls.unexplained(this.top, value) };
  }

  expression(expr: RValue, position: Position | null, env: Environment, evaluate: () => Flow): Flow {
    const { now } = this.r;
    const parent = this.top;
    const promise =
      now.forcing?.promise.expr === expr && now.forcing.env === env ? now.forcing.promise : null;
    const activation = this.begin(expr, env);
    activation.ownSite = siteOf(expr, position, parent, now);
    if (parent.frame?.fn.type === 'closure' && parent.frame.fn.code.body === expr) parent.hasRunBody = true;
    const statement = [position, ownPosition(expr)].find((each) => each?.role === 'statement');
    if (statement) this.pace.noteStatement(activation, statement);
    let value: RValue | undefined;
    try {
      const flow = evaluate();
      value = flow.type !== 'jump' ? flow : flow instanceof Return ? box(flow.value) : undefined;
      return flow;
    } finally {
      this.end(activation);
      const result =
        value === undefined ? activation.results.at(-1) : this.resultOf(activation, share(value), position);
      if (result !== undefined) this.deliver(result, expr, parent);
      if (result !== undefined && value !== undefined && promise !== null) this.reads.keep(promise, result);
      const stage = position?.feeds ?? ownPosition(expr)?.feeds;
      if (stage) noteStageReached(stage, parent, now.clock);
    }
  }

  primitive(fn: EagerPrimitive, args: Arguments, env: Environment, run: () => RValue): RValue {
    const { now } = this.r;
    const caller = this.top;
    const isCallback = caller.kernel?.frame === now.frame;
    const given = this.calls.given(caller, args.values, isCallback);
    const shapeBefore = REPLACEMENTS.has(fn.name) && given[0] ? shapeOf(given[0].value, 1) : null;
    const activation = Object.assign(this.begin(null, env), {
      given,
      kernel: { name: fn.name, frame: now.frame },
    });
    let value: RValue;
    try {
      value = run();
    } finally {
      this.end(activation);
    }
    const lineage = this.calls.ofBuiltin(
      activation,
      fn.formals,
      fn.options.positional ? null : args.names,
      value,
      shapeBefore,
    );
    const result = {
      value: shapeBefore === null ? share(value) : value,
      lineage: this.alterations.upToDate(value, lineage),
    };
    if (shapeBefore === null && isVector(value)) this.pace.charge(value.length);
    caller.callsLibrary = true;
    caller.add(result);
    if (isCallback) (caller.callbacks ??= new CallbackLog(null, caller.site)).add(result, now.clock);
    return value;
  }

  call(frame: Frame): void {
    if (this.pace.isDark) return;
    const caller = this.top;
    const isCallback = this.isCallback(frame);
    if (isCallback)
      caller.callbacks ??= new CallbackLog(caller.kernel?.name === '' ? null : frame.call, caller.site);
    const given = this.calls.given(caller, frame.args?.values ?? [], isCallback);
    const name = kernelName(this.r, frame);
    const kernel = name === null ? null : { name, frame };
    const activation = Object.assign(this.begin(null, frame.env), {
      frame,
      given,
      kernel,
      alterationsBefore: this.alterations.count,
    });
    this.calls.bindConstants(activation);
  }

  return(frame: Frame, operand: Operand | undefined): void {
    const { top, pace } = this;
    if (top.frame !== frame && pace.isDark) return this.noteCallback(frame, operand, undefined);
    const value = operand === undefined ? undefined : box(operand);
    if (top.frame !== frame)
      return this.noteCallback(
        frame,
        value,
        value && top.results.findLast((each) => isSame(each.value, value)),
      );
    this.end(top);
    const result = value === undefined ? top.results.at(-1) : this.calls.ofFrame(top, share(value));
    if (top.kernel !== null && value !== undefined && isVector(value)) pace.charge(value.length);
    this.top.callsLibrary = !isUsersFunction(frame);
    if (result !== undefined) this.top.add(result);
    this.noteCallback(frame, value, result);
  }

  pass(loop: Call, env: Environment, sequence: Vector, index: number): void {
    const { top, r, reads, search } = this;
    const [variable, code] = loop.args;
    const running = top.find((each) => each.expr === loop && each.env === env, 0);
    const named =
      running === null && code.type === 'symbol'
        ? reads.settled(code.name, env, search.readerAt(top))
        : undefined;
    const source =
      running === null
        ? named
        : (running.sequence ??= running.results.find(({ value }) => value === sequence) ?? null);
    const element = elementAt(sequence, index);
    const name = assignedName(variable) as string;
    let lineage = source?.value === sequence ? elementOf(source, index, element).lineage : null;
    if (lineage !== null && running?.ownSite)
      lineage = new Passage(lineage, running.ownSite, () => `taken by the loop as ${name}`);
    this.variables.record(env, name, element, lineage, r.now.clock);
  }

  read(env: Environment, name: string, value: RValue): void {
    const { top } = this;
    const reader = { ...this.search.readerAt(top), isUsers: top.parent?.ownSite !== null };
    top.add({ value, lineage: this.reads.variable(name, env, value, reader) });
  }

  write(env: Environment, name: string, binding: Binding | undefined): void {
    const { top, r } = this;
    const isValue = typeof binding === 'number' || binding instanceof RObject;
    // A builtin's own variables are only there to be looked at.
    const value = isValue && top.kernel?.frame?.env !== env ? box(binding as Operand) : undefined;
    let lineage = value === undefined || LOOPS.has(top.callee) ? null : this.explain(value).lineage;
    if (value !== undefined && lineage !== null) lineage = this.stored(lineage, env, name, value);
    if (value !== undefined && lineage !== null) this.alterations.noteCurrent(value, lineage);
    this.variables.record(env, name, value, lineage, r.now.clock);
  }

  alter(value: RValue): void {
    this.alterations.note(value);
  }

  /** The user's own `<-` has been noted already, on its right side. */
  private stored(lineage: Lineage, env: Environment, name: string, value: RValue): Lineage {
    const { frame, ownSite, site, parent } = this.top;
    if (site === null || ownSite !== null) return lineage;
    if (frame !== null && parent?.ownSite) return Passage.assignment(lineage, site, () => name, value);
    return env.role === 'frame'
      ? lineage
      : new Passage(lineage, site, () => `stored as ${name} by ${site.name}`, 'through');
  }

  private begin(expr: RValue | null, env: Environment): Activation {
    this.pace.charge();
    return (this.top = new Activation(this.top, ++this.count, expr, env, this.pace.darkCount));
  }

  private end(activation: Activation): void {
    this.top = activation.parent as Activation;
    this.pace.noteEnd(activation);
  }

  private isCallback({ previous, args, call }: Frame): boolean {
    const { kernel, callbacks } = this.top;
    return (
      kernel !== null && kernel.frame === previous && args !== null && (callbacks?.call ?? call) === call
    );
  }

  private noteCallback(frame: Frame, value: Operand | undefined, result: Traced | undefined): void {
    if (value !== undefined && this.isCallback(frame)) this.top.callbacks?.add(result, this.r.now.clock);
  }

  private resultOf(activation: Activation, value: RValue, position: Position | null): Result {
    const { ownSite: site, results, callee } = activation;
    const carried = LOOPS.has(callee) ? undefined : results.findLast((result) => result.value === value);
    const statement =
      carried?.statement ?? (site?.statement?.expr === activation.expr ? site?.statement : null);
    let lineage = this.lineageOf(activation, value, carried, position);
    const isPassage =
      site !== null && activation.callsLibrary && (!site.isOperation || site.position.role === 'stage');
    if (isPassage) lineage = Passage.through(lineage, site);
    return { value, lineage, site, statement };
  }

  private lineageOf(
    activation: Activation,
    value: RValue,
    carried: Traced | undefined,
    position: Position | null,
  ): Lineage {
    const { env, site, results, callee, darkCount } = activation;
    const expr = activation.expr as RValue;
    if (expr.type === 'symbol')
      return this.reads.variable(expr.name, env, value, this.search.readerAt(activation));
    if (callee === '&&' || callee === '||') return computing(value, results, onAll, site);
    if (carried !== undefined) return carried.lineage;
    if (darkCount !== this.pace.darkCount && !LOOPS.has(callee))
      return (
        results.findLast((each) => isSame(each.value, value))?.lineage ??
        this.calls.unexplained(activation, value)
      );
    // A value that stands in a call which was built, as by `do.call()`, was made elsewhere.
    const isWritten = (ownPosition(expr) ?? position) !== null;
    return (isWritten ? undefined : this.search.find(this.top, value)?.lineage) ?? new Birth(site);
  }

  /** Gives a result to the evaluation that asked for it. That of an assignment's right side is now on its way. */
  private deliver(result: Result, expr: RValue, parent: Activation): void {
    const { expr: assignment, ownSite: site, env } = parent;
    const isAssigned =
      ASSIGNMENTS.has(parent.callee) && parent.results.length === 0 && (assignment as Call).args[1] === expr;
    if (!isAssigned) return parent.add(result);
    const [target] = (assignment as Call).args;
    const lineage =
      site === null
        ? result.lineage
        : Passage.assignment(result.lineage, site, () => codeText(target, 40), result.value);
    parent.add({ value: result.value, lineage });
    const name = target.type === 'language' ? assignedName(target) : null;
    const home = parent.callee === '<<-' ? env.parent : env;
    const container = name && home && this.reads.settled(name, home, this.search.readerAt(parent));
    if (container) parent.add(container);
  }
}
