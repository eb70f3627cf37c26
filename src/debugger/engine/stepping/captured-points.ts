import type { Position } from '../../../runtime/values';
import { isStepPoint } from '../../inspection/sources/stop-points';
import type { RunEvent } from '../../inspection/stack/events';
import type { LiveStack } from '../../inspection/stack/live-stack';

/**
 * The stop points that the companion is to tell of, in the user's code that it evaluates. Each telling is costly, so a
 * step hears only once of a point that it does not stop at.
 */
export class CapturedPoints {
  /** Whether a step or a pause may end anywhere. */
  isSearching = false;
  private readonly passed = new Set<Position>();

  constructor(private readonly stack: LiveStack) {}

  awaits(position: Position, isEntry: boolean): boolean {
    return (
      position.armed || (this.isSearching && (isEntry || isStepPoint(position)) && !this.passed.has(position))
    );
  }

  notePassing(event: RunEvent): void {
    if (!this.isSearching || event.kind !== 'point') return;
    if (this.stack.levelAt(event).captured !== null) this.passed.add(event.position);
  }

  noteStop(): void {
    this.passed.clear();
  }
}
