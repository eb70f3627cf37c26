import type { Attributes } from './attributes';
import { ActiveBinding, type Binding } from './bindings';
import { RError } from './errors';
import type { Call } from './language';
import { type Owner, RObject } from './object';
import type { ChangeListener, Realm } from './realm';

/** Whether a name has the form `generic.class`. */
function isLikeMethod(name: string): boolean {
  return name.indexOf('.', 1) > 0 && name !== '...';
}

/** The slots that all frames of one function have: its formals, then the names that it assigns. */
export class Layout {
  readonly indices = new Map<string, number>();
  readonly mayNameMethod: boolean;

  constructor(
    readonly names: readonly string[],
    readonly formalCount: number,
  ) {
    names.forEach((name, index) => this.indices.set(name, index));
    this.mayNameMethod = names.some(isLikeMethod);
  }
}

const NO_SLOTS = new Layout([], 0);

/** Sees each binding before it is made, and throws to refuse it. */
export type Constraint = (name: string, binding: Binding) => void;

/**
 * What an environment is for, as its maker says.
 * - `frame`: the variables of a call.
 * - `plain`: what `new.env()` makes.
 * - `data`: the elements of a list or data frame, bound last first.
 * - `mask`: what code assigns while it runs among data, which is in its parent.
 * - `pronouns`: what makes a data mask work, such as `.data`.
 * - `stage`: one stage of a pipe, written in its parent.
 * - `package`: a namespace, or one on the search path after Global.
 */
export type EnvironmentRole =
  'frame' | 'plain' | 'data' | 'mask' | 'pronouns' | 'stage' | 'global' | 'package';

/** What few environments need, kept apart so that a function's frame stays small. */
class Extras {
  /** Slots for the names that the layout lacks, in order of creation. */
  overflow = new Map<string, number>();
  /** Null once compiled code holds slot numbers, which must then never come to mean another name. */
  freeSlots: number[] | null = [];
  /** The bindings that are locked or, in a sealed environment, those that are not. */
  exceptions: Set<string> | null = null;
  sealed = false;
  locked = false;
  watchers = 0;
  hasWatchedNames = false;
  constraint: Constraint | null = null;
  onNextChange: (() => void) | null = null;
  /** The initial size of R's hash table, or 0 for an environment that R would not hash. */
  hashSize = 0;
  name: string | null = null;
  role: EnvironmentRole = 'frame';
  mayNameMethod = false;

  /** A table's entry is typically tested, read and written in a row. */
  lastName: string | null = null;
  private lastIndex = -1;
  /** The copy that was last made, until the next change. */
  saved: Extras | null = null;

  save(): Extras {
    return (this.saved ??= this.copy(null));
  }

  /** For a saved copy, which itself never changes. */
  revive(): Extras {
    return this.copy(this);
  }

  indexOf(name: string): number {
    if (name !== this.lastName) this.lastIndex = this.overflow.get((this.lastName = name)) ?? -1;
    return this.lastIndex;
  }

  private copy(saved: Extras | null): Extras {
    const overflow = new Map(this.overflow);
    const [freeSlots, exceptions] = [
      this.freeSlots?.slice() ?? null,
      this.exceptions && new Set(this.exceptions),
    ];
    return Object.assign(new Extras(), this, { overflow, freeSlots, exceptions, saved });
  }
}

/** Stores bindings and enforces locks. Reading a variable as R does is the evaluator's job. */
export class Environment extends RObject {
  attributes: Attributes | null = null;
  owner: Owner = null;
  readonly type = 'environment';
  readonly serial: number;
  extras: Extras | null = null;

  /** False while a write may go straight to a slot: nothing is locked, active or watched. */
  guarded = false;

  /** Global, base, a namespace or an attached one. Lookups that start here are cached. */
  isTopLevel = false;

  /** The layout's slots in order of creation: the highest so far while they come in order, else a list. */
  filled: number | number[];

  constructor(
    readonly realm: Realm,
    /** Null only for the empty environment. */
    public parent: Environment | null,
    readonly layout: Layout = NO_SLOTS,
    /** Undefined where a name is not bound. */
    readonly slots: (Binding | undefined)[] = [],
    /** The call that made it. */
    public call: Call | null = null,
  ) {
    super();
    this.serial = realm.serials.next();
    this.filled = layout.formalCount - 1;
  }

  /** What `new.env()` makes. With a `hashSize` of 0 it lists its names as a function's frame does. */
  static create(parent: Environment, call: Call | null = null, hashSize = 29): Environment {
    const env = new Environment(parent.realm, parent, NO_SLOTS, [], call);
    env.withRole('plain').ownExtras().hashSize = hashSize;
    if (env.realm.serialsToWatch.has(env.serial)) env.watchNames();
    return env;
  }

  /** How R prints one of its own, such as `R_GlobalEnv` or `namespace:stats`. */
  get name(): string | null {
    return this.extras?.name ?? null;
  }

  /** Whether it lives in the companion. */
  get isForeign(): boolean {
    return false;
  }

