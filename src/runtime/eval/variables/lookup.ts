import {
  type Binding,
  type Environment,
  isFunction,
  type Layout,
  MISSING,
  type RFunction,
  RObject,
  type RValue,
} from '../../values';
import type { Interpreter } from '../core/interpreter';

const NOWHERE: readonly undefined[] = [undefined];

/** The repeated lookup of one name. It remembers the slot in each frame's layout, and the way through top level. */
export class Lookup {
  /** The slot of the name in the environment that `home` last gave. */
  index = -1;

  private readonly layouts: Layout[] = [];
  private readonly indices: number[] = [];

  /** From `top`, until the epoch changes, the name is found at `topSlots[topIndex]`. */
  private top: Environment | null = null;
  private topEpoch = -1;
  private topHome: Environment | null = null;
  private topSlots: readonly (Binding | undefined)[] = NOWHERE;
  private topIndex = 0;

  /** A layout that lacks the name, and the function that `topBinding` was last found to stand for. */
  private lackingLayout: Layout | null = null;
  private topBinding: Binding | undefined;
  private topFunction: RFunction | undefined;

  private beyond: Lookup | null = null;

  constructor(readonly name: string) {}

  /** The nearest binding, from `start` outwards. */
  binding(start: Environment): Binding | undefined {
    let env = start;
    for (let depth = 0; !env.isTopLevel; depth++) {
      const index = this.indexIn(env, depth);
      const binding = index < 0 ? undefined : env.slots[index];
      if (binding !== undefined) return binding;
      env = env.parent as Environment;
    }
    if (env !== this.top || env.realm.epoch !== this.topEpoch) this.searchTopLevel(env);
    return this.topSlots[this.topIndex];
  }

  /** The environment that has the nearest binding. */
  home(start: Environment): Environment | null {
    let env = start;
    for (let depth = 0; !env.isTopLevel; depth++) {
      const index = (this.index = this.indexIn(env, depth));
      if (index >= 0 && env.slots[index] !== undefined) return env;
      env = env.parent as Environment;
    }
    if (env !== this.top || env.realm.epoch !== this.topEpoch) this.searchTopLevel(env);
    this.index = this.topIndex;
    return this.topHome;
  }

  function(r: Interpreter, env: Environment): RFunction | undefined {
    return this.remembered(env) ?? this.searchForFunction(r, env);
  }

  /** Most functions are at top level, and are called from there or from a frame directly under it. */
  remembered(env: Environment): RFunction | undefined {
    const top = env.layout === this.lackingLayout && env.extras === null ? env.parent : env;
    const isAsBefore =
      top === this.top &&
      env.realm.epoch === this.topEpoch &&
      this.topSlots[this.topIndex] === this.topBinding;
    return isAsBefore ? this.topFunction : undefined;
  }

  /** Whether the last search found that no environment binds the name from `top` outwards, until the epoch changes. */
  foundNothingFrom(top: Environment): boolean {
    return top === this.top && this.topHome === null;
  }

  private searchForFunction(r: Interpreter, env: Environment): RFunction | undefined {
    const binding = this.binding(env);
    if (this.indices[0] < 0) this.lackingLayout = this.layouts[0];
    if (binding === this.topBinding) return this.topFunction;
    let value = binding;
    if (typeof binding === 'object' && binding.type === 'deferred') value = binding.loaded;
    else if (typeof binding === 'object' && binding.type === 'promise') value = binding.value;
    const fn = typeof value === 'object' && isFunction(value as RValue) ? (value as RFunction) : undefined;
    if (fn === undefined && binding !== undefined) return this.searchBeyond(r, env, value);
    // The guard of a watch un-forces promises, so what one stands for is not kept.
    if (binding === this.topSlots[this.topIndex] && (binding as Binding & object)?.type !== 'promise') {
      this.topBinding = binding;
      this.topFunction = fn;
    }
    return fn;
  }

  /** A variable called `c` or `t` is common, and a call passes over it. */
  private searchBeyond(r: Interpreter, env: Environment, value: Binding | undefined): RFunction | undefined {
    const isValue = typeof value === 'number' || (value instanceof RObject && value !== MISSING);
    if (!isValue) return r.findFunction(this.name, env);
    const { parent } = this.home(env) as Environment;
    return parent === null ? undefined : (this.beyond ??= new Lookup(this.name)).function(r, parent);
  }

  private indexIn(env: Environment, depth: number): number {
    if (env.layout !== this.layouts[depth]) this.learn(depth, env.layout);
    const index = this.indices[depth];
    return index < 0 && env.extras !== null ? env.indexOf(this.name) : index;
  }

  private learn(depth: number, layout: Layout): void {
    this.layouts[depth] = layout;
    this.indices[depth] = layout.indices.get(this.name) ?? -1;
  }

  private searchTopLevel(top: Environment): void {
    let isCacheable = true;
    let env: Environment | null = top;
    for (; env !== null && !env.has(this.name); env = env.parent) isCacheable &&= env.isTopLevel;
    this.top = isCacheable && (env?.isTopLevel ?? true) ? top : null;
    this.topEpoch = top.realm.epoch;
    this.topHome = env;
    this.topSlots = env?.slots ?? NOWHERE;
    this.topIndex = env?.indexOf(this.name) ?? 0;
  }
}
