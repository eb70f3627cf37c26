// R's primitives: functions that have no frame.
import { parseFormals } from '../../syntax/parsing/parser';
import {
  type Argument,
  Arguments,
  borrow,
  box,
  type Call,
  DOTS,
  endLook,
  type Environment,
  expressionOf,
  giveBack,
  isAtomic,
  isCode,
  isEmptyArgument,
  isMissing,
  keepingOwners,
  MISSING,
  missingMessage,
  type Operand,
  Primitive,
  RError,
  type RFunction,
  type RValue,
  share,
  string,
} from '../../values';
import { fail, raiseThrown } from '../conditions/signalling';
import type { Interpreter } from '../core/interpreter';
import { isBareVariable, ownedSubject, peekVariable } from '../variables/looking';
import { forceArgument } from '../variables/promises';
import { promiseArguments, spliceDots, withDotsAsName, withValues } from './arguments';
import { runBody } from './builtins';
import { callInfo } from './call-info';
import type { Body, PrimitiveDefinition, PrimitiveOptions, SpecialBody, SpecialDefinition } from './define';
import { Invocation, NO_VALUES } from './invocation';
import { Placements } from './placement';

/** The specials that keep no environment or promise. */
const DISCREET_SPECIALS: ReadonlySet<string> = new Set(
  '{ if for while repeat break next return && || <- = <<- switch on.exit UseMethod missing quote substitute :: :::'.split(
    ' ',
  ),
);

export class Special extends Primitive {
  readonly type = 'special';
  readonly body: SpecialBody;
  readonly mayExpose: boolean;

  constructor({ name, signature, body }: SpecialDefinition) {
    super(name, signature);
    this.body = body;
    this.mayExpose = !DISCREET_SPECIALS.has(name);
  }
}

/** A primitive whose body takes evaluated arguments. */
export class EagerPrimitive extends Primitive {
  readonly type: 'builtin' | 'special';
  readonly body: Body;
  readonly options: PrimitiveOptions;
  readonly formals: readonly string[];
  readonly dotsIndex: number;
  readonly placements: Placements;
  /** For each formal: its default, `MISSING` if it is optional, or null if it is required. */
  readonly fallbacks: readonly (RValue | null)[];

  constructor({ name, signature, body, options }: PrimitiveDefinition) {
    super(name, options.isSyntax ? null : (options.shownSignature ?? signature));
    const { names, defaults } = parseFormals(signature);
    this.type = options.isSpecial ? 'special' : 'builtin';
    this.body = body;
    this.options = options;
    this.formals = names;
    this.dotsIndex = names.indexOf('...');
    this.placements = new Placements(names);
    this.fallbacks = defaults.map((value, i) =>
      value !== MISSING || options.optional?.includes(names[i]) ? value : null,
    );
  }
}

/** Whether a function takes its arguments from the call as they are written there, `...` too. */
export function readsItsCall(fn: RFunction): boolean {
  if (fn instanceof EagerPrimitive) return fn.options.takesName ?? false;
  return fn.type === 'special' && fn.name !== 'switch';
}

const isObject = (value: Argument): boolean => (value as RValue).isObject;

export function callPrimitive(r: Interpreter, fn: EagerPrimitive, call: Call, env: Environment): Operand {
  const { dispatch, takesName } = fn.options;
  const operated = dispatch === 'Ops' ? r.tiers?.operate(call, env) : undefined;
  if (operated !== undefined) return operated;
  if (takesName) return applyPrimitive(r, fn, promiseArguments(r, withDotsAsName(call), env), call, env);
  const isLazy = isLazyGeneric(fn) && call.args.length > 0;
  if (isLazy && call.args[0] === DOTS)
    return applyPrimitive(r, fn, promiseArguments(r, call, env), call, env);
  const subject = fn.options.isPure ? (call.args.at(0) ?? MISSING) : MISSING;
  if (subject !== MISSING && subject !== DOTS && isBareVariable(r, subject, call.argPosition(0)))
    return lookAt(r, fn, call, env, box(peekVariable(r, subject, call.argPosition(0), env)));
  const traced = r.now.observer?.tracer && TRACED_LOOKS.has(fn.name) ? ownedSubject(call, env) : undefined;
  if (traced !== undefined) return lookWhileTraced(r, fn, call, env, traced);
  return callOnFirst(r, fn, call, env, isLazy ? r.evaluateArgument(call, 0, env) : undefined);
}

