// A quosure is a one-sided formula. Like any call, it keeps the position of its argument.
import type { Interpreter } from '../../../../eval/native';
import {
  Call,
  type Environment,
  isCode,
  MISSING,
  type Position,
  type RValue,
  symbol,
  withClass,
} from '../../../../values';

/** Code that has not run, with the environment and the place in which it was written. */
export interface Defused {
  readonly expr: RValue;
  readonly env: Environment;
  readonly position: Position | null;
}

export type Quosure = Call & { readonly name: '~' };

export function isQuosure(x: RValue): x is Quosure {
  return x.type === 'language' && x.inherits('quosure');
}

export function openQuosure(quosure: Call): Defused {
  const env = quosure.attr('.Environment') as Environment;
  return { expr: quosure.args[0], env, position: quosure.argPosition(0) };
}

/** A constant needs no environment, and a quosure has its own. */
export function toQuosure(r: Interpreter, { expr, env, position }: Defused): RValue {
  if (isQuosure(expr)) return expr;
  const needsEnvironment = (isCode(expr) && expr !== MISSING) || expr.type === 'closure';
  const formula = new Call(symbol('~'), [expr], null, null, [position]);
  return withClass(formula, 'quosure', 'formula').withAttr(
    '.Environment',
    needsEnvironment ? env : r.emptyEnv,
  );
}
