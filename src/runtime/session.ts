import { GnuR } from './companion/gnu-r';
import { SYNTAX_NAMES } from './eval/compiler/forms';
import { Interpreter } from './eval/interpreter';
import { loosenFields } from './eval/loose-fields';
import type { Host } from './host/host';
import type { LibraryStore } from './host/library-store';
import { setDefaultOptions } from './library/base/session/default-options';
import { installLibrary } from './library/default-packages';

export interface SessionSettings {
  readonly host: Host;
  readonly library: LibraryStore;
  /** What `commandArgs()` gives. */
  readonly commandArgs: readonly string[];
  readonly interactive: boolean;
  /** Rscript's flags, such as `--vanilla`, to start the companion with. */
  readonly startupFlags?: readonly string[];
}

/** A new R session, with the default packages attached and nothing run yet. */
export function startSession(settings: SessionSettings): Interpreter {
  const { host, library, commandArgs, interactive, startupFlags = [] } = settings;
  const r = new Interpreter(host, commandArgs, interactive, (owner) => new GnuR(owner, startupFlags));
  loosenFields(r);
  installLibrary(r, library);
  setDefaultOptions(r);
  r.realm.syntaxNames = SYNTAX_NAMES;
  // Tests run each script with everything compiled and with nothing, to hold one tier against the other.
  r.hotCount = Number(host.environmentVariables().RSCOPE_HOT_COUNT ?? r.hotCount);
  return r;
}

/** The arguments that Rscript starts R with. `program` is `['--file=NAME']`, or `-e` with its code. */
export function rscriptArguments(program: readonly string[], args: readonly string[]): string[] {
  return ['R', '--no-echo', '--no-restore', ...program, ...(args.length > 0 ? ['--args', ...args] : [])];
}
