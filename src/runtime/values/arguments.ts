// What can be told of an argument without running any code.
import {
  type Argument,
  type Arguments,
  type Binding,
  NO_ARGUMENTS,
  type Operand,
  PromiseCode,
  RPromise,
} from './bindings';
import type { Environment } from './environment';
import { MISSING, type RSymbol } from './language';
import { box } from './operands';
import type { RValue } from './types';

/** A promise of `value` in which `substitute()` finds `expr`. */
export function resolvedPromise(expr: RValue, value: Operand): RPromise {
  return RPromise.resolved(new PromiseCode(expr, null, 'argument'), value);
}

/** What `substitute()` gives for an argument. */
export function expressionOf(argument: Argument): RValue {
  if (typeof argument === 'number') return box(argument);
  return argument.type === 'promise' ? argument.expr : argument;
}

export function missingMessage(name: string): string {
  return `argument "${name}" is missing, with no default`;
}

/** The nearest `...`, or null if there is none in scope. */
export function findDots(env: Environment): Arguments | null {
  for (let home: Environment | null = env; home !== null; home = home.parent) {
    const binding = home.binding('...');
    if (binding === undefined) continue;
    return typeof binding !== 'number' && binding.type === '...' ? binding : NO_ARGUMENTS;
  }
  return null;
}

/** What `missing()` asks of an argument. It follows a name back to the caller's own argument. */
export function isMissing(name: RSymbol, env: Environment, depth = 0): boolean {
  const binding = name.dotsIndex > 0 ? dotsBinding(name.dotsIndex, env) : env.binding(name.name);
  if (binding === MISSING) return true;
  if (typeof binding !== 'object') return false;
  if (binding.type === '...') return binding.length === 0;
  if (binding.type !== 'promise') return false;
  if (binding.code.kind === 'default' && depth === 0) return true;
  const { expr, env: origin } = binding;
  if (expr.type !== 'symbol' || origin === null || origin.isTopLevel) return false;
  // Defaults that refer to each other would never end.
  return depth > 5000 || isMissing(expr, origin, depth + 1);
}

function dotsBinding(n: number, env: Environment): Binding | undefined {
  const dots = env.binding('...');
  if (typeof dots !== 'object') return undefined;
  return dots.type === '...' && n <= dots.length ? dots.values[n - 1] : MISSING;
}

/** Whether an argument is empty, or is the name of one that is missing. */
export function isEmptyArgument(argument: Argument): boolean {
  if (typeof argument === 'number' || argument.type !== 'promise') return argument === MISSING;
  return (
    argument.expr.type === 'symbol' && argument.env !== null && isMissing(argument.expr, argument.env, 1)
  );
}
