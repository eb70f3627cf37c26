// Reading a variable and leaving its value with its owner, so that the next write to it need not make a copy.
import {
  type Binding,
  type Call,
  type Environment,
  isCell,
  isOwned,
  isVector,
  NULL,
  type Operand,
  type Position,
  RObject,
  RPromise,
  type RSymbol,
  type RValue,
} from '../../values';
import type { Interpreter } from '../core/interpreter';
import { peekArgument } from './promises';
import { readBinding, requireBinding } from './variables';

/** Whether `expr` is a variable, and one whose value no observer could keep. */
export function isBareVariable(r: Interpreter, expr: RValue, position: Position | null): expr is RSymbol {
  if (expr.type !== 'symbol' || expr.dotsIndex > 0) return false;
  const { observer } = r.now;
  return (
    observer === null ||
    (!observer.tracer && (position === null || (position.role === 'none' && !position.feeds)))
  );
}

/** The vector that is the first argument, if it is a variable of `env` that may be changed in place. */
export function ownedSubject(call: Call, env: Environment): RValue | undefined {
  const first = call.args.at(0);
  if (first?.type !== 'symbol' || call.argPosition(0)?.feeds || env.isForeign) return undefined;
  const binding = env.binding(first.name);
  const value = binding instanceof RObject ? (binding as RValue) : NULL;
  return isOwned(value) && isVector(value) && value.length > 1 && !value.isObject ? value : undefined;
}

function peekBinding(r: Interpreter, binding: Binding): Operand {
  if (binding instanceof RPromise) return peekArgument(r, binding);
  return binding instanceof RObject && !isCell(binding) ? (binding as RValue) : readBinding(r, binding);
}

/** The value of a binding for `promise` to hold. What an argument has been lent is passed on as it is. */
export function lendBinding(r: Interpreter, binding: Binding, promise: RPromise): Operand {
  const value = peekBinding(r, binding);
  return binding instanceof RPromise ? value : r.loans.lend(value, promise);
}

/** Evaluates a bare variable, for `promise` or else for a caller that will see to its owner. */
export function peekVariable(
  r: Interpreter,
  variable: RSymbol,
  position: Position | null,
  env: Environment,
  promise?: RPromise,
): Operand {
  const { position: outer, observer } = r.now;
  if (observer !== null) r.now.position = position ?? outer;
  r.now.visible = true;
  const binding = requireBinding(r, variable, env);
  const value = promise === undefined ? peekBinding(r, binding) : lendBinding(r, binding, promise);
  r.now.position = outer;
  return value;
}
