import type { PromiseRecord } from '../promises/record';
import type { Position } from '../../../runtime/values';
import { Refusal } from '../../link/refusal';
import type { Container } from './rows';

/** Numbers for what the client may ask about later. None is used twice, so one from an earlier stop is refused. */
class Numbered<T> {
  private readonly items = new Map<number, T>();
  private last = 0;

  add(item: T): number {
    this.items.set(++this.last, item);
    return this.last;
  }

  get(reference: number): T {
    const item = this.items.get(reference);
    if (item === undefined)
      throw new Refusal('This reference is unknown, or is from before the program last moved.');
    return item;
  }

  clear(): void {
    this.items.clear();
  }
}

export class Handles {
  readonly containers = new Numbered<Container>();
  readonly locations = new Numbered<Position>();
  readonly stepTargets = new Numbered<Position>();
  /** The records whose numbers the client was last sent. A replay numbers its promises anew. */
  listedPromises: readonly PromiseRecord[] = [];
  firstFrameId = 1;
  private frameCount = 0;

  noteFrames(count: number): void {
    this.frameCount = count;
  }

  startStop(): void {
    for (const table of [this.containers, this.locations, this.stepTargets]) table.clear();
    this.firstFrameId += this.frameCount;
    this.frameCount = 0;
  }
}
