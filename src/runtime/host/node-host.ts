import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { getSystemErrorMap } from 'node:util';
import {
  canonicalPath,
  ctimeMillisecondsOf,
  errorCodeInC,
  permissionsOf,
  resolveFile,
} from '../../platform/files';
import { homeFolder, startingVariables, temporaryRoot } from '../../platform/folders';
import { withForwardSlashes } from '../../platform/paths';
import { SYSTEM } from '../../platform/system';
import { mergeVariables, type VariableChanges, variableIn, type Variables } from '../../platform/variables';
import { isIncomplete } from '../syntax/parsing/parser';
import { CommandHistory } from './command-history';
import { findR } from './companion/find-r';
import type { CompanionLaunch, CompanionNews, FoundR } from './companion/messages';
import type { CompanionProcess } from './companion/process';
import { dropGarbage, memoryInUse } from './garbage';
import type { FileChange, FileInfo, Host, Outcome, OutputStream, Submission, SystemInfo } from './host';
import { openFiles } from './open-files';

/** Where a session's output goes and its input comes from. */
export interface Console {
  write(stream: OutputStream, text: string): void;
  readLine(prompt: string): string | null;
  /** For a console that has output to show before a wait, or a user who may cut it short. */
  sleep?(seconds: number): void;
  /** Asked now and then during a long call of the companion: whether the user wants it interrupted. */
  isInterrupted?(): boolean;
}

/** For a host that neither prints nor reads. */
export const NO_CONSOLE: Console = { write() {}, readLine: () => null };

export interface NodeHostSettings {
  readonly cwd: string;
  readonly env: VariableChanges;
  readonly console: Console;
  /** Without it, no R is ever found. */
  readonly companion?: CompanionProcess;
  /** For a history that outlasts this host. */
  readonly history?: CommandHistory;
}

