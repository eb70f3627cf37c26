// Finding the function that an argument names.
import { flagOrNa } from '../../../coercion';
import { builtin, type Definition, frameOf, type Interpreter, type Invocation } from '../../../eval/native';
import { deparseOneLine } from '../../../syntax/deparse';
import {
  type Argument,
  Call,
  type Environment,
  expressionOf,
  isFunction,
  makeCall,
  type RFunction,
  type RValue,
  string,
  symbol,
} from '../../../values';

const FAILED_LOOKUP = new Call(
  symbol('get'),
  [makeCall('as.character', symbol('FUN')), string('function'), symbol('envir')],
  ['', 'mode', 'envir'],
);

function nameIn(value: RValue): string | null {
  if (value.type === 'symbol') return value.name;
  return value.type === 'character' && value.length === 1 ? (value.at(0) ?? 'NA') : null;
}

/** A value that names no function may come from a variable that hides one, as `c <- 1` does. */
function functionName(r: Interpreter, value: RValue, written: RValue, formal: RValue): string {
  const name = nameIn(value) ?? (written.type === 'symbol' ? written.name : null);
  if (name !== null) return name;
  return r.fail(
    `'${deparseOneLine(written)}' is not a function, character or symbol`,
    makeCall('match.fun', formal),
  );
}

function lookUp(r: Interpreter, name: string, env: Environment): RFunction {
  return (
    r.findFunction(name, env) ?? r.fail(`object '${name}' of mode 'function' was not found`, FAILED_LOOKUP)
  );
}

/** `formal <- match.fun(formal)` in a builtin. */
export function functionArgument(c: Invocation, value: RValue, formal: string): RFunction {
  if (isFunction(value)) return value;
  const fn = lookUp(c.r, functionName(c.r, value, c.expression(formal), symbol(formal)), c.env);
  c.ownEnv.define(formal, fn);
  return fn;
}

function matchFunction(c: Invocation, _lazy: RValue, descend: RValue): RValue {
  const { r, env } = c;
  const value = c.force('FUN');
  if (isFunction(value)) return value;
  const formal = c.expression('FUN');
  const binding = formal.type === 'symbol' && env !== r.globalEnv ? env.binding(formal.name) : undefined;
  const name = functionName(
    r,
    value,
    binding === undefined ? formal : expressionOf(binding as Argument),
    formal,
  );
  const home = frameOf(r.now.frame, env)?.caller ?? r.globalEnv;
  const nearest = flagOrNa(descend) ? undefined : r.lookup(home, name);
  if (nearest !== undefined && !isFunction(nearest)) r.fail(`found non-function '${name}'`, c.call);
  return lookUp(r, name, home);
}

export const functionMatching: Definition[] = [
  builtin('match.fun', 'FUN, descend = TRUE', matchFunction, { lazy: ['FUN'] }),
];
