// What is compiled as one JavaScript function: the body of a closure, a loop, or the code of a promise
// or of `eval()`.
import {
  type Call,
  type Environment,
  type FunctionCode,
  type Layout,
  type Operand,
  Position,
  type PromiseCode,
  type RValue,
  type Vector,
} from '../../values';
import type { Interpreter } from '../interpreter';
import type { Jump } from '../jumps';
import { emitPasses } from './emit/loops';
import { emitExpression } from './emit/expression';
import { Emitter } from './emitter';
import { VariableSite } from './sites/variable-site';

export type Compiled = (env: Environment) => Operand;

/** Runs a loop to its end, a `for` from element `from` of its sequence. Gives a `return()` on its way out. */
export type CompiledLoop = (env: Environment, sequence: Vector | null, from: number) => Jump | null;

export function compileFunction(r: Interpreter, code: FunctionCode, layout: Layout): Compiled {
  const out = new Emitter(r, 'function', layout);
  out.line(`return ${emitExpression(out, code.body, code.bodyPosition, 'result')};`);
  return out.build('env') as Compiled;
}

export function compileLoop(r: Interpreter, loop: Call): CompiledLoop {
  const out = new Emitter(r, 'loop', null);
  emitPasses(out, loop, 'sequence', 'from');
  out.line('return null;');
  return out.build('env, sequence, from') as CompiledLoop;
}

/** For code that `return()` leaves by a jump. */
export function compileCode(
  r: Interpreter,
  expr: RValue,
  position: Position | null,
  layout: Layout | null,
): Compiled {
  const out = new Emitter(r, 'promise', layout);
  out.line(`return ${emitExpression(out, expr, position, 'result')};`);
  return out.build('env') as Compiled;
}

/** Has `code` compiled when it is first forced. `layout` is that of its environment, if it is known. */
export function runCompiled(r: Interpreter, code: PromiseCode, layout: Layout | null): void {
  const { expr, position } = code;
  code.run =
    expr.type === 'symbol' && position?.role !== 'statement'
      ? new VariableSite(r, expr).evaluator(code, layout)
      : (env): Operand => (code.run = compileCode(r, expr, position, layout))(env);
}
