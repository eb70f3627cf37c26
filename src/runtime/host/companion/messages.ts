// What passes between the host and the companion's process.

export interface FoundR {
  /** The path of `Rscript`, or null to do without. */
  readonly rscript: string | null;
  /** Whether the user asked for this, as against its having been looked for. */
  readonly isChosen: boolean;
}

export interface CompanionLaunch {
  readonly rscript: string;
  readonly args: readonly string[];
  readonly cwd: string;
  readonly env: Readonly<Record<string, string>>;
  /** The text that R reads in place of the user's `.Renviron`. */
  readonly environ: string;
}

/** The next thing that the companion did. If it has ended, `value` says how. */
export type CompanionNews =
  | { readonly kind: 'message'; readonly value: Uint8Array }
  | { readonly kind: 'output'; readonly stream: 'stdout' | 'stderr'; readonly value: string }
  | { readonly kind: 'ended'; readonly value: string };
