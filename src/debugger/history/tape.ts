// Recording what the host answers, and giving the same answers to a replay.
import type { Host } from '../../runtime/host/host';
import { callHost, type HostMethod, interceptHost, isQuery } from '../evaluation/host-calls';

/** Past this much, recording stops and the program can no longer go back. */
export const RECORDING_MEGABYTES = 256;
const BYTES_AN_ENTRY = 120;
const LARGEST_ASIDE_BYTES = 2 ** 20;

interface Entry {
  readonly clock: number;
  readonly method: HostMethod;
  /** The path or name that it was about. */
  readonly subject: unknown;
  readonly result: unknown;
}

export class Tape {
  readonly entries: Entry[] = [];
  /** Output and sleeps have no answers, so they are only counted. */
  counted = 0;
  /** Up to this statement the program has run before, and all that it did is here. */
  endClock = 0;
  isFull = false;
  /** What watches have asked. The library may have remembered an answer that a replay has to ask for. */
  readonly asides = new Map<string, unknown>();

  private bytes = 0;

  constructor(private readonly onFull: () => void) {}

  append(clock: number, method: HostMethod, subject: unknown, result: unknown): void {
    this.bytes += sizeOf(result);
    if (!this.isFull && this.bytes > RECORDING_MEGABYTES * 2 ** 20) {
      this.isFull = true;
      this.entries.length = 0;
      this.onFull();
    }
    if (!this.isFull) this.entries.push({ clock, method, subject, result: copyOf(result) });
  }

  noteAside(method: HostMethod, subject: unknown, result: unknown): void {
    if (sizeOf(result) < LARGEST_ASIDE_BYTES) this.asides.set(`${method} ${subject}`, result);
  }
}

const valueOf = (result: unknown): unknown => (result as { value?: unknown } | null)?.value;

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
  onDivergence(detail: string): never;
}

/** A host that plays a tape back, with no effect on the world, and records on it once it reaches the end. */
export class TapeDeck {
  readonly host: Host = interceptHost((method, args) => this.serve(method, args));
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

  silence(): void {
    this.isSilenced = true;
  }

  /** Makes this point the end of the tape. */
  cutTape(clock: number): void {
    const { tape } = this;
    tape.entries.length = this.cursor;
    tape.counted = this.counted;
    tape.endClock = clock;
  }

  private serve(method: HostMethod, args: unknown[]): unknown {
    if (this.isSilenced) return isQuery(method) ? callHost(this.world, method, args) : { value: null };
    // Each run keeps its own variables, so they need no recording.
    if (method === 'environmentVariables' || method === 'setEnvironmentVariable')
      return callHost(this.world, method, args);
    if (method === 'sleep' || method === 'readLine') this.hooks.onWait();
    if (method === 'write' || method === 'sleep') return this.serveCounted(method, args);
    const played = this.play(method, args[0]);
    if (played !== undefined) {
      if (method === 'setWorkingDirectory') callHost(this.world, method, args);
      return copyOf(played.result);
    }
    this.goLive(method);
    const result = callHost(this.world, method, args);
    this.tape.append(this.hooks.clock(), method, args[0], result);
    this.cursor = this.tape.entries.length;
    return result;
  }

  private serveCounted(method: 'write' | 'sleep', args: unknown[]): void {
    if (method === 'write') this.noteOutput(args[1] as string);
    if (++this.counted <= this.tape.counted) return;
    this.goLive(method);
    this.tape.counted = this.counted;
    callHost(this.world, method, args);
  }

  private noteOutput(text: string): void {
    const sample = text.length + (text.charCodeAt(text.length >> 1) | 0);
    this.outputChecksum = (Math.imul(this.outputChecksum, 31) + sample) | 0;
  }

  /** A query may be passed over, since a cache in the library can spare a replay the need to ask. */
  private play(method: HostMethod, subject: unknown): { result: unknown } | undefined {
    const { entries, asides } = this.tape;
    const clock = this.hooks.clock();
    for (let i = this.cursor; i < entries.length && entries[i].clock <= clock; i++) {
      const entry = entries[i];
      if (entry.clock === clock && entry.method === method && entry.subject === subject) {
        this.cursor = i + 1;
        return entry;
      }
      if (!isQuery(entry.method)) this.hooks.onDivergence(`it left out a call of ${entry.method}`);
    }
    if (!this.isBeforeEnd) return undefined;
    const key = `${method} ${subject}`;
    return asides.has(key) ? { result: asides.get(key) } : undefined;
  }

  private goLive(method: HostMethod): void {
    if (this.isBeforeEnd) this.hooks.onDivergence(`it made a new call of ${method}`);
    this.hooks.onLive();
  }
}
