import type { Interpreter } from '../../../runtime/eval/core/interpreter';
import { Halt, Unwind } from '../../../runtime/eval/core/jumps';
import type { Observer } from '../../../runtime/eval/core/observer';
import type { Position, RPromise, RValue } from '../../../runtime/values';
import type { Arming } from '../stepping/arming';
import { attempt, type Result } from './attempt';
import { ChangeDetector } from './change-detector';

/** Once interrupted, code has this many statements in which to clean up. */
const GRACE = 5000;

class CutShort extends Halt {}

/** Code that is run with this in place of the debugger's own observer, so that no breakpoint fires. */
export abstract class Excursion extends ChangeDetector implements Observer {
  private interruption: { readonly why: string; readonly clock: number } | null = null;

  constructor(
    protected readonly r: Interpreter,
    private readonly arming: Pick<Arming, 'adopt'>,
  ) {
    super(r.realm.serials.last);
  }

  /** Called at each statement. */
  protected abstract look(): void;
  abstract force(promise: RPromise): void;
  abstract call(): void;

  stopPoint(position: Position): void {
    this.arming.adopt(position);
    if (position.role === 'statement') this.idlePass();
  }

  idlePass(): void {
    const { r, interruption } = this;
    if (r.now.clock < r.now.alarm) return;
    r.now.alarm = r.now.clock + 1;
    if (interruption === null) this.look();
    else if (r.now.clock > interruption.clock + GRACE) throw new CutShort();
  }

  return(): void {}
  delay(): void {}
  forced(): void {}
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

  /** Call it inside `isolated`. An R error, and any jump out of `action`, is a failure. */
  protected attempt<T>(action: () => T): Result<T> {
    const { namespaces } = this.r;
    const { oversight } = this.r.realm;
    this.r.attach(this);
    oversight.watchEverything(this.lastOldSerial);
    oversight.isBeingInspected = false;
    // A package may be loaded by a part of the library that is itself loaded unobserved.
    namespaces.watch();
    try {
      const result = attempt(this.r, this, action);
      if (this.interruption === null) return result;
    } catch (jump) {
      if (!(jump instanceof CutShort)) throw jump;
    } finally {
      namespaces.unwatch();
    }
    return { failure: this.interruption?.why ?? '' };
  }
}
