// Long vectors of the companion's, whose elements cross only when they are read. R/columns.R is the other end.
import type { ColumnFolder } from '../../host/companion/column-folder';
import {
  DoubleVector,
  IntegerVector,
  List,
  LogicalVector,
  type Postponable,
  postponeElements,
  RError,
  type RValue,
  type Storage,
  StringVector,
} from '../../values';
import { attributesFrom } from '../wire/attribute-lists';
import type { Channel } from '../wire/channel';
import { Received } from '../wire/steps';
import type { Outgoing } from './outgoing';
import { listColumns, lostObject } from './references';

type Elements = Postponable['data'];

/** Elements that have yet to be read, and the changes that compiled code has made to them since. */
interface Unread {
  readonly read: () => Elements;
  readonly patches: Received[];
}

function emptyVector(type: string): Postponable {
  if (type === 'logical') return new LogicalVector(null);
  if (type === 'integer') return new IntegerVector(null);
  if (type === 'double') return new DoubleVector(null);
  return type === 'list' ? new List([]) : new StringVector([]);
}

function applyPatch(elements: Storage<unknown>, patch: Received): void {
  const values = patch.value('values') as Postponable;
  patch.numbers('places').forEach((place, i) => (elements[place - 1] = values.at(i)));
}

/** Strings that repeat come as a list of some strings and a position among them for each. */
function elementsIn(stored: RValue, type: string): Elements {
  if (stored.type === type) return (stored as Postponable).data;
  const [texts, positions] = (stored as List).data as [StringVector, IntegerVector];
  const [{ data: from }, { data: at }] = [texts, positions];
  const elements = texts.allocate(at.length);
  for (let i = 0; i < at.length; i++) elements[i] = from[at[i] - 1];
  return elements;
}

export class Columns {
  /** Roughly what the companion has come to hold for rscope, whether or not it has crossed. */
  bytesDescribed = 0;
  private readonly unread = new WeakMap<Postponable, Unread>();

  constructor(
    private readonly folder: ColumnFolder,
    private readonly channel: Channel,
    private readonly outgoing: Pick<Outgoing, 'encode'>,
    private readonly decode: (bytes: Uint8Array) => RValue,
  ) {}

  make(step: Received): Postponable {
    const column = emptyVector(step.part('outline').text('type'));
    this.bytesDescribed += step.number('bytes');
    if (column.type === 'list') listColumns.add(column);
    this.change(column, step);
    return column;
  }

  /** Every name for `column` sees the change, as it would in R. */
  change(column: Postponable, step: Received): void {
    if (step.has('outline')) column.attributes = attributesFrom(step.part('outline'));
    if (step.has('patch')) this.patch(column, step.part('patch'));
    if (step.has('source')) this.replace(column, step);
  }

  losePast(): void {
    this.folder.keeper?.losePast();
  }

  /** The elements are not written into, since a vector with other attributes may share them. */
  private patch(column: Postponable, patch: Received): void {
    const unread = this.unread.get(column);
    if (unread !== undefined) return void unread.patches.push(patch);
    const { data } = column;
    this.postpone(column, data.length, { read: () => data.slice(), patches: [patch] });
  }

  private replace(column: Postponable, step: Received): void {
    const [id, source] = [step.number('id'), step.part('source')];
    const length = step.has('outline') ? step.part('outline').number('length') : column.length;
    const read = (): Elements =>
      elementsIn(this.read(source.entries.length === 0 ? this.fetch(id) : source), column.type);
    this.postpone(column, length, { read, patches: [] });
  }

  private postpone(column: Postponable, length: number, unread: Unread): void {
    this.unread.set(column, unread);
    postponeElements(column, length, () => {
      const elements = unread.read();
      if (elements.length !== length)
        throw new RError('a vector whose length a package has changed in place is not supported by rscope');
      for (const patch of unread.patches) applyPatch(elements, patch);
      this.unread.delete(column);
      return elements;
    });
  }

  /** Only where there is no debugger, so it may take a turn whenever the program comes to need it. */
  private fetch(id: number): Received {
    const { channel } = this;
    if (channel.ending !== null) throw lostObject();
    const [answer] = channel.exchangeOnly([this.outgoing.encode('FetchColumn', { id: String(id) })]);
    return new Received(this.decode(answer));
  }

  private read(source: Received): RValue {
    if (source.has('elements')) return source.value('elements');
    let bytes: Uint8Array;
    try {
      bytes = this.folder.read(source.text('file'));
    } catch (error) {
      throw new RError(`cannot read a vector that a package has made: ${(error as Error).message}`);
    }
    return this.decode(bytes);
  }
}
