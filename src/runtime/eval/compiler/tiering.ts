// When code is compiled: once it has run often enough to repay the work.
import { type Call, type FunctionCode, PromiseCode } from '../../values';
import { callInfo } from '../call-info';
import type { FunctionInfo } from '../function-info';
import type { Interpreter } from '../interpreter';
import { mayRunCompiled } from '../stop-points';
import { UnboxedLoop } from '../unboxed/attempts';
import {
  type Compiled,
  type CompiledLoop,
  compileCode,
  compileFunction,
  compileLoop,
  runCompiled,
} from './units';

/** Code that is made at run time is often dropped soon after, so it has to be hotter than a function. */
const EVALUATIONS_A_CALL = 8;

/** Counts a call of a function, and gives its compiled body if it is hot. */
export function compiledBody(r: Interpreter, code: FunctionCode, info: FunctionInfo): Compiled | null {
  const reboundCount = r.realm.reboundSyntax.size;
  if (info.compiled !== null && info.reboundCount === reboundCount) return info.compiled;
  if (++info.calls < r.hotCount) return null;
  info.reboundCount = reboundCount;
  for (const fallback of info.defaults)
    if (fallback instanceof PromiseCode) runCompiled(r, fallback, info.layout);
  return (info.compiled = compileFunction(r, code, info.layout));
}

/** Counts an evaluation of code by `eval()`, and gives its compiled form if it is hot. */
export function compiledCode(r: Interpreter, code: Call): Compiled | null {
  if (!mayRunCompiled(r, code.position) || code.position?.feeds) return null;
  const info = callInfo(code);
  const reboundCount = r.realm.reboundSyntax.size;
  if (info.compiledCode?.reboundCount === reboundCount) return info.compiledCode.run;
  if (++info.evaluations < EVALUATIONS_A_CALL * r.hotCount) return null;
  return (info.compiledCode = { run: compileCode(r, code, null, null), reboundCount }).run;
}

/** The unboxed form of a loop that is hot, or will be with the next pass. */
export function unboxedLoop(r: Interpreter, loop: Call): UnboxedLoop | null {
  const info = callInfo(loop);
  return info.passes + 1 < r.hotCount ? null : (info.unboxedLoop ??= new UnboxedLoop(r, loop));
}

/** Counts a pass through a loop, and gives the code for its remaining passes if it is hot. */
export function compiledLoop(r: Interpreter, loop: Call, passesMade: number): CompiledLoop | null {
  if (!mayRunCompiled(r, loop.position)) return null;
  const info = callInfo(loop);
  const reboundCount = r.realm.reboundSyntax.size;
  if (info.compiledLoop !== null && info.reboundCount === reboundCount) return info.compiledLoop;
  if (++info.passes < r.hotCount) return null;
  info.reboundCount = reboundCount;
  info.isLong = passesMade >= r.hotCount - 1;
  return (info.compiledLoop = compileLoop(r, loop));
}
