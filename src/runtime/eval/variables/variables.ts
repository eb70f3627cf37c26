// Reading and writing variables as R code does.
import {
  type Argument,
  type Binding,
  box,
  Call,
  type Environment,
  findDots,
  isFunction,
  MISSING,
  missingMessage,
  NO_ARGUMENTS,
  type Operand,
  readShared,
  RError,
  type RFunction,
  type RSymbol,
  share,
} from '../../values';
import { errorCondition, fail, raise, raiseThrown } from '../conditions/signalling';
import { frameOf } from '../core/frame';
import type { Interpreter } from '../core/interpreter';
import { unobserved } from '../core/stop-points';
import { Lookup } from './lookup';
import { forcePromise } from './promises';

/** The value that a binding stands for. A missing argument gives `MISSING`. */
export function readBinding(r: Interpreter, binding: Binding): Operand {
  if (typeof binding === 'number') return binding;
  switch (binding.type) {
    case 'promise':
      return share(binding.value ?? forcePromise(r, binding));
    case 'deferred':
      return (binding.loaded ??= binding.isFetched ? binding.load() : unobserved(r, binding.load));
    case 'active':
      return r.apply(binding.fn, NO_ARGUMENTS, new Call(binding.fn, []), r.globalEnv);
    case '...':
      return MISSING;
    default:
      return readShared(binding);
  }
}

/** The call of the function that `env` belongs to, which R blames for a variable that it cannot read. */
function lexicalCall(r: Interpreter, env: Environment): Call | null {
  return frameOf(r.now.frame, env)?.call ?? null;
}

/** R binds `*tmp*` for the length of a complex assignment. Here it is found on the stack when asked for. */
export function replacementTarget(r: Interpreter, name: string, env: Environment): Binding | undefined {
  if (name !== '*tmp*') return undefined;
  for (let frame = r.now.frame; frame !== null; frame = frame.previous) {
    const first = frame.call.args.at(0);
    const isTarget = first?.type === 'symbol' && first.name === name;
    if (isTarget && isWithin(env, frame.caller)) return frame.args?.values[0];
  }
  return undefined;
}

function isWithin(env: Environment | null, outer: Environment): boolean {
  return env !== null && (env === outer || isWithin(env.parent, outer));
}

class SearchPathLookups {
  private readonly byName = new Map<string, Lookup>();

  of(name: string): Lookup {
    let lookup = this.byName.get(name);
    if (lookup === undefined) this.byName.set(name, (lookup = new Lookup(name)));
    return lookup;
  }
}

/** The next environment out that may bind `name`. The way along the search path is long, so it is remembered. */
function nextHome(r: Interpreter, env: Environment, name: string): Environment | null {
  if (env !== r.globalEnv || env.parent === null) return env.parent;
  return r.cached(SearchPathLookups).of(name).home(env.parent);
}

export function variableValue(r: Interpreter, variable: RSymbol, env: Environment): Operand {
  if (variable.dotsIndex > 0) return dotsElement(r, variable.dotsIndex, env);
  return readBinding(r, requireBinding(r, variable, env));
}

/** The nearest binding of a variable other than `..n`. It is an error if that cannot be read. */
export function requireBinding(r: Interpreter, variable: RSymbol, env: Environment): Binding {
  const { name } = variable;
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
  return binding;
}

function failMissing(r: Interpreter, name: string, call: Call | null): never {
  return raise(r, errorCondition(missingMessage(name), call, ['evalError', 'missingArgError']));
}

/** `..n`. */
export function dotsElement(r: Interpreter, n: number, env: Environment): Operand {
  const dots = findDots(env);
  const call = r.currentCall;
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
    if (binding === MISSING) fail(r, missingMessage(name), r.currentCall);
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

/** Assigns, and signals a refusal such as a locked binding in the current function, as R does. */
export function assignTo(r: Interpreter, env: Environment, name: string, value: Operand): void {
  try {
    assignVariable(r, env, name, value);
  } catch (thrown) {
    raiseThrown(r, thrown, r.currentCall);
  }
}

/** Where `<<-` in `env` assigns `name`. */
export function superHome(r: Interpreter, env: Environment, name: string): Environment {
  return env.parent?.where(name) ?? r.globalEnv;
}
