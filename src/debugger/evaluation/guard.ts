import type { Handler } from '../../runtime/eval/conditions';
import { Unwind } from '../../runtime/eval/jumps';
import {
  askHost,
  type HostEffect,
  type HostRequest,
  interceptHost,
  isEffect,
} from '../../runtime/host/requests';
import { NULL, type RPromise, type RValue } from '../../runtime/values';
import type { Run } from '../engine/run';
import type { Level } from '../stack/level';
import { Excursion, parseCode, type Result } from './excursion';

const PATIENCE_MILLISECONDS = 1000;

const EFFECTS: Partial<Record<HostEffect['method'], string>> = {
  write: 'print output',
  readLine: 'read input',
  sleep: 'wait',
  setEnvironmentVariable: 'set an environment variable',
  setWorkingDirectory: 'change the working directory',
};

/** Runs code that must leave no trace. It is abandoned at its first effect, and the promises it forces are un-forced. */
class Guard extends Excursion {
  private readonly deadline = performance.now() + PATIENCE_MILLISECONDS;
  private readonly forcedPromises: [RPromise, Pick<RPromise, 'env' | 'state' | 'value'>][] = [];

  evaluate<T>(level: Level, action: () => T): Result<T> {
    const { r } = this;
    const { lastErrorMessage } = r;
    const host = interceptHost((request) => this.serve(request));
    try {
      return this.attempt(level.frame, host, this.warningMuffler(), action);
    } finally {
      for (const [promise, before] of this.forcedPromises.reverse()) Object.assign(promise, before);
      r.realm.serial = this.lastOldSerial;
      r.realm.epoch++;
      r.lastErrorMessage = lastErrorMessage;
    }
  }

  force(promise: RPromise): void {
    const { env, state } = promise;
    this.forcedPromises.push([promise, { env, state, value: undefined }]);
  }

  forced(): void {}

  override call(): void {
    // A few statements on large vectors can take long.
    if (performance.now() > this.deadline) this.r.alarm = 0;
  }

  display(): void {
    this.change('draw or show something');
  }

  protected change(what: string): never {
    return this.interrupt(`Abandoned, because it would ${what}.`);
  }

  protected look(): void {
    const { client } = this.run.engine;
    client.receive();
    this.r.alarm = this.r.clock + 1;
    if (client.wantsCancel || client.wantsQuit) this.interrupt('cancelled');
    if (performance.now() > this.deadline) this.interrupt('Abandoned, because it took more than a second.');
  }

  private serve(request: HostRequest): unknown {
    if (isEffect(request)) return this.change(EFFECTS[request.method] ?? 'write to a file or folder');
    const result = askHost(this.run.machine.host, request);
    this.run.engine.timeline.tape.noteAside(request, result);
    return result;
  }

  private warningMuffler(): Handler {
    const handle = (): void => {
      const { restarts } = this.r;
      if (restarts?.name === 'muffleWarning') throw new Unwind(restarts, NULL);
    };
    return { className: 'warning', handle, isExiting: false, next: null, outer: null };
  }
}

/** Runs `action` as if at `level`, under the guard. */
export function guarded<T>(run: Run, level: Level, action: () => T): Result<T> {
  return new Guard(run).evaluate(level, action);
}

export function evaluateGuarded(run: Run, level: Level, code: string | readonly RValue[]): Result<RValue> {
  const parsed = typeof code === 'string' ? parseCode(code) : { value: { exprs: code } };
  if ('failure' in parsed) return parsed;
  const { exprs } = parsed.value;
  return guarded(run, level, () =>
    exprs.reduce((_, expr) => run.r.evaluate(expr, level.env), NULL as RValue),
  );
}
