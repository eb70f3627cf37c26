// Running the user's code while the program is stopped, and coming back to just where it was.
import { errorPrefix } from '../../../runtime/eval/conditions/reports';
import { callOf, messageOf, raiseThrown } from '../../../runtime/eval/conditions/signalling';
import type { Frame } from '../../../runtime/eval/core/frame';
import type { Handler } from '../../../runtime/eval/core/handlers';
import type { Interpreter } from '../../../runtime/eval/core/interpreter';
import { Halt, Jump, Unwind } from '../../../runtime/eval/core/jumps';
import type { Display, Observer } from '../../../runtime/eval/core/observer';
import type { Registers } from '../../../runtime/eval/core/registers';
import type { Host } from '../../../runtime/host/host';
import { parse, ParseError } from '../../../runtime/syntax/parsing/parser';
import {
  type Binding,
  type Environment,
  type Position,
  type RPromise,
  type RValue,
  Source,
} from '../../../runtime/values';
import type { Arming } from '../stepping/arming';

/** Once interrupted, code has this many statements in which to clean up. */
const GRACE = 5000;
const STATEMENTS_A_LOOK = 64;

export type Result<T> = { readonly value: T } | { readonly failure: string };

class CutShort extends Halt {}

export function parseCode(code: string): Result<{ exprs: RValue[]; source: Source }> {
  const source = new Source(code.replace(/\r\n?/g, '\n'));
  try {
    return { value: { exprs: parse(source).exprs, source } };
  } catch (error) {
    if (error instanceof ParseError) return { failure: `Error: ${error.consoleMessage()}` };
    throw error;
  }
}

/** Stands in for the debugger's own observer meanwhile, so no breakpoint fires. */
export abstract class Excursion implements Observer {
  /** Whatever has a higher serial number was made by the excursion itself. */
  protected readonly lastOldSerial: number;
  private interruption: { readonly why: string; readonly clock: number } | null = null;

  constructor(
    protected readonly r: Interpreter,
    private readonly arming: Pick<Arming, 'adopt'>,
  ) {
    this.lastOldSerial = r.realm.serials.last;
  }

  /** Something that the program could notice is about to change. `what` reads like "assign to 'x'". */
  protected abstract change(what: string): void;
  /** Called every few statements. */
  protected abstract look(): void;
  abstract force(promise: RPromise): void;
  abstract forced(promise: RPromise): void;
  abstract display(item: Display): void;

  stopPoint(position: Position): void {
    this.arming.adopt(position);
    if (position.role === 'statement') this.idlePass();
  }

  idlePass(): void {
    const { r, interruption } = this;
    if (r.now.clock < r.now.alarm) return;
    r.now.alarm = r.now.clock + STATEMENTS_A_LOOK;
    if (interruption === null) this.look();
    else if (r.now.clock > interruption.clock + GRACE) throw new CutShort();
  }

  assign(env: Environment, name: string, _binding: Binding | undefined): void {
    // A mere warning in the console should not cost the user their future.
    if (env.serial <= this.lastOldSerial && name !== 'last.warning')
      this.change(name === '.Random.seed' ? 'draw a random number' : `assign to '${name}'`);
  }

  alter(env: Environment): void {
    if (env.serial <= this.lastOldSerial) this.change('alter an environment');
  }

  effect(description: string, serial: number): void {
    if (serial <= this.lastOldSerial) this.change(description);
  }

  call(): void {}
  return(): void {}
  delay(): void {}
  condition(): void {}
  browse(): void {}

  /** An object that is no error was given to `stop()`, so no handler has taken it. */
  uncaught(condition: RValue): never {
    throw new Unwind(this, condition);
  }

  /** No handler can catch this jump, but `on.exit` code runs, so that what the code opened is closed. */
  protected interrupt(why: string): never {
    this.interruption ??= { why, clock: this.r.now.clock };
    throw new Unwind(this, null);
  }

  /** The registers for running code as if from `frame`. */
  protected registersAt(frame: Frame | null, host: Host, handlers: Handler | null): Partial<Registers> {
    return { frame, host, handlers, restarts: null, pendingWarnings: [], alarm: 0, mayCompile: false };
  }

  /** Call it inside `aside` or `isolated`. An R error, and any jump out of `action`, is a failure. */
  protected attempt<T>(action: () => T): Result<T> {
    const { namespaces } = this.r;
    const { oversight } = this.r.realm;
    this.r.attach(this);
    oversight.watchEverything(this.lastOldSerial);
    oversight.isBeingInspected = false;
    // A package may be loaded by a part of the library that is itself loaded unobserved.
    namespaces.watch();
    try {
      const result = this.catchJumps(action);
      return this.interruption === null ? result : { failure: this.interruption.why };
    } finally {
      namespaces.unwatch();
    }
  }

  private catchJumps<T>(action: () => T): Result<T> {
    try {
      try {
        return { value: action() };
      } catch (thrown) {
        return raiseThrown(this.r, thrown, null);
      }
    } catch (jump) {
      if (!(jump instanceof Jump) || (jump instanceof Halt && !(jump instanceof CutShort))) throw jump;
      const condition =
        jump instanceof Unwind && jump.target === this ? (jump.payload as RValue | null) : null;
      if (condition === null)
        return { failure: 'This code cannot leave the function or loop that is stopped.' };
      const described = this.catchJumps(() => this.errorText(condition));
      return { failure: 'value' in described ? described.value : 'Error' };
    }
  }

  private errorText(condition: RValue): string {
    const message = messageOf(this.r, condition);
    const call = callOf(this.r, condition);
    // R blames the innermost frame, which is here the one that is stopped.
    const isStopped = call === this.r.currentCall;
    return (isStopped ? 'Error: ' : errorPrefix(message, call)) + message;
  }
}
