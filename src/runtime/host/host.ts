import type { System } from '../../platform/system';
import type { Variables } from '../../platform/variables';
import type { CompanionLaunch, CompanionNews, FoundR } from './companion/messages';

export type OutputStream = 'stdout' | 'stderr';

export interface FileInfo {
  readonly isDirectory: boolean;
  readonly size: number;
  readonly mode: number;
  readonly userId: number;
  readonly groupId: number;
  /** Seconds since 1970. */
  readonly modified: number;
  readonly changed: number;
  readonly accessed: number;
}

export type FileChange = Pick<FileInfo, 'mode'> | Pick<FileInfo, 'modified'>;

/** The outcome of a file operation. `error` is the system's wording, such as "No such file or directory". */
export type Outcome<T> = { readonly value: T } | { readonly error: string };

/** Code that a user has given to a session that stays. */
export interface Submission {
  /** With `\n` line ends. */
  readonly text: string;
  /** Where it is written, unless it was typed. `text` is then what stands at `start` in `fileText`. */
  readonly place?: { readonly path: string; readonly fileText: string; readonly start: number };
}

/**
 * What the program can learn from outside. Each method takes and returns plain data and never throws,
 * so a debugger can record the answers and give them again.
 */
export interface HostQueries {
  /** Seconds since 1970. */
  now(): number;
  /** Seconds used by this process so far. */
  processTimes(): { user: number; system: number; elapsed: number };
  /** 32 unpredictable bits, for a seed or a temporary name. */
  entropy(): number;
  /** Look a name up with `variableIn`, which knows whether its case matters. */
  environmentVariables(): Variables;
  systemInfo(): SystemInfo;
  /** Absolute, with forward slashes. Relative paths are resolved against it. */
  workingDirectory(): string;
  /** The session's temporary folder. It is made on first use, which the program cannot tell. */
  temporaryDirectory(): string;
  readFile(path: string): Outcome<Uint8Array>;
  /** Gives a handle for reading in parts, which outlasts the file's name. */
  openFile(path: string): Outcome<number>;
  /** Fewer than `count` bytes only at the end. `path` serves to open it again, where a replay needs that. */
  readOpenFile(path: string, handle: number, start: number, count: number): Outcome<Uint8Array>;
  closeFile(handle: number): Outcome<null>;
  fileInfo(path: string): Outcome<FileInfo>;
  listDirectory(path: string): Outcome<string[]>;
  /** The absolute path with links resolved. */
  realPath(path: string): Outcome<string>;
  findR(): FoundR;
  /** The lines that the user has submitted, oldest first. */
  commandHistory(): Outcome<string[]>;
  /**
   * For a debugger alone: what the companion answers to a message that changes nothing, and takes no turn. Null if
   * it has gone past `turn`, and was not asked this at the time.
   */
  peek(turn: number, message: Uint8Array): Uint8Array | null;
  /** The bytes that the program's values take, garbage included. */
  memoryInUse(): number;
  /**
   * Removes from `table` the objects that nothing else holds, and gives their keys. That differs from run to
   * run, so the caller goes by the keys. `round` numbers the question.
   */
  dropGarbage(round: number, table: Map<number, object>): Outcome<number[]>;
}

export interface SystemInfo {
  readonly platform: System;
  readonly release: string;
  readonly machine: string;
  readonly nodeName: string;
  readonly user: string;
  readonly home: string;
  readonly processId: number;
  /** The system's Olson time zone, for when TZ is not set. */
  readonly timeZone: string;
}

/**
 * What the program can do to the outside. The side-effect guard refuses all of these, and a replay skips
 * them and gives the recorded answer.
 */
export interface HostEffects {
  write(stream: OutputStream, text: string): void;
  /** One line of standard input without its line end, or null at the end of input. */
  readLine(prompt: string): string | null;
  /** Null at the end of input. `continuation` is the prompt for each line after the first. */
  readSubmission(prompt: string, continuation: string): Submission | null;
  setCommandHistory(lines: readonly string[]): void;
  sleep(seconds: number): void;
  setEnvironmentVariable(name: string, value: string | null): void;
  setWorkingDirectory(path: string): Outcome<null>;
  writeFile(path: string, bytes: Uint8Array, mode: 'replace' | 'append'): Outcome<null>;
  makeDirectory(path: string, recursive: boolean): Outcome<null>;
  remove(path: string, recursive: boolean): Outcome<null>;
  rename(from: string, to: string): Outcome<null>;
  changeFile(path: string, change: FileChange): Outcome<null>;
  /** Starts GNU R in place of any companion before it. `attempt` counts these starts. */
  startCompanion(attempt: number, launch: CompanionLaunch): void;
  /**
   * Hands `message` over, if there is one, and waits for news. `turn` counts the exchanges since the start,
   * by which a run that has left the way that the companion went is noticed.
   */
  exchange(turn: number, message: Uint8Array | null): CompanionNews;
}

/** The runtime's only way to the world outside it. */
export interface Host extends HostQueries, HostEffects {}
