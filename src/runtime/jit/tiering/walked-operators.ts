// Fusing the arithmetic of code that is not hot, where the vectors are long.
import type { Interpreter } from '../../eval/core/interpreter';
import { mayRunCompiled } from '../../eval/core/stop-points';
import type { Call, Environment, Operand } from '../../values';
import type { Term } from '../fusion/formula';
import { OperatorSite } from '../fusion/operator-site';
import { arithmeticAt } from '../fusion/terms';
import { callRecord } from './records';

/** For a call that `takesFormulas`. */
export function walkOperator(r: Interpreter, call: Call, env: Environment): Operand {
  return siteOf(r, call).calculate(env, walkOperand(r, call, 0, env), walkSecondOperand(r, call, env));
}

function siteOf(r: Interpreter, call: Call): OperatorSite {
  return (callRecord(call).operator ??= new OperatorSite(r, call, false));
}

function walkOperand(r: Interpreter, call: Call, index: number, env: Environment): Term {
  const inner = arithmeticAt(r, call, index);
  if (inner === null || !mayRunCompiled(r, call.argPosition(index)) || !mayRunCompiled(r, inner.position))
    return r.evaluateArgument(call, index, env);
  const outer = r.now.position;
  if (r.now.observer !== null) r.now.position = inner.position ?? outer;
  const term = siteOf(r, inner).defer(env, walkOperand(r, inner, 0, env), walkSecondOperand(r, inner, env));
  r.now.position = outer;
  return term;
}

function walkSecondOperand(r: Interpreter, call: Call, env: Environment): Term | undefined {
  return call.args.length === 1 ? undefined : walkOperand(r, call, 1, env);
}
