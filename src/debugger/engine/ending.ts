import { Quit, Termination } from '../../runtime/eval/core/jumps';
import { untilQuit } from '../../runtime/eval/top-level/top-level';
import type { Instruments, Shared } from './instruments';

/** How a run ends before its time: at once, or through its `on.exit` and `finally` code. */
export class Ending {
  /** The program is on its way out, and stops nowhere. */
  hasBegun = false;

  /** Only its finalizers are left to run. */
  private isProgramOver = false;

  constructor(
    private readonly shared: Pick<Shared, 'client' | 'bulletin'>,
    private readonly parts: Pick<Instruments, 'program' | 'companionWait'>,
  ) {}

  /** Runs the program and then its finalizers, and gives the exit status. */
  run(program: () => number): number {
    return untilQuit(this.parts.program.r, () => {
      try {
        return program();
      } catch (jump) {
        if (jump instanceof Termination) this.halt();
        throw jump;
      } finally {
        this.isProgramOver = true;
      }
    });
  }

  begin(): never {
    const { client, bulletin } = this.shared;
    this.hasBegun = true;
    bulletin.close();
    if (!client.wantsExitCode || this.isProgramOver) this.halt();
    // Exit code is code like any other: it may wait, read input and use packages, until a quit cuts it short.
    client.wantsQuit = client.wantsExitCode = false;
    client.announceRunning();
    this.parts.companionWait.end();
    throw new Termination();
  }

  /** The files that the program has open are still flushed. */
  private halt(): never {
    this.shared.client.wantsQuit = true;
    this.parts.program.r.attach(null);
    this.parts.companionWait.dismiss();
    throw new Quit(0);
  }
}
