// Ways to start R, which the tests hold against what `npx tsx scripts/record-start-up.ts` recorded of Rscript.
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { withoutNativeLineEnds } from '../../src/platform/line-ends';
import { R_ENVIRONMENT } from './run-script';

type Texts = Readonly<Record<string, string>>;

export interface StartUpCase {
  /** In the working folder. `home` is the home folder. */
  readonly files?: Texts;
  readonly variables?: Texts;
  /** The arguments of each run, in turn. By default there is one, of `main.R`. */
  readonly runs?: readonly (readonly string[])[];
  readonly needsR?: boolean;
}

export const RECORDING = 'test/command-line/start-up.recorded.json';

const SHOW_FILES = 'writeLines(Sys.getenv(c("SITE", "USER_SET"), "unset"))\n';
const ALL_FILES: StartUpCase = {
  files: {
    'site.env': 'SITE=site\n',
    'site.R': 'cat("site profile\\n")\n',
    '.Renviron': 'USER_SET=${SITE-no site}, then user\n',
    '.Rprofile': 'cat("user profile\\n")\n',
    'main.R': SHOW_FILES,
  },
  variables: { R_ENVIRON: 'site.env', R_PROFILE: 'site.R' },
};

export const START_UP_CASES: Readonly<Record<string, StartUpCase>> = {
  'the files are read in order, and each flag skips its own': {
    ...ALL_FILES,
    runs: [[], ['--vanilla'], ['--no-environ', '--no-init-file'], ['--no-site-file']].map((flags) => [
      ...flags,
      'main.R',
    ]),
  },
  'a file of the project hides that at home': {
    files: {
      '.Rprofile': 'cat("project\\n")\n',
      'home/.Rprofile': 'cat("home\\n")\n',
      'home/.Renviron': 'USER_SET=home\n',
      'main.R': SHOW_FILES,
    },
  },
  'variables name other files': {
    files: {
      '.Renviron': 'SITE=passed over\n',
      'other.env': 'USER_SET=other\nR_PROFILE_USER=~/other.R\n',
      '.Rprofile': 'cat("passed over\\n")\n',
      'home/other.R': 'cat("other\\n")\n',
      'main.R': SHOW_FILES,
    },
    variables: { R_ENVIRON_USER: 'other.env' },
  },
  'the syntax of .Renviron': {
    files: {
      '.Renviron': [
        '# a comment',
        '  A = spaced  ',
        'B="two  words" # no comment\r',
        "C='a\\b'\\c\\\\d",
        'D=${A}/${NONE-${A}}/${EMPTY:-filled}/${EMPTY-kept}',
        'E=',
        'F=a=b$A',
        'G=é',
        'no sign',
        'TZ=Asia/Tokyo',
      ].join('\n'),
      'main.R': 'writeLines(Sys.getenv(LETTERS[1:7], "unset"))\nformat(.POSIXct(0))\n',
    },
    variables: { EMPTY: '' },
  },
  'a profile runs before the default packages are attached, and then .First': {
    files: {
      '.Rprofile': `search()
        exists("head")
        options(digits = 3, defaultPackages = c(getOption("defaultPackages"), "tools"))
        setHook(packageEvent("stats", "attach"), function(...) cat("stats is attached\\n"))
        .First <- function() cat("first, with", length(search()), "\\n")
        .Last <- function() cat("last\\n")
        helper <- function(x) utils::head(x, 1)`,
      'main.R': 'search()\nls()\nhelper(pi)\nsd(1:4)\n',
    },
  },
  'an error in a profile ends the run': {
    files: { '.Rprofile': 'warning("early")\nf <- function() stop("no")\nf()\ncat("on")\n', 'main.R': '1\n' },
  },
  'so does bad syntax': { files: { '.Rprofile': 'cat("before\\n")\nx y\n', 'main.R': '1\n' } },
  'a profile may quit': { files: { '.Rprofile': 'quit(status = 3)\n', 'main.R': '1\n' } },
  '--default-packages': {
    runs: ['stats,utils', 'NULL', 'methods,nosuch'].map((names) => [
      `--default-packages=${names}`,
      '-e',
      'search(); getOption("defaultPackages"); stats::sd(1:3); str(1)',
    ]),
  },
  'an S4 object prints without methods attached': {
    files: {
      'main.R': 'methods::setClass("A", slots = c(n = "numeric"))\nx <- methods::new("A", n = 1)\nx\nlist(x)',
    },
    runs: [['--default-packages=NULL', 'main.R']],
  },
  '--verbose, --max-ppsize and commandArgs()': {
    files: { 'main.R': 'commandArgs()[-1]\n' },
    runs: [
      ['--verbose', '--max-ppsize=100000', '--no-restore-data', 'main.R', '--vanilla'],
      ['--max-ppsize=5', '--vanilla', '-e', 'commandArgs() [-1]'],
    ],
  },
  '--save and --restore': {
    runs: [
      ['--save', '-e', 'kept <- 1; .First <- function() cat("restored first\\n")'],
      ['--restore', '--no-restore-data', '--save', '-e', 'ls(); lost <- 2; stop("no")'],
      ['--restore', '-e', 'ls(); more <- 3; quit("yes")'],
      ['--restore', '-e', 'ls()'],
    ],
  },
  'what the files do happens once, and packages see it': {
    needsR: true,
    files: {
      'site.R': 'cat("site\\n", file = "log", append = TRUE)\n',
      '.Renviron': 'GROWN=${GROWN}+\nR_LIBS=${FIRST_LIBRARY}\n',
      '.Rprofile': `cat("user\\n", file = "log", append = TRUE)
        options(digits = 3)
        Sys.setenv(LATER = "set")
        setwd("first")`,
      'first/empty': '',
      'main.R': `system("echo $GROWN $LATER", intern = TRUE)
        basename(.libPaths()[[1]])
        splines::splineDesign(1:8, 4.5)
        readLines("../log")`,
    },
    variables: { R_PROFILE: 'site.R', GROWN: 'x', FIRST_LIBRARY: 'first' },
  },
  'a profile chooses a library by the version of R, and attaches a package': {
    needsR: true,
    files: {
      '.Rprofile': `own <- file.path("library", getRversion())
        dir.create(own, recursive = TRUE)
        .libPaths(own)
        library(splines)
        search()`,
      'main.R': `basename(.libPaths()[[1]]) == system("Rscript --vanilla -e 'cat(format(getRversion()), fill = TRUE)'", intern = TRUE)
        search()
        dim(bs(1:5, df = 4))
        class(loess(dist ~ speed, cars))`,
    },
  },
};

