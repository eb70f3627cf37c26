import {
  builtin,
  type Definition,
  dispatchClasses,
  type Interpreter,
  type Invocation,
  special,
} from '../../../eval';
import type { Flow } from '../../../eval/evaluate';
import { type Dispatch, type Frame, frameOf } from '../../../eval/frame';
import { Return } from '../../../eval/jumps';
import { matchNames } from '../../../eval/match-arguments';
import { callMethod } from '../../../eval/method-call';
import { box } from '../../../eval/operands';
import { expressionOf } from '../../../eval/promises';
import { findMethod, type FoundMethod, selectMethod } from '../../../eval/s3';
import {
  argumentNames,
  Arguments,
  Call,
  type Environment,
  isCallTo,
  isFunction,
  MISSING,
  NO_ARGUMENTS,
  NULL,
  RError,
  type RFunction,
  type RValue,
} from '../../../values';
import { environmentArgument, stringArgument } from '../../support/arguments';
import { callingFrame } from './frames';

/** What was supplied for the first formal, however the function has changed it since. */
function dispatchObject(r: Interpreter, { fn, args, env }: Frame): RValue {
  if (args === null || fn.type !== 'closure') return NULL;
  const { formalNames } = fn.code;
  const index = args.names === null ? 0 : matchNames(formalNames, args.names, args.length).indexOf(0);
  const argument = args.values[Math.max(index, 0)];
  if (argument !== undefined && argument !== MISSING) return r.force(argument);
  const fallback = formalNames.length > 0 ? r.get(env, formalNames[0]) : undefined;
  return fallback === undefined || fallback === MISSING ? NULL : fallback;
}

const DEFAULT_CLASS = ['default'];

function chooseMethod(
  r: Interpreter,
  generic: string,
  classes: readonly string[],
  frame: Frame,
): FoundMethod | undefined {
  const found = selectMethod(r, generic, null, classes, frame.caller);
  return found ?? selectMethod(r, generic, null, DEFAULT_CLASS, frame.caller);
}

function useMethod(r: Interpreter, call: Call, env: Environment): Flow {
  const frame = frameOf(r.frame, env);
  if (call.args.length === 0) r.fail("there must be a 'generic' argument", call);
  const name = r.evaluate(call.args[0], env);
  if (name.type !== 'character' || name.length !== 1)
    return r.fail("'generic' argument must be a character string", call);
  if (frame === null && r.frame !== null) r.fail("'UseMethod' used in an inappropriate fashion", call);
  if (frame === null) return r.fail('UseMethod called from outside a function', call);
  const generic = name.at(0) ?? 'NA';
  const object = call.args.length > 1 ? r.evaluate(call.args[1], env) : dispatchObject(r, frame);
  const classes = dispatchClasses(r, object);
  const method = chooseMethod(r, generic, classes, frame);
  if (method === undefined) {
    const shown = classes.length === 1 ? classes[0] : `c('${classes.join("', '")}')`;
    return r.fail(`no applicable method for '${generic}' applied to an object of class "${shown}"`, call);
  }
  const dispatch = { generic, object, remaining: method.remaining, group: null, methods: null };
  return new Return(
    env,
    callMethod(r, method, dispatch, frame.args ?? NO_ARGUMENTS, frame.call, frame.caller),
  );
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
  const genericName = generic === NULL ? stem : stringArgument(generic, 'generic');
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

function nextMethod(c: Invocation, generic: RValue): RValue {
  const { r } = c;
  const frame = callingFrame(c);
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

export const s3: Definition[] = [
  special('UseMethod', 'generic, object', useMethod),

  builtin('NextMethod', 'generic = NULL, object = NULL, ...', nextMethod, {
    lazy: ['object', '...'],
    visibility: 'as-left',
  }),

  builtin(
    'registerS3method',
    'genname, class, method, envir = parent.frame()',
    (c, genname, className, method, envir) => {
      const env = environmentArgument(envir, 'envir');
      const fn =
        method.type === 'character' ? c.r.findFunction(stringArgument(method, 'method'), env) : method;
      if (fn === undefined || !isFunction(fn)) throw new RError('bad method');
      c.r.s3Methods.define(`${stringArgument(genname, 'genname')}.${stringArgument(className, 'class')}`, fn);
      return NULL;
    },
    { visibility: 'invisible' },
  ),

  builtin('.registeredS3Methods', '', (c) => c.r.s3Methods),
];
