// The lineage of a value that code reads from a variable or is passed as an argument.
import { frameOf } from '../../../runtime/eval/core/frame';
import type { Interpreter } from '../../../runtime/eval/core/interpreter';
import {
  type Argument,
  Arguments,
  box,
  type Environment,
  isCode,
  MISSING,
  RPromise,
  type RValue,
  symbol,
} from '../../../runtime/values';
import { isUsers } from '../../inspection/stack/level';
import { briefText } from '../../inspection/values/code-text';
import { type Lineage, lostAt, originAt, type Traced } from '../lineage/lineage';
import { Birth, DeadEnd, Passage } from '../lineage/links';
import { Site } from '../lineage/site';
import { nameOf } from '../lineage/wording';
import { isSame } from '../parts/likeness';
import type { Alterations } from './alterations';
import { currentValue, Gap } from './gap';
import type { Pace } from './pace';
import type { Variables } from './variables';

/** The nearest environment that binds a name, or that is the companion's, which must not be asked. */
export function homeOf(name: string, from: Environment | null): Environment | null {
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

export function passing(from: Traced, env: Environment, name: string, fallback: Site | null): Lineage {
  const { call } = env;
  const describe = (): string =>
    call !== null && isUsers(call.position)
      ? `passed to ${briefText(call)} as ${name}`
      : `passed as ${name} by ${nameOf(from.site ?? fallback)}`;
  return new Passage(from.lineage, from.site ?? fallback, describe);
}

/** What is known of a promise: how its value came, or how to tell that once it has one. */
type Keeping = Traced | ((value: RValue) => Traced);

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
  promised(promise: RPromise): Traced | undefined {
    const kept = this.promises.get(promise);
    if (typeof kept !== 'function') return kept;
    if (promise.value !== undefined) this.keep(promise, kept(box(promise.value)));
    return promise.value === undefined ? undefined : this.promised(promise);
  }

  /** Those of the arguments in the nearest `...` that have a value. */
  dots(from: Environment): (Traced | undefined)[] {
    const home = homeOf('...', from);
    const dots = home?.isForeign === false ? home.binding('...') : undefined;
    if (home === null || !(dots instanceof Arguments)) return [];
    return dots.values.map((argument: Argument, i) => {
      if (argument instanceof RPromise) return this.promised(argument);
      const lineage = this.variables.lineageOf(home, `..${i + 1}`, box(argument), this.r.now.clock);
      return lineage === null || argument === MISSING ? undefined : { value: box(argument), lineage };
    });
  }

  /** The variable that a name stands for, if it has a value. */
  settled(name: string, from: Environment, reader: Reader): Traced | undefined {
    const home = homeOf(name, from);
    const value = home === null || home.isForeign ? undefined : currentValue(home, name);
    return value && { value, lineage: this.variable(name, from, value, reader) };
  }

  variable(name: string, from: Environment, value: RValue, reader: Reader): Lineage {
    return this.alterations.upToDate(value, this.recorded(name, from, value, reader));
  }

  private recorded(name: string, from: Environment, value: RValue, reader: Reader): Lineage {
    const { dotsIndex } = symbol(name);
    const home = dotsIndex > 0 ? null : homeOf(name, from);
    if (home === null)
      return (
        (this.dots(from)[dotsIndex - 1] ?? reader.search(value, name))?.lineage ?? this.unknown(reader, name)
      );
    if (home.isForeign) return this.outside(home, name, reader);
    const binding = home.binding(name);
    const promised = binding instanceof RPromise ? this.argument(binding, home, name, reader) : null;
    const known = promised ?? this.variables.lineageOf(home, name, value, this.r.now.clock);
    if (known !== null) return known;
    if (home.role === 'package' || (typeof binding === 'object' && binding.type === 'deferred'))
      return reader.search(value, name)?.lineage ?? this.outside(home, name, reader);
    return this.unrecorded(home, name, value, reader);
  }

  private argument(promise: RPromise, home: Environment, name: string, reader: Reader): Lineage | null {
    const { kind, position } = promise.code;
    const isConstantDefault = kind === 'default' && !isCode(promise.expr);
    const site =
      isConstantDefault && position !== null && isUsers(position)
        ? new Site(promise.expr, position, reader.site, this.r.now.clock)
        : null;
    const from = isConstantDefault
      ? { value: promise.expr, lineage: new Birth(site ?? reader.site), site }
      : this.promised(promise);
    if (from === undefined || !reader.isUsers || home.role === 'stage') return from?.lineage ?? null;
    if (kind === 'argument') return passing(from, home, name, reader.site);
    return new Passage(
      from.lineage,
      from.site ?? null,
      () => `${kind === 'default' ? 'the default' : 'the delayed value'} of ${name}`,
    );
  }

  private unrecorded(home: Environment, name: string, value: RValue, reader: Reader): Lineage {
    const { stretch } = this.pace;
    const { frame, clock } = this.r.now;
    const isMadeByLibrary =
      home.role !== 'frame' || !isUsers(home.call?.position ?? null) || stretch === null;
    const found = isMadeByLibrary && home.role !== 'global' ? reader.search(value, name) : undefined;
    const active = home.binding(name);
    if (typeof active === 'object' && active.type === 'active')
      return reader.search(value, name)?.lineage ?? this.unknown(reader, name);
    if (found !== undefined && isSame(found.value, value)) return found.lineage;
    if (stretch === null) return this.unknown(reader, name);
    const start = frameOf(frame, home)?.clock;
    if (
      start !== undefined &&
      (active instanceof RPromise || home.layout.names.indexOf(name) < home.layout.formalCount)
    )
      return new DeadEnd({
        kind: 'unseen',
        site: stretch.site,
        wish: {
          spans: [
            [start, start],
            [clock, clock],
          ],
          probe: undefined,
        },
      });
    return new Gap({ env: home, name, before: null, paths: new Map(), stretch, isWritten: false }, clock);
  }

  private outside(home: Environment, name: string, { site }: Reader): Lineage {
    if (home.isForeign && !home.isTopLevel)
      return new DeadEnd(lostAt(site, `${name} is a variable of a package's, in GNU R`));
    const owner = home.isForeign
      ? 'a package'
      : (home.name?.replace(/^(package|namespace):/, 'the package ') ?? 'R');
    return new DeadEnd(originAt(site, `${name} comes with ${owner === 'base' ? 'R' : owner}`));
  }

  private unknown({ site }: Reader, name: string): Lineage {
    return new DeadEnd(lostAt(site, `${name} was not given its value by code that rscope ran`));
  }
}
