export const USAGE = `Usage: rscope [options] FILE [ARGS]      run a script, as Rscript does
       rscope [options] -e CODE [ARGS]   run code; -e may be repeated
       rscope                            start an interactive prompt
       rscope --dap                      serve the Debug Adapter Protocol on standard streams
       rscope --lsp                      serve the Language Server Protocol on standard streams

Options:
  --encoding=NAME   the script's encoding, if it is not UTF-8 and has no byte-order mark
  --vanilla         keep GNU R, which runs the packages, from reading .Renviron and the site's profile
  --help            show this help
  --version         show the version

RSCOPE_R is the path of the Rscript to run packages in, or "none". By default it is looked for.`;

export type Run = { startupFlags: string[] } & (
  | { kind: 'file'; file: string; args: string[]; encoding: string | undefined }
  | { kind: 'code'; lines: string[]; args: string[] }
  | { kind: 'repl' }
);

export type Command =
  Run | { kind: 'help' | 'version' | 'dap' | 'lsp' } | { kind: 'misuse'; message: string };

/** Rscript's flags that ask for what rscope does anyway. */
const ALREADY_SO = /^--(no-(save|restore|init-file|echo)|slave|quiet)$/;
/** Those that the companion is started with. */
const STARTUP_FLAG = /^--(vanilla|no-environ|no-site-file)$/;

export function parseCommandLine(words: readonly string[]): Command {
  const rest = [...words];
  const lines: string[] = [];
  const startupFlags: string[] = [];
  let encoding: string | undefined;
  while (rest.length > 0 && /^-./.test(rest[0]) && (lines.length === 0 || rest[0] === '-e')) {
    const option = rest.shift() as string;
    const kind = option.slice(2);
    if (kind === 'help' || kind === 'version' || kind === 'dap' || kind === 'lsp') return { kind };
    if (option === '-e') {
      const code = rest.shift();
      if (code === undefined) return { kind: 'misuse', message: '-e needs code to run' };
      lines.push(code);
    } else if (option.startsWith('--encoding=')) {
      encoding = option.slice('--encoding='.length);
    } else if (STARTUP_FLAG.test(option)) {
      startupFlags.push(option);
    } else if (!ALREADY_SO.test(option)) {
      return { kind: 'misuse', message: `option '${option}' is not supported by rscope` };
    }
  }
  if (lines.length > 0) return { kind: 'code', lines, args: rest, startupFlags };
  const [file, ...args] = rest;
  return file === undefined
    ? { kind: 'repl', startupFlags }
    : { kind: 'file', file, args, encoding, startupFlags };
}
