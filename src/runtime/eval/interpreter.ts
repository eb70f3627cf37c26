import type { Host } from '../host/host';
import {
  type Argument,
  argumentNames,
  Arguments,
  Call,
  Dots,
  Environment,
  MISSING,
  type Operand,
  type Position,
  quoted,
  Realm,
  type RFunction,
  type RValue,
  symbol,
} from '../values';
import { applyFunction } from './apply';
import type { Companion } from './companion';
import { fail, type Handler, type PendingWarning, type Restart, warn } from './conditions';
import { evaluate, evaluateAt } from './evaluate';
import type { Forcing, Frame } from './frame';
import type { Lookup } from './lookup';
import type { Observer } from './observer';
import { box } from './operands';
import { forceArgument } from './promises';
import { MethodNames } from './s3';
import { assignVariable, findFunction, readBinding } from './variables';

/** What the methods package adds to dispatch once it is in use. */
export interface S4Dispatcher {
  /** The class of an S4 instance and all that it extends, for S3 dispatch and `inherits()`. */
  classesOf(value: RValue): readonly string[];
  /** Calls the S4 method of a primitive or internal generic, if these arguments select one. */
  dispatch(generic: string, args: Arguments, call: Call, env: Environment): RValue | undefined;
}

/** One R session. All state belongs to it; its methods are what the library uses of the evaluator. */
export class Interpreter {
  readonly realm = new Realm();
  readonly emptyEnv = new Environment(this.realm, null).makeTopLevel('R_EmptyEnv');
  readonly baseEnv = Environment.create(this.emptyEnv).makeTopLevel('base');
  readonly globalEnv = Environment.create(this.baseEnv).makeTopLevel('R_GlobalEnv');
  readonly baseNamespace = Environment.create(this.globalEnv).makeTopLevel('namespace:base');

  // These are environments so that the side-effect guard sees changes to them.
  readonly namespaces = Environment.create(this.emptyEnv);
  readonly s3Methods = Environment.create(this.emptyEnv).makeTopLevel(null);
  readonly options = Environment.create(this.emptyEnv);

  /** The innermost frame, or null at top level. */
  frame: Frame | null = null;
  /** The `expressions` option. */
  maxDepth = 5000;
  /** Whether the last value would be printed at top level. */
  visible = true;
  /** What the innermost frame that is running its `on.exit` code will return. */
  returning: Operand | null = null;

  handlers: Handler | null = null;
  restarts: Restart | null = null;
  pendingWarnings: PendingWarning[] = [];
  /** What `geterrmessage()` gives. */
  lastErrorMessage = '';
  s4: S4Dispatcher | null = null;
  /** Runs the callbacks of `addTaskCallback()` after each top-level expression. */
  afterTask: ((expr: RValue, value: RValue, visible: boolean) => void) | null = null;
  /** Lets `tracemem()` see a variable's value before and after a replacement such as `x[i] <- v`. */
  onReplace: ((before: RValue, after: RValue) => void) | null = null;
  /** Adds source references to a top-level expression, while the `keep.source` option is on. */
  keepSource: ((expr: RValue, position: Position) => RValue) | null = null;
  /** The `warnPartialMatchArgs` option. */
  warnsOfPartialArguments = false;
  checksBounds = false;

  /** Where `sink()` has diverted each stream, if anywhere. */
  outputSink: ((text: string) => void) | null = null;
  messageSink: ((text: string) => void) | null = null;

  /** The members below are kept up only while there is an observer. */
  observer: Observer | null = null;
  /** The number of statements begun. */
  clock = 0;
  /** From this count on, the observer hears of every stop point and not just the armed ones. */
  alarm = 0;
  /** The expression being evaluated. */
  position: Position | null = null;
  forcing: Forcing | null = null;

  /** Whether hot code is compiled. It makes no difference but to speed. */
  compiling = true;
  /** How many calls of a function, or passes through a loop, make it hot. */
  hotCount = 40;
  /** Advances whenever code runs that might keep an environment or a promise: all but plain compiled code. */
  exposures = 0;
  /** How many vectors have been lent to promises. */
  loans = 0;

