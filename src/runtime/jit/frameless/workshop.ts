import { functionInfo } from '../../eval/calls/function-info';
import type { Interpreter } from '../../eval/core/interpreter';
import type { Closure, RFunction } from '../../values';
import type { OtherTiers } from '../baseline/emit/emitter';
import type { Setting } from './emit/emitter';
import { targetsOf, writeBuiltin, writeClosure } from './emit/units';
import { identityOf, type Routine, type RoutineCode, type Shape } from './running/routines';
import { Speculation } from './running/speculation';
import { isPureBuiltin, Strictnesses } from './running/strictness';

/** A function that passes ever more arguments to itself would have a routine for each count. */
const MOST_SHAPES = 12;

interface Plan {
  readonly forced: readonly boolean[];
  /** Null if the function needs a frame. Else what compiles the routine. */
  write(): (() => RoutineCode) | null;
}

/** Makes each routine once. They are good until more syntax names are rebound, or an observer comes or goes. */
export class Workshop implements Setting {
  readonly r: Interpreter;
  readonly speculation: Speculation;
  readonly isObserved: boolean;
  private readonly reboundCount: number;
  private readonly strictnesses: Strictnesses;
  private readonly made = new WeakMap<object, Map<string, Routine | null>>();

  constructor(readonly tiers: OtherTiers) {
    const r = (this.r = tiers.r);
    this.speculation = new Speculation(r);
    this.strictnesses = new Strictnesses(r);
    this.isObserved = r.now.observer !== null;
    this.reboundCount = r.realm.reboundSyntax.size;
  }

  get isCurrent(): boolean {
    const { now, realm } = this.r;
    if (now.observer === this.speculation) return true;
    return this.reboundCount === realm.reboundSyntax.size && this.isObserved === (now.observer !== null);
  }

  routineFor(fn: RFunction, shape: Shape): Routine | null {
    const byShape = this.made.get(identityOf(fn)) ?? new Map<string, Routine | null>();
    this.made.set(identityOf(fn), byShape);
    const key = JSON.stringify([shape.count, shape.names]);
    if (!byShape.has(key) && byShape.size < MOST_SHAPES)
      this.make(fn, shape, (routine) => byShape.set(key, routine));
    return byShape.get(key) ?? null;
  }

  /** The routine is kept before it is written, since it may call itself. */
  private make(fn: RFunction, shape: Shape, keep: (routine: Routine | null) => void): void {
    const plan = this.planFor(fn, shape);
    if (plan === null) return keep(null);
    let code: RoutineCode | undefined;
    keep({ forced: plan.forced, code: () => (code ??= (compile as () => RoutineCode)()) });
    const compile = plan.write();
    if (compile === null) keep(null);
  }

  private planFor(fn: RFunction, shape: Shape): Plan | null {
    if (isPureBuiltin(this.r, fn))
      return {
        forced: Array.from({ length: shape.count }, () => true),
        write: () => writeBuiltin(this, fn, shape),
      };
    return fn.type === 'closure' && functionInfo(fn.code, this.r.realm).kernel === null
      ? this.planForClosure(fn, shape)
      : null;
  }

  private planForClosure(fn: Closure, shape: Shape): Plan | null {
    const { formalNames } = fn.code;
    const targets = targetsOf(formalNames, shape);
    if (targets === null) return null;
    const strictness = this.strictnesses.of(fn);
    const forced = targets.map((target) => strictness.forced.includes(formalNames[target]));
    return { forced, write: () => writeClosure(this, fn, shape, targets, strictness) };
  }
}
