import type { ColumnFolder } from '../../runtime/host/companion/column-folder';
import type { CompanionLaunch } from '../../runtime/host/companion/messages';
import type { Host, Submission } from '../../runtime/host/host';
import { NodeHost } from '../../runtime/host/node-host';
import type { RunEvent } from '../inspection/stack/events';
import type { Client } from '../link/client';
import type { Launch } from '../link/messages';
import { RetracingCompanion } from '../replay/retracing';
import { CompanionWait, type WaitingRun } from './companion-wait';
import type { Desk } from './console/desk';
import type { PainterProcess } from './painter';

/** The real world that all runs share. */
export interface World {
  readonly launch: Launch;
  readonly client: Client;
  readonly desk: Desk;
  readonly companion: RetracingCompanion;
  readonly columnFolder: ColumnFolder;
  readonly painter: PainterProcess;
  temporaryFolder(): string;
}

/** What the host keeps for each run. */
export interface Surroundings {
  readonly cwd: string;
  readonly variables: ReturnType<Host['environmentVariables']>;
}

/** What a wait can lead the program to do. */
export interface Waiter extends WaitingRun {
  /** Has the next statement heard. */
  wake(): void;
  readMail(): void;
  /** Acts on a wish to pause or to interrupt. It returns if the wait is to go on. */
  breakWait(event: RunEvent): void;
  /** The companion is being interrupted. */
  noteInterrupt(): void;
}

function setVariables(host: Host, variables: Surroundings['variables']): void {
  const others = host.environmentVariables();
  for (const name of Object.keys({ ...others, ...variables }))
    if (others[name] !== variables[name]) host.setEnvironmentVariable(name, variables[name] ?? null);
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
    surroundings?: Surroundings,
  ) {
    const { launch, client, companion, desk } = world;
    const wait = (this.companionWait = new CompanionWait(client, companion, run, !launch.noDebug));
    const host = new NodeHost({
      cwd: surroundings?.cwd ?? launch.cwd,
      env: launch.env,
      companion,
      history: desk.history,
      console: {
        write: (stream, text): void => desk.write(stream, text),
        readLine: (prompt): string | null => this.readLine(prompt),
        sleep: (seconds): void => this.sleep(seconds),
      },
    });
    if (surroundings !== undefined) setVariables(host, surroundings.variables);
    const isInterrupted = (): boolean => {
      const isTaken = this.companionWait.takeInterrupt();
      if (isTaken) run.noteInterrupt();
      return isTaken;
    };
    const look = (): void =>
      this.isServingConsole ? this.companionWait.lookForConsole() : this.companionWait.lookForProgram();
    this.host = Object.assign(host, {
      startCompanion(_attempt: number, how: CompanionLaunch): void {
        wait.companion.start(how);
        world.painter.follow(how);
      },
      exchange: (turn: number, message: Uint8Array | null) =>
        wait.companion.exchange(turn, message, isInterrupted, look),
      readSubmission: (): Submission | null => desk.queue.shift() ?? null,
      temporaryDirectory: () => world.temporaryFolder(),
    });
  }

  get surroundings(): Surroundings {
    return { cwd: this.host.workingDirectory(), variables: this.host.environmentVariables() };
  }

  /** The event at which the program stops if it is paused during the wait that follows. */
  announceWait(): RunEvent {
    return (this.wait = { kind: 'wait' });
  }

  /** Runs a command at a stop. */
  serveConsole<T>(action: () => T): T {
    const { isServingConsole } = this;
    this.isServingConsole = true;
    try {
      return action();
    } finally {
      this.isServingConsole = isServingConsole;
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
    const { wait } = this;
    const end = performance.now() + seconds * 1000;
    do {
      client.waitUntil(() => client.wantsInterrupt, end - performance.now());
      if (client.wantsInterrupt) this.run.breakWait(wait);
    } while (performance.now() < end);
    this.run.wake();
    this.run.readMail();
  }

  private readLine(prompt: string): string | null {
    const { client } = this.world;
    this.showPlots();
    client.print('stdout', prompt);
    const { wait } = this;
    let line: string | null | undefined;
    while ((line = client.awaitInput(prompt)) === undefined) this.run.breakWait(wait);
    if (prompt !== '') client.print('stdout', '\n');
    this.run.readMail();
    return line;
  }
}
