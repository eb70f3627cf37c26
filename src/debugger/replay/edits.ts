// What the user does to a program while it is stopped or running.
import type { Submission } from '../../runtime/host/host';
import type { Fix } from '../fixing/revisions';
import type { Moment } from './moments';

export interface Command {
  readonly code: Submission;
  /** The environment to run it in, by serial number, and the depth of the frame that it is run from. */
  readonly scope: number;
  readonly depth: number;
  /** Whether it is from the console, and so prints its values and can be stopped in. */
  readonly isSubmitted: boolean;
  /** What to assign its value to, and the environment in which that is written. */
  readonly target?: { readonly text: string; readonly scope: number };
  /** Commands that left no trace, and that are run again in silence because this one needs their `.Last.value`. */
  readonly prelude?: readonly Submission[];
}

export type Deed =
  | { readonly kind: 'command'; readonly command: Command }
  | { readonly kind: 'reload'; readonly fix: Fix }
  | { readonly kind: 'interrupt' };

/** A deed that is part of the program's history, and so is done again by each replay. */
export interface Edit {
  readonly deed: Deed;
  readonly moment: Moment;
  /** The clock when it began, which is later than its moment's if another was made there first. */
  readonly start: number;
  /** The clock when the program was back at its moment. Infinity until then, and for one that leaves by a jump. */
  end: number;
}
