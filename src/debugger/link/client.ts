import { type MessagePort, receiveMessageOnPort } from 'node:worker_threads';
import {
  type Answer,
  type BreakpointSettings,
  type EngineRequest,
  type FromEngine,
  INNERMOST_FRAME,
  NOT_STOPPED,
  type SharedMemory,
  type Start,
  THREAD_ID,
  type ToEngine,
} from './messages';
import { type Category, OutputRing } from './output-ring';
import { ProgressReports } from './progress';

/** The editor, as the engine sees it. The engine never yields to an event loop, so it fetches its own mail. */
export class Client {
  /** Not zero while there is mail. It is cheap enough to read on every call. */
  readonly doorbell: Int32Array;

  breakpoints: BreakpointSettings = { files: [], functions: [], data: [], filters: {} };
  wantsPause = false;
  wantsQuit = false;
  /** With `wantsQuit`: whether `on.exit` and `finally` code is to run first. */
  wantsExitCode = false;
  /** The request being served, or the replay or submission in progress, has been cancelled. */
  wantsCancel = false;
  /** Whether the editor takes the program to be stopped, as it does while typed code runs. */
  isStopped = false;
  /** How many submissions are running, each at a stop in the one before. */
  nesting = 0;
  /** The texts that the editor has not saved, by path. */
  readonly unsaved = new Map<string, string>();
  /** A cancellation of any of these sets `wantsCancel`. */
  readonly progress = new ProgressReports((event, body) => this.emit(event, body));

  private readonly output: OutputRing;
  private requests: EngineRequest[] = [];
  /** The requests that came while other code was running, each with the nesting at the time. */
  private held: { readonly request: EngineRequest; readonly nesting: number }[] = [];
  private readonly answered = new WeakSet<EngineRequest>();
  private readonly input: (string | null)[] = [];
  private start: Start | null = null;
  private serving: number | null = null;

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

  /** Only the first answer to a request is sent. */
  answer(request: EngineRequest, answer: Answer): void {
    if (!this.answered.has(request)) this.post({ type: 'answer', seq: request.seq, answer });
    this.answered.add(request);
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
    if (!value) for (const request of this.requests.splice(0)) this.turnAway(request);
  }

  /** For when no request of the protocol's own has told the editor so. VS Code would keep the last stop's reason. */
  announceRunning(): void {
    if (this.isStopped) this.emit('continued', { threadId: THREAD_ID, allThreadsContinued: true });
    this.setStopped(false);
  }

  /** Lets in the submissions that were waiting for code with at least this nesting to end. */
  admitHeld(nesting: number): void {
    const isDue = (held: { nesting: number }): boolean => held.nesting >= nesting;
    this.requests.unshift(...this.held.filter(isDue).map(({ request }) => request));
    this.held = this.held.filter((held) => !isDue(held));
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
        else this.turnAway(message.request);
        return;
      case 'unsaved':
        if (message.text === null) this.unsaved.delete(message.path);
        else this.unsaved.set(message.path, message.text);
        return;
      case 'input':
        this.input.push(message.text);
        return;
      case 'cancel-request':
        return this.cancel(message.seq);
      case 'cancel-progress':
        this.wantsCancel ||= this.progress.isCancellable(message.progressId);
        return;
      case 'interrupt':
        this.wantsCancel = true;
        return;
      case 'pause':
        // The editor takes the program to be stopped while the console runs code, which is then what is meant.
        if (this.isStopped) this.wantsCancel = true;
        else this.wantsPause = true;
        return;
      case 'terminate':
      case 'quit':
        this.wantsQuit = true;
        this.wantsExitCode = message.type === 'terminate';
    }
  }

  /** The frame that a submission names will be gone by its turn, so it runs in the innermost. */
  private turnAway(request: EngineRequest): void {
    if (request.waitsFor === undefined) return this.answer(request, { error: NOT_STOPPED });
    const late = { ...request, arguments: { ...request.arguments, frameId: INNERMOST_FRAME } };
    this.held.push({ request: late, nesting: request.waitsFor === 'turn' ? this.nesting : Infinity });
  }

  private cancel(seq: number): void {
    const waiting = [...this.requests, ...this.held.map(({ request }) => request)].find(
      (request) => request.seq === seq,
    );
    if (waiting === undefined) return void (this.wantsCancel ||= seq === this.serving);
    this.answer(waiting, { error: 'cancelled' });
    this.requests = this.requests.filter((request) => request !== waiting);
    this.held = this.held.filter(({ request }) => request !== waiting);
  }
}
