// How a value came to be. It is recorded for whole values, and read backwards for one part.
import type { ArgumentNames, RValue } from '../../../runtime/values';
import type { Moment } from '../../replay/moments';
import type { Path } from '../parts/paths';
import type { Site } from './site';

/** The part that is being followed. */
export interface Sought {
  readonly path: Path;
  readonly value: RValue;
}

/** What some code did with it. The library's doings are put down to the user's call that led to them. */
export interface Note {
  readonly site: Site | null;
  /** A clause. A cause or hint begins its row, and so any other has no capital. */
  readonly text: string;
  /**
   * Of one line, only the weightiest are told.
   * - `cause`: what made the value, or why it is flawed.
   * - `hint`: the same, where only the library's code can be pointed to.
   * - `through`: that the value went into the library and came out again.
   * - `blind`: that hot code left the value as it was.
   * - `loss`: why the trail ends.
   */
  readonly kind?: 'cause' | 'hint' | 'through' | 'blind' | 'loss';
}

/** A part of a variable, in terms that hold in every replay. */
export interface Probe {
  readonly serial: number;
  readonly name: string;
  readonly path: Path;
}

/** Readings of the clock. */
export type Span = readonly [from: number, to: number];

/** What another replay must do for the trail to go on: trace these statements, and find when this part changes. */
export interface Wish {
  readonly spans: readonly Span[];
  readonly probe?: Probe;
  /** If set, the replay need go no further than this moment, when the part is in the probe's variable or is being returned. */
  readonly resumption?: { readonly moment: Moment; readonly path: Path };
}

export type Hop =
  { readonly kind: 'on'; readonly from: Lineage; readonly sought: Sought; readonly note?: Note } | End;

export type End = LastNote | { readonly kind: 'unseen'; readonly site: Site | null; readonly wish: Wish };

export interface LastNote {
  readonly kind: 'origin' | 'lost';
  readonly note: Note;
}

/** Calls one of the library's builtins aside. Undefined if it fails. */
export type Rerun = (kernel: string, values: readonly RValue[], names: ArgumentNames) => RValue | undefined;

export interface Lineage {
  back(sought: Sought, rerun: Rerun): Hop;
}

export interface Traced {
  readonly value: RValue;
  readonly lineage: Lineage;
  /** The code that gave it, if that is the user's. */
  readonly site?: Site | null;
}

/** Goes on with the same value, which is at `path` in `from`. */
export function onTo(from: Lineage, path: Path, { value }: Sought, note?: Note): Hop {
  return { kind: 'on', from, sought: { path, value }, note };
}

export function originAt(site: Site | null, text: string): LastNote {
  return { kind: 'origin', note: { site, text, kind: 'cause' } };
}

export const lostText = (reason: string): string => `the trail is lost here: ${reason}`;

export function lostAt(site: Site | null, reason: string): LastNote {
  return { kind: 'lost', note: { site, text: lostText(reason), kind: 'loss' } };
}

/** The trail goes on in the statements around these readings of the clock, which ran too hot to be traced. */
export function unseenAt(site: Site | null, ...clocks: number[]): End {
  return { kind: 'unseen', site, wish: { spans: clocks.map((clock) => [clock, clock]) } };
}
