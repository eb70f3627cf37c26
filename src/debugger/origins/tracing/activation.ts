import type { Frame } from '../../../runtime/eval/core/frame';
import type { Environment, RValue } from '../../../runtime/values';
import type { Traced } from '../lineage/lineage';
import type { Site } from '../lineage/site';
import type { CallbackLog } from './callback-log';

/** Of a series of statements only the last matters, and the few before it that `on.exit` code may hide. */
const RESULTS_OF_SERIES = 8;
const SERIES = new Set<unknown>(['{', 'for', 'while', 'repeat']);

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
  /** Set for a call whose work cannot be seen: the frame from which it calls functions. */
  kernel: { readonly name: string; readonly frame: Frame | null } | null = null;
  callbacks: CallbackLog | null = null;
  /** The vectors whose elements a kernel may hand to the function that it calls. */
  sequences: readonly Traced[] | null = null;
  /** For an expression: whether the function that it called is no function of the user's. */
  callsLibrary = false;
  /** For a frame: false if the companion has made the call in its place. */
  hasRunBody = false;
  /** For a frame: how many changes packages had made in place when it began. */
  alterationsBefore = 0;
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

  add(result: Result): void {
    const isSeries = this.parent === null || SERIES.has(this.callee);
    if (this.results.push(result) > RESULTS_OF_SERIES && isSeries) this.results.shift();
  }

  /** The nearest that passes the test, from this one outwards. */
  find(test: (activation: Activation) => boolean, reach = Infinity): Activation | null {
    return test(this) ? this : Activation.search(this.parent, test, reach);
  }

  private static search(from: Activation | null, test: (each: Activation) => boolean, reach: number): Activation | null {
    for (let each = from, left = reach; each !== null && left > 0; each = each.parent, left--) if (test(each)) return each;
    return null;
  }
}
