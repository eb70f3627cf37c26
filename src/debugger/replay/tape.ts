import type { Submission } from '../../runtime/host/host';
import type { HostRequest } from '../../runtime/host/requests';
import { type Footprint, OUTPUT } from './footprints';

/** Past this much, recording stops and the program can no longer go back. */
export const RECORDING_MEGABYTES = 256;
const BYTES_AN_ENTRY = 120;
const LARGEST_ASIDE_BYTES = 2 ** 20;

interface Entry {
  readonly clock: number;
  readonly method: HostRequest['method'];
  /** The path or name that it was about. */
  readonly subject: unknown;
  readonly result: unknown;
  readonly footprint: Footprint | null;
}

/** What the host has answered. */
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

  submissionsAfter(entries: number): Submission[] {
    return this.entries
      .slice(entries)
      .flatMap(({ method, result }) => (method === 'readSubmission' ? (result as Submission) : []));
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

function sizeOf(result: unknown): number {
  const value = valueOf(result) ?? result;
  if (Array.isArray(value)) return BYTES_AN_ENTRY * (value.length + 1);
  return BYTES_AN_ENTRY + (value instanceof Uint8Array || typeof value === 'string' ? value.length : 0);
}

/** The library owns what it is given, and may write into it. */
export function copyOf(result: unknown): unknown {
  const value = valueOf(result);
  if (value instanceof Uint8Array) return { ...(result as object), value: Buffer.from(value) };
  return Array.isArray(value) ? { value: [...value] } : result;
}
