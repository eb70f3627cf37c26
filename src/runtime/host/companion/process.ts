import path from 'node:path';
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { CAN_INTERRUPT } from '../../../platform/processes';
import type { CompanionLaunch, CompanionNews } from './messages';
import { Peeks } from './peeks';

/** How often a wait looks up. An interrupt would end an R that still waits for its message, so it is given this long. */
const LOOK_MILLISECONDS = 15;
/**
 * How long R must have been silent before an interrupt is passed on. Where that would end R, it has time to
 * return or call back, and the interrupt is then still there for rscope to act on.
 */
const INTERRUPT_DELAY_MILLISECONDS = CAN_INTERRUPT ? LOOK_MILLISECONDS : 2000;

export interface RelayJob {
  readonly launch: CompanionLaunch;
  readonly sharesInput: boolean;
  readonly port: MessagePort;
  /** Counts the news posted, so that it can be waited for. */
  readonly doorbell: Int32Array;
}

export type RelayOrder = Uint8Array | 'interrupt' | 'kill';

/** A message of no steps. R passes over it, but an event loop there can tell that it has come. */
const NUDGE = new Uint8Array(Float64Array.BYTES_PER_ELEMENT);

const OUT_OF_STEP = 'the program went back and took another way, where GNU R cannot follow';

/** The companion's process, used synchronously. It outlasts a run, since a replay may take over from one. */
export class CompanionProcess {
  private relay: MessagePort | null = null;
  private readonly doorbell = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  protected turns = 0;
  private peeks = new Peeks();
  /** News that came during a peek, and is for the next exchange. */
  private heldNews: CompanionNews[] = [];
  private hasSpoken = false;
  private isIdle = false;
  private lastSent = 0;
  private nextLook = 0;

  /** `sharesInput` lets package code read this process's standard input. */
  constructor(private readonly sharesInput = false) {}

  get isStarting(): boolean {
    return !this.hasSpoken;
  }

  start(launch: CompanionLaunch): void {
    this.stop();
    const { port1, port2 } = new MessageChannel();
    const { sharesInput, doorbell } = this;
    const job: RelayJob = { launch, sharesInput, port: port2, doorbell };
    const entry = path.join(__dirname, 'companion-relay.js');
    new Worker(entry, { workerData: job, transferList: [port2] }).unref();
    this.relay = port1;
    this.turns = 0;
    this.peeks = new Peeks();
    this.heldNews = [];
    this.hasSpoken = false;
  }

  /** `isInterrupted` is asked while R is busy. `look` is called now and then, also over many short exchanges. */
  exchange(
    turn: number,
    message: Uint8Array | null,
    isInterrupted: () => boolean,
    look?: () => void,
  ): CompanionNews {
    if (this.relay === null || turn !== this.turns++) {
      this.stop();
      return { kind: 'ended', value: OUT_OF_STEP };
    }
    const port = this.relay;
    if (message !== null) {
      port.postMessage(message satisfies RelayOrder, [message.buffer as ArrayBuffer]);
      this.lastSent = performance.now();
    }
    const news = this.heldNews.shift() ?? this.awaitNews(port, isInterrupted, look);
    this.isIdle = news.kind === 'message';
    this.hasSpoken ||= news.kind === 'message';
    return news;
  }

  peek(turn: number, question: Uint8Array): Uint8Array | null {
    return this.peeks.answerTo(turn, question, () => {
      if (this.relay === null || turn !== this.turns || !this.isIdle) return null;
      this.order(question);
      while (this.isIdle) {
        const news = this.awaitNews(this.relay, () => false);
        if (news.kind === 'message') return news.value;
        this.heldNews.push(news);
        this.isIdle = news.kind !== 'ended';
      }
      return null;
    });
  }

  /** Out of turn, and with no answer. */
  nudge(): void {
    if (this.hasSpoken) this.order(NUDGE);
  }

  /** Ends R whatever it is doing. The exchange under way hears of that. */
  kill(): void {
    this.order('kill');
  }

  /** If R is still running, it is ended. */
  stop(): void {
    this.relay?.close();
    this.relay = null;
  }

  private order(order: RelayOrder): void {
    this.relay?.postMessage(order);
  }

  private awaitNews(port: MessagePort, isInterrupted: () => boolean, look?: () => void): CompanionNews {
    for (;;) {
      const rung = Atomics.load(this.doorbell, 0);
      const news = receiveMessageOnPort(port)?.message as CompanionNews | undefined;
      if (news !== undefined) return news;
      const now = performance.now();
      if (now >= this.nextLook) {
        this.nextLook = now + LOOK_MILLISECONDS;
        look?.();
      }
      if (now - this.lastSent >= INTERRUPT_DELAY_MILLISECONDS && isInterrupted()) this.order('interrupt');
      Atomics.wait(this.doorbell, 0, rung, LOOK_MILLISECONDS);
    }
  }
}
