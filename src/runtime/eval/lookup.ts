import {
  type Binding,
  type Environment,
  isFunction,
  type Layout,
  type RFunction,
  type RValue,
} from '../values';
import type { Interpreter } from './interpreter';
import { findFunction } from './variables';

/** The repeated lookup of one name. It remembers the slot in each frame's layout, and the way through top level. */
export class Lookup {
  /** Where the last lookup found the name, if it did. */
  home: Environment | null = null;
  index = -1;

  private readonly layouts: Layout[] = [];
  private readonly indices: number[] = [];
  private top: Environment | null = null;
  private topEpoch = -1;
  private topHome: Environment | null = null;
  private topIndex = -1;

  constructor(readonly name: string) {}

  /** The nearest binding, from `start` outwards. */
  binding(start: Environment): Binding | undefined {
    let env = start;
    for (let depth = 0; !env.isTopLevel; depth++) {
      if (env.layout !== this.layouts[depth]) this.learn(depth, env.layout);
      let index = this.indices[depth];
      if (index < 0 && env.extras !== null) index = env.indexOf(this.name);
      if (index >= 0 && env.slots[index] !== undefined) {
        this.home = env;
        this.index = index;
        return env.slots[index];
      }
      env = env.parent as Environment;
    }
    if (env !== this.top || env.realm.epoch !== this.topEpoch) this.searchTopLevel(env);
    const home = (this.home = this.topHome);
    this.index = this.topIndex;
    return home === null ? undefined : home.slots[this.topIndex];
  }

  function(r: Interpreter, env: Environment): RFunction | undefined {
    const binding = this.binding(env);
    if (binding === undefined) return undefined;
    if (typeof binding !== 'number') {
      let value: Binding | undefined = binding;
      if (binding.type === 'deferred') value = binding.loaded;
      else if (binding.type === 'promise') value = binding.value;
      if (typeof value === 'object' && isFunction(value as RValue)) return value as RFunction;
    }
    return findFunction(r, this.name, env);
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
    this.topIndex = env?.indexOf(this.name) ?? -1;
  }
}
