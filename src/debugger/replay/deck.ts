// Recording what the host answers, and giving the same answers to a replay.
import type { Host, Submission } from '../../runtime/host/host';
import {
  askHost,
  type HostEffect,
  type HostRequest,
  interceptHost,
  isEffect,
} from '../../runtime/host/requests';
import { type Footprint, footprintOf } from './footprints';
import { copyOf, type Tape } from './tape';

/** Any other effect is taken to change what the run will be told, so that none can be overlooked. */
const LEAVE_THE_RUN_AS_IT_IS: ReadonlySet<HostEffect['method']> = new Set([
  'write',
  'sleep',
  'readLine',
  'writeFile',
]);

const hasFailed = (result: unknown): boolean => (result as { error?: string } | null)?.error !== undefined;

/** What the host was asked by code that may turn out to be no part of the run. */
interface Trial {
  readonly asked: { readonly clock: number; readonly request: HostRequest; readonly result: unknown }[];
  readonly checksum: number;
  /** Hears of an effect that would last, before it is made. */
  onEffect(): void;
}

/** How far a run has come on the tape. */
export interface DeckPosition {
  readonly cursor: number;
  readonly counted: number;
  readonly outputChecksum: number;
}

export interface DeckHooks {
  clock(): number;
  /** The tape has run out, and the real world is next. */
  onLive(): void;
  onWait(): void;
  /** The program is about to change something that the host keeps for this run, such as its working directory. */
  onNewSurroundings(): void;
  onDivergence(detail: string): never;
}

/** A host that plays a tape back, with no effect on the world, and records on it once it reaches the end. */
export class TapeDeck {
  readonly host: Host = interceptHost((request) => this.serve(request));
  outputChecksum = 0;

  private cursor = 0;
  private counted = 0;
  private isSilenced = false;
  private trial: Trial | null = null;

  constructor(
    private readonly tape: Tape,
    private readonly world: Host,
    private readonly hooks: DeckHooks,
  ) {}

  get position(): DeckPosition {
    const { cursor, counted, outputChecksum } = this;
    return { cursor, counted, outputChecksum };
  }

  set position(position: DeckPosition) {
    Object.assign(this, position);
  }

  get isOnTrial(): boolean {
    return this.trial !== null;
  }

  get isBeforeEnd(): boolean {
    return !this.isOnTrial && this.hooks.clock() < this.tape.endClock;
  }

  get hasMoreToPlay(): boolean {
    return this.isBeforeEnd || (!this.isOnTrial && this.cursor < this.tape.entries.length);
  }

  get submissionsToCome(): Submission[] {
    return this.tape.submissionsAfter(this.cursor);
  }

  get footprintsSoFar(): Footprint[] {
    return this.tape.entries.slice(0, this.cursor).flatMap(({ footprint }) => footprint ?? []);
  }

  /** Goes past the tape to the real world, until the trial is kept or dropped. */
  beginTrial(onEffect: () => void): void {
    this.trial = { asked: [], checksum: this.outputChecksum, onEffect };
  }

  /** Records what was asked meanwhile. The tape must end here. */
  keepTrial(): void {
    const asked = this.trial?.asked ?? [];
    this.trial = null;
    for (const { clock, request, result } of asked) {
      if (isEffect(request)) this.count(request);
      else this.record(clock, request, result);
    }
  }

  dropTrial(): void {
    if (this.trial === null) return;
    for (const { request, result } of this.trial.asked)
      if (!isEffect(request)) this.tape.noteAside(request, result);
    this.outputChecksum = this.trial.checksum;
    this.trial = null;
  }

  silence(): void {
    this.isSilenced = true;
  }

  /** Makes this point the end of the tape, and gives what had been done after it. */
  cutTape(clock: number): Footprint[] {
    const { tape } = this;
    const dropped = tape.footprintsAfter(this.cursor, this.counted);
    tape.lastOutput = Math.min(tape.lastOutput, this.counted);
    tape.entries.length = this.cursor;
    tape.counted = this.counted;
    tape.endClock = clock;
    return dropped;
  }

