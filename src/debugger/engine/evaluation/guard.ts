import type { Handler } from '../../../runtime/eval/core/handlers';
import type { Interpreter } from '../../../runtime/eval/core/interpreter';
import { Unwind } from '../../../runtime/eval/core/jumps';
import type { Host, Outcome } from '../../../runtime/host/host';
import {
  askHost,
  type HostEffect,
  type HostRequest,
  interceptHost,
  isEffect,
} from '../../../runtime/host/requests';
import { PendingWrites } from '../../../runtime/library/base/io/connections/pending-writes';
import { type Binding, type Environment, NULL, type RPromise, type RValue } from '../../../runtime/values';
import type { Level } from '../../inspection/stack/level';
import type { Client } from '../../link/client';
import type { Tape } from '../../replay/tape';
import type { Arming } from '../stepping/arming';
import { parseCode, type Result } from './attempt';
import { Bookkeeping } from './bookkeeping';
import { Excursion } from './excursion';
import { evaluateWithExtras, extrasAt } from './extras';

const PATIENCE_MILLISECONDS = 1000;

const EFFECTS: Partial<Record<HostEffect['method'], string>> = {
  write: 'print output',
  readLine: 'read input',
  sleep: 'wait',
  setEnvironmentVariable: 'set an environment variable',
  setWorkingDirectory: 'change the working directory',
};

export interface GuardNeeds {
  readonly r: Interpreter;
  readonly arming: Pick<Arming, 'adopt'>;
  readonly client: Pick<Client, 'receive' | 'wantsCancel' | 'wantsQuit'>;
  /** The real world, and where to note what it has answered. */
  readonly world: Host;
  readonly tape: Pick<Tape, 'noteAside'>;
}

/** Runs code that must leave no trace. It is abandoned at its first effect, and the promises it forces are un-forced. */
class Guard extends Excursion {
  private readonly deadline = performance.now() + PATIENCE_MILLISECONDS;
  private readonly forcedPromises: [RPromise, Pick<RPromise, 'env' | 'state' | 'value'>][] = [];
  private readonly bookkeeping: Bookkeeping;
  private readonly openedFiles: number[] = [];

  constructor(private readonly needs: GuardNeeds) {
    super(needs.r, needs.arming);
    this.bookkeeping = new Bookkeeping(needs.r);
  }

  evaluate<T>(level: Level, action: () => T): Result<T> {
    const host = interceptHost((request) => this.serve(request));
    const checked = (): T => {
      this.r.realm.oversight.isGuarded = true;
      // Any use of a file would first flush what the program has yet to write.
      this.r.state.part(PendingWrites).connections.clear();
      const value = action();
      const option = this.bookkeeping.changedOption;
      return option === undefined ? value : this.change(`set the option '${option}'`);
    };
    const registers = { frame: level.frame, host, handlers: this.warningMuffler(), restarts: null };
    try {
      return this.r.isolated({ ...registers, pendingWarnings: [], alarm: 0, mayCompile: false }, () =>
        this.attempt(checked),
      );
    } finally {
      this.bookkeeping.undo();
      for (const handle of this.openedFiles) this.needs.world.closeFile(handle);
      for (const [promise, before] of this.forcedPromises.reverse()) Object.assign(promise, before);
    }
  }

  override assign(env: Environment, name: string, binding: Binding | undefined): void {
    if (env.serial > this.lastOldSerial) return;
    // A definition that is loaded on first use outlasts the watch, and would hold on to the package.
    if (this.r.now.observer !== this) this.change('load a package');
    if (!this.bookkeeping.admits(env, name, binding)) super.assign(env, name, binding);
  }

  force(promise: RPromise): void {
    const { env, state } = promise;
    this.forcedPromises.push([promise, { env, state, value: undefined }]);
  }

  call(): void {
    // A few statements on large vectors can take long.
    if (performance.now() > this.deadline) this.r.now.alarm = 0;
  }

  display(): void {
    this.change('draw or show something');
  }

  protected change(what: string): never {
    return this.interrupt(`Abandoned, because it would ${what}.`);
  }

  protected look(): void {
    const { client } = this.needs;
    client.receive();
    if (client.wantsCancel || client.wantsQuit) this.interrupt('cancelled');
    if (performance.now() > this.deadline) this.interrupt('Abandoned, because it took more than a second.');
  }

  private serve(request: HostRequest): unknown {
    if (isEffect(request)) return this.change(EFFECTS[request.method] ?? 'write to a file or folder');
    const result = askHost(this.needs.world, request);
    const opened = request.method === 'openFile' ? (result as Outcome<number>) : null;
    if (opened !== null && 'value' in opened) this.openedFiles.push(opened.value);
    this.needs.tape.noteAside(request, result);
    return result;
  }

  private warningMuffler(): Handler {
    const handle = (): void => {
      const { restarts } = this.r.now;
      if (restarts?.name === 'muffleWarning') throw new Unwind(restarts, NULL);
    };
    return { className: 'warning', handle, isExiting: false, next: null, outer: null };
  }
}

/** Runs code under the guard: hovers, watches, and the conditions and messages of breakpoints. */
export class Watches {
  constructor(private readonly needs: GuardNeeds) {}

  /** Runs `action` as if at `level`. */
  run<T>(level: Level, action: (r: Interpreter) => T): Result<T> {
    return new Guard(this.needs).evaluate(level, () => action(this.needs.r));
  }

  evaluate(level: Level, code: string | readonly RValue[]): Result<RValue> {
    const parsed = typeof code === 'string' ? parseCode(code) : { value: { exprs: code } };
    if ('failure' in parsed) return parsed;
    const { exprs } = parsed.value;
    return this.run(level, (r) =>
      exprs.reduce(
        (_, expr) => evaluateWithExtras(r, { expr, position: null }, level.env, extrasAt(level)),
        NULL as RValue,
      ),
    );
  }
}
