import type { Position, Source } from '../../../runtime/values';
import type { SourceCatalog } from '../../inspection/sources/catalog';
import { bindingPoint, lineBeforeEdit, pointsBetween, survey } from '../../inspection/sources/stop-points';
import type { Reason, RunEvent } from '../../inspection/stack/events';
import type { LiveStack } from '../../inspection/stack/live-stack';
import type { FileBreakpoints } from '../../link/messages';
import type { Arming } from '../stepping/arming';
import type { Trigger, TriggerFor } from './trigger';

/** Breakpoints on lines and columns, bound in each source as it comes to run. */
export class LineBreakpoints {
  private files: readonly FileBreakpoints[] = [];
  private readonly bound = new Map<Position, Set<Trigger>>();

  constructor(
    private readonly stack: LiveStack,
    private readonly arming: Arming,
    private readonly sources: Pick<SourceCatalog, 'identityOf'>,
    private readonly triggerFor: TriggerFor,
  ) {}

  update(files: readonly FileBreakpoints[]): void {
    // Few of the texts that a program parses are remembered, but those that are in use must be.
    const inUse = [
      ...this.bound.keys(),
      ...[...this.stack.top.downwards()].flatMap((level) => level.position ?? []),
    ];
    this.files = files;
    this.bound.clear();
    this.arming.release('breakpoints');
    for (const source of new Set([...this.arming.sources, ...inUse.map((point) => point.source)]))
      this.bindIn(source);
  }

  bindIn(source: Source): void {
    const { arming } = this;
    for (const { text, breakpoints } of this.files.filter((file) => this.areSetIn(file, source))) {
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

    const hits = [...triggers].flatMap((trigger) => trigger.fire(event, { reason: 'breakpoint' }) ?? []);
    if (hits.length === 0) return null;
    return { ...hits[0], hitBreakpointIds: hits.flatMap((hit) => hit.hitBreakpointIds ?? []) };
  }

  private areSetIn({ path, text, breakpoints }: FileBreakpoints, source: Source): boolean {
    if (breakpoints.length === 0) return false;
    if (path === null) return text === source.text;
    if (source.path === null || (source.isLibrary && this.stack.justMyCode)) return false;
    return this.sources.identityOf(path) === this.sources.identityOf(source.path);
  }
}
