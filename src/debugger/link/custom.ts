// What rscope adds to the Debug Adapter Protocol, to feed the editor's views. Types only.
// A request here runs R code or moves the program only where it says so.
import type { Origin, OriginArguments, PipeArguments, PipeReport, SuspectList } from './origins';
import type { Place, VariableAddress } from './places';
import type { TestNews } from './testing';

export type { Place, VariableAddress };

/** Which commands a variable offers. A `Variable` lists them, space-separated, in `__vscodeVariableMenuContext`. */
export type VariableMenuContext = 'pendingPromise' | 'forcedPromise' | 'table';

export interface GraphBinding {
  name: string;
  /** The text that the Variables view shows. */
  preview: string;
  /** `promise` is one not yet forced; a forced promise has the kind of its value. */
  kind: 'value' | 'closure' | 'environment' | 'promise';
  /** The environment that the closure encloses, that the promise will run in, or that is the value. */
  target?: number;
}

export interface GraphEnvironment {
  /** The environment's serial number, the same at every stop. */
  id: number;
  /** Where it came from: `make_counter()`, `with(iris)`, `Global`, `package:base`. */
  name: string;
  /** A `package` (or namespace) lists no bindings. */
  kind: 'global' | 'package' | 'call' | 'data' | 'other';
  parent?: number;
  /** At most the first 50; `bindingCount` counts them all. */
  bindings: GraphBinding[];
  bindingCount: number;
  /** The call that made it, where that is in the user's code. */
  madeAt?: Place;
}

export interface GraphFrame {
  /** The `id` and `name` of the frame in `stackTrace`. */
  frameId: number;
  name: string;
  environment: number;
}

/** The environments reachable from the stack and from Global, nearest first, up to 1000. An id may name one left out. */
export interface EnvironmentGraph {
  environments: GraphEnvironment[];
  /** The frames that `stackTrace` lists, innermost first, up to 200. */
  frames: GraphFrame[];
}

export interface Lookup {
  /** The environments searched, in order. If `found`, the last one holds the name. */
  searched: number[];
  found: boolean;
}

/**
 * `neverForced`: still not forced, and its call has returned. `interrupted`: its code began, and an error or
 * another jump left it. `constant`: it was a value from the start.
 */
export type PromiseState = 'pending' | 'forcing' | 'forced' | 'neverForced' | 'interrupted' | 'constant';

/** An argument or default of a call to one of the user's functions, or a `delayedAssign`. */
export interface PromiseRecord {
  id: number;
  /** The argument's name. */
  name: string;
  code: string;
  state: PromiseState;
  /** A preview, once forced. */
  value?: string;
  /** The call it belongs to, as text, and a number shared by the promises of that one call. */
  call: string;
  callId: number;
  writtenAt?: Place;
  forcedAt?: Place;
  /** Whether `rscope/forcePromise` and `rscope/backToForce` will take it. */
  canForce: boolean;
  canGoBack: boolean;
}

export interface PromiseList {
  /** The latest, and those of the calls on the stack. The oldest call comes first. */
  promises: PromiseRecord[];
  /** How many older ones have been forgotten. */
  dropped: number;
  /** Whether calls that have returned may have gone unrecorded, so that the program could run at full speed. */
  isSampled: boolean;
}

export type PromiseAddress = { promiseId: number } | VariableAddress;

export interface TableColumn {
  name: string;
  /** Short, as in previews: `num`, `int`, `chr`, `logi`, `Factor`, `Date`, `list`. */
  type: string;
  /** The time zone of its times. */
  note?: string;
}

/** A data frame or matrix opened for viewing. The adapter keeps it, as it was then, until it is closed or the run ends. */
export interface Table {
  tableId: number;
  title: string;
  rowCount: number;
  columns: TableColumn[];
}

export interface TablePageArguments {
  tableId: number;
  /** Rows count from 0, after sorting; so do columns. A range past the end is cut short. */
  firstRow: number;
  rowCount: number;
  firstColumn: number;
  columnCount: number;
  /** Stable, with NA last. */
  sort?: { column: number; descending: boolean };
}