  /** Whether only a debugger knows of it, so that no code can be run in it. */
  get isStranger(): boolean {
    return false;
  }

  /** Whether a debugger cannot tell what it holds at this moment. */
  get isOutOfSight(): boolean {
    return false;
  }

  makeTopLevel(name: string | null): this {
    this.ownExtras().name = name;
    this.isTopLevel = true;
    return this.withRole('package');
  }

  get role(): EnvironmentRole {
    return this.extras?.role ?? 'frame';
  }

  withRole(role: EnvironmentRole): this {
    this.ownExtras().role = role;
    return this;
  }

  /** The slot for `name`, or -1. The slot may be unbound. */
  indexOf(name: string): number {
    const index = this.layout === NO_SLOTS ? undefined : this.layout.indices.get(name);
    if (index !== undefined) return index;
    return this.extras === null ? -1 : this.extras.indexOf(name);
  }

  /** The binding in this environment alone, with nothing forced. Read values through the interpreter. */
  binding(name: string): Binding | undefined {
    const index = this.indexOf(name);
    return index < 0 ? undefined : this.slots[index];
  }

  has(name: string): boolean {
    return this.binding(name) !== undefined;
  }

  /** The nearest environment, from this one outwards, that is at top level or might bind an S3 method. */
  get methodScope(): Environment {
    const { extras, layout, parent } = this;
    const mayBind = this.isTopLevel || layout.mayNameMethod || extras?.mayNameMethod || this.isForeign;
    return mayBind || parent === null ? this : parent.methodScope;
  }

  /** The nearest environment, from this one outwards, that binds `name`. */
  where(name: string): Environment | null {
    if (this.has(name)) return this;
    let env = this.parent;
    while (env !== null && !env.has(name)) env = env.parent;
    return env;
  }

  /** Binds `name`, replacing even an active binding. To assign as R does, use the interpreter's `assign`. */
  define(name: string, binding: Binding): void {
    const index = this.indexOf(name);
    const isNew = index < 0 || this.slots[index] === undefined;
    if (this.guarded || this.realm.oversight.watchAll) this.checkWrite(name, binding, isNew);
    if (typeof binding !== 'number' && binding.type === 'active') this.guarded = true;
    if (isNew && index >= 0) this.noteFilled(index);
    this.slots[index < 0 ? this.addSlot(name) : index] = binding;
  }

  /** Like `define` for each, in an environment that is being made and has none of these distinct names yet. */
  defineNew(names: readonly string[], bindings: readonly Binding[]): void {
    const { slots, realm } = this;
    const extras = this.ownExtras();
    for (let i = 0; i < names.length; i++) {
      extras.overflow.set(names[i], slots.push(bindings[i]) - 1);
      realm.noteName(names[i]);
      extras.mayNameMethod ||= isLikeMethod(names[i]);
    }
    extras.lastName = null;
    realm.epoch++;
  }

  /** For the variables that R itself keeps in base, such as `last.warning`. They are never locked. */
  defineDespiteLocks(name: string, binding: Binding): void {
    this.listenerFor(name)?.assign(this, name, binding);
    this.noteChange();
    const index = this.indexOf(name);
    this.slots[index < 0 ? this.addSlot(name) : index] = binding;
    if (this.extras?.sealed && this.isBindingLocked(name))
      (this.ownExtras().exceptions ??= new Set()).add(name);
  }

  /** Whether there was such a binding. */
  remove(name: string): boolean {
    if (!this.has(name)) return false;
    if (this.isLocked) throw new RError('cannot remove bindings from a locked environment');
    this.listenerFor(name)?.assign(this, name, undefined);
    this.noteChange();
    const index = this.indexOf(name);
    this.slots[index] = undefined;
    this.extras?.exceptions?.delete(name);
    if (this.extras?.overflow.delete(name)) this.extras.freeSlots?.push(index);
    this.ownExtras().lastName = null;
    if (this.isTopLevel) this.realm.epoch++;
    return true;
  }

  /** The bound names, oldest first. */
  names(): string[] {
    const names = this.boundSlots().map((index) => this.layout.names[index]);
    return this.extras === null ? names : [...names, ...this.extras.overflow.keys()];
  }

  get size(): number {
    return this.layout === NO_SLOTS ? (this.extras?.overflow.size ?? 0) : this.names().length;
  }

  get isLocked(): boolean {
    return this.extras?.locked ?? false;
  }

  lock(): void {
    this.noteAlteration();
    this.ownExtras().locked = this.guarded = true;
  }

  /** Locks it and every binding, at no cost for each. */
  seal(): void {
    this.lock();
    this.ownExtras().sealed = true;
    this.ownExtras().exceptions = null;
  }

  isBindingLocked(name: string): boolean {
    const { extras } = this;
    return extras !== null && (extras.exceptions?.has(name) ?? false) !== extras.sealed;
  }

  setBindingLocked(name: string, locked: boolean): void {
    this.noteAlteration();
    const names = (this.ownExtras().exceptions ??= new Set());
    if (locked !== this.ownExtras().sealed) names.add(name);
    else names.delete(name);
    this.guarded = true;
  }

