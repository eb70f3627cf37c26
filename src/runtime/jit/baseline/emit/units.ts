// What is compiled as one JavaScript function: the body of a closure, a loop, or the code of a promise
// or of `eval()`.
import type { Compiled } from '../../../eval/core/tiers';
import {
  type Call,
  type FunctionCode,
  isCallTo,
  type Layout,
  type Operand,
  type Position,
  type PromiseCode,
  type PromiseRun,
  type RValue,
} from '../../../values';
import { VariableSite } from '../sites/variable-site';
import { type CompiledLoop, type Emitted, Emitter, type OtherTiers, type Use } from './emitter';
import { emitExpression, emitFramed, emitVisible } from './expression';
import { emitPasses } from './loops';
import { emitIsLeftOut } from './variables';

class FramedEmitter extends Emitter {
  readonly hasFrames = true;

  expression(expr: RValue, position: Position | null, use: Use): Emitted {
    return emitFramed(this, expr, position, use);
  }

  isLeftOut(expr: RValue): string | null {
    return emitIsLeftOut(this, expr);
  }

  branch(head: string, body: () => void): void {
    this.block(head, body);
  }
}

export function compileFunction(tiers: OtherTiers, code: FunctionCode, layout: Layout): Compiled {
  const out = new FramedEmitter(tiers, 'function', layout);
  out.line(`return ${emitExpression(out, code.body, code.bodyPosition, 'result')};`);
  return out.build('env') as Compiled;
}

export function compileLoop(tiers: OtherTiers, loop: Call): CompiledLoop {
  const out = new FramedEmitter(tiers, 'loop', null);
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
  const out = new FramedEmitter(tiers, 'promise', layout);
  out.line(`return ${emitExpression(out, expr, position, 'result')};`);
  return out.build('env') as Compiled;
}

/** A promise of a part of a list or an environment borrows that part. */
function compilePromise(
  tiers: OtherTiers,
  { expr, position }: PromiseCode,
  layout: Layout | null,
): PromiseRun {
  if (!isCallTo(expr, '$') && !isCallTo(expr, '[[')) return compileCode(tiers, expr, position, layout);
  const out = new FramedEmitter(tiers, 'promise', layout);
  out.line(`const part = ${emitExpression(out, expr, position, 'peek')};`);
  emitVisible(out, 'result');
  out.line('return loans.lend(part, promise);');
  return out.build('env, promise') as PromiseRun;
}

/** Has `code` compiled when it is first forced. `layout` is that of its environment, if it is known. */
export function runCompiled(tiers: OtherTiers, code: PromiseCode, layout: Layout | null): void {
  const { expr, position } = code;
  code.run =
    expr.type === 'symbol' && position?.role !== 'statement'
      ? new VariableSite(tiers.r, expr).evaluator(layout)
      : (env, promise): Operand => (code.run = compilePromise(tiers, code, layout))(env, promise);
}
