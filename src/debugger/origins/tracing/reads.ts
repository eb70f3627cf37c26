// The lineage of a value that code reads from a variable, which may be bound to a promise.
import { frameOf } from '../../../runtime/eval/core/frame';
import type { Interpreter } from '../../../runtime/eval/core/interpreter';
import {
  ActiveBinding,
  Arguments,
  box,
  Deferred,
  type Environment,
  isCode,
  RPromise,
  type RValue,
  symbol,
} from '../../../runtime/values';
import { isUsers } from '../../inspection/stack/level';
import { type Lineage, lostAt, originAt, type Traced, unseenAt } from '../lineage/lineage';
import { Birth, DeadEnd } from '../lineage/links';
import { passed, promised } from '../lineage/passages';
import { Site } from '../lineage/site';
import type { Alterations } from './alterations';
import { currentValue, Gap } from './gap';
import type { Pace } from './pace';
import type { Variables } from './variables';

/** The nearest environment that binds a name, or that is the companion's, which must not be asked. */
function homeOf(name: string, from: Environment | null): Environment | null {
  let env = from;
  while (env !== null && !env.isForeign && !env.has(name)) env = env.parent;
  return env;
}

/** Who is reading. */
export interface Reader {
  readonly site: Site | null;
  readonly isUsers: boolean;
  /** Looks among the values at hand for one that no record explains. */
  search(value: RValue, name: string): Traced | undefined;
}

/** What is known of a promise: how its value came, or how to tell that once it has one. */
type Keeping = Traced | ((value: RValue) => Traced);

function fromOutside(home: Environment, name: string, site: Site | null): Lineage {
  if (home.isForeign && !home.isTopLevel)
    return new DeadEnd(lostAt(site, `${name} is a package's variable, in GNU R`));
  const packageName = /^(?:package|namespace):(.*)/.exec(home.isForeign ? '' : (home.name ?? ''))?.[1];
  return new DeadEnd(
    originAt(site, `${name} comes with ${packageName ? `the package ${packageName}` : 'R or a package'}`),
  );
}

function fromNowhere(name: string, site: Site | null): Lineage {
  return new DeadEnd(lostAt(site, `${name} was not given its value by code that rscope ran`));
}

export class Reads {
  private readonly promises = new WeakMap<RPromise, Keeping>();

  constructor(
    private readonly r: Interpreter,
    private readonly variables: Variables,
    private readonly pace: Pick<Pace, 'stretch'>,
    private readonly alterations: Alterations,
  ) {}

  keep(promise: RPromise, keeping: Keeping): void {
    this.promises.set(promise, keeping);
  }

  /** Undefined for a promise that has no value, or got it out of sight. */
  ofPromise(promise: RPromise): Traced | undefined {
    const kept = this.promises.get(promise);
    if (typeof kept !== 'function') return kept;
    if (promise.value === undefined) return undefined;
    const traced = kept(box(promise.value));
    this.keep(promise, traced);
    return traced;
  }

  /** The arguments in the nearest `...`, as far as they have values. */
  dots(from: Environment): (Traced | undefined)[] {
    const home = homeOf('...', from);
    const dots = home?.isForeign === false ? home.binding('...') : undefined;
    if (home === null || !(dots instanceof Arguments)) return [];
    return dots.values.map((argument, i) => {
      if (argument instanceof RPromise) return this.ofPromise(argument);
      const lineage = this.variables.lineageOf(home, `..${i + 1}`, box(argument), this.r.now.clock);
      return lineage === null ? undefined : { value: box(argument), lineage };
    });
  }

  /** The variable that a name stands for, if it has a value. */
  settled(name: string, from: Environment, reader: Reader): Traced | undefined {
    const { dotsIndex } = symbol(name);
    if (dotsIndex > 0) return this.dots(from)[dotsIndex - 1];
    const home = homeOf(name, from);
    const value = home === null || home.isForeign ? undefined : currentValue(home, name);
    return value && { value, lineage: this.ofVariable(name, from, value, reader) };
  }

  /** For a name that has just given `value`. */
  ofVariable(name: string, from: Environment, value: RValue, reader: Reader): Lineage {
    const home = homeOf(name, from);
    const lineage =
      home === null
        ? (this.settled(name, from, reader) ?? reader.search(value, name))?.lineage
        : this.inHome(home, name, value, reader);
    return this.alterations.upToDate(value, lineage ?? fromNowhere(name, reader.site));
  }

  private inHome(home: Environment, name: string, value: RValue, reader: Reader): Lineage | undefined {
    if (home.isForeign) return fromOutside(home, name, reader.site);
    const binding = home.binding(name);
    if (binding instanceof ActiveBinding) return reader.search(value, name)?.lineage;
    const recorded =
      (binding instanceof RPromise ? this.ofArgument(binding, home, name, reader) : null) ??
      this.variables.lineageOf(home, name, value, this.r.now.clock);
    if (recorded !== null) return recorded;
    if (home.role === 'package' || home === this.r.options || binding instanceof Deferred)
      return fromOutside(home, name, reader.site);
    const isUsersOwn =
      home.role === 'global' || (home.role === 'frame' && isUsers(home.call?.position ?? null));
    const found = isUsersOwn ? undefined : reader.search(value, name);
    return found?.lineage ?? this.fromHotCode(home, name);
  }

  private ofArgument(promise: RPromise, home: Environment, name: string, reader: Reader): Lineage | null {
    const { kind } = promise.code;
    const from =
      kind === 'default' && !isCode(promise.expr)
        ? this.constantDefault(promise, reader)
        : this.ofPromise(promise);
    if (from === undefined || !reader.isUsers || home.role === 'stage') return from?.lineage ?? null;
    const site = from.site ?? null;
    return kind === 'argument'
      ? passed(from.lineage, site, home.call, name)
      : promised(from.lineage, site, kind, name);
  }

  /** All calls share its promise, which is never forced. */
  private constantDefault({ expr, code: { position } }: RPromise, reader: Reader): Traced {
    const site =
      position !== null && isUsers(position) ? new Site(expr, position, reader.site, this.r.now.clock) : null;
    return { value: expr, lineage: new Birth(site ?? reader.site), site };
  }

  /** An argument was bound when its call began. When another variable was written, a probe must find out. */
  private fromHotCode(home: Environment, name: string): Lineage | undefined {
    const { stretch } = this.pace;
    const { frame, clock } = this.r.now;
    if (stretch === null) return undefined;
    const isArgument = (home.layout.indices.get(name) ?? Infinity) < home.layout.formalCount;
    const start = isArgument ? frameOf(frame, home)?.clock : undefined;
    if (start !== undefined) return new DeadEnd(unseenAt(stretch.site, start, clock));
    return new Gap({ env: home, name, before: null, paths: new Map(), stretch, isWritten: false }, clock);
  }
}
