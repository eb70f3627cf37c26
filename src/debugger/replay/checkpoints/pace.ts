// When to take a checkpoint.

/** A step back runs the program for no longer than this, unless checkpoints are dear. */
const INTERVAL_MILLISECONDS = 40;
/** A program that ends sooner is as quickly run again. */
const FIRST_MILLISECONDS = 120;
const RETRY_MILLISECONDS = 4;
/** Of the time that the program runs. */
const SHARE = 0.02;
/** What may be spent ahead of that. The rest is for the first image, which takes in the whole library. */
const OVERDRAFT_SHARE = 0.02;
const OVERDRAFT_MILLISECONDS = 20;
/** A debt is paid over so many intervals, so that one slow checkpoint leaves no long gap. */
const INSTALMENTS = 16;
/** About what it takes to copy a vector, and to free the copy. */
const MILLISECONDS_A_BYTE = 0.6 / 2 ** 20;

/** The bytes that the program will have to copy because of a checkpoint, or why there is none. */
export type Attempt = number | 'obstructed' | 'unaffordable';

export interface Pace {
  /** How long the program has run. */
  readonly time: number;
  /** The clock from which it must be asked. */
  readonly alarm: number;
  /** An urgent one need not wait until the last has been paid for. */
  isDue(clock: number, isUrgent: boolean): boolean;
  /** `take` is given the milliseconds that it may use. */
  attempt(clock: number, take: (allowance: number) => Attempt): void;
  /** Counts work that is wasted for the sake of a checkpoint, if the budget has room for it. */
  pay(milliseconds: number): boolean;
  /** The run has come past a checkpoint that was there already. */
  pass(clock: number): void;
  /** What obstructed the last attempt is gone. */
  retry(): void;
  /** Leaves out the time that `action` takes. */
  pausing<T>(action: () => T): T;
  /** Gives a way to make the pace of a run that goes on from the checkpoint being taken. */
  save(): () => Pace;
}

/** In milliseconds. */
interface Account {
  spent: number;
  lastCost: number;
  /** The times from which an urgent checkpoint is due, and any other. */
  restedAt: number;
  paidAt: number;
}

/** As often as the budget allows. */
export class TimedPace implements Pace {
  readonly alarm = Infinity;
  private origin: number;

  constructor(
    private readonly now: () => number = () => performance.now(),
    start = 0,
    private account: Account = { spent: 0, lastCost: 0, restedAt: FIRST_MILLISECONDS, paidAt: 0 },
  ) {
    this.origin = now() - start;
  }

  get time(): number {
    return this.now() - this.origin;
  }

  isDue(_clock: number, isUrgent: boolean): boolean {
    const { time, account } = this;
    const isPaid = isUrgent || time >= account.paidAt;
    return time >= account.restedAt && isPaid && this.allowanceAt(time) > account.lastCost;
  }

  attempt(_clock: number, take: (allowance: number) => Attempt): void {
    // What `take` saves is to include the cost of taking.
    const account = (this.account = { ...this.account });
    const start = this.time;
    const outcome = take(this.allowanceAt(start));
    const { time } = this;
    const cost = time - start + (typeof outcome === 'number' ? outcome * MILLISECONDS_A_BYTE : 0);
    account.spent += cost;
    account.restedAt = time + (outcome === 'obstructed' ? RETRY_MILLISECONDS : INTERVAL_MILLISECONDS);
    if (outcome === 'obstructed') return;
    const debt = Math.max(0, account.spent - SHARE * time);
    // One of the two may have met a collection of garbage.
    account.paidAt = time + (Math.min(cost, account.lastCost) + debt / INSTALMENTS) / SHARE;
    account.lastCost = cost;
  }

  pay(milliseconds: number): boolean {
    const { account } = this;
    if (milliseconds + account.lastCost >= this.allowanceAt(this.time)) return false;
    this.account = { ...account, spent: account.spent + milliseconds };
    return true;
  }

  pass(): void {
    this.account = { ...this.account, restedAt: this.time + INTERVAL_MILLISECONDS };
  }

  retry(): void {
    this.account = { ...this.account, restedAt: 0 };
  }

  pausing<T>(action: () => T): T {
    const { time } = this;
    const result = action();
    this.origin = this.now() - time;
    return result;
  }

  save(): () => Pace {
    const { now, time, account } = this;
    return () => new TimedPace(now, time, account);
  }

  private allowanceAt(time: number): number {
    return OVERDRAFT_MILLISECONDS + (SHARE + OVERDRAFT_SHARE) * time - this.account.spent;
  }
}

/** Every so many statements, whatever that costs, so that a test goes the same way each time. Its time is the clock. */
export class CountedPace implements Pace {
  alarm: number;

  constructor(
    private readonly spacing: number,
    public time = 0,
  ) {
    this.alarm = time + spacing;
  }

  isDue(clock: number): boolean {
    return clock >= this.alarm;
  }

  attempt(clock: number, take: (allowance: number) => Attempt): void {
    this.time = clock;
    this.alarm = clock + (take(Infinity) === 'obstructed' ? Math.ceil(this.spacing / 8) : this.spacing);
  }

  pay(): boolean {
    return true;
  }

  pass(clock: number): void {
    this.alarm = clock + this.spacing;
  }

  retry(): void {
    this.alarm = 0;
  }

  pausing<T>(action: () => T): T {
    return action();
  }

  save(): () => Pace {
    const { spacing, time } = this;
    return () => new CountedPace(spacing, time);
  }
}
