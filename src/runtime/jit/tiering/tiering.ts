// When code is compiled: once it has run often enough to repay the work.
import { functionInfo } from '../../eval/calls/function-info';
import type { Interpreter } from '../../eval/core/interpreter';
import { type Jump, LoopJump } from '../../eval/core/jumps';
import { mayRunCompiled } from '../../eval/core/stop-points';
import type { Compiled, Tiers } from '../../eval/core/tiers';
import {
  type Arguments,
  type Call,
  type Closure,
  type Environment,
  type FunctionCode,
  type Layout,
  type Operand,
  PromiseCode,
  type Vector,
} from '../../values';
import type { CompiledLoop, OtherTiers, Shortcut } from '../baseline/emit/emitter';
import { compileCode, compileFunction, compileLoop, runCompiled } from '../baseline/emit/units';
import { FramelessCall, FramelessCallback } from '../frameless/attempts';
import { Workshop } from '../frameless/workshop';
import { takesFormulas } from '../fusion/terms';
import { UnboxedCall, UnboxedLoop } from '../unboxed/attempts';
import { callRecord, functionRecord } from './records';
import { CALLS_A_HOT_COUNT, CallShortcuts, type Heat } from './shortcuts';
import { walkOperator } from './walked-operators';

/** How many calls of a function, or passes through a loop, make it hot. */
export const HOT_COUNT = 40;

/** Code that is made at run time is often dropped soon after, so it has to be hotter than a function. */
const EVALUATIONS_A_CALL = 8;

/** Only compiled code reads a vector without sharing it, so copying one this long calls for compiling soon. */
const LARGE_COPY = 10000;
const HOT_COUNT_AFTER_LARGE_COPY = 2;

export class Tiering implements Tiers, OtherTiers, Heat {
  private lastWorkshop: Workshop | null = null;

  constructor(
    readonly r: Interpreter,
    public hotCount: number,
  ) {}

  bodyOf(code: FunctionCode): Compiled | null {
    const info = functionInfo(code, this.r.realm);
    const record = functionRecord(info);
    if (record.compiled !== null && record.reboundCount === this.reboundCount) return record.compiled;
    if (++record.calls < this.hotCount) return null;
    record.reboundCount = this.reboundCount;
    for (const fallback of info.defaults)
      if (fallback instanceof PromiseCode) runCompiled(this, fallback, info.layout);
    return (record.compiled = compileFunction(this, code, info.layout));
  }

  callBack(fn: Closure, args: Arguments, caller: Environment): Operand | undefined {
    // An observer that traces counts these calls, also while it traces nothing.
    if (this.r.now.observer?.tracer !== undefined) return undefined;
    const info = functionInfo(fn.code, this.r.realm);
    const record = functionRecord(info);
    if (info.kernel !== null || ++record.callsBack < CALLS_A_HOT_COUNT * this.hotCount) return undefined;
    const callback = (record.callback ??= new FramelessCallback(this));
    return callback.isOff ? undefined : callback.value(fn, args, caller);
  }

  codeOf(code: Call): Compiled | null {
    if (!mayRunCompiled(this.r, code.position) || code.position?.feeds) return null;
    const record = callRecord(code);
    const { reboundCount } = this;
    if (record.compiledCode?.reboundCount === reboundCount) return record.compiledCode.run;
    if (++record.evaluations < EVALUATIONS_A_CALL * this.hotCount) return null;
    return (record.compiledCode = { run: compileCode(this, code, null, null), reboundCount }).run;
  }

  runPasses(
    loop: Call,
    env: Environment,
    sequence: Vector | null,
    pass: number,
    passesMade: number,
  ): Jump | number | null {
    const isHotWithThisPass = callRecord(loop).passes + 1 >= this.hotCount;
    const outcome = isHotWithThisPass ? this.unboxedLoop(loop).run(env, sequence, pass) : null;
    if (outcome !== null) return outcome;
    const compiled = this.compiledLoop(loop, passesMade);
    return compiled === null ? null : (compiled(env, sequence, pass) ?? new LoopJump(env, 'break'));
  }

  operate(call: Call, env: Environment): Operand | undefined {
    return takesFormulas(this.r, call) ? walkOperator(this.r, call, env) : undefined;
  }

  noteCopy(length: number): void {
    if (length > LARGE_COPY) this.hotCount = Math.min(this.hotCount, HOT_COUNT_AFTER_LARGE_COPY);
  }

  shortcutFor(call: Call, layout: Layout | null): Shortcut {
    return new CallShortcuts(this, new UnboxedCall(this.r, call), new FramelessCall(this, call, layout));
  }

  get workshop(): Workshop {
    return this.lastWorkshop?.isCurrent ? this.lastWorkshop : (this.lastWorkshop = new Workshop(this));
  }

  unboxedLoop(loop: Call): UnboxedLoop {
    return (callRecord(loop).unboxedLoop ??= new UnboxedLoop(this.r, loop));
  }

  optimisedLoop(loop: Call): CompiledLoop | null {
    const { isLong, reboundCount, compiledLoop } = callRecord(loop);
    return isLong && reboundCount === this.reboundCount ? compiledLoop : null;
  }

  private get reboundCount(): number {
    return this.r.realm.reboundSyntax.size;
  }

  /** Counts a pass through a loop, and gives the code for its remaining passes if it is hot. */
  private compiledLoop(loop: Call, passesMade: number): CompiledLoop | null {
    if (!mayRunCompiled(this.r, loop.position)) return null;
    const record = callRecord(loop);
    if (record.compiledLoop !== null && record.reboundCount === this.reboundCount) return record.compiledLoop;
    if (++record.passes < this.hotCount) return null;
    record.reboundCount = this.reboundCount;
    record.isLong = passesMade >= this.hotCount - 1;
    return (record.compiledLoop = compileLoop(this, loop));
  }
}
