// The thread that runs R for the command line.
import fs from 'node:fs';
import path from 'node:path';
import { parentPort, workerData } from 'node:worker_threads';
import type { Interpreter } from '../runtime/eval/core/interpreter';
import { runScript } from '../runtime/eval/top-level/top-level';
import { withCheapThrows } from '../runtime/host/cheap-throws';
import { CompanionProcess } from '../runtime/host/companion/process';
import { LibraryStore } from '../runtime/host/library-store';
import { NodeHost } from '../runtime/host/node-host';
import { rscriptArguments, startSession } from '../runtime/session';
import { decodeScript } from '../runtime/syntax/decode';
import { Source } from '../runtime/values';
import type { Run } from './arguments';
import { Interrupter } from './interrupter';
import { Keyboard, type KeyboardMemory } from './keyboard';
import { repl } from './repl';
import { StandardStreams } from './standard-streams';

export interface Job {
  readonly run: Run;
  /** Only the prompt has one. Ctrl+C ends a script, which so does not pay for watching for it. */
  readonly keyboard?: KeyboardMemory;
}

const FATAL_STATUS = 2;
const job = workerData as Job;
const keyboard = job.keyboard && new Keyboard(job.keyboard, () => parentPort?.postMessage('read'));
const streams = new StandardStreams(keyboard);
const companion = new CompanionProcess(keyboard === undefined);
const host = new NodeHost({ cwd: process.cwd(), env: process.env, console: streams, companion });

function start(commandArgs: string[], interactive = false): Interpreter {
  const library = new LibraryStore(path.join(__dirname, 'library'));
  const r = startSession({ host, library, commandArgs, interactive, startupFlags: job.run.startupFlags });
  if (keyboard !== undefined) r.attach(new Interrupter(r, keyboard));
  return r;
}

function fatal(message: string): number {
  streams.write('stdout', `Fatal error: ${message}\n`);
  return FATAL_STATUS;
}

function runFile({ file, args, encoding }: Run & { kind: 'file' }): number {
  const bytes = file === '-' ? { value: fs.readFileSync(0) } : host.readFile(file);
  if ('error' in bytes) return fatal(`cannot open file '${file}': ${bytes.error}`);
  let text: string;
  try {
    text = decodeScript(bytes.value, encoding);
  } catch (error) {
    return fatal(`cannot read file '${file}': ${(error as Error).message}`);
  }
  return runScript(start(rscriptArguments([`--file=${file}`], args)), new Source(text, path.resolve(file)));
}

function execute(run: Run): number {
  if (run.kind === 'file') return runFile(run);
  if (run.kind === 'repl') return repl(start(['R'], true));
  const program = run.lines.flatMap((line) => ['-e', line.replaceAll(' ', '~+~')]);
  // Rscript ends the code with an empty line, which `options(echo = TRUE)` shows.
  const source = new Source(`${run.lines.join('\n')}\n\n`);
  return runScript(start(rscriptArguments(program, run.args)), source);
}

withCheapThrows(() => {
  try {
    process.exitCode = execute(job.run);
  } finally {
    streams.flush();
    host.dispose();
  }
});