/** The methods of `[` get their other arguments unevaluated. */
function isLazyGeneric(fn: EagerPrimitive): boolean {
  return fn.options.dispatch === 'first' && fn.type === 'special';
}

/** Leaves the first argument to its variable, unless the result holds something of it. */
function lookAt(r: Interpreter, fn: EagerPrimitive, call: Call, env: Environment, first: RValue): Operand {
  const owner = borrow(first);
  const result = callOnFirst(r, fn, call, env, first);
  endLook(first, result);
  giveBack(first, owner);
  return result;
}

/** A tracer shares all that it sees, so without these a traced loop would copy its vector in each pass. */
const TRACED_LOOKS: ReadonlySet<string> = new Set(['[', '[[', 'length']);

function lookWhileTraced(
  r: Interpreter,
  fn: EagerPrimitive,
  call: Call,
  env: Environment,
  vector: RValue,
): Operand {
  keepingOwners(() => r.evaluateArgument(call, 0, env));
  const owner = borrow(vector);
  const result = box(callOnFirst(r, fn, call, env, vector));
  if (isAtomic(result) && result.length === 1) giveBack(vector, owner);
  else share(vector);
  return result;
}

/** `first` is the value of the first argument, if that is known. */
function callOnFirst(
  r: Interpreter,
  fn: EagerPrimitive,
  call: Call,
  env: Environment,
  first?: RValue,
): Operand {
  if (first?.isObject && isLazyGeneric(fn))
    return applyPrimitive(r, fn, withValues(r, call, env, [first]), call, env);
  return callOnValues(r, fn, evaluateArguments(r, fn, call, env, first), call, env);
}

/** Calls a primitive on the values of the arguments of `call`. */
function callOnValues(
  r: Interpreter,
  fn: EagerPrimitive,
  args: Arguments,
  call: Call,
  env: Environment,
): Operand {
  if (fn.options.dispatch !== undefined && args.values.some(isObject)) {
    return applyPrimitive(r, fn, withValues(r, call, env, args.values as RValue[]), call, env);
  }
  return invokePrimitive(new Invocation(r, call, env, null), fn, args);
}

/** `first` is the value of the first argument, if that is known. */
export function evaluateArguments(
  r: Interpreter,
  fn: EagerPrimitive,
  call: Call,
  env: Environment,
  first?: RValue,
): Arguments {
  const { emptyDots } = fn.options;
  const written = (index: number): RValue => {
    if (index === 0 && first !== undefined) return first;
    const arg = call.args[index];
    if (arg === MISSING && !emptyDots) fail(r, `argument ${index + 1} is empty`, call);
    if (arg === MISSING || (emptyDots && arg.type === 'symbol' && isMissing(arg, env, 1))) return MISSING;
    return r.evaluateArgument(call, index, env);
  };
  if (callInfo(call).hasDots) return spliceDots(r, call, env, written, (element) => valueOf(r, fn, element));
  const values: RValue[] = [];
  for (let i = 0; i < call.args.length; i++) values.push(written(i));
  return new Arguments(values, call.names);
}

function valueOf(r: Interpreter, fn: EagerPrimitive, argument: Argument): RValue {
  if (argument === MISSING && !fn.options.emptyDots)
    fail(r, 'argument is missing, with no default', r.currentCall);
  return fn.options.emptyDots && isEmptyArgument(argument) ? MISSING : box(forceArgument(r, argument));
}

/** Calls a primitive on promises, by way of a method if there is one. */
export function applyPrimitive(
  r: Interpreter,
  fn: EagerPrimitive,
  args: Arguments,
  call: Call,
  env: Environment,
): Operand {
  return (
    dispatchPrimitive(r, fn, args, call, env) ?? applyDefault(new Invocation(r, call, env, null), fn, args)
  );
}