export function blockThread(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** The system's wording of each error, by its code. */
const ERROR_TEXTS = new Map<string | undefined, string>(getSystemErrorMap().values());

function attempt<T>(operation: () => T): Outcome<T> {
  try {
    return { value: operation() };
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const text = ERROR_TEXTS.get(errorCodeInC(code)) ?? message;
    return { error: text[0].toUpperCase() + text.slice(1) };
  }
}

function perform(operation: () => unknown): Outcome<null> {
  return attempt(() => {
    operation();
    return null;
  });
}

/** Asking Intl is slow, and every conversion of a local time needs the answer. */
let systemTimeZone: string | undefined;

/** The real machine. It keeps the working directory and variables itself, since a worker cannot change its own. */
export class NodeHost implements Host {
  private cwd: string;
  /** Replaced at each change, so that whoever keeps it can tell. */
  private variables: Variables;
  private readonly console: Console;
  private readonly companion: CompanionProcess | undefined;
  private readonly history: CommandHistory;
  private readonly temporaryRoot: string;
  private temporary: string | null = null;

  constructor({ cwd, env, console, companion, history = new CommandHistory() }: NodeHostSettings) {
    this.history = history;
    this.cwd = path.resolve(cwd);
    this.console = console;
    this.companion = companion;
    this.variables = startingVariables(env);
    this.temporaryRoot = path.resolve(cwd, temporaryRoot(this.variables));
  }

  /** Ends the companion, and removes the session's temporary folder. */
  dispose(): void {
    this.companion?.stop();
    openFiles.closeAll();
    if (this.temporary !== null) this.remove(this.temporary, true);
  }

  now(): number {
    return (performance.timeOrigin + performance.now()) / 1000;
  }

  processTimes(): { user: number; system: number; elapsed: number } {
    const { user, system } = process.cpuUsage();
    return { user: user / 1e6, system: system / 1e6, elapsed: process.uptime() };
  }

  entropy(): number {
    return Math.floor(Math.random() * 2 ** 32);
  }

  environmentVariables(): Variables {
    return this.variables;
  }

  systemInfo(): SystemInfo {
    return {
      platform: SYSTEM,
      release: os.release(),
      machine: os.machine(),
      nodeName: os.hostname(),
      user: this.variables.USER ?? variableIn(this.variables, 'USERNAME') ?? 'unknown',
      home: homeFolder(this.variables),
      processId: process.pid,
      get timeZone(): string {
        return (systemTimeZone ??= Intl.DateTimeFormat().resolvedOptions().timeZone);
      },
    };
  }

  workingDirectory(): string {
    return withForwardSlashes(this.cwd);
  }

  readFile(file: string): Outcome<Uint8Array> {
    return attempt(() => fs.readFileSync(this.resolve(file)));
  }

  openFile(file: string): Outcome<number> {
    const info = this.fileInfo(file);
    // A folder would open, and fail only when read.
    if ('value' in info && info.value.isDirectory) return { error: 'Is a directory' };
    return attempt(() => openFiles.open(this.resolve(file)));
  }

  readOpenFile(file: string, handle: number, start: number, count: number): Outcome<Uint8Array> {
    return attempt(() => openFiles.read(this.resolve(file), handle, start, count));
  }

  closeFile(handle: number): Outcome<null> {
    return perform(() => openFiles.close(handle));
  }

  fileInfo(file: string): Outcome<FileInfo> {
    return attempt(() => {
      const stats = fs.statSync(this.resolve(file));
      return {
        isDirectory: stats.isDirectory(),
        size: stats.size,
        mode: permissionsOf(file, stats),
        userId: stats.uid,
        groupId: stats.gid,
        modified: stats.mtimeMs / 1000,
        changed: ctimeMillisecondsOf(stats) / 1000,
        accessed: stats.atimeMs / 1000,
      };
    });
  }

  listDirectory(folder: string): Outcome<string[]> {
    return attempt(() => fs.readdirSync(this.resolve(folder)));
  }

  realPath(file: string): Outcome<string> {
    return attempt(() => withForwardSlashes(canonicalPath(this.resolve(file))));
  }

  findR(): FoundR {
    return this.companion === undefined ? { rscript: null, isChosen: true } : findR(this.variables);
  }

  commandHistory(): Outcome<string[]> {
    return { value: [...this.history.lines] };
  }

  memoryInUse(): number {
    return memoryInUse();
  }

  dropGarbage(_round: number, table: Map<number, object>): Outcome<number[]> {
    return { value: dropGarbage(table) };
  }

  write(stream: OutputStream, text: string): void {
    this.console.write(stream, text);
  }

  readLine(prompt: string): string | null {
    return this.console.readLine(prompt);
  }

  readSubmission(prompt: string, continuation: string): Submission | null {
    let text = '';
    do {
      const line = this.console.readLine(text === '' ? prompt : continuation);
      if (line === null) return null;
      this.history.add(line);
      text += `${line}\n`;
    } while (isIncomplete(text));
    return { text };
  }

  setCommandHistory(lines: readonly string[]): void {
    this.history.lines = [...lines];
  }

  sleep(seconds: number): void {
    if (this.console.sleep === undefined) blockThread(seconds * 1000);
    else this.console.sleep(seconds);
  }

  setEnvironmentVariable(name: string, value: string | null): void {
    this.variables = mergeVariables(this.variables, { [name]: value ?? undefined });
  }

  setWorkingDirectory(folder: string): Outcome<null> {
    return perform(() => {
      fs.opendirSync(this.resolve(folder)).closeSync();
      this.cwd = fs.realpathSync(this.resolve(folder));
    });
  }

  temporaryDirectory(): string {
    this.temporary ??= fs.mkdtempSync(path.join(this.temporaryRoot, 'Rtmp'));
    return withForwardSlashes(this.temporary);
  }

  writeFile(file: string, bytes: Uint8Array, mode: 'replace' | 'append'): Outcome<null> {
    return perform(() =>
      fs.writeFileSync(this.resolve(file), bytes, { flag: mode === 'append' ? 'a' : 'w' }),
    );
  }

  makeDirectory(folder: string, recursive: boolean): Outcome<null> {
    return perform(() => fs.mkdirSync(this.resolve(folder), { recursive }));
  }

  remove(file: string, recursive: boolean): Outcome<null> {
    return perform(() => {
      const target = this.resolve(file);
      if (!recursive && fs.lstatSync(target).isDirectory()) fs.rmdirSync(target);
      else fs.rmSync(target, { recursive });
    });
  }

  rename(from: string, to: string): Outcome<null> {
    return perform(() => fs.renameSync(this.resolve(from), this.resolve(to)));
  }

  changeFile(file: string, change: FileChange): Outcome<null> {
    return perform(() => {
      if ('mode' in change) fs.chmodSync(this.resolve(file), change.mode);
      else fs.utimesSync(this.resolve(file), change.modified, change.modified);
    });
  }

  startCompanion(_attempt: number, launch: CompanionLaunch): void {
    this.companion?.start(launch);
  }

  peek(turn: number, message: Uint8Array): Uint8Array | null {
    return this.companion?.peek(turn, message) ?? null;
  }

  exchange(turn: number, message: Uint8Array | null): CompanionNews {
    const isInterrupted = (): boolean => this.console.isInterrupted?.() ?? false;
    return (
      this.companion?.exchange(turn, message, isInterrupted) ?? { kind: 'ended', value: 'there is none' }
    );
  }

  private resolve(file: string): string {
    return resolveFile(this.cwd, file);
  }
}
