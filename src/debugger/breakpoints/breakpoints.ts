import type { Reason, RunEvent } from '../engine/events';
import type { Run } from '../engine/run';
import type { BreakpointSettings, TriggerSettings } from '../link/messages';
import { DataBreakpoints } from './data-breakpoints';
import { Filters } from './filters';
import { FunctionBreakpoints } from './function-breakpoints';
import { LineBreakpoints } from './line-breakpoints';
import { Trigger } from './trigger';

/** All the reasons to stop that are not a step or a pause. */
export class Breakpoints {
  readonly lines: LineBreakpoints;
  readonly functions: FunctionBreakpoints;
  readonly data: DataBreakpoints;
  private readonly filters: Filters;

  /** A breakpoint keeps its trigger, and so its hit count, when others come and go. */
  private readonly triggers = new Map<number, Trigger>();
  private applied: { settings: BreakpointSettings; isReplaying: boolean } | null = null;

  constructor(private readonly run: Run) {
    const triggerFor = (settings: TriggerSettings): Trigger => {
      const trigger = this.triggers.get(settings.id) ?? new Trigger(run, settings);
      this.triggers.set(settings.id, trigger);
      return trigger;
    };
    this.lines = new LineBreakpoints(run, triggerFor);
    this.functions = new FunctionBreakpoints(run, triggerFor);
    this.data = new DataBreakpoints(run, triggerFor);
    this.filters = new Filters(run);
  }

  get hearsCalls(): boolean {
    return this.functions.hearsCalls || this.filters.hearsCalls || this.data.hearsCalls;
  }

  /** Takes up the client's latest settings. */
  refresh(): void {
    const { client, launch } = this.run.engine;
    const [settings, isReplaying] = [client.breakpoints, this.run.goal !== null];
    if (launch.noDebug || (this.applied?.settings === settings && this.applied.isReplaying === isReplaying))
      return;
    this.applied = { settings, isReplaying };
    this.lines.update(settings.files);
    this.functions.update(settings.functions);
    this.data.update(settings.data);
    this.filters.update(settings.filters);
  }

  /** Each kind hears of each event, so that all keep count. */
  check(event: RunEvent): Reason | null {
    if (event.kind === 'browse') return this.checkBrowser();
    const line = event.kind === 'point' ? this.lines.check(event) : null;
    const entry = this.functions.check(event);
    const data = this.data.check(event);
    const filter = this.filters.check(event);
    return line ?? entry ?? data ?? filter;
  }

  /** Having stopped at the statement that calls `browser()`, the user need not stop there again. */
  private checkBrowser(): Reason | null {
    const { lastStop, r } = this.run;
    const hasJustStopped = lastStop?.moment.clock === r.clock && lastStop.event.kind === 'point';
    return hasJustStopped ? null : { reason: 'breakpoint', description: 'Paused on browser()' };
  }
}