  /** Whether the value of `name` may be changed in place, with nobody to refuse or hear of it. */
  isUnguarded(name: string): boolean {
    if (this.serial <= this.realm.oversight.preservedUpTo) return false;
    return !this.guarded || !(this.isWatched(name) || this.extras?.constraint || this.isBindingLocked(name));
  }

  /** Like `indexOf`, for code that will keep the index. */
  pinnedIndexOf(name: string): number {
    if (this.extras?.freeSlots) this.ownExtras().freeSlots = null;
    return this.indexOf(name);
  }

  /** The realm's listener hears of every change here, until each `watch` has had its `unwatch`. */
  watch(): void {
    this.ownExtras().watchers++;
    this.guarded = true;
  }

  unwatch(): void {
    this.ownExtras().watchers--;
    this.reviewGuard();
  }

  /** The realm's listener hears of changes to those of the realm's `namesToWatch`. The others still change in place. */
  watchNames(): void {
    this.ownExtras().hasWatchedNames = this.guarded = true;
  }

  /** Calls `hear` once, before the next change of any kind. From then on, writes cost no more than before. */
  onNextChange(hear: () => void): void {
    this.ownExtras().onNextChange = hear;
    this.guarded = true;
  }

  /** Such as to hold the fields of a reference class object to their classes, while they stay plain variables. */
  constrain(constraint: Constraint): void {
    this.ownExtras().constraint = constraint;
    this.guarded = true;
  }

  setParent(parent: Environment): void {
    this.noteAlteration();
    this.parent = parent;
    this.realm.epoch++;
  }

  /** Changes this environment itself: it is a reference. */
  withAttributes(attributes: Attributes | null): this {
    if (attributes !== this.attributes) this.noteAlteration();
    this.attributes = attributes;
    return this;
  }

  /** Records that one of the layout's slots is being bound for the first time. */
  noteFilled(index: number): void {
    if (typeof this.filled === 'number' && index > this.filled) this.filled = index;
    else this.filled = this.boundSlots(index);
  }

  /** The layout's bound slots in order of creation, and then `next`. */
  private boundSlots(next = -1): number[] {
    const { filled, slots } = this;
    const count = typeof filled === 'number' ? filled + 1 : filled.length;
    const bound: number[] = [];
    for (let i = 0; i < count; i++) {
      const index = typeof filled === 'number' ? i : filled[i];
      if (slots[index] !== undefined) bound.push(index);
    }
    if (next >= 0) bound.push(next);
    return bound;
  }

  /** Null stands for the environment itself. */
  private isWatched(name: string | null): boolean {
    const { extras } = this;
    if (extras === null) return false;
    return (
      extras.watchers > 0 || (extras.hasWatchedNames && name !== null && this.realm.namesToWatch.has(name))
    );
  }

  private listenerFor(name: string | null): ChangeListener | null {
    const { watchAll, listener } = this.realm.oversight;
    return watchAll || this.isWatched(name) ? listener : null;
  }

  private checkWrite(name: string, binding: Binding, isNew: boolean): void {
    if (isNew && this.isLocked) throw new RError(this.lockedMessage(name));
    if (this.isBindingLocked(name)) throw new RError(`cannot change value of locked binding for '${name}'`);
    this.extras?.constraint?.(name, binding);
    this.listenerFor(name)?.assign(this, name, binding);
    this.noteChange();
  }

  private noteAlteration(): void {
    this.listenerFor(null)?.alter(this);
    this.noteChange();
  }

  private noteChange(): void {
    const hear = this.extras?.onNextChange;
    if (!hear) return;
    this.ownExtras().onNextChange = null;
    this.reviewGuard();
    hear();
  }

  protected reviewGuard(): void {
    const { locked, exceptions, constraint, watchers, hasWatchedNames, onNextChange } = this.ownExtras();
    const hasRules = locked || exceptions !== null || constraint !== null;
    const isHeard = watchers > 0 || hasWatchedNames || onNextChange !== null;
    this.guarded = isHeard || hasRules || this.slots.some((slot) => slot instanceof ActiveBinding);
  }

  private lockedMessage(name: string): string {
    if (this.name === 'base') return `cannot add binding of '${name}' to the base environment`;
    if (this.name === 'namespace:base') return `cannot add binding of '${name}' to the base namespace`;
    return 'cannot add bindings to a locked environment';
  }

  private addSlot(name: string): number {
    if (this.parent === null) throw new RError('cannot assign values in the empty environment');
    const { overflow, freeSlots } = this.ownExtras();
    const index = freeSlots?.pop() ?? this.slots.push(undefined) - 1;
    overflow.set(name, index);
    this.ownExtras().lastName = null;
    this.realm.noteName(name);
    this.ownExtras().mayNameMethod ||= isLikeMethod(name);
    if (this.isTopLevel) this.realm.epoch++;
    return index;
  }

  /** For whatever is about to change them. */
  protected ownExtras(): Extras {
    const extras = (this.extras ??= new Extras());
    extras.saved = null;
    return extras;
  }
}
