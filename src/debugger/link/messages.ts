// What the adapter's thread and the engine's thread say to each other.
import type { TestFile } from './testing';

/** A launch configuration that has been checked, with the program's text as it was read. */
export interface Launch {
  /** Null for a live session that starts with nothing to run. */
  readonly program: string | null;
  readonly text: string;
  readonly encoding: string | undefined;
  readonly args: readonly string[];
  readonly cwd: string;
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly stopOnEntry: boolean;
  readonly justMyCode: boolean;
  /** Whether to skip `.Renviron`, `.Rprofile` and the site's files. */
  readonly vanilla: boolean;
  readonly noDebug: boolean;
  /** Whether the session outlives its program, and waits for submissions. */
  readonly interactive: boolean;
  /** For a document: values in place of those in its header. */
  readonly params: Readonly<Record<string, unknown>>;
  /** Null unless the program is in `tests/testthat`. */
  readonly tests: readonly TestFile[] | null;
}

/** How the client writes places, and how much of a frame's name it can show. */
export interface Conventions {
  readonly firstLine: number;
  readonly firstColumn: number;
  readonly usesUris: boolean;
  readonly frameNameWidth: number;
}

/** What all breakpoints have. The `id` stays the same for as long as the breakpoint does. */
export interface TriggerSettings {
  readonly id: number;
  readonly condition?: string;
  readonly hitCondition?: string;
  readonly logMessage?: string;
}

/** Lines and columns count from 1. */
export interface LineBreakpoint extends TriggerSettings {
  readonly line: number;
  readonly column?: number;
}

/** A text, and the file that it is or was in, whose name tells a document from a script. */
export interface SourceText {
  readonly text: string;
  readonly path: string | null;
}

export interface FileBreakpoints {
  /** In the editor's spelling. Null where they are set in a text that the editor was sent, and in no file. */
  readonly path: string | null;
  /** The text that the lines refer to, or null if the file could not be read. */
  readonly text: string | null;
  readonly breakpoints: readonly LineBreakpoint[];
}

export interface FunctionBreakpoint extends TriggerSettings {
  readonly name: string;
}

/** A binding, by the serial number of its environment, which is the same in every replay. */
export interface BindingAddress {
  readonly serial: number;
  readonly name: string;
}

export interface DataBreakpoint extends TriggerSettings, BindingAddress {
  readonly access: 'read' | 'write' | 'readWrite';
}

export type FilterId =
  'error' | 'caughtError' | 'testFailure' | 'warning' | 'message' | 'promise' | 'stalePromise';

export interface BreakpointSettings {
  readonly files: readonly FileBreakpoints[];
  readonly functions: readonly FunctionBreakpoint[];
  readonly data: readonly DataBreakpoint[];
  /** The filters that are on, each with the classes or argument names that it is limited to, if any. */
  readonly filters: Readonly<Partial<Record<FilterId, readonly string[]>>>;
}

export interface EngineRequest {
  readonly seq: number;
  readonly command: string;
  readonly arguments: object;
  /** What it waits for while code runs, where another request would be refused. A submission waits for its turn. */
  readonly waitsFor?: 'turn' | 'stop';
}

export interface Start {
  readonly type: 'start';
  readonly launch: Launch;
  readonly conventions: Conventions;
  readonly breakpoints: BreakpointSettings;
}

export type ToEngine =
  | Start
  | { readonly type: 'breakpoints'; readonly settings: BreakpointSettings }
  | { readonly type: 'request'; readonly request: EngineRequest }
  | { readonly type: 'input'; readonly text: string | null }
  /** What an editor holds of a file and has not saved, or null once the file has it. */
  | { readonly type: 'unsaved'; readonly path: string; readonly text: string | null }
  | { readonly type: 'cancel-request'; readonly seq: number }
  | { readonly type: 'cancel-progress'; readonly progressId: string }
  /** Cancels the replay or the submission in progress, whichever it is. */
  | { readonly type: 'interrupt' }
  /** Both end the program, and `terminate` has its exit code run. */
  | { readonly type: 'terminate' | 'quit' }
  | { readonly type: 'pause' };

export type Answer = { readonly body?: object } | { readonly error: string };

export type FromEngine =
  | { readonly type: 'answer'; readonly seq: number; readonly answer: Answer }
  | { readonly type: 'event'; readonly event: string; readonly body: object }
  | { readonly type: 'stopped' | 'reading'; readonly value: boolean }
  | { readonly type: 'temporary-folder'; readonly folder: string }
  /** The text that a `sourceReference` stands for. */
  | { readonly type: 'text'; readonly reference: number; readonly source: SourceText }
  /** What the program has read from a file that could not be read when breakpoints were set in it. */
  | { readonly type: 'loaded'; readonly path: string; readonly text: string }
  | { readonly type: 'exit'; readonly status: number };

/** The memory that both threads see. */
export interface SharedMemory {
  /** One Int32, which is set when a message is waiting for the engine. */
  readonly doorbell: SharedArrayBuffer;
  readonly output: SharedArrayBuffer;
}

export const NOT_STOPPED = 'The program is not stopped.';

/** R has one thread. */
export const THREAD_ID = 1;

/** Stands for the id of the innermost frame, at any stop. */
export const INNERMOST_FRAME = 0;
