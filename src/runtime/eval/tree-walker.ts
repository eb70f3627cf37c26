import type { Host } from '../host/host';
import {
  type Argument,
  argumentNames,
  Arguments,
  type Binding,
  box,
  Call,
  Dots,
  Environment,
  Loans,
  MISSING,
  type Operand,
  type Position,
  quoted,
  Realm,
  type RFunction,
  type RValue,
  share,
  symbol,
} from '../values';
import { applyFunction } from './calls/apply';
import { fail, warn } from './conditions/signalling';
import { evaluateAt, evaluateFlow } from './control/evaluate';
import type { Companion } from './core/companion';
import { ExecutionState, type PerSession } from './core/execution-state';
import type { Group, Interpreter } from './core/interpreter';
import type { Flow } from './core/jumps';
import type { ErrorCause, Observer } from './core/observer';
import { Registers } from './core/registers';
import type { Tiers } from './core/tiers';
import { dispatchInternally } from './dispatch/internal-dispatch';
import { loosenFields } from './loose-fields';
import { forceArgument } from './variables/promises';
import { assignVariable, findFunction, readBinding } from './variables/variables';

export interface InterpreterSettings {
  readonly host: Host;
  /** What `commandArgs()` gives. */
  readonly commandArgs: readonly string[];
  readonly interactive: boolean;
  readonly makeCompanion: (r: Interpreter) => Companion;
  /** Without it, all code is walked. */
  readonly makeTiers?: (r: Interpreter) => Tiers;
}

/** Joins the folders of the evaluator into an `Interpreter`, where each member is described. */
export class TreeWalker implements Interpreter {
  readonly now: Registers;
  readonly state: ExecutionState = new ExecutionState(this);
  readonly realm = new Realm();
  readonly loans = new Loans();

  readonly emptyEnv = new Environment(this.realm, null).makeTopLevel('R_EmptyEnv');
  readonly baseEnv = Environment.create(this.emptyEnv).makeTopLevel('base');
  readonly globalEnv = Environment.create(this.baseEnv).makeTopLevel('R_GlobalEnv').withRole('global');
  readonly baseNamespace = Environment.create(this.globalEnv).makeTopLevel('namespace:base');
  readonly namespaces = Environment.create(this.emptyEnv);
  readonly s3Methods = Environment.create(this.emptyEnv).makeTopLevel(null);
  readonly options = Environment.create(this.emptyEnv);

  readonly commandArgs: readonly string[];
  readonly interactive: boolean;
  readonly companion: Companion;
  private readonly givenTiers: Tiers | null;
  private readonly caches = new Map<unknown, object>();

  constructor({ host, commandArgs, interactive, makeCompanion, makeTiers }: InterpreterSettings) {
    this.now = new Registers(host);
    this.commandArgs = commandArgs;
    this.interactive = interactive;
    this.companion = makeCompanion(this);
    this.givenTiers = makeTiers?.(this) ?? null;
    loosenFields(this);
  }

  get host(): Host {
    return this.now.host;
  }

  get tiers(): Tiers | null {
    return this.now.mayCompile && !this.state.needsWalker ? this.givenTiers : null;
  }

  get isAttended(): boolean {
    return this.interactive || this.now.observer !== null;
  }

  get currentCall(): Call | null {
    return this.now.frame?.call ?? null;
  }

  attach(observer: Observer | null): void {
    this.now.observer = this.realm.oversight.listener = observer;
  }

  aside<T>(registers: Partial<Registers>, action: () => T): T {
    const [now, oversight] = [{ ...this.now }, { ...this.realm.oversight }];
    Object.assign(this.now, registers);
    try {
      return action();
    } finally {
      Object.assign(this.now, now);
      Object.assign(this.realm.oversight, oversight);
    }
  }

  isolated<T>(registers: Partial<Registers>, action: () => T): T {
    const restoreState = this.state.checkpoint();
    const lastSerial = this.realm.serials.last;
    try {
      return this.aside(registers, action);
    } finally {
      restoreState();
      this.realm.serials.rewindTo(lastSerial);
      this.realm.epoch++;
    }
  }

  cached<T extends object>(Cache: PerSession<T>): T {
    let cache = this.caches.get(Cache) as T | undefined;
    if (cache === undefined) this.caches.set(Cache, (cache = new Cache(this)));
    return cache;
  }

  noteEffect(description: string, serial = 0): void {
    this.loans.noteExposure();
    this.now.observer?.effect(description, serial);
  }

  evaluate(expr: RValue, env: Environment, position: Position | null = null): RValue {
    return evaluateAt(this, expr, position, env);
  }

  evaluateArgument(call: Call, index: number, env: Environment): RValue {
    return evaluateAt(this, call.args[index], call.argPosition(index), env);
  }

  evaluateFlow(expr: RValue, position: Position | null, env: Environment): Flow {
    return evaluateFlow(this, expr, position, env);
  }

  apply(fn: RFunction, args: Arguments, call: Call, env: Environment): RValue {
    const value = fn.type === 'closure' ? this.tiers?.callBack(fn, args, env) : undefined;
    return box(value ?? applyFunction(this, fn, args, call, env));
  }

  dispatch(
    generic: string,
    kind: 'first' | Group,
    args: Arguments,
    call: Call,
    env: Environment,
  ): Operand | undefined {
    return dispatchInternally(this, generic, kind, args, call, env);
  }

  force(argument: Argument): RValue {
    return box(forceArgument(this, argument));
  }

  read(binding: Binding): RValue {
    return box(readBinding(this, binding));
  }

  get(env: Environment, name: string): RValue | undefined {
    const binding = env.binding(name);
    if (binding instanceof Arguments && binding.length > 0) return new Dots(binding);
    const value = binding === undefined ? undefined : this.read(binding);
    if (value !== undefined) this.now.observer?.tracer?.read?.(env, name, value);
    return value;
  }

  lookup(env: Environment, name: string): RValue | undefined {
    const home = env.where(name);
    return home === null ? undefined : this.get(home, name);
  }

  assign(env: Environment, name: string, value: RValue): void {
    if (name === '...' && value.type === 'dots') env.define(name, value.contents);
    else assignVariable(this, env, name, value);
  }

  findFunction(name: string, env: Environment): RFunction | undefined {
    return findFunction(this, name, env);
  }

  option(name: string): RValue | undefined {
    return this.get(this.options, name);
  }

  call(
    fn: RFunction | string,
    values: readonly RValue[],
    names: readonly string[] | null = null,
    env: Environment = this.baseNamespace,
  ): RValue {
    const head = typeof fn === 'string' ? symbol(fn) : fn;
    const args = values.map((value) => (value === MISSING ? value : quoted(share(value))));
    return this.evaluate(new Call(head, args, argumentNames(names)), env);
  }

  fail(message: string, call: RValue | null, cause?: ErrorCause): never {
    return fail(this, message, call, cause);
  }

  warn(message: string, call: RValue | null): void {
    warn(this, message, call);
  }

  write(text: string): void {
    const { outputSink } = this.state;
    if (outputSink === null) this.host.write('stdout', text);
    else outputSink(text);
  }

  writeError(text: string): void {
    const { messageSink } = this.state;
    if (messageSink === null) this.host.write('stderr', text);
    else messageSink(text);
  }
}
