import { type Attributes, type Binding, Deferred, Environment, NULL, type RValue } from '../../values';
import { attributeList, attributesFrom } from '../wire/attribute-lists';
import { type Field, Received, textsOf } from '../wire/steps';

/** How a foreign environment reaches its owner. */
export interface Owner {
  /** Changes whenever the companion may have changed anything. */
  readonly generation: number;
  /** A request that changes nothing. */
  query(name: string, ...args: Field[]): RValue;
  request(name: string, ...args: Field[]): RValue;
  bindingFrom(described: Received): Binding;
  describe(binding: Binding): RValue;
}

interface Known {
  readonly index: number;
  generation: number;
  isLocked: boolean;
}

/** An environment of the companion's. What has been read of it holds until the companion next runs. */
export class ForeignEnvironment extends Environment {
  private readonly known = new Map<string, Known>();
  private listing = { generation: -1, names: [] as string[] };
  private traits: { generation: number; parent: Environment; isLocked: boolean };
  /** The variables of a namespace do not change, so each is fetched once. */
  private isSealed = false;

  constructor(
    emptyEnv: Environment,
    private readonly home: Owner,
    serial: number,
    name: string | null = null,
  ) {
    super(emptyEnv.realm, emptyEnv);
    // Whether one is made anew depends on the collector, so it takes no serial number from the program.
    this.realm.serials.leaveUncounted();
    Object.assign(this, { serial });
    this.withRole('plain').ownExtras().name = name;
    this.guarded = true;
    this.traits = { generation: -1, parent: emptyEnv, isLocked: false };
    Object.defineProperty(this, 'parent', { get: () => this.currentTraits().parent });
  }

  override get isForeign(): boolean {
    return true;
  }

  override indexOf(name: string): number {
    if (this.name !== null) this.currentTraits();
    const known = this.known.get(name);
    if (this.isSealed || this.isCurrent(known)) return known?.index ?? -1;
    if (this.realm.oversight.isBeingInspected) return -1;
    const found = new Received(this.home.query('lookUp', this, name));
    const binding = found.contents === NULL ? undefined : this.home.bindingFrom(found.part('binding'));
    return this.remember(name, binding, found.flag('isLocked'));
  }

  /** A slot here is only a cache, which code must not go back to. */
  override pinnedIndexOf(): number {
    return -1;
  }

  /** Newest last, as for a frame, from which R's order is worked out. */
  override names(): string[] {
    if (this.realm.oversight.isBeingInspected) return [...this.known.keys()].filter((name) => this.has(name));
    if (!this.isSealed && !this.isCurrent(this.listing)) {
      const names = textsOf(this.home.query('namesIn', this)).reverse();
      this.listing = { generation: this.home.generation, names };
    }
    return [...this.listing.names];
  }

  override get size(): number {
    return this.names().length;
  }

  override define(name: string, binding: Binding): void {
    this.home.request('bindIn', this, name, this.home.describe(binding));
    if (this.isSealed) this.rememberSealed(name);
  }

  override remove(name: string): boolean {
    const isBound = this.has(name);
    if (isBound) this.home.request('removeFrom', this, name);
    return isBound;
  }

  override get isLocked(): boolean {
    return this.currentTraits().isLocked;
  }

  override lock(): void {
    this.home.request('lockEnvironment', this);
  }

  override isBindingLocked(name: string): boolean {
    return this.has(name) && (this.known.get(name) as Known).isLocked;
  }

  override setBindingLocked(name: string, isLocked: boolean): void {
    this.home.request('setLock', this, name, isLocked);
    const known = this.known.get(name);
    if (known !== undefined) known.isLocked = isLocked;
  }

  override isUnguarded(): boolean {
    return false;
  }

  override setParent(parent: Environment): void {
    this.home.request('parent.env<-', this, parent);
  }

  override withAttributes(attributes: Attributes | null): this {
    if (attributes !== this.attributes) this.home.request('setAttributes', this, attributeList(attributes));
    this.attributes = attributes;
    return this;
  }

  /** Only ever more guarded. */
  protected override reviewGuard(): void {}

  private isCurrent(knowledge: { generation: number } | undefined): boolean {
    return knowledge?.generation === this.home.generation;
  }

  private remember(name: string, binding: Binding | undefined, isLocked: boolean): number {
    const index = this.known.get(name)?.index ?? this.slots.length;
    this.slots[index] = binding;
    this.known.set(name, { index, generation: this.home.generation, isLocked });
    if (binding !== undefined) this.realm.noteName(name);
    return index;
  }

  private rememberSealed(name: string): void {
    const fetch = new Deferred(() => this.home.query('valueIn', this, name), true);
    this.remember(name, fetch, this.known.get(name)?.isLocked ?? true);
  }

  private currentTraits(): ForeignEnvironment['traits'] {
    if (this.isSealed || this.isCurrent(this.traits) || this.realm.oversight.isBeingInspected)
      return this.traits;
    const described = new Received(this.home.query('describeEnvironment', this));
    const { generation } = this.home;
    this.traits = {
      generation,
      parent: described.environment('parent'),
      isLocked: described.flag('isLocked'),
    };
    this.attributes = attributesFrom(described);
    this.isSealed = described.value('sealedNames') !== NULL;
    if (this.isSealed) this.listing = { generation, names: described.texts('sealedNames').reverse() };
    if (this.isSealed) for (const name of this.listing.names) this.rememberSealed(name);
    return this.traits;
  }
}
