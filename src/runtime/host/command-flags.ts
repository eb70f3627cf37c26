/** What R's own command line asks of the start and the end of a session. */
export interface CommandFlags {
  readonly readsEnviron: boolean;
  readonly readsSiteProfile: boolean;
  readonly readsUserProfile: boolean;
  /** The workspace, from `.RData`. */
  readonly restores: boolean;
  readonly saves: boolean;
}

const PLAIN: CommandFlags = {
  readsEnviron: true,
  readsSiteProfile: true,
  readsUserProfile: true,
  restores: false,
  saves: false,
};

export const FLAG_EFFECTS: ReadonlyMap<string, Partial<CommandFlags>> = new Map(
  Object.entries({
    '--no-environ': { readsEnviron: false },
    '--no-site-file': { readsSiteProfile: false },
    '--no-init-file': { readsUserProfile: false },
    '--restore': { restores: true },
    '--no-restore': { restores: false },
    '--no-restore-data': { restores: false },
    '--save': { saves: true },
    '--no-save': { saves: false },
    '--no-echo': { saves: false },
    '--slave': { saves: false },
    '--vanilla': { ...PLAIN, readsEnviron: false, readsSiteProfile: false, readsUserProfile: false },
  }),
);

/** The words of `commandArgs()` that are R's and not the script's. */
export function ownArguments(commandArgs: readonly string[]): readonly string[] {
  const end = commandArgs.indexOf('--args');
  return end < 0 ? commandArgs : commandArgs.slice(0, end);
}

/** Of two flags that contradict each other, the later counts. */
export function commandFlags(commandArgs: readonly string[]): CommandFlags {
  return ownArguments(commandArgs).reduce((flags, word) => ({ ...flags, ...FLAG_EFFECTS.get(word) }), PLAIN);
}
