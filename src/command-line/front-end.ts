// What Rscript does with its command line before R starts.
import { rscriptArguments } from '../runtime/session';
import type { Run } from './arguments';

const PROTECTION_STACK = { min: 10_000, max: 500_000 };

function commandLine(run: Run, spell: (code: string) => string): string[] {
  if (run.kind === 'repl') return ['R', ...run.flags];
  const program =
    run.kind === 'file' ? [`--file=${run.file}`] : run.lines.flatMap((line) => ['-e', spell(line)]);
  return rscriptArguments([...run.flags, ...program], run.args);
}

export function commandArgsOf(run: Run): string[] {
  return commandLine(run, (code) => code.replaceAll(' ', '~+~'));
}

/** The environment variables to add to `inherited`. */
export function variablesFor(run: Run, inherited: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const chosen =
    run.defaultPackages ?? (run.kind === 'repl' ? undefined : inherited.R_SCRIPT_DEFAULT_PACKAGES);
  return chosen === undefined ? {} : { R_DEFAULT_PACKAGES: chosen };
}

/** What `--verbose` shows. */
export function introduction(run: Run): string {
  if (!run.isVerbose) return '';
  const setting =
    run.defaultPackages === undefined ? '' : `setting 'R_DEFAULT_PACKAGES=${run.defaultPackages}'\n`;
  return `${setting}running\n  '${commandLine(run, (code) => code).join(' ')}'\n\n`;
}

function faultOfStackSize(text: string): string | null {
  const size = Number.parseInt(text, 10) || 0;
  if (size < 0) return 'negative';
  if (size < PROTECTION_STACK.min) return 'too small';
  return size > PROTECTION_STACK.max ? 'too large' : null;
}

/** R's warnings about the values of flags. */
export function complaints({ flags }: Run): string {
  return flags
    .flatMap((flag) => /^--max-ppsize=(.*)/.exec(flag)?.[1] ?? [])
    .flatMap((size) => faultOfStackSize(size) ?? [])
    .map((fault) => `WARNING: '--max-ppsize' value is ${fault}: ignored\n`)
    .join('');
}
