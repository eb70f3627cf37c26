import { FLAG_EFFECTS } from '../runtime/host/command-flags';

export const USAGE = `Usage: rscope [options] FILE [ARGS]      run a script, as Rscript does
       rscope [options] -e CODE [ARGS]   run code; -e may be repeated
       rscope                            start an interactive prompt
       rscope --dap                      serve the Debug Adapter Protocol on standard streams
       rscope --lsp                      serve the Language Server Protocol on standard streams

Options:
  --encoding=NAME          the script's encoding, if it is not UTF-8 and has no byte-order mark
  --no-environ             do not read .Renviron, nor the site's environment file
  --no-init-file           do not run .Rprofile
  --no-site-file           do not run the site's profile
  --vanilla                all three of those
  --default-packages=LIST  attach these packages at the start, or NULL for none
  --restore                load the workspace from .RData at the start
  --save                   save the workspace in .RData at the end
  --verbose                show the command line that R is given
  --help                   show this help
  --version                show the version

RSCOPE_R is the path of the Rscript to run packages in, or "none". By default it is looked for.`;

interface Options {
  /** Those that are R's own, and that `commandArgs()` gives. */
  flags: string[];
  encoding?: string;
  defaultPackages?: string;
  isVerbose?: boolean;
}

export type Run = Options &
  (
    | { kind: 'file'; file: string; args: string[] }
    | { kind: 'code'; lines: string[]; args: string[] }
    | { kind: 'repl' }
  );

export type Command =
  Run | { kind: 'help' | 'version' | 'dap' | 'lsp' } | { kind: 'misuse'; message: string };

/** R's flags that ask for what rscope does anyway. It prints no banner, and its memory and stacks grow by themselves. */
const ALREADY_SO = /^--(quiet|silent|no-readline|no-restore-history|(max-ppsize|min-nsize|min-vsize)=.*)$/;

/** Tells whether there is such an option. */
function takeOption(options: Options, option: string): boolean {
  const [, name, value] = /^(--[^=]+)=(.*)$/s.exec(option) ?? [];
  if (option === '--verbose') options.isVerbose = true;
  else if (name === '--default-packages') options.defaultPackages = value;
  else if (name === '--encoding' || FLAG_EFFECTS.has(option) || ALREADY_SO.test(option))
    options.flags.push(option);
  else return false;
  if (name === '--encoding') options.encoding = value;
  return true;
}

export function parseCommandLine(words: readonly string[]): Command {
  const rest = [...words];
  const lines: string[] = [];
  const options: Options = { flags: [] };
  while (rest.length > 0 && /^-./.test(rest[0]) && (lines.length === 0 || rest[0] === '-e')) {
    const option = rest.shift() as string;
    const kind = option.slice(2);
    if (kind === 'help' || kind === 'version' || kind === 'dap' || kind === 'lsp') return { kind };
    if (option === '-e') {
      const code = rest.shift();
      if (code === undefined) return { kind: 'misuse', message: '-e needs code to run' };
      lines.push(code);
    } else if (!takeOption(options, option)) {
      return { kind: 'misuse', message: `option '${option}' is not supported by rscope` };
    }
  }
  if (lines.length > 0) return { kind: 'code', lines, args: rest, ...options };
  const [file, ...args] = rest;
  return file === undefined ? { kind: 'repl', ...options } : { kind: 'file', file, args, ...options };
}
