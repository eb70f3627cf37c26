import fs from 'node:fs';
import os from 'node:os';
import type { Worker } from 'node:worker_threads';
import { startRWorker, type WorkerFailure } from '../../runtime/host/r-worker';
import { watchForShortage } from '../../runtime/values/heap';
import {
  type Answer,
  type EngineRequest,
  type FromEngine,
  NOT_STOPPED,
  type SharedMemory,
  type SourceText,
  type ToEngine,
} from '../link/messages';
import { OutputRing } from '../link/output-ring';

const OUTPUT_MILLISECONDS = 15;
/** How long a program that is told to end has to flush its files. */
const GRACE_MILLISECONDS = 1500;
const STILL_ENDING = 'The program has not ended yet. Stop it again to end it without its exit code.\n';
/** Vectors live outside V8's heap and its limit, so the process is ended before the system has to. */
const MEMORY_SHARE = 0.75;
const MACHINE_IS_FULL = "It has used three quarters of this machine's memory.\n";
const OUT_OF_MEMORY = 'Error: the program has run out of memory.\nExecution halted\n';

export interface DebuggeeListener {
  event(name: string, body: object): void;
  /** Whether the client has fallen behind in reading what it is sent. */
  isCongested(): boolean;
  noteText(reference: number, source: SourceText): void;
  noteLoad(path: string, text: string): void;
  /** Called at most once: the program has failed, or got an error, for lack of room in the heap. */
  noteFullHeap(): void;
  exited(status: number): void;
}

function memoryLimit(): number {
  return MEMORY_SHARE * Math.min(os.totalmem(), process.constrainedMemory?.() || Infinity);
}

/** The engine's thread, as the adapter sees it. */
export class Debuggee {
  isStopped = false;
  /** Whether the program is waiting for a line of input. */
  isReading = false;
  /** Whether it has been told to end. */
  isEnding = false;
  hasEnded = false;
  /** Settles once the thread has done all that it will. */
  readonly ended: Promise<void>;

  private readonly worker: Worker;
  private readonly doorbell: Int32Array;
  private readonly output: OutputRing;
  private readonly waiting = new Map<number, { request: EngineRequest; reply(answer: Answer): void }>();
  private readonly timer: NodeJS.Timeout;
  private readonly memoryLimit = memoryLimit();
  private readonly temporaryFolders = new Set<string>();
  /** The reports of progress that have begun and not ended. */
  private readonly progressIds = new Set<string>();
  private readonly hasLackedRoom = watchForShortage();
  private isHeapReported = false;
  private markEnded = (): void => {};

  constructor(private readonly listener: DebuggeeListener) {
    const memory: SharedMemory = { doorbell: new SharedArrayBuffer(4), output: OutputRing.allocate() };
    this.doorbell = new Int32Array(memory.doorbell);
    this.output = new OutputRing(memory.output);
    this.ended = new Promise((resolve) => (this.markEnded = resolve));
    // The worker's own standard output is set aside, since the protocol has the process's.
    const options = { workerData: memory, stdout: true };
    this.worker = startRWorker('debugProgram', options, (failure) => this.fail(failure));
    this.worker.on('message', (message: FromEngine) => this.receive(message));
    this.timer = setInterval(() => this.tick(), OUTPUT_MILLISECONDS);
  }

  /** The editor takes the program to be stopped meanwhile. */
  get isRunningTyped(): boolean {
    return [...this.waiting.values()].some(
      ({ request }) => request.waitsFor === 'turn' && request.command === 'evaluate',
    );
  }

  get hasSubmissions(): boolean {
    return [...this.waiting.values()].some(({ request }) => request.waitsFor === 'turn');
  }

  send(message: ToEngine): void {
    this.worker.postMessage(message);
    Atomics.store(this.doorbell, 0, 1);
    Atomics.notify(this.doorbell, 0);
  }

