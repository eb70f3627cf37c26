import type { Arguments, Call, Environment, Position, RValue } from '../../values';
import type { Interpreter } from './interpreter';
import { type Restore, snapshot } from './snapshot';

/** What the methods package adds to dispatch once it is in use. */
export interface S4Dispatcher {
  /** The class of an S4 instance and all that it extends, for S3 dispatch and `inherits()`. */
  classesOf(value: RValue): readonly string[];
  /** Calls the S4 method of a primitive or internal generic, if these arguments select one. */
  dispatch(generic: string, args: Arguments, call: Call, env: Environment): RValue | undefined;
}

export type Sink = (text: string) => void;

/** A class of which a session has one instance, made on first use. */
export type PerSession<T extends object> = new (r: Interpreter) => T;

/**
 * All that a program can change, beyond its environments and the world behind the host. A checkpoint copies every
 * field, here and in each part, and all that those lead to. To be left out, a class must say that it `AnnouncesChanges`.
 */
export class ExecutionState {
  /** The `expressions` option. */
  maxDepth = 5000;
  /** The `warnPartialMatchArgs` option. */
  warnsOfPartialArguments = false;
  checksBounds = false;
  /** Set for good once the program asks for something that compiled code would not do. */
  needsWalker = false;
  /** What `geterrmessage()` gives. */
  lastErrorMessage = '';
  /** Where `sink()` has diverted each stream, if anywhere. */
  outputSink: Sink | null = null;
  messageSink: Sink | null = null;
  s4: S4Dispatcher | null = null;
  /** Runs the callbacks of `addTaskCallback()` after each top-level expression. */
  afterTask: ((expr: RValue, value: RValue, visible: boolean) => void) | null = null;
  /** Lets `tracemem()` see a variable's value before and after a replacement such as `x[i] <- v`. */
  onReplace: ((before: RValue, after: RValue) => void) | null = null;
  /** Adds source references to a top-level expression, while the `keep.source` option is on. */
  keepSource: ((expr: RValue, position: Position) => RValue) | null = null;

  private readonly parts = new Map<unknown, object>();

  constructor(private readonly r: Interpreter) {}

  /** The state of one subject of the library, such as the table of connections or of devices. */
  part<T extends object>(Part: PerSession<T>): T {
    let part = this.parts.get(Part) as T | undefined;
    if (part === undefined) this.parts.set(Part, (part = new Part(this.r)));
    return part;
  }

  checkpoint(): Restore {
    return snapshot(this, this.r);
  }
}
