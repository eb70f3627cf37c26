import type { Environment, NumericVector, Operand, Position } from '../../values';
import type { Interpreter } from '../../eval/core/interpreter';
import { DetourScope } from './detour';
import { MainScope } from './emit/main-scope';
import { Writer } from './emit/writer';
import { Inputs } from './running/inputs';
import { operandOf } from '../scalar-operations/kinds';
import type { Exit, Progress } from './running/resuming';

/** The most statements between two questions to the observer. */
const LONGEST_SILENCE = 2 ** 16;
/** Deeper recursion is left to code that can report the end of the JavaScript stack. */
const DEEPEST = 20000;

type Main = (sequence: NumericVector | null, from: number) => void;

/** One loop or one call as unboxed code, and the outcome of its last run. */
export class Unit {
  // The code sets these.
  /** The index of the exit by which it gave up, or -1. */
  exitIndex = -1;
  progress: Progress[] = [];
  /** What it returned, or NaN. */
  number = NaN;
  kind = 0;
  passes = 0;
  calls = 0;
  ticks = 0;
  assignedCount = 0;
  /** Whether the code is to give up at the head of one of its own passes, where no work is lost. */
  isToPause = false;

  readonly exits: readonly Exit[];
  private readonly main: Main;
  private readonly inputs: Inputs;
  private readonly points: readonly Position[];
  private readonly assignedNames: readonly string[];
  /** No more statements than this run between two checks of the clock. */
  private readonly longestStretch: number;
  private readonly makesCalls: boolean;
  private readonly isObserved: boolean;
  private readonly reboundCount: number;
  /** The count of ticks from which the observer must be asked again. */
  private limit = 0;

  private constructor(
    private readonly r: Interpreter,
    scope: MainScope,
    body: readonly string[],
  ) {
    const { out } = scope;
    const inputs = (this.inputs = new Inputs(r, out.variables, out.callees));
    const { numbers, kinds, assigned } = inputs;
    this.main = out.build(scope.functionAround(body), {
      unit: this,
      inputs,
      numbers,
      kinds,
      assigned,
    }) as Main;
    this.exits = scope.exits;
    this.points = out.points;
    this.assignedNames = out.variables.flatMap(({ assignedBy, lookup }) => (assignedBy ? lookup.name : []));
    this.longestStretch = out.traceCount;
    this.makesCalls = out.routines.length > 0;
    this.isObserved = out.isObserved;
    this.reboundCount = r.realm.reboundSyntax.size;
  }

  /** Null if what `emit` is given cannot run unboxed. */
  static compile(
    r: Interpreter,
    env: Environment,
    isDetour: boolean,
    emit: (scope: MainScope) => void,
  ): Unit | null {
    const scope = isDetour ? new DetourScope(r, env) : new MainScope(new Writer(r, env));
    const { out } = scope;
    let body: string[] = [];
    const isSupported = out.attempt(() => (body = out.aside(() => emit(scope))));
    return isSupported && !out.hasConflicts() ? new Unit(r, scope, body) : null;
  }

  get result(): Operand | undefined {
    return Number.isNaN(this.number) ? undefined : operandOf(this.number, this.kind);
  }

  /** Whether the observer wants to hear what happens next. */
  get mustWait(): boolean {
    return this.r.now.observer !== null && this.leeway(0) <= 0;
  }

  /** A statement that the observer wants to hear of, whenever it comes. */
  get armedPoint(): Position | undefined {
    return this.r.now.observer === null ? undefined : this.points.find(({ armed }) => armed);
  }

  /** A name that it assigns, and whose writes the observer wants to hear of in some environment. */
  get watchedName(): string | undefined {
    const { namesToWatch } = this.r.realm;
    return namesToWatch.size === 0 ? undefined : this.assignedNames.find((name) => namesToWatch.has(name));
  }

  /** False, with nothing done, if an assumption of the code does not hold in `env`. */
  run(env: Environment, sequence: NumericVector | null, from: number): boolean {
    const { r, inputs } = this;
    const isAsCompiled =
      this.reboundCount === r.realm.reboundSyntax.size && this.isObserved === (r.now.observer !== null);
    const canRun = isAsCompiled && inputs.load(env);
    if (canRun) {
      this.limit = 0;
      this.isToPause = false;
      this.main(sequence, from);
      inputs.store(this.assignedCount);
      // Going back in time relies on both being as the tree walker would leave them.
      r.realm.serials.countUnmade(this.calls);
      if (this.isObserved) r.now.clock += this.ticks;
    }
    inputs.release();
    return canRun;
  }

  /**
   * Whether the code must give up for the observer's sake. Written out in place, each copy would make V8
   * discard its optimised code the first time that the limit fell on it.
   */
  isDue(ticks: number): boolean {
    return ticks >= this.limit && ticks >= (this.limit = this.leeway(ticks));
  }

  /** How many calls may be nested. A library function in the last one needs a frame as well. */
  get depthLeft(): number {
    const { state, now } = this.r;
    return Math.min(DEEPEST, state.maxDepth - (now.frame?.depth ?? 0) - 8);
  }

  /** The count of statements, since the run began, from which the code must ask again before it goes on. */
  private leeway(ticks: number): number {
    const { observer, clock } = this.r.now;
    if (ticks >= LONGEST_SILENCE) this.isToPause = observer?.wantsStatement?.(0) ?? false;
    return Math.min(
      ticks + LONGEST_SILENCE,
      (observer?.quietUntil?.(this.makesCalls) ?? 0) - clock - this.longestStretch,
    );
  }
}
