import { stringOrNa } from '../../coercion';
import {
  argumentNames,
  Arguments,
  box,
  Call,
  type Environment,
  expressionOf,
  isCallTo,
  type ArgumentNames,
  type FunctionCode,
  isEmptyArgument,
  MISSING,
  NULL,
  PromiseCode,
  RError,
  type RFunction,
  RPromise,
  type RValue,
  symbol,
} from '../../values';
import type { Invocation } from '../calls/invocation';
import { matchNames } from '../calls/match-arguments';
import { dispatchClasses } from '../core/classes';
import type { Dispatch, Frame } from '../core/frame';
import type { Interpreter } from '../core/interpreter';
import { forceArgument } from '../variables/promises';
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

/** For each argument, the code of the formal that it went to, or null for `...`. */
interface FormalCodes {
  readonly names: ArgumentNames;
  readonly codes: readonly (PromiseCode | null)[];
}

/** A method is nearly always called in the same way as the last time. */
const lastFormalCodes = new WeakMap<FunctionCode, FormalCodes>();

function formalCodes(code: FunctionCode, { names, length }: Arguments): FormalCodes['codes'] {
  const last = lastFormalCodes.get(code);
  if (last?.names === names && last.codes.length === length) return last.codes;
  const codes = Array.from(matchNames(code.formalNames, names, length), (formal) => {
    const name = code.formalNames[formal] ?? '...';
    return name === '...' ? null : new PromiseCode(symbol(name), null, 'argument');
  });
  lastFormalCodes.set(code, { names, codes });
  return codes;
}

/** A closure is given promises of this method's formals, which is what `substitute()` finds there. */
function formalsAsArguments({ fn, env }: Frame, args: Arguments): Arguments {
  if (fn.type !== 'closure') return args;
  const codes = formalCodes(fn.code, args);
  const values = args.values.map((argument, i) => {
    const code = codes[i];
    return code === null || argument === MISSING ? argument : new RPromise(code, env);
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

/** The extras that join the call: those with a name that it lacks. */
function addedTo({ names }: Call, extras: Arguments): Arguments {
  const isAdded = (_: unknown, i: number): boolean =>
    extras.nameAt(i) !== '' && !names?.includes(extras.nameAt(i));
  return new Arguments(extras.values.filter(isAdded), extras.names?.filter(isAdded) ?? null);
}

function extendedCall(call: Call, added: Arguments): Call {
  if (added.length === 0) return call;
  const names = [...(call.names ?? call.args.map(() => '')), ...(added.names ?? [])];
  return new Call(call.fn, [...call.args, ...added.values.map(expressionOf)], names, call.position);
}

/** The call as R code sees it. R keeps the very promises of added arguments there, so they show as values. */
export function callWithAddedValues(r: Interpreter, call: Call, { dispatch }: Frame): Call {
  const added = dispatch?.added?.values ?? [];
  if (added.length === 0) return call;
  const values = added.map((argument) => {
    const isBusy = argument instanceof RPromise && ['forcing', 'interrupted'].includes(argument.state);
    return isBusy || isEmptyArgument(argument) ? expressionOf(argument) : box(forceArgument(r, argument));
  });
  return call.withParts(call.fn, [...call.args.slice(0, -added.length), ...values]);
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
  const extras = c.lazyDots;
  const own =
    method.fn.type === 'closure'
      ? formalsAsArguments(frame, frame.args)
      : currentArguments(r, frame, frame.args);
  const added = extras.length === 0 ? extras : addedTo(frame.call, extras);
  const { object, group } = current;
  const dispatch = { generic: current.generic, object, remaining: method.remaining, group, methods, added };
  return box(
    callMethod(r, method, dispatch, withExtras(own, extras), extendedCall(frame.call, added), frame.caller),
  );
}