  private serve(request: HostRequest): unknown {
    if (this.isSilenced) return isEffect(request) ? { value: null } : askHost(this.world, request);
    if (isEffect(request) && request.method !== 'write' && request.method !== 'sleep') this.trial?.onEffect();
    if (isEffect(request) && !LEAVE_THE_RUN_AS_IT_IS.has(request.method)) this.hooks.onNewSurroundings();
    switch (request.method) {
      // Each run keeps its own variables, so they need no recording.
      case 'environmentVariables':
      case 'setEnvironmentVariable':
        return askHost(this.world, request);
      // Only the debugger peeks, and the run knows nothing of it.
      case 'peek':
        return askHost(this.world, request);
      case 'write':
        this.noteOutput(request.args[1]);
        return this.serveCounted(request);
      case 'sleep':
        this.hooks.onWait();
        return this.serveCounted(request);
      case 'readLine':
        this.hooks.onWait();
        return this.serveRecorded(request);
      default:
        return this.serveRecorded(request);
    }
  }

  private serveRecorded(request: HostRequest): unknown {
    if (this.trial !== null) return this.serveOnTrial(this.trial, request);
    const played = this.play(request);
    if (played !== undefined) {
      if (request.method === 'setWorkingDirectory') askHost(this.world, request);
      return copyOf(played.result);
    }
    this.goLive(request);
    const result = askHost(this.world, request);
    this.record(this.hooks.clock(), request, result);
    return result;
  }

  private record(clock: number, request: HostRequest, result: unknown): void {
    const isDone = isEffect(request) && !hasFailed(result);
    const footprint = isDone ? footprintOf(request, this.world.workingDirectory()) : null;
    this.tape.append(clock, request, result, footprint);
    this.cursor = this.tape.entries.length;
  }

  /** A sleep that is interrupted is not counted, since a replay is interrupted before it. */
  private serveCounted(effect: HostEffect): void {
    if (this.trial !== null) return void this.serveOnTrial(this.trial, effect);
    if (this.counted < this.tape.counted) return void this.counted++;
    this.goLive(effect);
    askHost(this.world, effect);
    this.count(effect);
  }

  private count({ method }: HostEffect): void {
    this.tape.counted = ++this.counted;
    if (method === 'write') this.tape.lastOutput = this.counted;
  }

  private serveOnTrial(trial: Trial, request: HostRequest): unknown {
    const result = askHost(this.world, request);
    // The program may have been stopped in a wait, which ends a trial.
    if (this.trial === null) this.count(request as HostEffect);
    else trial.asked.push({ clock: this.hooks.clock(), request, result: copyOf(result) });
    return result;
  }

  private noteOutput(text: string): void {
    const sample = text.length + (text.charCodeAt(text.length >> 1) | 0);
    this.outputChecksum = (Math.imul(this.outputChecksum, 31) + sample) | 0;
  }

  /** A query may be passed over, since a cache in the library can spare a replay the need to ask. */
  private play({ method, args: [subject] }: HostRequest): { result: unknown } | undefined {
    const { entries, asides } = this.tape;
    const clock = this.hooks.clock();
    const key = `${method} ${subject}`;
    for (let i = this.cursor; i < entries.length && entries[i].clock <= clock; i++) {
      const entry = entries[i];
      if (entry.clock === clock && entry.method === method && entry.subject === subject) {
        this.cursor = i + 1;
        return entry;
      }
      if (!isEffect(entry)) continue;
      if (asides.has(key)) return { result: asides.get(key) };
      this.hooks.onDivergence(`it left out a call of ${entry.method}`);
    }
    return this.isBeforeEnd && asides.has(key) ? { result: asides.get(key) } : undefined;
  }

  private goLive({ method }: HostRequest): void {
    if (this.isBeforeEnd) this.hooks.onDivergence(`it made a new call of ${method}`);
    this.hooks.onLive();
  }
}
