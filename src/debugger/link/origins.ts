// The messages about where a value came from, and what a pipe did. Types only.
import type { Place, VariableAddress } from './places';

/** A cell of an open table. Rows count from 0, after sorting; so do columns. */
export interface CellAddress {
  tableId: number;
  row: number;
  column: number;
  sort?: { column: number; descending: boolean };
}

/** A variable or a part of one, such as `d$price[3]`. A cell is asked about as it was when its table was opened. */
export type OriginArguments = { frameId?: number; expression: string } | VariableAddress | CellAddress;

export interface OriginStep {
  /** Left out for code that is in no file, such as a line that was typed. */
  place?: Place;
  /** The code at that place, on one short line. */
  code: string;
  /** What the code did with the value. */
  description: string;
  /** A preview of the value as it left this code. */
  value: string;
  /** For `rscope/goTo`. It holds until a change in the past drops it. */
  moment?: number;
  /** Set on a last step that is no origin. Its description says why the trail ends there. */
  isLost?: boolean;
}

export interface Origin {
  /** What was asked about, as code. */
  subject: string;
  /** The latest comes first. */
  steps: OriginStep[];
}

/** A value that the code which signalled a condition was working on. */
export interface Suspect {
  expression: string;
  value: string;
}

export interface SuspectList {
  /** The likeliest cause comes first. */
  suspects: Suspect[];
  /** The code that was working on them. */
  place?: Place;
}

export interface PipeArguments {
  frameId?: number;
  /** For an editor that asks at every stop. It gets stages only in or just after a pipe, and only if that is quick. */
  automatic?: boolean;
}

/** The table that a stage gave. */
export interface PipeStage {
  place: Place;
  rows: number;
  columns: number;
  newMissing: number;
  /** Left out if the stage's input was no table. */
  before?: { rows: number; columns: number };
}

export interface PipeReport {
  /** The latest run of each stage that has given a table in this frame, in the order written. */
  stages: PipeStage[];
  /** The pipe that an automatic request gave up on, since it would have taken long. */
  putOff?: Place;
}