export interface TablePage {
  /** A `null` cell is NA. Strings come without quotes. */
  rows: { name: string; cells: (string | null)[] }[];
}

export interface RunArguments {
  text: string;
  /** Where the text stands. Without a path it is in no file, and no breakpoint can be set in it. */
  path?: string;
  line?: number;
  column?: number;
  /** The frame to run it in, at a stop. The default is the innermost. */
  frameId?: number;
  /** Whether to stop at its first statement. */
  stopOnEntry?: boolean;
}

/** Each custom request's arguments and the body of its response. They need a stopped program, unless they say otherwise. */
export interface CustomRequests {
  'rscope/environments': { arguments: object; body: EnvironmentGraph };
  'rscope/lookup': { arguments: { environment: number; name: string }; body: Lookup };
  'rscope/promises': { arguments: object; body: PromiseList };
  /** Followed by an `invalidated` event. An R error is an error response. */
  'rscope/forcePromise': { arguments: PromiseAddress; body: { value: string } };
  'rscope/whereForced': { arguments: VariableAddress; body: { place?: Place } };
  /** Goes back to just before the promise was forced. A `stopped` event follows. */
  'rscope/backToForce': { arguments: PromiseAddress; body: object };
  /** An error response says so if the variable is not a data frame or matrix. */
  'rscope/openTable': { arguments: VariableAddress; body: Table };
  'rscope/tablePage': { arguments: TablePageArguments; body: TablePage };
  'rscope/closeTable': { arguments: { tableId: number }; body: object };
  /** Found by a replay, which reports its progress and can be cancelled. The program stays where it is. */
  'rscope/origin': { arguments: OriginArguments; body: Origin };
  /** Takes the program to a step of an origin, back or forwards. A `stopped` event follows. */
  'rscope/goTo': { arguments: { moment: number }; body: object };
  /** What to ask `rscope/origin` about at an error. The default frame is the innermost. */
  'rscope/suspects': { arguments: { frameId?: number }; body: SuspectList };
  /** Found by a replay, as an origin is. */
  'rscope/pipe': { arguments: PipeArguments; body: PipeReport };
  /** Runs code, after any that is running. It is answered when the code ends or first stops, and a `stopped` event follows. */
  'rscope/run': { arguments: RunArguments; body: object };
  /** Takes in a saved file. With `rewind` it goes back to where changed code first ran, and a `stopped` event follows. */
  'rscope/reload': { arguments: { path: string; rewind?: boolean }; body: object };
  /** Whether the stopped program has run code from this file that the file no longer holds. */
  'rscope/isOutdated': { arguments: { path: string }; body: { isOutdated: boolean } };
  /** At any time: the text that the editor's lines and breakpoints refer to, or null once it is that of the file. */
  'rscope/unsaved': { arguments: { path: string; text: string | null }; body: object };
  /** Gives up the submission that is running or stopped, or a live session's program, as Ctrl+C would. */
  'rscope/interrupt': { arguments: object; body: object };
  /** Stops a running program where it is. In a live session, the standard `pause` interrupts it. */
  'rscope/pause': { arguments: object; body: object };
  /** Answers `rscope/inputRequest` with one line, or with `null` for the end of input. */
  'rscope/input': { arguments: { text: string | null }; body: object };
}

/** The body of each custom event. At a Restart, the standard `process` event ends the plots and tables so far. */
export interface CustomEvents {
  /** Sent at a stop, after console input and at the end, for each page (from 1) that has changed. */
  'rscope/plot': { page: number; svg: string };
  /** These pages have not been drawn yet, after going back, or are no longer among the latest 100. */
  'rscope/plotsGone': { pages: number[] };
  /** The program called `View()`. It does not wait, so up to 1000 rows of 50 columns come along. */
  'rscope/view': { table: Table; firstPage: TablePage };
  /** The program waits in `readline()`, `readLines("stdin")` or `menu()` until `rscope/input` answers. */
  'rscope/inputRequest': { prompt: string };
  /** It waits no longer: it has its answer, by any route, or was paused or ended. After a pause it asks again. */
  'rscope/inputOver': object;
  /** A step of a launch of tests. Going back and on again does not repeat it. */
  'rscope/test': TestNews;
}
