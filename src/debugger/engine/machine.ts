import type { ColumnFolder } from '../../runtime/host/companion/column-folder';
import type { CompanionLaunch } from '../../runtime/host/companion/messages';
import type { Host } from '../../runtime/host/host';
import { NodeHost } from '../../runtime/host/node-host';
import type { RunEvent } from '../inspection/stack/events';
import type { Client } from '../link/client';
import type { Launch } from '../link/messages';
import { RetracingCompanion } from '../replay/retracing';
import { CompanionWait, type WaitingRun } from './companion-wait';
import type { PainterProcess } from './painter';

/** The real world that all runs share. */
export interface World {
  readonly launch: Launch;
  readonly client: Client;
  readonly companion: RetracingCompanion;
  readonly columnFolder: ColumnFolder;
  readonly painter: PainterProcess;
  temporaryFolder(): string;
}

/** What a wait can lead the program to do. */
export interface Waiter extends WaitingRun {
  /** Has the next statement heard. */
  wake(): void;
  readMail(): void;
  pauseAt(event: RunEvent): void;
}

/** The real world as one run sees it, with the editor for its console. Its waits can be paused and cut short. */
export class Machine {
  readonly host: Host;
  readonly companionWait: CompanionWait;

  private isServingConsole = false;
  private wait: RunEvent = { kind: 'wait' };

  constructor(
    private readonly world: World,
    private readonly run: Waiter,
    /** A program may ask about what it has just drawn. */
    private readonly showPlots: () => void,
  ) {
    const { launch, client, companion } = world;
    const wait = (this.companionWait = new CompanionWait(client, companion, run, !launch.noDebug));
    const host = new NodeHost({
      cwd: launch.cwd,
      env: launch.env,
      companion,
      console: {
        write: (stream, text): void => client.print(stream, text),
        readLine: (prompt): string | null => this.readLine(prompt),
        sleep: (seconds): void => this.sleep(seconds),
      },
    });
    const isInterrupted = (): boolean => this.isServingConsole && this.companionWait.takeInterrupt();
    const look = (): void =>
      this.isServingConsole ? this.companionWait.lookForConsole() : this.companionWait.lookForProgram();
    this.host = Object.assign(host, {
      startCompanion(_attempt: number, how: CompanionLaunch): void {
        const surroundings = { cwd: host.workingDirectory(), env: host.environmentVariables() };
        wait.companion.start(how, surroundings);
        world.painter.follow(how, surroundings);
      },
      exchange: (turn: number, message: Uint8Array | null) =>
        wait.companion.exchange(turn, message, isInterrupted, look),
      temporaryDirectory: () => world.temporaryFolder(),
    });
  }

  /** The event at which the program stops if it is paused during the wait that follows. */
  announceWait(): RunEvent {
    return (this.wait = { kind: 'wait' });
  }

  /** While the console runs code, an interruption ends the wait and does not stop the program again. */
  serveConsole<T>(action: () => T): T {
    this.isServingConsole = true;
    try {
      return action();
    } finally {
      this.isServingConsole = false;
      this.companionWait.end();
      if (this.companionWait.companion !== this.world.companion) this.companionWait.companion.stop();
    }
  }

  /** For the rest of this command. The program's own companion is then left as it is, ahead of this run. */
  useSecondCompanion(): void {
    this.companionWait.companion = new RetracingCompanion(() => false);
  }

  private sleep(seconds: number): void {
    const { client } = this.world;
    const end = performance.now() + seconds * 1000;
    do client.waitUntil(() => client.wantsInterrupt, end - performance.now());
    while (client.wantsInterrupt && this.takeInterruption());
    this.run.wake();
    if (!this.isServingConsole) this.run.readMail();
  }

  private readLine(prompt: string): string | null {
    const { client } = this.world;
    this.showPlots();
    client.print('stdout', prompt);
    let line = client.awaitInput(prompt);
    while (line === undefined && this.takeInterruption()) line = client.awaitInput(prompt);
    if (prompt !== '') client.print('stdout', '\n');
    if (!this.isServingConsole) this.run.readMail();
    return line ?? null;
  }

  /** Gives whether the wait is to go on. */
  private takeInterruption(): boolean {
    const { client, launch } = this.world;
    if (this.isServingConsole) return false;
    if (client.wantsQuit) this.run.quit();
    if (client.wantsPause && !launch.noDebug) this.run.pauseAt(this.wait);
    client.wantsPause = client.wantsCancel = false;
    return true;
  }
}
