import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import { type Answer, type Launch, THREAD_ID } from '../link/messages';
import { Refusal } from '../link/refusal';
import { Coordinates } from '../inspection/sources/coordinates';
import { withPlainLineEnds } from '../inspection/sources/files';
import { BreakpointRequests } from './breakpoint-requests';
import type { CustomRequests } from '../link/custom';
import { Debuggee } from './debuggee';
import { checkSameProcess, heapAdvice, noticeOfUnheeded } from './heap-choice';
import { checkLaunch } from './launch';
import { Texts } from './texts';

export interface Connection {
  event(name: string, body?: object): void;
  isCongested(): boolean;
}

type Body = object | undefined;
type Handler = (args: never) => Body | Promise<Body>;
type Configuration = Readonly<Record<string, unknown>>;

/** One debugging session, from `initialize` on. What needs a stopped program is passed to the engine. */
export class Session {
  private readonly coordinates: Coordinates;
  private readonly breakpoints: BreakpointRequests;
  private readonly texts: Texts;
  /** It is started early, so that it is ready by the time the program is. */
  private debuggee: Debuggee;
  private launched: { configuration: Configuration; launch: Launch } | null = null;
  private isConfigured = false;
  private hasStarted = false;

  readonly handlers: Readonly<Record<string, Handler>> = {
    launch: (configuration: Configuration) => {
      if (this.launched !== null) throw new Refusal('A program has already been launched.');
      return this.launch(configuration, checkLaunch(configuration));
    },
    attach: () => {
      throw new Refusal('rscope runs R programs itself, so there is nothing to attach to. Use "launch".');
    },
    configurationDone: () => {
      this.isConfigured = true;
      return this.startIfReady();
    },
    restart: (args: { arguments?: Configuration }) => this.restart(args.arguments),
    terminate: () => void this.debuggee.terminate(),
    threads: (): Dap.ThreadsResponse['body'] => ({ threads: [{ id: THREAD_ID, name: 'R' }] }),
    pause: () => this.halt(this.isLive ? 'interrupt' : 'pause'),
    'rscope/pause': () => this.halt('pause'),
    'rscope/unsaved': (args: CustomRequests['rscope/unsaved']['arguments']) => this.noteUnsaved(args),
    cancel: (args: Dap.CancelArguments) => this.cancel(args),
    setBreakpoints: (args: Dap.SetBreakpointsArguments) => this.announce(this.breakpoints.setLines(args)),
    setFunctionBreakpoints: (args: Dap.SetFunctionBreakpointsArguments) =>
      this.announce(this.breakpoints.setFunctions(args)),
    setDataBreakpoints: (args: Dap.SetDataBreakpointsArguments) =>
      this.announce(this.breakpoints.setData(args)),
    setExceptionBreakpoints: (args: Dap.SetExceptionBreakpointsArguments) =>
      this.announce(this.breakpoints.setFilters(args)),
    breakpointLocations: (args: Dap.BreakpointLocationsArguments) => this.breakpoints.locations(args),
    source: (args: Dap.SourceArguments) => this.source(args),
    'rscope/input': ({ text }: CustomRequests['rscope/input']['arguments']) => this.giveInput(text),
  };

  constructor(
    private readonly connection: Connection,
    private readonly client: Dap.InitializeRequestArguments,
  ) {
    this.coordinates = new Coordinates({
      firstLine: client.linesStartAt1 === false ? 0 : 1,
      firstColumn: client.columnsStartAt1 === false ? 0 : 1,
      usesUris: client.pathFormat === 'uri',
      // VS Code lists frames in its side bar, where a longer name pushes out the line number.
      frameNameWidth: client.clientID === 'vscode' ? 24 : 80,
    });
    this.texts = new Texts(this.coordinates);
    this.breakpoints = new BreakpointRequests(this.coordinates, this.texts);
    this.debuggee = this.newDebuggee();
  }

  /** For a request that has no handler here. */
  forward({ seq, command, arguments: args }: Dap.Request, reply: (answer: Answer) => void): void {
    const isTyped = command === 'evaluate' && args.context === 'repl';
    // While the program waits for a line, the console is its keyboard.
    if (isTyped && this.debuggee.isReading) {
      this.giveInput(args.expression);
      return reply({ body: { result: '', variablesReference: 0 } });
    }
    if (command === 'rscope/interrupt' && (!this.debuggee.isStopped || this.debuggee.isRunningTyped))
      return reply({ body: this.halt('interrupt') });
    const isSubmission = command === 'rscope/run' || (isTyped && (this.isLive || this.debuggee.isStopped));
    // The stop between two queued submissions may be over before the editor has asked about it.
    const isLate = command === 'stackTrace' && this.debuggee.hasSubmissions;
    const waitsFor = isSubmission ? 'turn' : isLate ? 'stop' : undefined;
    this.debuggee.request({ seq, command, arguments: args, waitsFor }, reply);
  }

