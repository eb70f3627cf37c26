/** The arguments of `deparse()`, with each of its `control` options as a flag. */
export interface DeparseOptions {
  /** A line is broken at the first chance after it has grown longer than this. */
  cutoff: number;
  /** Whether names that are not syntactic get backticks. By default they do in calls and functions. */
  backtick: boolean;
  /** The most lines wanted, or -1 for all. */
  nlines: number;
  /** `getOption("scipen")`. */
  scipen: number;
  keepInteger: boolean;
  keepNA: boolean;
  niceNames: boolean;
  showAttributes: boolean;
  quoteExpressions: boolean;
  useSource: boolean;
  hexNumeric: boolean;
  digits17: boolean;
  S_compatible: boolean;
  /** Called when the text will not recreate the value, as `warnIncomplete` asks. */
  onIncomplete: (() => void) | null;
}

/** `control = NULL`. */
export const NO_CONTROL = {
  keepInteger: false,
  keepNA: false,
  niceNames: false,
  showAttributes: false,
  quoteExpressions: false,
  useSource: false,
  hexNumeric: false,
  digits17: false,
  S_compatible: false,
} as const;

export const DEFAULT_OPTIONS: DeparseOptions = {
  ...NO_CONTROL,
  cutoff: 60,
  backtick: true,
  nlines: -1,
  scipen: 0,
  keepInteger: true,
  keepNA: true,
  niceNames: true,
  showAttributes: true,
  onIncomplete: null,
};
