import path from 'node:path';
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';
import type { CompanionLaunch, CompanionNews } from './messages';

/** How often a long wait looks for Ctrl+C. */
const LOOK_MILLISECONDS = 50;

export interface Surroundings {
  readonly cwd: string;
  readonly env: Readonly<Record<string, string>>;
}

export interface RelayJob extends Surroundings {
  readonly launch: CompanionLaunch;
  readonly sharesInput: boolean;
  readonly port: MessagePort;
  /** Counts the news posted, so that it can be waited for. */
  readonly doorbell: Int32Array;
}

export type RelayOrder = Uint8Array | 'interrupt';

const OUT_OF_STEP = 'the program went back and took another way, where GNU R cannot follow';

/** The companion's process, used synchronously. It outlasts a run, since a replay may take over from one. */
export class CompanionProcess {
  private relay: { readonly thread: Worker; readonly port: MessagePort } | null = null;
  private readonly doorbell = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  private turns = 0;

  /** `sharesInput` lets package code read this process's standard input. */
  constructor(private readonly sharesInput = false) {}

  start(launch: CompanionLaunch, surroundings: Surroundings): void {
    this.stop();
    const { port1, port2 } = new MessageChannel();
    const { sharesInput, doorbell } = this;
    const job: RelayJob = { ...surroundings, launch, sharesInput, port: port2, doorbell };
    const entry = path.join(__dirname, 'companion-relay.js');
    const thread = new Worker(entry, { workerData: job, transferList: [port2] });
    thread.unref();
    this.relay = { thread, port: port1 };
    this.turns = 0;
  }

  /** `isInterrupted` is asked now and then while R is busy. */
  exchange(turn: number, message: Uint8Array | null, isInterrupted: () => boolean): CompanionNews {
    if (this.relay === null || turn !== this.turns++) {
      this.stop();
      return { kind: 'ended', value: OUT_OF_STEP };
    }
    const { port } = this.relay;
    if (message !== null) port.postMessage(message satisfies RelayOrder, [message.buffer as ArrayBuffer]);
    for (;;) {
      const rung = Atomics.load(this.doorbell, 0);
      const news = receiveMessageOnPort(port)?.message as CompanionNews | undefined;
      if (news !== undefined) return news;
      const isLate = Atomics.wait(this.doorbell, 0, rung, LOOK_MILLISECONDS) === 'timed-out';
      if (isLate && isInterrupted()) port.postMessage('interrupt' satisfies RelayOrder);
    }
  }

  /** If R is still running, it ends with the relay. */
  stop(): void {
    void this.relay?.thread.terminate();
    this.relay = null;
  }
}