function runOnce(command: readonly string[], cwd: string, env: NodeJS.ProcessEnv): Promise<string> {
  return new Promise((resolve) => {
    const child = execFile(command[0], command.slice(1), { cwd, env }, (error, stdout, stderr) => {
      // `--verbose` names the program with its folder.
      const messages = stderr.replace(/'\S*\/R --/, "'R --");
      resolve(withoutNativeLineEnds(`${stdout}[stderr]\n${messages}[exit ${error?.code ?? 0}]`));
    });
    child.stdin?.end();
  });
}

/** Gives the lines that each run printed. */
export async function playCase(
  command: readonly string[],
  { files = {}, variables, runs = [['main.R']] }: StartUpCase,
  moreVariables: Texts = {},
): Promise<string[][]> {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'rscope-'));
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(cwd, name)), { recursive: true });
    fs.writeFileSync(path.join(cwd, name), `${text}\n`);
  }
  const own = { HOME: path.join(cwd, 'home'), R_ENVIRON_USER: undefined, R_PROFILE_USER: undefined };
  const env = { ...R_ENVIRONMENT, ...own, ...moreVariables, ...variables };
  const printed: string[][] = [];
  for (const args of runs) printed.push((await runOnce([...command, ...args], cwd, env)).split('\n'));
  fs.rmSync(cwd, { recursive: true, force: true });
  return printed;
}
