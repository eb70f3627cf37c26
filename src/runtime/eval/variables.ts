// Reading and writing variables as R code does.
import {
  type Argument,
  type Arguments,
  type Binding,
  Call,
  DOUBLE_CELL,
  type Environment,
  integer,
  INTEGER_CELL,
  isFunction,
  MISSING,
  NO_ARGUMENTS,
  type Operand,
  RError,
  type RFunction,
  type RSymbol,
} from '../values';
import { errorCondition, fail, raise } from './conditions';
import { frameOf } from './frame';
import type { Interpreter } from './interpreter';
import { Lookup } from './lookup';
import { box } from './operands';
import { forcePromise } from './promises';
import { unobserved } from './stop-points';

function escaping(value: Operand): Operand {
  if (typeof value !== 'number' && value.owner !== null) value.owner = null;
  return value;
}

/** The value that a binding stands for. A missing argument gives `MISSING`. */
export function readBinding(r: Interpreter, binding: Binding): Operand {
  if (typeof binding === 'number') return binding;
  switch (binding.type) {
    case 'promise':
      return escaping(binding.value ?? forcePromise(r, binding));
    case 'deferred':
      return (binding.loaded ??= binding.isFetched ? binding.load() : unobserved(r, binding.load));
    case 'active':
      return r.apply(binding.fn, NO_ARGUMENTS, new Call(binding.fn, []), r.globalEnv);
    case '...':
      return MISSING;
    default:
      if (binding.owner === DOUBLE_CELL) return binding.plainNumber;
      if (binding.owner === INTEGER_CELL) return integer(binding.plainNumber);
      binding.owner = null;
      return binding;
  }
}

/** The call of the function that `env` belongs to, which R blames for a variable that it cannot read. */
function lexicalCall(r: Interpreter, env: Environment): Call | null {
  return frameOf(r.frame, env)?.call ?? null;
}

/** R binds `*tmp*` for the length of a complex assignment. Here it is found on the stack when asked for. */
export function replacementTarget(r: Interpreter, name: string, env: Environment): Binding | undefined {
  if (name !== '*tmp*') return undefined;
  for (let frame = r.frame; frame !== null; frame = frame.previous) {
    const first = frame.call.args.at(0);
    const isTarget = first?.type === 'symbol' && first.name === name;
    if (isTarget && isWithin(env, frame.caller)) return frame.args?.values[0];
  }
  return undefined;
}

function isWithin(env: Environment | null, outer: Environment): boolean {
  return env !== null && (env === outer || isWithin(env.parent, outer));
}

/** The next environment out that may bind `name`. The way along the search path is long, so it is remembered. */
function nextHome(r: Interpreter, env: Environment, name: string): Environment | null {
  if (env !== r.globalEnv || env.parent === null) return env.parent;
  let lookup = r.searchPathLookups.get(name);
  if (lookup === undefined) r.searchPathLookups.set(name, (lookup = new Lookup(name)));
  return lookup.home(env.parent);
}

export function variableValue(r: Interpreter, variable: RSymbol, env: Environment): Operand {
  const { name } = variable;
  if (variable.dotsIndex > 0) return dotsElement(r, variable.dotsIndex, env);
  let binding: Binding | undefined;
  for (let home: Environment | null = env; home !== null; home = nextHome(r, home, name)) {
    binding = home.binding(name);
    if (binding !== undefined) break;
  }
  binding ??= replacementTarget(r, name, env);
  if (variable === MISSING) fail(r, 'argument is missing, with no default', lexicalCall(r, env));
  if (binding === undefined) {
    return fail(r, `object '${name}' not found`, lexicalCall(r, env), { kind: 'not-found', name, env });
  }
  if (name === '...') fail(r, "'...' used in an incorrect context", lexicalCall(r, env));
  if (binding === MISSING) failMissing(r, name, lexicalCall(r, env));
  return readBinding(r, binding);
}

function failMissing(r: Interpreter, name: string, call: Call | null): never {
  return raise(r, errorCondition(missingMessage(name), call, ['evalError', 'missingArgError']));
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

/** `..n`. */
export function dotsElement(r: Interpreter, n: number, env: Environment): Operand {
  const dots = findDots(env);
  const call = r.frame?.call ?? null;
  if (dots === null) return fail(r, `..${n} used in an incorrect context, no ... to look in`, call);
  if (n > dots.length) fail(r, `the ... list contains fewer than ${n} element${n > 1 ? 's' : ''}`, call);
  const element: Argument = dots.values[n - 1];
  return element === MISSING ? fail(r, missingMessage(`..${n}`), call) : readBinding(r, element);
}

/** The nearest function of this name. Other values are passed over, though promises are forced to see. */
export function findFunction(r: Interpreter, name: string, env: Environment): RFunction | undefined {
  for (let home: Environment | null = env; home !== null; home = nextHome(r, home, name)) {
    const binding = home.binding(name);
    if (binding === undefined || typeof binding === 'number') continue;
    if (binding === MISSING) fail(r, missingMessage(name), r.frame?.call ?? null);
    const isIndirect = binding.type === 'promise' || binding.type === 'deferred' || binding.type === 'active';
    const value = isIndirect ? readBinding(r, binding) : binding;
    if (typeof value !== 'number' && value.type !== '...' && isFunction(value)) return value;
  }
  return undefined;
}

export function requireFunction(r: Interpreter, name: string, call: Call, env: Environment): RFunction {
  const fn = findFunction(r, name, env);
  return fn ?? fail(r, `could not find function "${name}"`, call, { kind: 'not-found', name, env });
}

export function assignVariable(r: Interpreter, env: Environment, name: string, value: Operand): void {
  const binding = env.guarded ? env.binding(name) : undefined;
  if (typeof binding !== 'object' || binding.type !== 'active') return env.define(name, value);
  if (env.isBindingLocked(name)) throw new RError(`cannot change value of locked binding for '${name}'`);
  r.call(binding.fn, [box(value)], null, r.globalEnv);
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
