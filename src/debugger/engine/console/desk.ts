import { CommandHistory } from '../../../runtime/host/command-history';
import type { OutputStream, Submission } from '../../../runtime/host/host';
import { isIncomplete } from '../../../runtime/syntax/parsing/parser';
import type { RValue } from '../../../runtime/values';
import type { Client } from '../../link/client';
import type { EngineRequest } from '../../link/messages';

/** Past this, the printed value is sent as output and not kept for the response. */
const LONGEST_RESULT = 100_000;

/** Makes the response to typed code from what R printed of its value. The value is known only at a stop that stays. */
export type Wording = (printed: string, value: RValue | undefined) => object;

/** The answer that a submission is owed. */
interface Reply {
  readonly request: EngineRequest;
  /** Null for code that was not typed, all of whose output is output. */
  readonly wording: Wording | null;
  printed: string;
  failure: string | null;
  /** The stream whose text is for the answer just now. */
  takes: OutputStream | null;
}

/** The session's end of the console: what the user has submitted, and what they are to be told of it. */
export class Desk {
  readonly history = new CommandHistory();
  /** What a live session has yet to read. */
  readonly queue: Submission[] = [];

  private unfinished = '';
  private unfinishedBefore = '';
  private reply: Reply | null = null;

  constructor(private readonly client: Pick<Client, 'answer' | 'print'>) {}

  /** Whether the editor is waiting for the result of typed code, and so takes the program to be stopped. */
  get isAwaited(): boolean {
    return this.reply !== null && this.reply.wording !== null;
  }

  /** Takes a line, and gives all that has been typed once that is whole. */
  type(line: string): string | null {
    const text = this.unfinished + line;
    this.history.add(line);
    this.unfinishedBefore = this.unfinished;
    this.unfinished = isIncomplete(text) ? `${text}\n` : '';
    return this.unfinished === '' ? text : null;
  }

  /** For a request that will be served again. */
  takeBack(): void {
    if (this.isAwaited) this.unfinished = this.unfinishedBefore;
    this.reply = null;
  }

  dropUnfinished(): void {
    this.unfinished = '';
  }

  owe(request: EngineRequest, wording: Wording | null): void {
    this.reply = { request, wording, printed: '', failure: null, takes: null };
  }

  owes(request: EngineRequest): boolean {
    return this.reply?.request === request;
  }

  /** What `print` prints is the result of the code that was typed. */
  takeResult(print: () => void): void {
    const reply = this.isAwaited ? this.reply : null;
    if (reply !== null) reply.takes = 'stdout';
    try {
      print();
    } finally {
      if (reply?.takes === 'stdout') reply.takes = null;
    }
  }

  /** The next text on standard error says why the code has failed. */
  expectFailure(): void {
    if (this.reply !== null && this.isAwaited) this.reply.takes = 'stderr';
  }

  noteInterrupt(): void {
    if (this.reply !== null && this.isAwaited) this.reply.failure = 'cancelled';
  }

  /** All that the program writes comes through here. */
  write(stream: OutputStream, text: string): void {
    const { reply } = this;
    if (reply?.takes !== stream) return this.client.print(stream, text);
    if (stream === 'stderr') return void Object.assign(reply, { failure: text.trimEnd(), takes: null });
    reply.printed += text;
    if (reply.printed.length < LONGEST_RESULT) return;
    this.client.print('stdout', reply.printed);
    reply.printed = '';
  }

  /** The code has ended, or has stopped for the first time. */
  answer(value?: RValue): void {
    if (this.reply === null) return;
    const { request, wording, printed, failure } = this.reply;
    this.reply = null;
    // Code that has a value has dealt with an interrupt itself.
    if (failure !== null && printed === '') this.client.answer(request, { error: failure });
    else this.client.answer(request, { body: wording?.(printed.replace(/\n$/, ''), value) ?? {} });
  }
}
