import type { Position, Source } from '../../../runtime/values';

type Purpose = 'breakpoints' | 'step' | 'history';

/** A program may parse texts without end. */
const TEXTS_KEPT = 200;

/** Keeps `armed` set on just those stop points that something is waiting for. */
export class Arming {
  private wanted = new Map<Purpose, Set<Position>>();
  /** How many of each source's stop points have been seen. The library is parsed a function at a time. */
  private readonly adopted = new WeakMap<Source, number>();
  private readonly files: Source[] = [];
  private readonly texts: Source[] = [];

  /** Hears that a source has stop points that it had not. */
  private onNewCode: (source: Source) => void = () => {};

  /** The files whose code has been reached, and the latest texts. A file that is run twice is here twice. */
  get sources(): readonly Source[] {
    return [...this.files, ...this.texts];
  }

  /** Serves another run, which is yet to arm anything. Gives a way back to the one before. */
  serve(onNewCode: (source: Source) => void): () => void {
    const before = { wanted: this.wanted, onNewCode: this.onNewCode };
    this.switchTo(new Map(), onNewCode);
    return () => {
      this.switchTo(before.wanted, before.onNewCode);
      this.review();
    };
  }

  /** Treats all the code that has been reached as new. */
  review(): void {
    for (const source of this.sources) this.onNewCode(source);
  }

  /** New code is armed from birth. Call this for each point heard, to take charge of its source. */
  adopt(position: Position): void {
    const { source } = position;
    const seen = this.adopted.get(source);
    if (position.statement === null) position.armed = false;
    if (seen === source.stopPoints.length) return;
    for (const point of source.stopPoints.slice(seen)) point.armed = false;
    this.adopted.set(source, source.stopPoints.length);
    if (seen === undefined) (source.path === null ? this.texts : this.files).push(source);
    if (this.texts.length > TEXTS_KEPT) this.texts.shift();
    this.onNewCode(source);
  }

  add(purpose: Purpose, positions: Iterable<Position>): void {
    const armed = this.wanted.get(purpose) ?? new Set();
    this.wanted.set(purpose, armed);
    // Compiled code looks only at statements.
    for (const position of positions) {
      for (const point of [position, position.statement ?? position]) {
        point.armed = true;
        armed.add(point);
      }
    }
  }

  /** Without `only`, it releases all that was armed for the purpose. */
  release(purpose: Purpose, only?: Position): void {
    const armed = this.wanted.get(purpose);
    for (const point of only === undefined ? (armed ?? []) : [only]) {
      if (armed?.delete(point)) point.armed = [...this.wanted.values()].some((others) => others.has(point));
    }
  }

  private switchTo(wanted: Arming['wanted'], onNewCode: Arming['onNewCode']): void {
    for (const points of this.wanted.values()) for (const point of points) point.armed = false;
    for (const points of wanted.values()) for (const point of points) point.armed = true;
    this.wanted = wanted;
    this.onNewCode = onNewCode;
  }
}
