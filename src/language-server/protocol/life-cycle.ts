// The order of a session: `initialize`, the work, `shutdown`, `exit`. The protocol's library leaves it to us.
import { PassThrough, type Readable, type Writable } from 'node:stream';
import {
  type Connection,
  createConnection,
  ErrorCodes,
  Message,
  ResponseError,
  type ResponseMessage,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node';

/** How long the messages that came before the end of the input get to be handled. */
const LAST_WORDS_MILLISECONDS = 1000;

type Stage = 'new' | 'running' | 'shut down';

/** Why a message may not come at this stage, if it may not. */
function objectionTo(method: string, stage: Stage): ResponseError | null {
  if (method === 'exit' || ((method === 'initialize') === (stage === 'new') && stage !== 'shut down'))
    return null;
  if (stage === 'new')
    return new ResponseError(ErrorCodes.ServerNotInitialized, 'The server has not been initialized.');
  const reason = stage === 'running' ? 'has been initialized already' : 'has been shut down';
  return new ResponseError(ErrorCodes.InvalidRequest, `The server ${reason}.`);
}

/** A request that is out of order gets an error, and such a notification is dropped. */
export function connectInOrder(input: Readable, output: Writable): Connection {
  const writer = new StreamMessageWriter(output);
  let stage: Stage = 'new';

  function handleMessage(message: Message, next: (message: Message) => void): void {
    if (!Message.isRequest(message) && !Message.isNotification(message)) return next(message);
    const objection = objectionTo(message.method, stage);
    if (objection === null) {
      if (Message.isRequest(message) && message.method === 'initialize') stage = 'running';
      if (Message.isRequest(message) && message.method === 'shutdown') stage = 'shut down';
      process.exitCode = stage === 'shut down' ? 0 : 1;
      next(message);
    } else if (Message.isRequest(message)) {
      const response: ResponseMessage = { jsonrpc: '2.0', id: message.id, error: objection.toJson() };
      void writer.write(response);
    }
  }

  // The library would end the process with the input, before it has read a `shutdown` that came just before.
  const reader = new StreamMessageReader(input.pipe(new PassThrough(), { end: false }));
  process.exitCode = 1;
  input.on('end', () => setTimeout(() => process.exit(), LAST_WORDS_MILLISECONDS).unref());
  output.on('error', () => process.exit());
  return createConnection(reader, writer, { messageStrategy: { handleMessage } });
}
