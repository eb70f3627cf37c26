import { stringOrNa } from '../../coercion';
import {
  argumentNames,
  Arguments,
  box,
  Call,
  type Environment,
  expressionOf,
  isCallTo,
  MISSING,
  NULL,
  RError,
  type RFunction,
  type RValue,
} from '../../values';
import type { Invocation } from '../calls/invocation';
import { matchNames } from '../calls/match-arguments';
import { dispatchClasses } from '../core/classes';
import type { Dispatch, Frame } from '../core/frame';
import type { Interpreter } from '../core/interpreter';
import { callMethod } from './method-call';
import { findMethod, type FoundMethod, selectMethod } from './method-lookup';
import { dispatchObject } from './use-method';

function genericNamed(generic: RValue): string {
  const name = stringOrNa(generic);
  if (name === null) throw new RError("invalid 'generic' argument");
  return name;
}

/** For a method that was called by its own name, what dispatch would have recorded. */
function inferDispatch(r: Interpreter, frame: Frame, generic: RValue): Dispatch {
  const object = dispatchObject(r, frame);
  const classes = dispatchClasses(r, object);
  const { fn } = frame.call;
  const callee = fn.type === 'language' ? fn.args.at(-1) : fn;
  const name = callee?.type === 'symbol' ? callee.name : '';
  const index = classes.findIndex((className) => name.endsWith(`.${className}`));
  const stem = index >= 0 ? name.slice(0, -classes[index].length - 1) : name.split('.')[0];
  if (generic === NULL && stem === '') throw new RError("'NextMethod' called from an anonymous function");
  const genericName = generic === NULL ? stem : genericNamed(generic);
  return { generic: genericName, object, remaining: classes.slice(index + 1), group: null, methods: null };
}

/** The arguments as they are now: the next method sees what this one has assigned to its formals. */
function currentArguments(r: Interpreter, { fn, env }: Frame, args: Arguments): Arguments {
  if (fn.type !== 'closure') return args;
  const { formalNames } = fn.code;
  if (args.length === 1 && env.slots[0] === args.values[0]) return args;
  const formals = matchNames(formalNames, args.names, args.length);
  const values = args.values.map((argument, i) => {
    const name = formalNames[formals[i]] ?? '...';
    const isUnchanged = name === '...' || argument === MISSING || env.binding(name) === argument;
    return isUnchanged ? argument : (r.get(env, name) ?? argument);
  });
  return new Arguments(values, args.names);
}

/** Named extras replace the arguments of the same name, and the rest come last. */
function withExtras(args: Arguments, extras: Arguments): Arguments {
  if (extras.length === 0) return args;
  const values = [...args.values];
  const names = values.map((_, i) => args.nameAt(i));
  extras.values.forEach((value, i) => {
    const name = extras.nameAt(i);
    const existing = name === '' ? -1 : names.indexOf(name);
    values[existing < 0 ? values.length : existing] = value;
    if (existing < 0) names.push(name);
  });
  return new Arguments(values, argumentNames(names));
}

/** Any other generic would only dispatch again. */
function hasInternalDefault(fn: RFunction): boolean {
  return fn.type !== 'closure' || (fn.env.name === 'namespace:base' && !isCallTo(fn.code.body, 'UseMethod'));
}

function followingMethod(
  r: Interpreter,
  { generic, group, remaining }: Dispatch,
  env: Environment,
): FoundMethod {
  const found = selectMethod(r, generic, group, remaining, env);
  if (found !== undefined) return found;
  const fallback = findMethod(r, generic, 'default', env);
  if (fallback !== undefined) return { fn: fallback, name: `${generic}.default`, remaining: [] };
  const internal = r.findFunction(generic, r.baseNamespace);
  if (internal === undefined || !hasInternalDefault(internal)) throw new RError('no method to invoke');
  return { fn: internal, name: generic, remaining: [] };
}

export function nextMethod(c: Invocation, generic: RValue): RValue {
  const { r } = c;
  const frame = c.callingFrame;
  if (frame === null) throw new RError("'NextMethod' called from outside a function");
  if (frame.args === null) throw new RError('NextMethod called from outside a method dispatch');
  const current = frame.dispatch ?? inferDispatch(r, frame, generic);
  const method = followingMethod(r, current, c.env);
  const methods = current.methods?.map((name) => (name === '' ? '' : method.name)) ?? null;
  const args = withExtras(frame.args, c.lazyDots);
  const updated = withExtras(currentArguments(r, frame, frame.args), c.lazyDots);
  const { fn, position } = frame.call;
  const call =
    args === frame.args ? frame.call : new Call(fn, args.values.map(expressionOf), args.names, position);
  return box(
    callMethod(r, method, { ...current, remaining: method.remaining, methods }, updated, call, frame.caller),
  );
}
