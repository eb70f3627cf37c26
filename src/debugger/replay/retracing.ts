// GNU R cannot go back. For a new future, a new R is sent all that the old one was sent up to there.
import { shapeOf } from '../../runtime/companion/wire/shape';
import type { CompanionLaunch, CompanionNews } from '../../runtime/host/companion/messages';
import { CompanionProcess } from '../../runtime/host/companion/process';
import { RECORDING_MEGABYTES } from './tape';

const BYTES_A_TURN = 200;

const TOO_MUCH = `it cannot follow a change in the past once it has been sent ${RECORDING_MEGABYTES} MB. Restart the program`;
const OTHER_RESULTS =
  'the new one that was to follow the change in the past got other results than the old one, as it does from the ' +
  'time, from files that have changed, or from random numbers without set.seed(). Restart the program';

interface Start {
  readonly launch: CompanionLaunch;
}

interface Turn {
  readonly message: Uint8Array | null;
  /** Of the message that answered, or null for any other news. */
  readonly shape: string | null;
  /** The milliseconds after which the user cancelled the work, counted from the last message. */
  readonly interruptedAfter: number | null;
}

const sizeOf = (entry: Start | Turn): number =>
  BYTES_A_TURN + ('message' in entry ? (entry.message?.length ?? 0) : 0);

export class RetracingCompanion extends CompanionProcess {
  /** One entry for each start and exchange on the tapes. Null once it has grown too large. */
  private log: (Start | Turn)[] | null = [];
  private bytes = 0;
  private isBehind = false;
  private sentAt = 0;
  isRetracing = false;

  constructor(private readonly isSessionEnding: () => boolean) {
    super();
  }

  override start(launch: CompanionLaunch): void {
    this.isBehind = false;
    this.note({ launch });
    super.start(launch);
  }

  override exchange(
    turn: number,
    message: Uint8Array | null,
    isInterrupted: () => boolean,
    look?: () => void,
  ): CompanionNews {
    // Sending gives the message away.
    const copy = this.log === null ? null : (message?.slice() ?? null);
    const failure = this.isBehind ? this.catchUp(turn, look) : null;
    let interruptedAfter: number | null = null;
    if (message !== null) this.sentAt = performance.now();
    const noteInterrupt = (): boolean => {
      const isDue = isInterrupted();
      if (isDue) interruptedAfter = performance.now() - this.sentAt;
      return isDue;
    };
    const news: CompanionNews =
      failure === null
        ? super.exchange(turn, message, noteInterrupt, look)
        : { kind: 'ended', value: failure };
    const shape = news.kind === 'message' && this.log !== null ? shapeOf(news.value) : null;
    this.note({ message: copy, shape, interruptedAfter });
    return news;
  }

  /** Forgets the last `count` starts and exchanges. Gives whether there is earlier work to be repeated. */
  goBack(count: number): boolean {
    if (count === 0) return false;
    this.stop();
    this.isBehind = true;
    for (const entry of this.log?.splice(-count) ?? []) this.bytes -= sizeOf(entry);
    return this.log !== null && this.log.length > 0;
  }

  private note(entry: Start | Turn): void {
    this.log?.push(entry);
    this.bytes += sizeOf(entry);
    if (this.bytes > RECORDING_MEGABYTES * 2 ** 20) this.log = null;
  }

  /** Gives why it cannot be done, if so. */
  private catchUp(turn: number, look?: () => void): string | null {
    const { log } = this;
    this.isBehind = false;
    if (log === null) return TOO_MUCH;
    if (this.isSessionEnding()) return 'the program was stopped';
    const first = log.findLastIndex((entry) => 'launch' in entry);
    const { launch } = log[first] as Start;
    super.start(launch);
    this.isRetracing = true;
    const failure = this.retrace(log.slice(first + 1) as Turn[], look);
    this.isRetracing = false;
    if (failure !== null) this.stop();
    this.turns = turn;
    return failure;
  }

  /** Output comes in other pieces each time, so only the messages are counted on. */
  private retrace(turns: readonly Turn[], look?: () => void): string | null {
    let pending: Uint8Array | null = null;
    let interruptAfter = Infinity;
    for (const { message, shape, interruptedAfter } of turns) {
      pending ??= message;
      interruptAfter = interruptedAfter ?? interruptAfter;
      if (shape === null) continue;
      const answer = this.resend(pending as Uint8Array, interruptAfter, look);
      if (answer.kind === 'ended') return answer.value;
      if (shapeOf(answer.value) !== shape) return OTHER_RESULTS;
      [pending, interruptAfter] = [null, Infinity];
    }
    return null;
  }

  private resend(
    message: Uint8Array,
    interruptAfter: number,
    look?: () => void,
  ): Exclude<CompanionNews, { kind: 'output' }> {
    let interruptAt = performance.now() + interruptAfter;
    const isInterrupted = (): boolean => {
      const isDue = performance.now() > interruptAt;
      if (isDue) interruptAt = Infinity;
      return isDue;
    };
    let news = super.exchange(this.turns, message.slice(), isInterrupted, look);
    while (news.kind === 'output') news = super.exchange(this.turns, null, isInterrupted, look);
    return news;
  }
}
