// What is compiled as one JavaScript function: the body of a closure, a loop, or the code of a promise
// or of `eval()`.
import type { Compiled } from '../../../eval/core/tiers';
import type { Call, FunctionCode, Layout, Operand, Position, PromiseCode, RValue } from '../../../values';
import { VariableSite } from '../sites/variable-site';
import { type CompiledLoop, Emitter, type OtherTiers } from './emitter';
import { emitExpression } from './expression';
import { emitPasses } from './loops';

export function compileFunction(tiers: OtherTiers, code: FunctionCode, layout: Layout): Compiled {
  const out = new Emitter(tiers, 'function', layout);
  out.line(`return ${emitExpression(out, code.body, code.bodyPosition, 'result')};`);
  return out.build('env') as Compiled;
}

export function compileLoop(tiers: OtherTiers, loop: Call): CompiledLoop {
  const out = new Emitter(tiers, 'loop', null);
  emitPasses(out, loop, 'sequence', 'from');
  out.line('return null;');
  return out.build('env, sequence, from') as CompiledLoop;
}

/** For code that `return()` leaves by a jump. */
export function compileCode(
  tiers: OtherTiers,
  expr: RValue,
  position: Position | null,
  layout: Layout | null,
): Compiled {
  const out = new Emitter(tiers, 'promise', layout);
  out.line(`return ${emitExpression(out, expr, position, 'result')};`);
  return out.build('env') as Compiled;
}

/** Has `code` compiled when it is first forced. `layout` is that of its environment, if it is known. */
export function runCompiled(tiers: OtherTiers, code: PromiseCode, layout: Layout | null): void {
  const { expr, position } = code;
  code.run =
    expr.type === 'symbol' && position?.role !== 'statement'
      ? new VariableSite(tiers.r, expr).evaluator(code, layout)
      : (env): Operand => (code.run = compileCode(tiers, expr, position, layout))(env);
}
