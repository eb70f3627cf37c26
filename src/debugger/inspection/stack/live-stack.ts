import type { Frame } from '../../../runtime/eval/core/frame';
import type { Handler } from '../../../runtime/eval/core/handlers';
import type { Interpreter } from '../../../runtime/eval/core/interpreter';
import type { Registers } from '../../../runtime/eval/core/registers';
import { type Environment, type Position, RPromise } from '../../../runtime/values';
import type { RunEvent } from './events';
import { Level, type RevealedCode, type Viewpoint } from './level';

/** The stack of a program as it is at each moment. */
export class LiveStack implements Viewpoint {
  readonly globalEnv: Environment;
  private readonly now: Readonly<Registers>;

  constructor(
    { globalEnv, now }: Interpreter,
    readonly justMyCode: boolean,
    readonly revealed: RevealedCode,
  ) {
    this.globalEnv = globalEnv;
    this.now = now;
  }

  get frame(): Frame | null {
    return this.now.frame;
  }

  get handlers(): Handler | null {
    return this.now.handlers;
  }

  get isRunningExitCode(): boolean {
    return this.now.exitCode !== null;
  }

  /** Whether the code at `position` is starting because a frame is being left, as that of `on.exit` or `finally` is. */
  isExitCode(position: Position): boolean {
    const { exitCode, frame } = this.now;
    if (exitCode?.type === 'language') return exitCode.position === position;
    const argument = exitCode?.type === 'symbol' ? frame?.env.binding(exitCode.name) : undefined;
    return argument instanceof RPromise && argument.code.position === position;
  }

  get top(): Level {
    const { frame, forcing, position } = this.now;
    return new Level(this, frame, forcing, position);
  }

  /** The top as the user should see it. A call or promise that is ending is already off it. */
  levelAt(event: RunEvent): Level {
    const { now } = this;
    const env = event.kind === 'point' || event.kind === 'idle' || event.kind === 'browse' ? event.env : null;
    const point = event.kind === 'point' ? event : null;
    const level = new Level(
      this,
      now.frame,
      now.forcing,
      point?.position ?? now.position,
      env,
      point?.pipeValue,
    );
    return event.kind === 'return' || event.kind === 'forced' ? (level.below ?? level) : level;
  }
}
