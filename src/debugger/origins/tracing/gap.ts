// What is known of a variable across code that was too hot to trace: when the parts in question changed.
import {
  box,
  type Environment,
  isCell,
  isOwned,
  isVector,
  readShared,
  type RValue,
} from '../../../runtime/values';
import { settledValue } from '../../inspection/values/previews';
import { statementMoment } from '../../replay/moments';
import { type Hop, type Lineage, onTo, type Sought, type Span } from '../lineage/lineage';
import type { Site } from '../lineage/site';
import { isSame } from '../parts/likeness';
import { partAt, type Path } from '../parts/paths';

/** So few statements are quickly traced, which shows even a write that changed nothing. */
const SHORT_STRETCH = 250_000;

/** One run of a loop, or of anything else that repeats, from when it grew hot. */
export interface Stretch {
  readonly site: Site | null;
  readonly from: number;
  to: number;
  /** Whether its last statements were traced. */
  hasSeenEnd: boolean;
}

interface Sample {
  readonly path: Path;
  part: RValue | undefined;
  lastChange: Span | null;
}

export interface GapStart {
  readonly env: Environment;
  readonly name: string;
  /** That of its value before, if that is known. */
  readonly before: Lineage | null;
  readonly paths: ReadonlyMap<string, Path>;
  readonly stretch: Stretch;
  /** Whether this is the first gap of a stretch that is known to write the variable. */
  readonly isWritten: boolean;
}

export class Gap implements Lineage {
  private readonly samples = new Map<string, Sample>();
  private readonly isScalar: boolean;
  /** The last look may come in the middle of a statement, which is no moment to ask a question at. */
  private lookBefore = -1;

  constructor(
    private readonly start: GapStart,
    private lastLook: number,
    /** When the variable was last known to be as it is now, if that is earlier. */
    since = lastLook,
  ) {
    const value = this.value;
    this.isScalar = value === undefined || !isVector(value) || value.length <= 1;
    const lastChange: Span | null = start.before === null ? [since, lastLook] : null;
    for (const [key, path] of start.paths)
      this.samples.set(key, { path, part: partAt(value, path), lastChange });
  }

  get value(): RValue | undefined {
    return currentValue(this.start.env, this.start.name);
  }

  look(clock: number): void {
    const { value } = this;
    for (const sample of this.samples.values()) {
      const part = partAt(value, sample.path);
      // What has an owner may have been changed in place.
      if (!isSame(part, sample.part) || (part !== undefined && isOwned(part)))
        sample.lastChange = [this.lastLook, clock];
      sample.part = part;
    }
    [this.lookBefore, this.lastLook] = [this.lastLook, clock];
  }

  back(sought: Sought): Hop {
    const { env, name, before, stretch, isWritten } = this.start;
    const { site, from, to } = stretch;
    const sample = this.samples.get(JSON.stringify(sought.path));
    const end: Span = [to, to];
    const wish = (...spans: Span[]): Hop => ({ kind: 'unseen', site, wish: { spans } });
    const probe = { serial: env.serial, name, path: sought.path };
    if (sample === undefined) return { kind: 'unseen', site, wish: { spans: [end], probe } };
    const { lastChange } = sample;
    // A scalar is mostly written on each pass, perhaps with the same value, so the last passes are traced too.
    if (lastChange !== null && !this.isScalar && lastChange[1] < Math.min(to, this.lookBefore)) {
      const resumption = { moment: statementMoment(lastChange[1]), path: sought.path };
      return { kind: 'unseen', site, wish: { spans: [lastChange], probe, resumption } };
    }
    if (lastChange !== null || before === null) return wish(lastChange ?? end, end);
    if (!isWritten) return onTo(before, sought.path, sought);
    if (to - from <= SHORT_STRETCH) return wish([from, to]);
    if (this.isScalar && !stretch.hasSeenEnd) return wish(end);
    return onTo(before, sought.path, sought, {
      site,
      text: 'left as it was by this code, which ran too long to see each write',
      kind: 'blind',
    });
  }
}

/** Looking leaves a vector free to be changed in place. */
export function currentValue(env: Environment, name: string): RValue | undefined {
  const binding = env.binding(name);
  return binding !== undefined && isCell(binding) ? box(readShared(binding)) : settledValue(binding);
}
