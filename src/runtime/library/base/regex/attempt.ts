// The state of the backtracker while it searches one text.

/** Says whether the rest of the pattern matches from an offset. If not, it leaves the attempt as it was. */
export type Matcher = (offset: number) => boolean;

/** A call of a group that has not returned. */
export interface GroupCall {
  readonly group: number;
  readonly offset: number;
  readonly caller: GroupCall | null;
  readonly resume: Matcher;
}

/** Thrown when the search from one starting place takes more steps than its limit. */
export class LimitReached extends Error {}

/** The offsets from which one point of the pattern is known to fail, each with the steps that it took. */
export class Failures {
  private steps = new Uint32Array(0);
  private low = Infinity;
  private high = 0;

  constructor(private readonly attempt: Attempt) {}

  /** A known failure is charged again, so the count is that of a search with no memory, as PCRE's is. */
  recall(offset: number): boolean {
    if (offset >= this.high || this.steps[offset] === 0) return false;
    this.attempt.spend(this.steps[offset] - 1);
    return true;
  }

  note(offset: number, steps: number): void {
    if (this.high === 0) this.attempt.failures.push(this);
    if (offset >= this.steps.length) {
      const grown = new Uint32Array(2 * offset + 64);
      grown.set(this.steps);
      this.steps = grown;
    }
    this.steps[offset] = steps + 1;
    this.low = Math.min(this.low, offset);
    this.high = Math.max(this.high, offset + 1);
  }

  clear(): void {
    this.steps.fill(0, this.low, this.high);
    this.low = Infinity;
    this.high = 0;
  }
}

export class Attempt {
  text = '';
  isPastStart = false;
  /** Where the search began, for `\G`. */
  origin = 0;
  /** The offsets that the pattern has noted so far, such as the ends of its groups. */
  marks: (number | undefined)[] = [];
  call: GroupCall | null = null;
  steps = 0;
  /** Those that are not empty. */
  readonly failures: Failures[] = [];

  constructor(private readonly limit: number) {}

  begin(text: string, origin: number, isPastStart: boolean): void {
    for (const failures of this.failures.splice(0)) failures.clear();
    this.text = text;
    this.origin = origin;
    this.isPastStart = isPastStart;
    this.marks = [];
    this.call = null;
  }

  spend(steps: number): void {
    if (this.limit === Infinity) return;
    this.steps += steps;
    if (this.steps > this.limit) throw new LimitReached();
  }

  /** Goes on to `next` with a mark set, and takes it back if that fails. */
  marking(mark: number, value: number | undefined, next: Matcher, offset: number): boolean {
    const old = this.marks[mark];
    this.marks[mark] = value;
    if (next(offset)) return true;
    this.marks[mark] = old;
    return false;
  }
}
