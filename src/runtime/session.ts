import { GnuR } from './companion/gnu-r';
import type { Companion } from './eval/core/companion';
import type { Interpreter } from './eval/core/interpreter';
import type { Tiers } from './eval/core/tiers';
import { TreeWalker } from './eval/tree-walker';
import { ColumnFolder } from './host/companion/column-folder';
import type { Host } from './host/host';
import type { LibraryStore } from './host/library-store';
import { SYNTAX_NAMES } from './jit/baseline/emit/forms';
import { HOT_COUNT, Tiering } from './jit/tiering/tiering';
import { setDefaultOptions } from './library/base/session/default-options';
import { setOption } from './library/base/session/options';
import { installLibrary } from './library/default-packages';
import { TRUE } from './values';

export interface SessionSettings {
  readonly host: Host;
  readonly library: LibraryStore;
  /** What `commandArgs()` gives. */
  readonly commandArgs: readonly string[];
  readonly interactive: boolean;
  /** Whoever gives the host a companion gives this too, and disposes of it. */
  readonly columnFolder?: ColumnFolder;
}

/** A new R session, with the default packages attached and nothing run yet. */
export function startSession(settings: SessionSettings): Interpreter {
  const { host, library, commandArgs, interactive, columnFolder = new ColumnFolder() } = settings;
  // Tests run each script with everything compiled and with nothing, to hold one tier against the other.
  const hotCount = Number(host.environmentVariables().RSCOPE_HOT_COUNT ?? HOT_COUNT);
  const r = new TreeWalker({
    host,
    commandArgs,
    interactive,
    makeCompanion: (owner): Companion => new GnuR(owner, columnFolder),
    makeTiers: hotCount === Infinity ? undefined : (owner): Tiers => new Tiering(owner, hotCount),
  });
  installLibrary(r, library);
  setDefaultOptions(r);
  if (interactive) setOption(r, 'keep.source', TRUE);
  r.realm.syntaxNames = SYNTAX_NAMES;
  return r;
}

/** The arguments that Rscript starts R with. `options` ends in `--file=NAME`, or in `-e` with its code. */
export function rscriptArguments(options: readonly string[], args: readonly string[]): string[] {
  return ['R', '--no-echo', '--no-restore', ...options, ...(args.length > 0 ? ['--args', ...args] : [])];
}
