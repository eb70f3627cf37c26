import { Excerpt, type Position, type Source } from '../../../runtime/values';
import type { SourceCatalog } from '../../inspection/sources/catalog';
import { bindingPoint, pointsBetween, survey } from '../../inspection/sources/stop-points';
import { lengthOf } from '../../inspection/sources/hunks';
import { LineMap } from '../../inspection/sources/line-map';
import type { Reason, RunEvent } from '../../inspection/stack/events';
import type { LiveStack } from '../../inspection/stack/live-stack';
import type { FileBreakpoints } from '../../link/messages';
import type { Arming } from '../stepping/arming';
import type { Trigger, TriggerFor } from './trigger';

/** The line of `source` that a line of the editor's text stands for. An excerpt may have none. */
function lineIn(source: Source, edited: string, line: number): number | null {
  const isExcerpt = source instanceof Excerpt;
  if (edited === source.fileText && !isExcerpt) return line;
  const map = LineMap.between(edited, source.fileText);
  const index = map.nearestTo(line - 1);
  if (!isExcerpt) return index + 1;
  const [start, next = Infinity] = map.to.lineStarts.slice(index, index + 2);
  const isAdded = lengthOf(map.linesFor(line - 1)) === 0;
  const isWithin = start < source.text.length && (isAdded ? start : next) > source.start;
  return isWithin ? index + 1 : null;
}

/** Breakpoints on lines and columns, bound in each source as it comes to run. */
export class LineBreakpoints {
  private files: readonly FileBreakpoints[] = [];
  private readonly bound = new Map<Position, Set<Trigger>>();

  constructor(
    private readonly stack: LiveStack,
    private readonly arming: Arming,
    private readonly sources: Pick<SourceCatalog, 'identityOf' | 'reportLoad'>,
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
    for (const { path, text, breakpoints } of this.files.filter((file) => this.areSetIn(file, source))) {
      if (path !== null && text === null) this.sources.reportLoad(path, source);
      // The library is parsed a function at a time, so its own source may lack the point as yet.
      const whole = source.isLibrary ? survey(source.text).source : source;
      for (const breakpoint of breakpoints) {
        const line = lineIn(source, text ?? source.fileText, breakpoint.line);
        if (line === null) continue;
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
    if (path === null) return text === source.fileText;
    if (source.path === null || (source.isLibrary && this.stack.justMyCode)) return false;
    return this.sources.identityOf(path) === this.sources.identityOf(source.path);
  }
}
