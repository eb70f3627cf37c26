import type { Interpreter } from '../../../runtime/eval/core/interpreter';
import type { Registers } from '../../../runtime/eval/core/registers';
import type { Environment, Source } from '../../../runtime/values';
import type { PromiseLedger } from '../../inspection/promises/ledger';
import type { SourceCatalog } from '../../inspection/sources/catalog';
import type { Reason, RunEvent } from '../../inspection/stack/events';
import type { LiveStack } from '../../inspection/stack/live-stack';
import type { BindingAddress, BreakpointSettings, TriggerSettings } from '../../link/messages';
import type { Scene } from '../../replay/goals';
import type { Arming } from '../stepping/arming';
import { DataBreakpoints } from './data-breakpoints';
import { Filters } from './filters';
import { FunctionBreakpoints } from './function-breakpoints';
import { LineBreakpoints } from './line-breakpoints';
import { followedBy, type Tally } from './tally';
import { Trigger, type TriggerNeeds } from './trigger';

export interface BreakpointNeeds extends TriggerNeeds {
  readonly r: Interpreter;
  readonly arming: Arming;
  readonly ledger: PromiseLedger;
  readonly sources: Pick<SourceCatalog, 'identityOf' | 'reportLoad'>;
  /** What had been counted where the run begins. Null at the start of the program. */
  readonly tally: Tally | null;
  findOld(serial: number): Environment | undefined;
}

/** All the reasons to stop that are not a step or a pause. */
export class Breakpoints {
  /** Where the program last stopped, and the time at which it went on. */
  private lastStop: (Scene & { readonly leftAt: number }) | null = null;
  private readonly now: Readonly<Registers>;
  private readonly stack: LiveStack;
  private readonly lines: LineBreakpoints;
  private readonly functions: FunctionBreakpoints;
  private readonly data: DataBreakpoints;
  private readonly filters: Filters;
  /** A breakpoint keeps its trigger, and so its hit count, when others come and go. */
  private readonly triggers = new Map<number, Trigger>();
  /** What has been followed since the start of the program, with its hits where this run began. */
  private followed: Tally | null;
  private applied: { settings: BreakpointSettings; isReplaying: boolean } | null = null;

  constructor(needs: BreakpointNeeds) {
    const { r, stack, arming, ledger, previews, sources } = needs;
    const triggerFor = (settings: TriggerSettings): Trigger => {
      const trigger = this.triggers.get(settings.id) ?? new Trigger(needs, settings);
      if (!this.triggers.has(settings.id)) trigger.hits = needs.tally?.get(settings.id) ?? 0;
      this.triggers.set(settings.id, trigger);
      return trigger;
    };
    this.now = r.now;
    this.followed = needs.tally;
    this.stack = stack;
    this.lines = new LineBreakpoints(stack, arming, sources, triggerFor);
    this.functions = new FunctionBreakpoints(r.realm, stack, triggerFor);
    this.data = new DataBreakpoints(r.realm, stack, previews, triggerFor, needs.findOld);
    this.filters = new Filters(r, stack, ledger, previews);
  }

  get hearsCalls(): boolean {
    return this.functions.hearsCalls || this.filters.hearsCalls || this.data.hearsCalls;
  }

  get hearsHandledConditions(): boolean {
    return this.filters.hearsHandledConditions;
  }

  get hearsTestFailures(): boolean {
    return this.filters.hearsTestFailures;
  }

  get hearsWrites(): boolean {
    return (this.applied?.settings.data.length ?? 0) > 0;
  }

  get hearsAllPoints(): boolean {
    return this.functions.isEntering;
  }

  get tally(): Tally {
    const hitsOf = (key: unknown): number | undefined => this.triggers.get(key as number)?.hits;
    return new Map([...(this.followed ?? [])].map(([key, hits]) => [key, hitsOf(key) ?? hits]));
  }

  /** Takes up the client's latest settings. A replay needs fewer of them. */
  update(settings: BreakpointSettings, isReplaying: boolean): void {
    if (this.applied?.settings === settings && this.applied.isReplaying === isReplaying) return;
    this.applied = { settings, isReplaying };
    const { followed } = this;
    const keys = followedBy(settings).filter((key) => followed?.has(key) ?? true);
    this.followed = new Map(keys.map((key) => [key, followed?.get(key) ?? 0]));
    this.lines.update(settings.files);
    this.functions.update(settings.functions);
    this.data.update(settings.data);
    this.filters.update(settings.filters);
  }

  noteDeparture(scene: Scene): void {
    this.lastStop = { ...scene, leftAt: this.now.clock };
  }

  /** Gives a way to forget the hits counted from now on. */
  undoToNow(): () => void {
    const counts = new Map([...this.triggers].map(([id, { hits }]) => [id, hits]));
    return () => this.triggers.forEach((trigger, id) => (trigger.hits = counts.get(id) ?? 0));
  }

  bindIn(source: Source): void {
    this.lines.bindIn(source);
  }

  /** Has the writes to a binding reported, from now on or from when its environment is made. */
  watch(binding: BindingAddress): void {
    this.data.watch(binding);
  }

  awaitsFunction(name: string): boolean {
    return this.functions.has(name);
  }

  covers(env: Environment, name: string): boolean {
    return this.data.covers(env, name);
  }

  /** Each kind hears of each event, so that all keep count. */
  check(event: RunEvent): Reason | null {
    if (event.kind === 'browse') return this.checkBrowser();
    const line = event.kind === 'point' ? this.checkLine(event) : null;
    const entry = this.functions.check(event);
    const data = this.data.check(event);
    const filter = this.filters.check(event);
    const other = data ?? filter;
    // The user knows what the line that they have typed does, and is told how it fails.
    return (
      line ?? entry ?? (other !== null && this.stack.levelAt(event).nearestShown?.isTyped ? null : other)
    );
  }

  /** A stop before a promise is forced is shown at its code, which is reached a moment later. */
  private checkLine(event: RunEvent & { kind: 'point' }): Reason | null {
    const hit = this.lines.check(event);
    const { lastStop } = this;
    const isWhereItStopped =
      lastStop?.event.kind === 'force' &&
      lastStop.event.forcing === this.now.forcing &&
      lastStop.level.position === event.position;
    return isWhereItStopped ? null : hit;
  }

  /** Having stopped at the statement that calls `browser()`, the user need not stop there again. */
  private checkBrowser(): Reason | null {
    const { lastStop } = this;
    const hasJustStopped = lastStop?.leftAt === this.now.clock && lastStop.event.kind === 'point';
    return hasJustStopped ? null : { reason: 'breakpoint', description: 'Paused on browser()' };
  }
}
