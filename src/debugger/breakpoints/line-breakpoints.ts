import type { Position, Source } from '../../runtime/values';
import type { Reason, RunEvent } from '../engine/events';
import type { Run } from '../engine/run';
import type { FileBreakpoints, TriggerSettings } from '../link/messages';
import { bindingPoint, lineBeforeEdit, pointsBetween, survey } from '../sources/stop-points';
import type { Trigger } from './trigger';

/** Breakpoints on lines and columns, bound in each source as it comes to run. */
export class LineBreakpoints {
  private files: readonly FileBreakpoints[] = [];
  private readonly bound = new Map<Position, Set<Trigger>>();

  constructor(
    private readonly run: Run,
    private readonly triggerFor: (settings: TriggerSettings) => Trigger,
  ) {}

  update(files: readonly FileBreakpoints[]): void {
    this.files = files;
    this.bound.clear();
    this.run.arming.release('breakpoints');
    for (const source of this.run.arming.sources) this.bindIn(source);
  }

  bindIn(source: Source): void {
    const { engine, viewpoint, arming } = this.run;
    if (source.path === null || (source.isLibrary && viewpoint.justMyCode) || this.files.length === 0) return;
    const identity = engine.sources.identityOf(source.path);
    for (const { path, text, breakpoints } of this.files) {
      if (breakpoints.length === 0 || engine.sources.identityOf(path) !== identity) continue;
      // The library is parsed a function at a time, so its own source may lack the point as yet.
      const whole = source.isLibrary ? survey(source.text).source : source;
      for (const breakpoint of breakpoints) {
        const line = lineBeforeEdit(text ?? source.text, source.text, breakpoint.line);
        const { start = -1, end, role } = bindingPoint(whole, line, breakpoint.column) ?? {};
        const point = pointsBetween(source, start, start + 1).find(
          (own) => own.end === end && own.role === role,
        );
        const trigger = this.triggerFor(breakpoint);
        if (point === undefined || !trigger.isNeeded) continue;
        this.bound.set(point, (this.bound.get(point) ?? new Set()).add(trigger));
        arming.add('breakpoints', [point]);
      }
    }
  }

  check(event: RunEvent & { kind: 'point' }): Reason | null {
    const triggers = this.bound.get(event.position);
    if (triggers === undefined) return null;
    const { run } = this;
    const hits = [...triggers].flatMap(
      (trigger) => trigger.fire(() => run.levelAt(event), { reason: 'breakpoint' }) ?? [],
    );
    if (hits.length === 0 || this.isWhereItStopped(event.position)) return null;
    return { ...hits[0], hitBreakpointIds: hits.flatMap((hit) => hit.hitBreakpointIds ?? []) };
  }

  /** A stop before a promise is forced is shown at its code, which is reached a moment later. */
  private isWhereItStopped(position: Position): boolean {
    const { lastStop, r } = this.run;
    return (
      lastStop?.event.kind === 'force' &&
      lastStop.event.forcing === r.forcing &&
      lastStop.level.position === position
    );
  }
}
