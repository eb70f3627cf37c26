import { type MessagePort, receiveMessageOnPort } from 'node:worker_threads';
import {
  type Answer,
  type BreakpointSettings,
  type EngineRequest,
  type FromEngine,
  NOT_STOPPED,
  type SharedMemory,
  type Start,
  type ToEngine,
} from './messages';
import { type Category, OutputRing } from './output-ring';

/** The editor, as the engine sees it. The engine never yields to an event loop, so it fetches its own mail. */
export class Client {
  /** Not zero while there is mail. It is cheap enough to read on every call. */
  readonly doorbell: Int32Array;

  breakpoints: BreakpointSettings = { files: [], functions: [], data: [], filters: {} };
  wantsPause = false;
  wantsQuit = false;
  /** The request being served, or the replay in progress, has been cancelled. */
  wantsCancel = false;

  private readonly output: OutputRing;
  private readonly requests: EngineRequest[] = [];
  private readonly input: (string | null)[] = [];
  private start: Start | null = null;
  private serving: number | null = null;
  private isStopped = false;

  constructor(
    private readonly port: MessagePort,
    memory: SharedMemory,
  ) {
    this.doorbell = new Int32Array(memory.doorbell);
    this.output = new OutputRing(memory.output);
  }

  get wantsInterrupt(): boolean {
    return this.wantsPause || this.wantsCancel || this.wantsQuit;
  }

  post(message: FromEngine): void {
    this.port.postMessage(message);
  }

  emit(event: string, body: object): void {
    this.post({ type: 'event', event, body });
  }

  answer({ seq }: EngineRequest, answer: Answer): void {
    this.post({ type: 'answer', seq, answer });
  }

  print(category: Category, text: string): void {
    this.output.write(category, text);
  }

  /** A line from the debugger itself, in the console. */
  remark(text: string): void {
    this.print('console', `${text}\n`);
  }

  setStopped(value: boolean): void {
    this.isStopped = value;
    this.wantsPause = this.wantsCancel = false;
    this.post({ type: 'stopped', value });
    if (!value) for (const request of this.requests.splice(0)) this.answer(request, { error: NOT_STOPPED });
  }

  /** Takes in whatever has arrived, without waiting. */
  receive(): void {
    if (Atomics.exchange(this.doorbell, 0, 0) === 0) return;
    for (let mail; (mail = receiveMessageOnPort(this.port)) !== undefined;)
      this.accept(mail.message as ToEngine);
  }

  /** Takes in mail until `isDone` or for at most `milliseconds`. */
  waitUntil(isDone: () => boolean, milliseconds = Infinity): void {
    const deadline = performance.now() + milliseconds;
    for (this.receive(); !isDone() && performance.now() < deadline; this.receive()) {
      Atomics.wait(this.doorbell, 0, 0, deadline - performance.now());
    }
  }

  /** Null if the session ends first. */
  awaitStart(): Start | null {
    this.waitUntil(() => this.start !== null || this.wantsQuit);
    return this.wantsQuit ? null : this.start;
  }

  /** Null if the session ends first. */
  awaitRequest(): EngineRequest | null {
    this.waitUntil(() => this.requests.length > 0 || this.wantsQuit);
    const request = this.wantsQuit ? null : (this.requests.shift() ?? null);
    this.serving = request?.seq ?? null;
    this.wantsPause = this.wantsCancel = false;
    return request;
  }

  /** Makes `request` the next one again. */
  postpone(request: EngineRequest): void {
    this.requests.unshift(request);
  }

  /** A line of input, null at the end of input, or undefined if the wait was interrupted. */
  awaitInput(prompt: string): string | null | undefined {
    if (this.input.length === 0) {
      this.post({ type: 'reading', value: true });
      this.emit('rscope/inputRequest', { prompt });
      this.waitUntil(() => this.input.length > 0 || this.wantsInterrupt);
      this.post({ type: 'reading', value: false });
      this.emit('rscope/inputOver', {});
    }
    return this.input.shift();
  }

  private accept(message: ToEngine): void {
    switch (message.type) {
      case 'start':
        this.start = message;
        this.breakpoints = message.breakpoints;
        return;
      case 'breakpoints':
        this.breakpoints = message.settings;
        return;
      case 'request':
        if (this.isStopped) this.requests.push(message.request);
        else this.answer(message.request, { error: NOT_STOPPED });
        return;
      case 'input':
        this.input.push(message.text);
        return;
      case 'cancel':
        return this.cancel(message.seq);
      case 'pause':
        this.wantsPause = true;
        return;
      case 'quit':
        this.wantsQuit = true;
    }
  }

  private cancel(seq: number | undefined): void {
    const index = this.requests.findIndex((request) => request.seq === seq);
    if (index >= 0) this.answer(this.requests.splice(index, 1)[0], { error: 'cancelled' });
    else if (seq === undefined || seq === this.serving) this.wantsCancel = true;
  }
}
