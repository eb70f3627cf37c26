// Recording what the host answers, and giving the same answers to a replay.
import type { Host } from '../../runtime/host/host';
import {
  askHost,
  type HostEffect,
  type HostRequest,
  interceptHost,
  isEffect,
} from '../../runtime/host/requests';
import { type Footprint, footprintOf, OUTPUT } from './footprints';

/** Past this much, recording stops and the program can no longer go back. */
export const RECORDING_MEGABYTES = 256;
const BYTES_AN_ENTRY = 120;
const LARGEST_ASIDE_BYTES = 2 ** 20;

/** Any other effect is taken to change what the run will be told, so that none can be overlooked. */
const LEAVE_THE_RUN_AS_IT_IS: ReadonlySet<HostEffect['method']> = new Set([
  'write',
  'sleep',
  'readLine',
  'writeFile',
]);

interface Entry {
  readonly clock: number;
  readonly method: HostRequest['method'];
  /** The path or name that it was about. */
  readonly subject: unknown;
  readonly result: unknown;
  readonly footprint: Footprint | null;
}

export class Tape {
  readonly entries: Entry[] = [];
  /** Output and sleeps have no answers, so they are only counted. */
  counted = 0;
  /** What that count was at the last output. */
  lastOutput = 0;
  /** Up to this statement the program has run before, and all that it did is here. */
  endClock = 0;
  isFull = false;
  /** What watches have asked. The library may have remembered an answer that a replay has to ask for. */
  readonly asides = new Map<string, unknown>();

  private bytes = 0;

  constructor(private readonly onFull: () => void) {}

  append(
    clock: number,
    { method, args: [subject] }: HostRequest,
    result: unknown,
    footprint: Footprint | null,
  ): void {
    this.bytes += sizeOf(result);
    if (!this.isFull && this.bytes > RECORDING_MEGABYTES * 2 ** 20) {
      this.isFull = true;
      this.entries.length = 0;
      this.onFull();
    }
    if (!this.isFull) this.entries.push({ clock, method, subject, result: copyOf(result), footprint });
  }

  /** What was done to the world after so many entries and counted effects. */
  footprintsAfter(entries: number, counted: number): Footprint[] {
    const footprints = this.entries.slice(entries).flatMap(({ footprint }) => footprint ?? []);
    return this.lastOutput > counted ? [...footprints, OUTPUT] : footprints;
  }

  noteAside({ method, args: [subject] }: HostRequest, result: unknown): void {
    if (method !== 'peek' && sizeOf(result) < LARGEST_ASIDE_BYTES)
      this.asides.set(`${method} ${subject}`, result);
  }
}

const valueOf = (result: unknown): unknown => (result as { value?: unknown } | null)?.value;

const hasFailed = (result: unknown): boolean => (result as { error?: string } | null)?.error !== undefined;

function sizeOf(result: unknown): number {
  const value = valueOf(result) ?? result;
  if (Array.isArray(value)) return BYTES_AN_ENTRY * (value.length + 1);
  return BYTES_AN_ENTRY + (value instanceof Uint8Array || typeof value === 'string' ? value.length : 0);
}

/** The library owns what it is given, and may write into it. */
function copyOf(result: unknown): unknown {
  const value = valueOf(result);
  if (value instanceof Uint8Array) return { ...(result as object), value: Buffer.from(value) };
  return Array.isArray(value) ? { value: [...value] } : result;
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

  constructor(
    private readonly tape: Tape,
    private readonly world: Host,
    private readonly hooks: DeckHooks,
  ) {}

  get isBeforeEnd(): boolean {
    return this.hooks.clock() < this.tape.endClock;
  }

  get hasMoreToPlay(): boolean {
    return this.isBeforeEnd || this.cursor < this.tape.entries.length;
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
    const played = this.play(request);
    if (played !== undefined) {
      if (request.method === 'setWorkingDirectory') askHost(this.world, request);
      return copyOf(played.result);
    }
    this.goLive(request);
    const result = askHost(this.world, request);
    const isDone = isEffect(request) && !hasFailed(result);
    const footprint = isDone ? footprintOf(request, this.world.workingDirectory()) : null;
    this.tape.append(this.hooks.clock(), request, result, footprint);
    this.cursor = this.tape.entries.length;
    return result;
  }

  private serveCounted(effect: HostEffect): void {
    if (++this.counted <= this.tape.counted) return;
    this.goLive(effect);
    this.tape.counted = this.counted;
    if (effect.method === 'write') this.tape.lastOutput = this.counted;
    askHost(this.world, effect);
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