  request(request: EngineRequest, reply: (answer: Answer) => void): void {
    if (this.hasEnded) return reply({ error: 'The program has ended.' });
    if (!this.isStopped && request.waitsFor === undefined) return reply({ error: NOT_STOPPED });
    if (this.waiting.has(request.seq))
      return reply({ error: 'A request with this seq is still being served.' });
    this.waiting.set(request.seq, { request, reply });
    this.send({ type: 'request', request });
  }

  /** Has the program leave through its exit code, however long that takes. To ask again is to quit. */
  terminate(): Promise<void> {
    if (this.isEnding) return this.quit();
    return this.askToEnd('terminate', () =>
      this.listener.event('output', { category: 'console', output: STILL_ENDING }),
    );
  }

  /** Asks the program to end where it is, and ends it if it does not. */
  quit(): Promise<void> {
    return this.askToEnd('quit', () => this.end(0));
  }

  private async askToEnd(type: 'terminate' | 'quit', whenLate: () => void): Promise<void> {
    this.isEnding = true;
    if (!this.hasEnded) this.send({ type });
    const impatience = setTimeout(() => this.hasEnded || whenLate(), GRACE_MILLISECONDS);
    await this.ended;
    clearTimeout(impatience);
  }

  private tick(): void {
    if (process.memoryUsage.rss() > this.memoryLimit)
      this.end(1, () => this.complain(OUT_OF_MEMORY + MACHINE_IS_FULL));
    else if (!this.listener.isCongested()) this.forwardOutput();
  }

  private forwardOutput(): void {
    for (const body of this.output.read()) this.listener.event('output', body);
    if (this.hasLackedRoom()) this.reportHeap();
  }

  private reportHeap(): void {
    if (!this.isHeapReported) this.listener.noteFullHeap();
    this.isHeapReported = true;
  }

  private complain(output: string): void {
    this.listener.event('output', { category: 'stderr', output });
  }

  private fail(failure: WorkerFailure): void {
    this.end(1, () => {
      if (failure !== 'out of memory') return this.complain(`rscope has failed: ${failure.message}\n`);
      this.complain(OUT_OF_MEMORY);
      this.reportHeap();
    });
  }

  private receive(message: FromEngine): void {
    if (this.hasEnded) return;
    this.forwardOutput();
    switch (message.type) {
      case 'answer':
        this.waiting.get(message.seq)?.reply(message.answer);
        this.waiting.delete(message.seq);
        return;
      case 'event':
        return this.passOn(message.event, message.body);
      case 'stopped':
        this.isStopped = message.value;
        return;
      case 'reading':
        this.isReading = message.value;
        return;
      case 'temporary-folder':
        this.temporaryFolders.add(message.folder);
        return;
      case 'text':
        return this.listener.noteText(message.reference, message.source);
      case 'loaded':
        return this.listener.noteLoad(message.path, message.text);
      case 'exit':
        return this.end(message.status);
    }
  }

  private passOn(event: string, body: { progressId?: string }): void {
    const { progressId = '' } = body;
    if (event === 'progressStart') this.progressIds.add(progressId);
    if (event === 'progressEnd') this.progressIds.delete(progressId);
    this.listener.event(event, body);
  }

  /** `explain` speaks after the last of the program's output. */
  private end(status: number, explain?: () => void): void {
    if (this.hasEnded) return;
    this.hasEnded = true;
    this.isStopped = this.isReading = false;
    clearInterval(this.timer);
    void this.worker.terminate();
    this.forwardOutput();
    explain?.();
    for (const progressId of this.progressIds) this.passOn('progressEnd', { progressId });
    for (const { reply } of this.waiting.values()) reply({ error: 'The program has ended.' });
    this.waiting.clear();
    const remove = (folder: string): Promise<void> =>
      fs.promises.rm(folder, { recursive: true, force: true });
    void Promise.allSettled(Array.from(this.temporaryFolders, remove)).then(this.markEnded);
    this.listener.exited(status);
  }
}
