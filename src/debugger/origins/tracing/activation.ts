import { functionInfo } from '../../../runtime/eval/calls/function-info';
import type { Frame } from '../../../runtime/eval/core/frame';
import type { Closure, Environment, RValue } from '../../../runtime/values';
import { isUsers } from '../../inspection/stack/level';
import type { Traced } from '../lineage/lineage';
import type { Site } from '../lineage/site';
import type { CallbackLog } from './callback-log';

/** Of a series of statements only the last few can matter. */
const RESULTS_OF_SERIES = 4;
const LOOPS = new Set<unknown>(['for', 'while', 'repeat']);

/** The name of the kernel that a package's function has. */
export const IN_COMPANION = '';

/** A call whose work cannot be seen. */
interface Kernel {
  readonly name: string;
  /** The frame from which it calls functions. */
  readonly frame: Frame | null;
}

export function kernelOf(frame: Frame): Kernel | null {
  const { fn, args, env } = frame;
  const kernel = args === null ? null : functionInfo((fn as Closure).code, env.realm).kernel;
  return kernel && { name: kernel.definition.name, frame };
}

export const isUsersFunction = ({ fn }: Frame): boolean =>
  fn.type === 'closure' && isUsers(fn.code.position ?? fn.code.bodyPosition);

export interface Result extends Traced {
  /** The innermost statement of the user's, in this function, that it was the value of. */
  readonly statement?: Site | null;
}

/** An evaluation that is under way: of an expression, of a function's body, or of a builtin. */
export class Activation {
  /** What the evaluations directly within it gave. */
  readonly results: Result[] = [];
  /** Set if it is an expression of the user's. */
  ownSite: Site | null = null;
  frame: Frame | null = null;
  /** For a call, each argument that had its value from the start. */
  given: readonly (Traced | null)[] = [];
  kernel: Kernel | null = null;
  callbacks: CallbackLog | null = null;
  /** The vectors whose elements a kernel may hand to the function that it calls. */
  sequences: readonly Traced[] | null = null;
  /** For an expression: whether the function that it called is no function of the user's. */
  callsLibrary = false;
  /** For a frame: false if the companion has made the call in its place. */
  hasRunBody = false;
  /** For a frame: how many changes packages had made in place when it began. */
  alterationsBefore = 0;
  /** For an expression: whether its value is that of a `return()` within it. */
  isLeftByReturn = false;
  /** For a `for`. */
  sequence: Traced | null = null;

  private readonly inheritedSite: Site | null;

  constructor(
    readonly parent: Activation | null,
    /** They are numbered as they begin. */
    readonly number: number,
    readonly expr: RValue | null,
    readonly env: Environment,
    /** How often tracing had stopped by then. */
    readonly darkCount: number,
  ) {
    this.inheritedSite = parent?.site ?? null;
  }

  /** The code of the user's that it is, or that led to it. */
  get site(): Site | null {
    return this.ownSite ?? this.inheritedSite;
  }

  /** The function that it calls by name. */
  get callee(): string | null {
    return this.expr?.type === 'language' ? this.expr.name : null;
  }

  get isLoop(): boolean {
    return LOOPS.has(this.callee);
  }

  /** A loop's own value is a NULL that nothing in it gave. */
  get makesItsValue(): boolean {
    return this.isLoop && !this.isLeftByReturn;
  }

  add(result: Result): void {
    const isSeries = this.parent === null || this.callee === '{' || this.isLoop;
    if (this.results.push(result) > RESULTS_OF_SERIES && isSeries) this.results.shift();
  }
}

/** The nearest activation that passes the test, from `start` outwards. */
export function nearest(
  start: Activation,
  test: (each: Activation) => boolean,
  reach = Infinity,
): Activation | null {
  for (
    let each: Activation | null = start, left = reach;
    each !== null && left > 0;
    each = each.parent, left--
  )
    if (test(each)) return each;
  return null;
}
