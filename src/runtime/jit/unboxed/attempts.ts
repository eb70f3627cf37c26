// Trying unboxed code on a loop or a call, for as long as that pays.
import { walkPass } from '../../eval/control/loops';
import type { Interpreter } from '../../eval/core/interpreter';
import { type Jump, LoopJump, Return } from '../../eval/core/jumps';
import { NA_INTEGER } from '../../numeric';
import {
  type Call,
  type Environment,
  isNumeric,
  type Operand,
  type Position,
  type Vector,
} from '../../values';
import { DOUBLE, INTEGER, LOGICAL } from '../scalar-operations/kinds';
import type { Scalar } from '../scalar-operations/scalars';
import { mayMeetComplex } from './emit/complex';
import { emitPasses, type Sequence } from './emit/loops';
import type { MainScope } from './emit/main-scope';
import { emitRoutineCall } from './emit/routines';
import { resume } from './running/resuming';
import { Unit } from './unit';

// Credit is counted in passes and calls, each of which saves about as much time.
const FIRST_CREDIT = 1200;
const MOST_CREDIT = 12000;
const COST_OF_STARTING = 3;
const COST_OF_GIVING_UP = 30;

abstract class Attempt {
  /** Set once it is known not to work, or not to pay. */
  isOff = false;
  private unit: Unit | null = null;
  private credit = FIRST_CREDIT;

  constructor(
    protected readonly r: Interpreter,
    protected readonly call: Call,
    protected readonly isDetour = false,
  ) {}

  protected abstract emit(scope: MainScope): void;

  /** The unit, unless no such code may run. */
  protected ready(env: Environment): Unit | null {
    if (this.isOff || this.r.tiers === null) return null;
    const unit = (this.unit ??= Unit.compile(this.r, env, this.isDetour, (scope) => {
      scope.out.hasComplex = mayMeetComplex(this.call, env);
      this.emit(scope);
    }));
    this.isOff = unit === null;
    return unit;
  }

  protected earn(amount: number): void {
    this.credit = Math.min(this.credit + amount, MOST_CREDIT);
    this.isOff = this.credit < 0;
  }
}

/** The sequence of the outermost loop, which is given to the code. */
function givenSequence({ out }: MainScope): Sequence {
  const index = out.temporary('from');
  const [isDouble, isInteger] = ["'double'", "'integer'"].map((type) => `sequence.type === ${type}`);
  const kind = out.temporary(`${isDouble} ? ${DOUBLE} : ${isInteger} ? ${INTEGER} : ${LOGICAL}`);
  const element = (): Scalar => {
    const number = out.temporary(`sequence.at(${index})`);
    out.line(`if (${number} === ${NA_INTEGER}) ${number} = NaN;`);
    return { number, kind };
  };
  return { index, count: out.temporary('sequence.length'), source: 'sequence', element };
}

export class UnboxedLoop extends Attempt {
  private detour: { readonly around: Position | string; readonly loop: UnboxedLoop } | null = null;

  /**
   * Makes passes from the one numbered `from`. Gives the jump that ended the loop, or the number of the last
   * pass made, or null if it made none.
   */
  run(env: Environment, sequence: Vector | null, from: number): Jump | number | null {
    const { r } = this;
    const unit = this.ready(env);
    if (unit === null) return null;
    const { armedPoint } = unit;
    if (armedPoint !== undefined) return this.detourAround(armedPoint)?.run(env, sequence, from) ?? null;
    if (unit.mustWait) return walkPass(r, this.call, env, sequence, from) ?? from;
    if ((sequence !== null && !isNumeric(sequence)) || !unit.run(env, sequence, from)) {
      const { watchedName } = unit;
      if (watchedName !== undefined && !this.isDetour)
        return this.detourAround(watchedName)?.run(env, sequence, from) ?? null;
      this.earn(-COST_OF_GIVING_UP);
      return null;
    }
    const { exitIndex, progress, result } = unit;
    this.earn(unit.passes + unit.calls - (exitIndex < 0 ? COST_OF_STARTING : COST_OF_GIVING_UP));
    r.now.visible = true;
    if (exitIndex < 0) return result === undefined ? new LoopJump(env, 'break') : new Return(env, result);
    const pass = sequence === null ? from : progress[progress.length - 1].index;
    unit.progress = [];
    return resume(r, unit.exits[exitIndex], progress, env) ?? pass;
  }

  protected emit(scope: MainScope): void {
    const { call } = this;
    emitPasses(scope, call, call.name === 'for' ? givenSequence(scope) : null, null);
  }

  /** It has credit of its own, so the loop is none the slower once the observer has lost interest. */
  private detourAround(around: Position | string): UnboxedLoop | null {
    if (this.isDetour) return null;
    if (this.detour?.around !== around)
      this.detour = { around, loop: new UnboxedLoop(this.r, this.call, true) };
    return this.detour.loop;
  }
}

export class UnboxedCall extends Attempt {
  /** The value of the call, or undefined, with nothing done, to have it made in the general way. */
  value(env: Environment): Operand | undefined {
    const { r } = this;
    const unit = this.ready(env);
    if (unit === null || unit.armedPoint !== undefined || unit.mustWait) return undefined;
    const result = unit.run(env, null, 0) ? unit.result : undefined;
    this.earn(result === undefined ? -COST_OF_GIVING_UP : unit.passes + unit.calls - COST_OF_STARTING);
    r.now.visible = true;
    return result;
  }

  protected emit(scope: MainScope): void {
    scope.leave(emitRoutineCall(scope, this.call));
  }
}
