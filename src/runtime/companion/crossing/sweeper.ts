// Freeing what neither side holds. Each sweep costs both a full collection, so it waits until there is enough to gain.
import type { Interpreter } from '../../eval/native';
import { RObject, type RValue } from '../../values';
import type { Channel } from '../wire/channel';
import type { Columns } from './columns';
import type { Mirrors } from './mirrors';
import { isLasting, type References } from './references';
import { type Sender, textsOf } from '../wire/steps';

const ENTRIES_BETWEEN_SWEEPS = 10_000;
/** The companion looks through each of these at every message. */
const WATCHED_BETWEEN_SWEEPS = 300;
const BYTES_BETWEEN_SWEEPS = 2 ** 28;
/** Looking only at what rscope holds costs the companion no collection. */
const BYTES_BETWEEN_OWN_SWEEPS = 2 ** 25;
const CALLS_BETWEEN_LOOKS = 4;

function isOnlyCached(object: object): boolean {
  const value = object as RValue;
  return (
    object instanceof RObject &&
    value.type !== 'environment' &&
    value.type !== 'externalptr' &&
    !isLasting(value)
  );
}

export class Sweeper {
  private calls = 0;
  private rounds = 0;
  private last = { entries: 0, watched: 0, crossed: 0, memory: 0 };
  private nextOwnSweep = BYTES_BETWEEN_OWN_SWEEPS;

  constructor(
    private readonly r: Interpreter,
    private readonly references: References,
    private readonly mirrors: Mirrors,
    private readonly columns: Pick<Columns, 'bytesDescribed'>,
    private readonly channel: Channel,
    private readonly sender: Sender,
  ) {}

  sweepIfDue(): void {
    if (this.isDue()) this.sweep();
    else if (this.bytesShared > this.nextOwnSweep) this.sweepOwn();
  }

  sweep(): void {
    const { r, references, mirrors, sender } = this;
    // A cached value may hold a mirror whose environment holds the value, so the cache goes first.
    for (const [id, object] of references.held) if (isOnlyCached(object)) references.held.delete(id);
    this.postRetained();
    for (const id of textsOf(sender.request('sweepBorrowed')).map(Number)) {
      mirrors.forget(id);
      references.promises.delete(id);
      references.functions.delete(id);
    }
    this.sweepOwn();
    const { watchedCount: watched } = mirrors;
    this.last = {
      entries: this.entries,
      watched,
      crossed: this.bytesShared,
      memory: r.host.memoryInUse(),
    };
  }

  /** Lets the companion drop the tables that the program has done with. */
  private sweepOwn(): void {
    const { r, references } = this;
    const garbage = r.host.dropGarbage(this.rounds++, references.held);
    if ('value' in garbage) for (const id of garbage.value) references.held.delete(id);
    this.postRetained();
    this.nextOwnSweep = this.bytesShared + r.host.memoryInUse() + BYTES_BETWEEN_OWN_SWEEPS;
  }

  private get bytesShared(): number {
    return this.channel.bytesCrossed + this.columns.bytesDescribed;
  }

  private get entries(): number {
    const { held, promises } = this.references;
    return held.size + promises.size + this.mirrors.byId.size;
  }

  private isDue(): boolean {
    const { last } = this;
    if (this.entries > 2 * last.entries + ENTRIES_BETWEEN_SWEEPS) return true;
    if (this.mirrors.watchedCount > last.watched + WATCHED_BETWEEN_SWEEPS) return true;
    if (this.bytesShared > last.crossed + last.memory + BYTES_BETWEEN_SWEEPS) return true;
    const isTimeToLook = ++this.calls % CALLS_BETWEEN_LOOKS === 0;
    return isTimeToLook && this.r.host.memoryInUse() > 2 * last.memory + BYTES_BETWEEN_SWEEPS;
  }

  private postRetained(): void {
    this.sender.post('Retain', { ids: Array.from(this.references.held.keys(), String) });
  }
}
