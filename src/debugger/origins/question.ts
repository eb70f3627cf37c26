import type { RValue } from '../../runtime/values';
import type { Moment } from '../replay/moments';
import type { Path } from './parts/paths';
import type { StageCounts } from './pipes';
import type { Row } from './rows';

/** What holds the value, in terms that hold in every replay. */
export type Root =
  | { readonly kind: 'variable'; readonly serial: number; readonly name: string }
  /** The input of a pipe stage, or what a function or promise is returning. */
  | { readonly kind: 'on-show' }
  /** A column that a package is showing to the user's code, as `mutate()` does. */
  | { readonly kind: 'masked'; readonly name: string; readonly value: RValue }
  /** What the program gave to `View()` in this statement. */
  | { readonly kind: 'viewed'; readonly clock: number };

/** A part of a value at some moment of the run. */
export interface Question {
  readonly moment: Moment;
  readonly root: Root;
  readonly path: Path;
}

export interface Answer {
  /** The latest comes first. */
  readonly rows: readonly Row[];
  /** Whether the last row is no origin. */
  readonly isLost: boolean;
}

/** What answers questions about the past. `clock` is that of the program, which stays stopped meanwhile. */
export interface Oracle {
  origin(question: Question, clock: number): Answer;
  /** The stages written in the environment with this serial number. Null if `patience`, in milliseconds, runs out. */
  stages(moment: Moment, serial: number, clock: number, patience: number): StageCounts[] | null;
}

/** For each open table, where the program had it. */
export type TableSources = Map<
  number,
  { readonly bookmark: number; readonly root: Root; readonly path: Path }
>;
