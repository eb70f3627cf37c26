// The Debug Adapter Protocol on standard input and output. This thread runs no R, so it always answers.
import { DebugSession, Event, Response } from '@vscode/debugadapter';
import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import { type Answer, NOT_STOPPED } from '../link/messages';
import { Refusal, refusalMessage } from '../link/refusal';
import { CAPABILITIES } from './capabilities';
import { checkArguments } from './required-arguments';
import { type Connection, Session } from './session';

/** The requests whose failure the user would otherwise not hear of. */
const SHOWN_TO_USER = new Set(['launch', 'attach', 'restart', 'stepBack', 'reverseContinue', 'restartFrame']);

const FLUSH_MILLISECONDS = 500;

/** Exits once the last response has been written, or soon anyway if the client no longer reads. */
function exitNow(): void {
  process.stdout.write('', () => process.exit(0));
  setTimeout(() => process.exit(0), FLUSH_MILLISECONDS);
}

class Adapter extends DebugSession {
  private session: Session | null = null;

  constructor() {
    super();
    // The library would end the session at the first message that it cannot read.
    this.removeAllListeners('error');
    this.on('error', ({ body }: Dap.Event) => {
      if (/^(in|out)Stream/.test(body)) this.shutdown();
      else this.reply({ seq: 0, command: '' }, { error: 'This message is not a JSON object.' });
    });
  }

  override shutdown(): void {
    void (this.session?.end() ?? Promise.resolve()).then(exitNow);
  }

  override handleMessage(message: Dap.ProtocolMessage): void {
    const { seq, type, command, arguments: args } = message as Dap.Request;
    const heading = {
      seq: Number.isInteger(seq) ? seq : 0,
      command: typeof command === 'string' ? command : '',
    };
    if (type === 'response' || type === 'event') return;
    if (type !== 'request' || heading.command === '')
      return this.reply(heading, { error: 'This message is not a request.' });
    const request = { ...heading, type, arguments: args ?? {} };
    const refuse = (thrown: unknown): void => this.reply(request, { error: refusalMessage(command, thrown) });
    try {
      this.serve(request)?.catch(refuse);
    } catch (thrown) {
      refuse(thrown);
    }
  }

  private serve(request: Dap.Request): Promise<void> | undefined {
    const { command } = request;
    const { session } = this;
    checkArguments(command, request.arguments);
    const succeed = (body?: object): void => this.reply(request, { body });
    if (command === 'initialize') return void this.initialize(request);
    if (command === 'disconnect')
      return (session?.end() ?? Promise.resolve()).then(() => succeed()).then(exitNow);
    if (session === null) throw new Refusal("The first request must be 'initialize'.");
    if (!Object.hasOwn(session.handlers, command))
      return void session.forward(request, (answer) => this.reply(request, answer));
    const body = session.handlers[command](request.arguments as never);
    return body instanceof Promise ? body.then(succeed) : void succeed(body);
  }

  private initialize(request: Dap.Request): void {
    if (this.session !== null) throw new Refusal('The session has already been initialized.');
    const connection: Connection = {
      event: (name: string, body?: object) => this.sendEvent(new Event(name, body)),
      isCongested: () => process.stdout.writableNeedDrain,
    };
    this.session = new Session(connection, request.arguments);
    this.reply(request, { body: CAPABILITIES });
    connection.event('initialized');
  }

  private reply(request: Pick<Dap.Request, 'seq' | 'command'>, answer: Answer): void {
    const response: Dap.Response = new Response({ ...request, type: 'request' });
    if ('error' in answer) {
      const error: Dap.Message = {
        id: 1,
        format: answer.error,
        showUser: SHOWN_TO_USER.has(request.command),
      };
      // The protocol has a word for this, on which a client may try again at the next stop.
      const message = answer.error === NOT_STOPPED ? 'notStopped' : answer.error;
      Object.assign(response, { success: false, message, body: { error } });
    } else {
      response.body = answer.body;
    }
    this.sendResponse(response);
  }
}

export function serve(): void {
  const adapter = new Adapter();
  for (const signal of ['SIGTERM', 'SIGINT', 'SIGHUP']) process.on(signal, () => adapter.shutdown());
  process.stdin.on('end', () => adapter.shutdown());
  adapter.start(process.stdin, process.stdout);
}
