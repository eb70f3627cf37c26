// The environments of rscope's that the companion has a mirror of, kept up in both directions.
import type { Interpreter } from '../../eval/native';
import { NAMESPACE_INFO } from '../../library/support/namespace';
import {
  type Attributes,
  type Binding,
  type Environment,
  isAtomic,
  list,
  MISSING,
  RError,
  type RValue,
} from '../../values';
import type { ArgumentCrossing } from './arguments';
import { attributeList, attributesFrom } from '../wire/attribute-lists';
import { BindingTracker } from './binding-tracker';
import type { References } from './references';
import { type Fields, type Received, record, records, reference, type Sender } from '../wire/steps';

/** R reads this variable from C at each draw, so it cannot be a cell. */
const SEED = '.Random.seed';
/** A vector up to this long is sent with its name, which costs less than being asked for it. */
const SHORT_VECTOR = 20;

function isSlight(value: RValue): boolean {
  const isPlain = value.attributes === null || value.attributes.isShapeOnly;
  return value.type === 'NULL' || (isAtomic(value) && value.length <= SHORT_VECTOR && isPlain);
}

export class Mirror extends BindingTracker {
  parent: Environment | null;
  attributes: Attributes | null = null;
  isLocked = false;

  constructor(
    readonly id: number,
    env: Environment,
  ) {
    super(env);
    this.parent = env.parent;
  }
}

export class Mirrors {
  readonly byId = new Map<number, Mirror>();
  /** How many of them the companion looks through at each message. */
  watchedCount = 0;
  private readonly byEnvironment = new WeakMap<Environment, Mirror>();
  private readonly stale = new Set<Mirror>();

  constructor(
    private readonly r: Interpreter,
    private readonly references: References,
    private readonly sender: Sender,
    private readonly crossing: ArgumentCrossing,
  ) {}

  of(env: Environment): Mirror | undefined {
    const mirror = this.byEnvironment.get(env);
    return mirror !== undefined && this.byId.has(mirror.id) ? mirror : undefined;
  }

  withId(id: number): Mirror {
    const mirror = this.byId.get(id);
    if (mirror === undefined)
      throw new RError('the companion names an environment that rscope has let go of');
    return mirror;
  }

  /** For a mirror that the companion makes in a way of its own. Its variables follow with the next message. */
  add(env: Environment, id = this.references.newId()): Mirror {
    const mirror = new Mirror(id, env);
    this.byId.set(id, mirror);
    this.byEnvironment.set(env, mirror);
    this.stale.add(mirror);
    return mirror;
  }

  /** Like `add`, where a job makes the mirror. Call `review` once it has. */
  reserve(env: Environment): number {
    const mirror = this.add(env);
    this.stale.delete(mirror);
    return mirror.id;
  }

  idFor(env: Environment): number {
    const known = this.of(env);
    if (known !== undefined) return known.id;
    const id = this.references.newId();
    const isStage = env.role === 'stage';
    const isWatched = env.layout.names.length === 0 && !isStage;
    const needsShelf = this.r.now.observer !== null && env.name?.startsWith('namespace:') === true;
    this.sender.post('Mirror', {
      id: String(id),
      parent: env.parent ?? undefined,
      isWatched,
      isStage,
      needsShelf,
    });
    this.watchedCount += Number(isWatched);
    return this.add(env, id).id;
  }

  /** For a change that is no write, such as a promise being forced. */
  review(env: Environment): void {
    const mirror = this.of(env);
    if (mirror !== undefined) this.stale.add(mirror);
  }

  forget(id: number): void {
    const mirror = this.byId.get(id);
    if (mirror !== undefined) this.stale.delete(mirror);
    this.byId.delete(id);
  }

  /** Telling of one may make others, which the loop then comes to. */
  postChanges(): void {
    for (const mirror of this.stale) {
      this.stale.delete(mirror);
      mirror.env.onNextChange(() => this.review(mirror.env));
      this.postChangesIn(mirror);
    }
  }

  assign(step: Received): void {
    const mirror = this.withId(step.number('mirror'));
    const [{ env }, name] = [mirror, step.text('name')];
    const binding = this.crossing.bindingFrom(step.part('binding'));
    const isValue = typeof binding === 'object' && 'owner' in binding;
    // The mirror has the locks, and has let this through.
    if (env.isBindingLocked(name)) env.defineDespiteLocks(name, binding);
    else if (isValue) this.r.assign(env, name, binding);
    else env.define(name, binding);
    if (name === SEED) mirror.accept(name);
    else mirror.doubt(name);
    this.stale.add(mirror);
  }

  remove(step: Received): void {
    const mirror = this.withId(step.number('mirror'));
    mirror.env.remove(step.text('name'));
    mirror.accept(step.text('name'));
  }

  alter(step: Received): void {
    const mirror = this.withId(step.number('mirror'));
    const { env } = mirror;
    if (step.environment('parent') !== env.parent && env !== this.r.globalEnv && !env.isTopLevel)
      env.setParent((mirror.parent = step.environment('parent')));
    env.withAttributes((mirror.attributes = attributesFrom(step)));
    if (step.flag('isLocked') && !env.isLocked) env.lock();
  }

  private postChangesIn(mirror: Mirror): void {
    const { env } = mirror;
    const { changed, removed } = mirror.takeChanges();
    // The search path is shared by other means.
    const parent = env.parent === mirror.parent || env.isTopLevel ? undefined : (env.parent as Environment);
    const attributes = env.attributes === mirror.attributes ? undefined : attributeList(env.attributes);
    const isSame = parent === undefined && attributes === undefined && env.isLocked === mirror.isLocked;
    if (isSame && changed.length + removed.length === 0) return;
    Object.assign(mirror, { parent: env.parent, attributes: env.attributes, isLocked: env.isLocked });
    const bindings = changed.map((name) => ({
      name,
      isLocked: env.isBindingLocked(name),
      ...this.describe(name, env.binding(name) as Binding),
    }));
    this.sender.post('Declare', {
      id: String(mirror.id),
      env: reference('mirror', mirror.id),
      bindings: records(bindings),
      removed,
      hasSeed: env === this.r.globalEnv && changed.includes(SEED),
      parent,
      attributes,
      isLocked: env.isLocked,
    });
  }

  private describe(name: string, binding: Binding): Fields {
    const { r, crossing } = this;
    if (typeof binding === 'object' && binding.type === '...' && binding.length > 0)
      return { dots: crossing.describeAll(binding) };
    if (typeof binding === 'object' && binding.type === 'active') return { isLive: true };
    if (typeof binding === 'object' && binding.type === 'deferred') return {};
    if (binding === MISSING || (typeof binding === 'object' && binding.type === '...'))
      return { argument: crossing.describe(MISSING) };
    if (typeof binding === 'object' && binding.type === 'promise') {
      const isCheap = binding.value === undefined || isSlight(r.force(binding));
      return isCheap ? { argument: crossing.describe(binding) } : { shown: list([binding.expr]) };
    }
    const isSettled =
      typeof binding === 'number' || isSlight(binding) || name === SEED || name === NAMESPACE_INFO;
    if (!isSettled) return {};
    const value = crossing.valueOf(binding);
    return name === SEED ? { argument: record({ value }) } : { known: list([value]) };
  }
}
