// Which tests a launch runs, and what it tells of them. Types only.
import type { Place } from './custom';

/** A block by its name, or by where its call starts. */
export type BlockChoice = string | Pick<Place, 'line' | 'column'>;

export interface TestFile {
  readonly path: string;
  /** Without any, all its blocks run. */
  readonly blocks: readonly BlockChoice[];
}

/** A call of `test_that()`, `describe()` or `it()` that is running. */
export interface RunningBlock {
  readonly name: string;
  /** Null if the call is not written in the test file itself. */
  readonly start: Pick<Place, 'line' | 'column'> | null;
}

export type TestOutcome = 'passed' | 'skipped' | 'failed' | 'errored';

/** Anything that a test comes to but a success. */
export interface Finding {
  readonly type: 'failure' | 'error' | 'warning' | 'skip';
  readonly message: string;
  /** The innermost place in the test file. */
  readonly place: Place | null;
  /** The user's calls, innermost first. */
  readonly stack: readonly { readonly name: string; readonly place: Place }[];
  readonly values?: { readonly actual: string; readonly expected: string };
}

export type TestStep =
  | { readonly kind: 'start' }
  | { readonly kind: 'finding'; readonly finding: Finding }
  | {
      readonly kind: 'end';
      readonly outcome: TestOutcome;
      readonly milliseconds: number;
      /** Its own. Going back and changing the program may have undone some that were told before. */
      readonly findings: readonly Finding[];
    };

/** `blocks` lead to the block that it is about, outermost first. With none, it is about the file. */
export type TestNews = TestStep & { readonly file: string; readonly blocks: readonly RunningBlock[] };
