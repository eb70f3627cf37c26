// The function that `replicate()` calls for each trial.
import { type Definition, type Invocation, primitive } from '../../../eval/native';
import { Closure, FunctionCode, MISSING, type RValue } from '../../../values';
import { environmentArgument } from '../../support/arguments';

/** One expression keeps one code, so that it is compiled once however often it is replicated. */
class Trials {
  readonly codes = new WeakMap<RValue, FunctionCode>();
}

/** `function(...) expr`, as if written in `env`. */
function trialFunction({ r }: Invocation, expr: RValue, env: RValue): RValue {
  const { codes } = r.cached(Trials);
  const code = codes.get(expr) ?? new FunctionCode(['...'], [MISSING], expr);
  codes.set(expr, code);
  return new Closure(code, environmentArgument(env, 'env'));
}

export const trials: Definition[] = [primitive('.trialFunction', 'expr, env', trialFunction)];
