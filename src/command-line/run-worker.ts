// The thread that runs R for the command line.
import fs from 'node:fs';
import path from 'node:path';
import { parentPort, workerData } from 'node:worker_threads';
import { mergeVariables } from '../platform/variables';
import type { Interpreter } from '../runtime/eval/core/interpreter';
import { runScript } from '../runtime/eval/top-level/script';
import { withCheapThrows } from '../runtime/host/cheap-throws';
import { ColumnFolder } from '../runtime/host/companion/column-folder';
import { CompanionProcess } from '../runtime/host/companion/process';
import { LibraryStore } from '../runtime/host/library-store';
import { NodeHost } from '../runtime/host/node-host';
import { startSession } from '../runtime/session';
import { startUp } from '../runtime/start-up/start-up';
import { decodeScript } from '../runtime/syntax/decode';
import { Source } from '../runtime/values';
import type { Run } from './arguments';
import { commandArgsOf, complaints, introduction, variablesFor } from './front-end';
import { Interrupter } from './interrupter';
import { Keyboard, type KeyboardMemory } from './keyboard';
import { repl } from './repl';
import { StandardStreams } from './standard-streams';

export interface Job {
  readonly run: Run;
  /** For the prompt, and for input that only the main thread can read. */
  readonly keyboard?: KeyboardMemory;
}

const FATAL_STATUS = 2;

class Runner {
  private readonly keyboard: Keyboard | undefined;
  private readonly streams: StandardStreams;
  private readonly host: NodeHost;
  private readonly columnFolder = new ColumnFolder();

  constructor(private readonly job: Job) {
    this.keyboard = job.keyboard && new Keyboard(job.keyboard, () => parentPort?.postMessage('read'));
    this.streams = new StandardStreams(this.keyboard);
    const companion = new CompanionProcess(job.run.kind !== 'repl');
    const env = mergeVariables(process.env, variablesFor(job.run, process.env));
    this.host = new NodeHost({ cwd: process.cwd(), env, console: this.streams, companion });
  }

  /** Gives the exit status. */
  run(): number {
    try {
      return this.execute(this.job.run);
    } finally {
      this.streams.flush();
      this.host.dispose();
      this.columnFolder.dispose();
    }
  }

  private start(): Interpreter {
    const { host, keyboard, job } = this;
    const library = new LibraryStore(path.join(__dirname, 'library'));
    const r = startSession({
      columnFolder: this.columnFolder,
      host,
      library,
      commandArgs: commandArgsOf(job.run),
      interactive: job.run.kind === 'repl',
    });
    // Ctrl+C ends a script, which so does not pay for watching for it.
    if (keyboard !== undefined && r.interactive) r.attach(new Interrupter(r, keyboard));
    return r;
  }

  private fatal(message: string): number {
    this.streams.write('stdout', `Fatal error: ${message}\n`);
    return FATAL_STATUS;
  }

  private runFile({ file, encoding }: Run & { kind: 'file' }): number {
    const bytes = file === '-' ? { value: fs.readFileSync(0) } : this.host.readFile(file);
    if ('error' in bytes) return this.fatal(`cannot open file '${file}': ${bytes.error}`);
    let text: string;
    try {
      text = decodeScript(bytes.value, encoding);
    } catch (error) {
      return this.fatal(`cannot read file '${file}': ${(error as Error).message}`);
    }
    return runScript(this.start(), new Source(text, path.resolve(file)), startUp);
  }

  private execute(run: Run): number {
    this.streams.write('stderr', introduction(run));
    this.streams.write('stdout', complaints(run));
    if (run.kind === 'file') return this.runFile(run);
    if (run.kind === 'repl') return repl(this.start());
    // Rscript ends the code with an empty line, which `options(echo = TRUE)` shows.
    return runScript(this.start(), new Source(`${run.lines.join('\n')}\n\n`), startUp);
  }
}

export function runProgram(): void {
  withCheapThrows(() => {
    process.exitCode = new Runner(workerData as Job).run();
  });
}