export function dispatchPrimitive(
  r: Interpreter,
  fn: EagerPrimitive,
  args: Arguments,
  call: Call,
  env: Environment,
): Operand | undefined {
  const { dispatch, generic = fn.name } = fn.options;
  if (dispatch === undefined) return undefined;
  return r.dispatch(generic, dispatch, withNameAsString(r, fn, args, call), call, env);
}

/** Calls a primitive on promises, with no dispatch. */
export function applyDefault(c: Invocation, fn: EagerPrimitive, args: Arguments): RValue {
  const values = withNameAsString(c.r, fn, args, c.call).values.map((argument) => valueOf(c.r, fn, argument));
  return invokePrimitive(c, fn, new Arguments(values, args.names));
}

function withNameAsString(r: Interpreter, fn: EagerPrimitive, args: Arguments, call: Call): Arguments {
  if (!fn.options.takesName || args.length < 2) return args;
  const name = expressionOf(args.values[1]);
  if (name.type !== 'symbol' && name.type !== 'character')
    fail(r, `invalid subscript type '${name.type}'`, call);
  const values = args.values.slice();
  values[1] = name.type === 'symbol' ? string(name.name) : name;
  return new Arguments(values, args.names);
}

/** Runs the body on values, and signals what it throws. */
export function invokePrimitive(c: Invocation, fn: EagerPrimitive, args: Arguments): RValue {
  const tracer = c.r.now.observer?.tracer;
  return tracer?.primitive
    ? tracer.primitive(fn, args, c.env, runPrimitive.bind(null, c, fn, args))
    : runPrimitive(c, fn, args);
}

function runPrimitive(c: Invocation, fn: EagerPrimitive, args: Arguments): RValue {
  try {
    return runBody(c, fn.body, matchValues(c, fn, args), fn.options);
  } catch (thrown) {
    return raiseThrown(c.r, thrown, c.call);
  }
}

function matchValues(c: Invocation, fn: EagerPrimitive, args: Arguments): readonly RValue[] {
  const { formals, dotsIndex, options } = fn;
  const supplied = args.values as readonly RValue[];
  const isPositional = args.names === null || options.positional === true;
  if (dotsIndex < 0 && isPositional && supplied.length === formals.length) return supplied;
  if (dotsIndex === 0 && formals.length === 1) {
    c.dots = supplied;
    c.dotNames = isPositional ? null : args.names;
    return NO_VALUES;
  }
  if (dotsIndex < 0) checkCount(fn, args);
  const matched = isPositional && args.names !== null ? new Arguments(supplied) : args;
  const placement = fn.placements.known(matched) ?? fn.placements.match(matched);
  const values: RValue[] = [];
  for (let i = 0; i < formals.length; i++) {
    if (i === dotsIndex) continue;
    const value = placement.argumentFor(i, matched) as RValue;
    values.push(value === MISSING ? fallbackValue(c.r, fn, i) : value);
  }
  if (dotsIndex >= 0) {
    const dots = placement.dotsOf(matched);
    c.dots = dots.values as readonly RValue[];
    c.dotNames = dots.names;
  }
  return values;
}

function fallbackValue(r: Interpreter, { formals, fallbacks }: EagerPrimitive, formal: number): RValue {
  const fallback = fallbacks[formal];
  if (fallback === null) throw new RError(missingMessage(formals[formal]));
  return isCode(fallback) && fallback !== MISSING ? r.evaluate(fallback, r.baseEnv) : fallback;
}

function checkCount({ name, formals, fallbacks, options }: EagerPrimitive, args: Arguments): void {
  if (options.dispatch === 'Ops' && formals.length === 2 && (args.length < 1 || args.length > 2)) {
    throw new RError(`operator needs ${fallbacks[1] === null ? '' : 'one or '}two arguments`);
  }
  const isFixed = fallbacks.every((fallback) => fallback === null);
  if (isFixed && args.length !== formals.length) {
    const count = `${args.length} argument${args.length === 1 ? '' : 's'}`;
    throw new RError(`${count} passed to '${name}' which requires ${formals.length}`);
  }
  if (formals.length === 1 && !formals[0].startsWith(args.nameAt(0) ?? '')) {
    throw new RError(`supplied argument name '${args.nameAt(0)}' does not match '${formals[0]}'`);
  }
}