  end(): Promise<void> {
    return this.debuggee.quit();
  }

  private get isLive(): boolean {
    return this.launched?.launch.interactive ?? false;
  }

  private newDebuggee(): Debuggee {
    const { connection, client } = this;
    const debuggee: Debuggee = new Debuggee({
      isCongested: () => connection.isCongested(),
      event: (name, body): void => {
        if (name.startsWith('progress') && !client.supportsProgressReporting) return;
        if (name !== 'invalidated' || client.supportsInvalidatedEvent) connection.event(name, body);
      },
      noteText: (reference, source) => void this.texts.referenced.set(reference, source),
      noteLoad: (path, text): void => {
        for (const breakpoint of this.breakpoints.noteLoad(path, text))
          connection.event('breakpoint', { reason: 'changed', breakpoint });
      },
      noteFullHeap: () => this.remark(heapAdvice(this.launched?.configuration ?? {})),
      exited: (exitCode): void => {
        if (debuggee !== this.debuggee) return;
        if (this.hasStarted) connection.event('exited', { exitCode });
        connection.event('terminated');
      },
    });
    return debuggee;
  }

  private launch(configuration: Configuration, launch: Launch): undefined {
    this.launched = { configuration, launch };
    this.texts.launch = launch;
    const notice = noticeOfUnheeded(configuration);
    if (notice !== null) this.remark(notice);
    return this.startIfReady();
  }

  private remark(text: string): void {
    this.connection.event('output', { category: 'console', output: `${text}\n` });
  }

  private startIfReady(): undefined {
    if (this.launched === null || !this.isConfigured || this.hasStarted) return;
    this.hasStarted = true;
    const started: Dap.ProcessEvent['body'] = {
      name: this.launched.launch.program ?? 'R',
      startMethod: 'launch',
    };
    this.connection.event('process', started);
    const { conventions } = this.coordinates;
    for (const [path, text] of this.texts.unsaved) this.debuggee.send({ type: 'unsaved', path, text });
    this.debuggee.send({
      type: 'start',
      launch: this.launched.launch,
      conventions,
      breakpoints: this.breakpoints.settings,
    });
  }

  private async restart(configuration = this.launched?.configuration): Promise<undefined> {
    if (configuration === undefined) throw new Refusal('No program has been launched.');
    checkSameProcess(this.launched?.configuration ?? configuration, configuration);
    const launch = checkLaunch(configuration);
    const old = this.debuggee;
    this.debuggee = this.newDebuggee();
    this.hasStarted = false;
    if (old.isStopped) this.connection.event('continued', { threadId: THREAD_ID, allThreadsContinued: true });
    await old.quit();
    return this.launch(configuration, launch);
  }

  private halt(type: 'pause' | 'interrupt'): undefined {
    if (!this.hasStarted || this.debuggee.hasEnded) throw new Refusal('No program is running.');
    if (this.debuggee.isEnding) throw new Refusal('The program is ending.');
    this.debuggee.send({ type });
  }

  private cancel({ requestId, progressId }: Dap.CancelArguments): undefined {
    if (requestId !== undefined) this.debuggee.send({ type: 'cancel-request', seq: requestId });
    if (progressId !== undefined) this.debuggee.send({ type: 'cancel-progress', progressId });
  }

  private noteUnsaved(given: CustomRequests['rscope/unsaved']['arguments']): undefined {
    const path = this.coordinates.ownPath(given.path);
    const text = typeof given.text === 'string' ? withPlainLineEnds(given.text) : null;
    if (text === null) this.texts.unsaved.delete(path);
    else this.texts.unsaved.set(path, text);
    this.debuggee.send({ type: 'unsaved', path, text });
  }

  private source({ source, sourceReference }: Dap.SourceArguments): Dap.SourceResponse['body'] {
    const wanted = { sourceReference, ...source };
    const content = this.texts.read(wanted);
    if (content !== null) return { content: content.text, mimeType: 'text/x-r' };
    const file = this.texts.fileOf(wanted);
    throw new Refusal(file === null ? 'There is no source with this reference.' : `Cannot read ${file}.`);
  }

  private giveInput(text: unknown): undefined {
    if (!this.debuggee.isReading) throw new Refusal('The program is not waiting for input.');
    if (text !== null && typeof text !== 'string')
      throw new Refusal('The input must be a string, or null for its end.');
    for (const line of text?.split(/\r?\n/) ?? [null]) this.debuggee.send({ type: 'input', text: line });
  }

  private announce(body: Body): Body {
    if (this.hasStarted) this.debuggee.send({ type: 'breakpoints', settings: this.breakpoints.settings });
    return body;
  }
}
