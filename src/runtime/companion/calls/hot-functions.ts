// A callback costs far more than a short function does. So one that a job calls very often is left to run in the
// companion, until the next message. R/functions.R is the other end.
import type { Frame } from '../../eval/core/frame';
import type { Interpreter } from '../../eval/native';
import { exportOf } from '../../library/support/namespace';
import {
  type Closure,
  type Environment,
  type FunctionCode,
  makeCall,
  NULL,
  type Referent,
  RObject,
  type RValue,
  walkReferences,
} from '../../values';
import type { Registry } from '../captured/registry';
import { pointsOf } from '../captured/traps';
import { Survey } from '../captured/sites';
import type { Counterparts } from '../crossing/counterparts';
import { ForeignPointer, type References } from '../crossing/references';
import type { Sender } from '../wire/steps';

const CALLS_UNTIL_HOT = 100;

/** Loops are faster in rscope. The rest need a frame that is rscope's, its console, or make what only it can use. */
const NEEDS_RSCOPE = new Set([
  ...[
    'for',
    'while',
    'repeat',
    'browser',
    'environment',
    'match.call',
    'parent.frame',
    'sys.call',
    'sys.function',
  ],
  ...['UseMethod', 'NextMethod', 'standardGeneric', 'callNextMethod'],
  ...['new', 'setRefClass', 'hashtab', 'readline', 'menu'],
]);

/** How far the values that a function uses are searched. */
const REFERENCES_SEARCHED = 300;
const LONGEST_SEARCHED = 50;

/** A Reference Class, one of its objects, or a pointer as in a hash table or a connection: GNU R cannot use ours. */
function worksOnlyHere(referent: Referent): boolean {
  if (referent.type === 'externalptr') return !(referent.target instanceof ForeignPointer);
  return (
    referent instanceof RObject && referent.isS4 && (referent.type === 'closure' || !!referent.attr('.xData'))
  );
}

/** Through a mirror, each such assignment would copy the whole vector. */
const fillsOuterVector = ({ call }: Survey['sites'][number]): boolean =>
  call.name === '<<-' && call.args[0]?.type === 'language';

/** It goes by the variables that one call had in sight. */
function usesWhatStays(frame: Environment, { sites, mentions }: Survey): boolean {
  const isWanted = (referent: Referent): boolean =>
    referent.type !== 'list' || referent.length <= LONGEST_SEARCHED;
  const used = [...mentions, ...sites.flatMap(({ call }) => call.name ?? [])].flatMap((name) => {
    const home = name === '' ? null : frame.where(name);
    const binding = home?.role === 'package' ? undefined : home?.binding(name);
    return typeof binding === 'object' && isWanted(binding) ? [binding] : [];
  });
  const looksInside = (env: Environment): boolean => !env.isTopLevel && !env.isForeign;
  return [...walkReferences(used, { looksInside, isWanted, budget: REFERENCES_SEARCHED })].some(
    worksOnlyHere,
  );
}

export interface HotNeeds {
  readonly references: References;
  readonly registry: Registry;
  readonly counterparts: Counterparts;
  readonly sender: Sender;
}

/** The functions that one job has called back. */
export class HotFunctions {
  private readonly counts = new Map<FunctionCode, number>();
  private readonly hot: { fn: Closure; survey: Survey }[] = [];
  /** Once one that cannot go is hot, those that call it would only make more callbacks by going. */
  private isPinned = false;

  constructor(
    private readonly r: Interpreter,
    private readonly needs: HotNeeds,
  ) {}

  /** For a call that has returned. */
  noteCall(frame: Frame): void {
    const fn = frame.fn as Closure;
    const count = (this.counts.get(fn.code) ?? 0) + 1;
    this.counts.set(fn.code, count);
    if (count !== CALLS_UNTIL_HOT || this.isPinned) return;
    const literal = makeCall('function', NULL, fn.code.body);
    const survey = new Survey(literal);
    this.isPinned = !this.canGo(fn, survey) || usesWhatStays(frame.env, survey);
    if (this.isPinned) return;
    this.hot.push({ fn, survey });
    this.needs.registry.offer(literal);
  }

  /** Goes with each answer. */
  share(): void {
    const { references, sender } = this.needs;
    // The companion may have only the old body of a function that has been fixed.
    this.isPinned ||= this.hot.some(({ fn }) => fn.code.position?.isFix);
    if (this.hot.length === 0 || this.isPinned || this.isWatched()) return;
    sender.post('Hot', { ids: this.hot.map(({ fn }) => String(references.idOfCode(fn.code).id)) });
  }

  private isWatched(): boolean {
    const { observer } = this.r.now;
    if (observer?.awaits === undefined) return false;
    const isAwaited = ({ fn, survey }: HotFunctions['hot'][number]): boolean =>
      fn.debugMode !== 'off' ||
      survey.sites.flatMap(pointsOf).some((point) => observer.awaits?.(point, false));
    return observer.followsCalls === true || observer.followsConditions === true || this.hot.some(isAwaited);
  }

  private canGo(fn: Closure, { sites, mentions }: Survey): boolean {
    if (fn.code.position?.source.isLibrary !== false || sites.some(fillsOuterVector)) return false;
    const called = new Set(sites.flatMap(({ call }) => call.name ?? []));
    if ([...called, ...mentions].some((name) => NEEDS_RSCOPE.has(name))) return false;
    return [...called].every((name) => this.isThere(name, fn));
  }

  /** The companion's R may be older than the one that rscope follows. */
  private isThere(name: string, { env }: Closure): boolean {
    const { r } = this;
    const home = env.where(name);
    if (home?.role !== 'package') return true;
    const value = r.get(home, name) as RValue;
    return exportOf(r, value) === undefined || this.needs.counterparts.of(value) !== undefined;
  }
}