  readonly searchPathLookups = new Map<string, Lookup>();
  readonly methodNames = new MethodNames();

  readonly companion: Companion;

  private readonly states = new Map<unknown, unknown>();

  constructor(
    public host: Host,
    /** What `commandArgs()` gives. */
    readonly commandArgs: readonly string[],
    readonly interactive: boolean,
    makeCompanion: (r: Interpreter) => Companion,
  ) {
    this.companion = makeCompanion(this);
  }

  /** Call it before any code runs. */
  attach(observer: Observer): void {
    this.observer = this.realm.listener = observer;
  }

  /** Whether there is a user to answer `readline()` and `menu()`. */
  get isAttended(): boolean {
    return this.interactive || this.observer !== null;
  }

  /** This session's instance of a library class, such as its table of connections. */
  state<T>(Type: new (r: Interpreter) => T): T {
    let state = this.states.get(Type) as T | undefined;
    if (state === undefined) this.states.set(Type, (state = new Type(this)));
    return state;
  }

  /**
   * Announces a change to such state, so that the side-effect guard can refuse it. `serial` is the
   * realm's number for the thing changed, by which the guard knows what the guarded code made itself.
   */
  noteEffect(description: string, serial = 0): void {
    this.observer?.effect(description, serial);
  }

  /** `position` matters only for a symbol or constant, since a call carries its own. */
  evaluate(expr: RValue, env: Environment, position: Position | null = null): RValue {
    return position === null ? evaluate(this, expr, env) : evaluateAt(this, expr, position, env);
  }

  force(argument: Argument): RValue {
    return box(forceArgument(this, argument));
  }

  /** The value of `name` in `env` alone, forcing a promise. A missing argument gives `MISSING`. */
  get(env: Environment, name: string): RValue | undefined {
    const binding = env.binding(name);
    if (binding instanceof Arguments && binding.length > 0) return new Dots(binding);
    return binding === undefined ? undefined : box(readBinding(this, binding));
  }

  /** The value of `name` in `env` or the nearest enclosure that has it. */
  lookup(env: Environment, name: string): RValue | undefined {
    const home = env.where(name);
    return home === null ? undefined : this.get(home, name);
  }

  /** `name <- value` in `env`. */
  assign(env: Environment, name: string, value: RValue): void {
    if (name === '...' && value.type === 'dots') env.define(name, value.contents);
    else assignVariable(this, env, name, value);
  }

  findFunction(name: string, env: Environment): RFunction | undefined {
    return findFunction(this, name, env);
  }

  /** Calls a function on values. A name is looked up from `env`, which by default sees base first. */
  call(
    fn: RFunction | string,
    values: readonly RValue[],
    names: readonly string[] | null = null,
    env: Environment = this.baseNamespace,
  ): RValue {
    const head = typeof fn === 'string' ? symbol(fn) : fn;
    const args = values.map((value) => (value === MISSING ? value : quoted(value)));
    return evaluate(this, new Call(head, args, argumentNames(names)), env);
  }

  /** Calls a function on prepared arguments. `call` is what `sys.call()` and error messages show. */
  apply(fn: RFunction, args: Arguments, call: Call, env: Environment): RValue {
    return box(applyFunction(this, fn, args, call, env));
  }

  /** Signals an error with a chosen call. Within a builtin, throwing an `RError` is simpler. */
  fail(message: string, call: RValue | null): never {
    return fail(this, message, call);
  }

  warn(message: string, call: RValue | null): void {
    warn(this, message, call);
  }

  option(name: string): RValue | undefined {
    return this.get(this.options, name);
  }

  /** Writes to standard output, or to where it is diverted. */
  write(text: string): void {
    if (this.outputSink === null) this.host.write('stdout', text);
    else this.outputSink(text);
  }

  writeError(text: string): void {
    if (this.messageSink === null) this.host.write('stderr', text);
    else this.messageSink(text);
  }
}
