import {
  type Attributes,
  type Binding,
  type CapturedCode,
  Deferred,
  Environment,
  type EnvironmentRole,
  isWorkingOfMask,
  NULL,
  RError,
  type RValue,
} from '../../values';
import { attributeList, attributesFrom } from '../wire/attribute-lists';
import { type Field, Received, textsOf } from '../wire/steps';

/** An environment as a debugger sees it at one moment. */
export interface Sight {
  readonly parent: Environment;
  /** Whether it is that of a call that is running. */
  readonly isFrame: boolean;
  readonly bindings: ReadonlyMap<string, Binding>;
}

/** How a foreign environment reaches its owner. */
export interface Owner {
  /** Changes whenever the companion may have changed anything. */
  readonly generation: number;
  /** A request that changes nothing. */
  query(name: string, ...args: Field[]): RValue;
  request(name: string, ...args: Field[]): RValue;
  bindingFrom(described: Received): Binding;
  describe(binding: Binding): RValue;
  /** Null if the companion has moved on, and nobody looked at the time. */
  sightOf(env: ForeignEnvironment): Sight | null;
}

/** Each binding that is looked at is put here in turn. */
const SLOT_IN_SIGHT = 0;

const LOST_FROM_SIGHT =
  'This environment is in GNU R, and is known only as it was where the program stopped.';

const isOwnWorking = ([name, binding]: [string, Binding]): boolean =>
  name.startsWith('.') || isWorkingOfMask(binding);

interface Known {
  readonly index: number;
  generation: number;
  isLocked: boolean;
}

/** An environment of the companion's. What has been read of it holds until the companion next runs. */
export class ForeignEnvironment extends Environment {
  /** How many rscope has made. What was fetched of a namespace before one is out of date. */
  assignments = 0;
  /** Whether `call` is of the function whose frame this is, and not of one that was given the code. */
  isMadeByCall = false;

  private readonly known = new Map<string, Known>();
  private listing = { generation: -1, names: [] as string[] };
  private traits: { generation: number; parent: Environment; isLocked: boolean };
  /** The variables of a namespace do not change, so each is fetched once. */
  private isSealed = false;
  /** If the user's code has run in it or within it, the variables that this code assigns. */
  private locals: ReadonlySet<string> | null = null;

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
    this.slots[SLOT_IN_SIGHT] = undefined;
    this.traits = { generation: -1, parent: emptyEnv, isLocked: false };
    Object.defineProperty(this, 'parent', { get: () => this.parentInSight() ?? this.currentTraits().parent });
  }

  override get isForeign(): boolean {
    return true;
  }

  /** The package that made it has not said, so for a debugger it goes by what it holds. */
  override get role(): EnvironmentRole {
    const { locals, sight } = this;
    if (this.name !== null && this.isLookedAt) return 'package';
    if (locals === null || sight === null) return super.role;
    if (sight.isFrame) return 'frame';
    const variables = [...sight.bindings].filter((entry) => locals.has(entry[0]) || !isOwnWorking(entry));
    if (variables.length === 0) return 'pronouns';
    return variables.every(([name]) => locals.has(name)) ? 'plain' : 'data';
  }

  override get isOutOfSight(): boolean {
    return !this.isSealed && this.sight === null;
  }

  /** The user's code is running here. */
  noteCapturedCode(
    { call, ownCall }: Pick<CapturedCode, 'call' | 'ownCall'>,
    locals: ReadonlySet<string>,
  ): void {
    this.call = ownCall ?? call;
    this.isMadeByCall = ownCall !== null;
    this.locals = locals;
  }

  override indexOf(name: string): number {
    const { sight } = this;
    if (sight !== null) {
      this.slots[SLOT_IN_SIGHT] = sight.bindings.get(name);
      return SLOT_IN_SIGHT;
    }
    if (this.name !== null) this.currentTraits();
    const known = this.known.get(name);
    if (this.isSealed || this.isCurrent(known)) return known?.index ?? -1;
    if (this.isLookedAt) return this.outOfSight(-1);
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
    if (this.isLookedAt && !this.isSealed) return [...(this.sight?.bindings.keys() ?? this.outOfSight([]))];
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
    this.assignments++;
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
    return this.has(name) && (this.known.get(name)?.isLocked ?? false);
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

  private get isLookedAt(): boolean {
    const { isBeingInspected, isGuarded } = this.realm.oversight;
    return isBeingInspected || isGuarded;
  }

  private get sight(): Sight | null {
    return this.isLookedAt && !this.isSealed ? this.home.sightOf(this) : null;
  }

  /** A view shows nothing. A watch must not go on as if there were nothing. */
  private outOfSight<T>(nothing: T): T {
    if (this.realm.oversight.isBeingInspected) return nothing;
    throw new RError(LOST_FROM_SIGHT);
  }

  private parentInSight(): Environment | undefined {
    const parent = this.sight?.parent;
    if (
      parent instanceof ForeignEnvironment &&
      parent.name === null &&
      parent.locals === null &&
      this.locals !== null &&
      !this.isMadeByCall
    )
      parent.noteCapturedCode({ call: this.call, ownCall: null }, this.locals);
    return parent;
  }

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
    if (this.isSealed || this.isCurrent(this.traits) || this.isLookedAt) return this.traits;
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
