import type { Interpreter } from '../../eval/native';
import type { OutputStream } from '../../host/host';
import { settledHost } from '../../library/base/io/connections/pending-writes';
import { RError } from '../../values';

const DOUBLE_BYTES = 8;

/** Why nothing more can be sent. */
export class Ended extends RError {
  constructor(readonly cause: string) {
    super(`GNU R, which runs the packages, has ended: ${cause}`);
  }
}

/** A step, or the elements of the column that the step before it describes. */
export type Part = Uint8Array | Int32Array | Float64Array;

/** Its place among `PART_TYPES` in R/link.R. */
const typeOf = (part: Part): number => (part instanceof Uint8Array ? 1 : part instanceof Int32Array ? 2 : 3);

/** The number of parts, the length of each, the type of each, and then the parts. */
function joinSteps(parts: readonly Part[]): Uint8Array {
  const header = Float64Array.from([
    parts.length,
    ...parts.map(({ length }) => length),
    ...parts.map(typeOf),
  ]);
  const message = new Uint8Array(parts.reduce((sum, { byteLength }) => sum + byteLength, header.byteLength));
  let offset = 0;
  for (const { buffer, byteOffset, byteLength } of [header, ...parts]) {
    message.set(new Uint8Array(buffer, byteOffset, byteLength), offset);
    offset += byteLength;
  }
  return message;
}

export function splitSteps(message: Uint8Array): Uint8Array[] {
  const header = new DataView(message.buffer, message.byteOffset);
  const count = header.getFloat64(0, true);
  let offset = DOUBLE_BYTES * (1 + count);
  return Array.from({ length: count }, (_, i) =>
    message.subarray(offset, (offset += header.getFloat64(DOUBLE_BYTES * (1 + i), true))),
  );
}

/** Takes turns with the companion, through the host. */
export class Channel {
  outbox: Part[] = [];
  ending: Ended | null = null;
  /** In both directions. */
  bytesCrossed = 0;
  turn = 0;

  constructor(
    private readonly r: Interpreter,
    private readonly print: (stream: OutputStream, text: string) => void,
  ) {}

  /** Sends the outbox, passes on what the companion prints, and gives the steps of its next message. */
  exchange(): Uint8Array[] {
    return this.exchangeOnly(this.outbox.splice(0));
  }

  /** The same for these parts, ahead of the outbox. */
  exchangeOnly(parts: readonly Part[]): Uint8Array[] {
    let message: Uint8Array | null = joinSteps(parts);
    this.bytesCrossed += message.length;
    for (; this.ending === null; message = null) {
      const news = settledHost(this.r).exchange(this.turn++, message);
      if (news.kind === 'output') this.print(news.stream, news.value);
      else if (news.kind === 'ended') this.ending = new Ended(news.value);
      else {
        this.bytesCrossed += news.value.length;
        return splitSteps(news.value);
      }
    }
    throw this.ending;
  }

  /** Puts a step to the companion out of turn, and gives the one that it answers with. See `Host.peek`. */
  peek(step: Uint8Array): Uint8Array | null {
    const answer = this.r.host.peek(this.turn, joinSteps([step]));
    return answer === null ? null : splitSteps(answer)[0];
  }

  /** For the message that the companion answers by ending. */
  exchangeLast(): void {
    try {
      this.exchange();
    } catch (thrown) {
      if (thrown !== this.ending) throw thrown;
    }
  }
}
