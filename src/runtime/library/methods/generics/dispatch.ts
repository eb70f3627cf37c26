// Calling S4 methods: from a generic, from a primitive, and from another method.
import {
  callFormalMethod,
  type Frame,
  frameOf,
  type Interpreter,
  type Invocation,
  matchNames,
  messageOf,
} from '../../../eval/native';
import {
  type Argument,
  Arguments,
  Call,
  classOf,
  type Environment,
  FALSE,
  heldByCompanion,
  isEmptyArgument,
  isMissing,
  MISSING,
  NO_ARGUMENTS,
  RError,
  resolvedPromise,
  type RFunction,
  RPromise,
  type RValue,
  S4Object,
  string,
  symbol,
  withClass,
} from '../../../values';
import { ShownCalls } from '../../base/conditions/shown-frames';
import { stringArgument } from '../../support/arguments';
import { dispatchNames, type Lineage } from '../classes/class-table';
import { type Generic, type Method, MethodTable, rankMethods, rivalsOfBest } from './method-table';

/** A method that is running. */
interface Running {
  readonly generic: Generic;
  readonly frame: Frame;
  /** The methods that apply, and this one's place among them. */
  readonly ranked: readonly Method[];
  readonly rank: number;
}

class RunningMethods {
  readonly stack: Running[] = [];
}

/** The defaults of this package's own generics, as the namespace names them. */
const BUILT_IN_DEFAULTS = new Map([
  ['show', '.showDefault'],
  ['initialize', '.initializeDefault'],
  ['cbind2', '.cbindDefault'],
  ['rbind2', '.rbindDefault'],
]);

function builtInDefault(r: Interpreter, name: string): RFunction | undefined {
  const defaultName = BUILT_IN_DEFAULTS.get(name);
  if (defaultName === undefined) return undefined;
  return r.findFunction(defaultName, r.get(r.namespaces, 'methods') as Environment);
}

function noteAmbiguity(
  r: Interpreter,
  { name }: Generic,
  ranked: readonly Method[],
  lineages: Lineage[],
): void {
  const rivals = rivalsOfBest(ranked, lineages);
  if (rivals.length === 0) return;
  const label = ({ signature }: Method): string => lineages.map((_, i) => signature[i] ?? 'ANY').join('#');
  const target = lineages.map((lineage) => [...lineage.keys()][0]).join('#');
  const note =
    `Note: method with signature ‘${label(ranked[0])}’ chosen for function ‘${name}’,\n` +
    ` target signature ‘${target}’.\n` +
    ` ${rivals.map((rival) => `"${label(rival)}"`).join(', ')} would also be valid`;
  r.call('message', [string(note)]);
}

/** `MISSING` stands for an argument that was left out. */
function applicableMethods(r: Interpreter, generic: Generic, values: readonly RValue[]): readonly Method[] {
  let key = '';
  for (const value of values) {
    const names = value === MISSING ? ['missing'] : dispatchNames(value);
    const part = names.length === 1 ? names[0] : names.join('\u0001');
    key = key === '' ? part : `${key}#${part}`;
  }
  const table = r.state.part(MethodTable);
  let ranked = table.choicesOf(generic).get(key);
  if (ranked === undefined) {
    const { classes } = table;
    const lineages = values.map((value) =>
      value === MISSING ? classes.lineage('missing') : classes.lineageOf(value),
    );
    const fallback = builtInDefault(r, generic.name);
    const defined = rankMethods(generic, lineages);
    noteAmbiguity(r, generic, defined, lineages);
    ranked = [...defined, ...(fallback ? [{ fn: fallback, signature: [], home: r.baseNamespace }] : [])];
    table.noteChoice(generic, key, ranked);
  }
  return ranked;
}

function runMethod(
  r: Interpreter,
  { generic, ranked, rank }: Omit<Running, 'frame'>,
  args: Arguments,
  call: Call,
  caller: Environment,
): RValue {
  const fn = ranked.at(rank)?.fn ?? r.findFunction(generic.name, r.baseNamespace);
  if (fn === undefined) throw new RError('no next method available');
  const { stack } = r.state.part(RunningMethods);
  const { length } = stack;
  try {
    return callFormalMethod(r, fn, generic.name, args, call, caller, (frame) =>
      stack.push({ generic, frame, ranked, rank }),
    );
  } finally {
    if (stack.length > length) stack.pop();
  }
}

function signatureValue(r: Interpreter, env: Environment, formal: string): RValue {
  if (formal !== '...') return isMissing(symbol(formal), env) ? MISSING : (r.get(env, formal) ?? MISSING);
  const { values } = env.binding('...') as Arguments;
  if (values.length === 0) return MISSING;
  // A method for the dots must suit them all, so the nearest class that they share decides.
  const { classes } = r.state.part(MethodTable);
  const dots = values.map((value) => r.force(value));
  const shared = [...classes.lineageOf(dots[0]).keys()].find((name) =>
    dots.every((x) => classes.is(x, name)),
  );
  return withClass(new S4Object(), shared ?? 'ANY');
}

/** An error in one of these arguments says that it came from choosing a method. */
function signatureValues(r: Interpreter, { name, signature, width }: Generic, env: Environment): RValue[] {
  const values: RValue[] = [];
  const outer = r.now.handlers;
  const handle = (condition: RValue): never => {
    const place = `the argument '${signature[values.length]}' in selecting a method for function '${name}'`;
    return r.fail(
      `error in evaluating ${place}: ${messageOf(r, condition)}`,
      r.cached(ShownCalls).errorHandler,
    );
  };
  r.now.handlers = { className: 'error', handle, isExiting: false, next: outer, outer };
  try {
    while (values.length < (width || 1)) values.push(signatureValue(r, env, signature[values.length]));
    return values;
  } finally {
    r.now.handlers = outer;
  }
}

export function standardGeneric(c: Invocation, name: RValue): RValue {
  const { r, env } = c;
  const generic = r.state.part(MethodTable).generic(stringArgument(name, 'f'));
  const frame = frameOf(r.now.frame, env);
  if (frame === null) {
    throw new RError(
      `call to standardGeneric("${generic.name}") apparently not from the body of that generic function`,
    );
  }
  const values = signatureValues(r, generic, env);
  const { classes } = r.state.part(MethodTable);
  if (BUILT_IN_DEFAULTS.has(generic.name) && values.some((value) => classes.isForeignObject(value)))
    return r.companion.apply(frame.fn, frame.args ?? NO_ARGUMENTS, frame.call, frame.caller);
  const ranked = applicableMethods(r, generic, values);
  if (ranked.length === 0) {
    const shown = values.map(
      (x, i) => `${generic.signature[i]} = "${x === MISSING ? 'missing' : classOf(x)[0]}"`,
    );
    const subject = `function ‘${generic.name}’ for signature ‘${shown.join(', ')}’`;
    r.fail(`unable to find an inherited method for ${subject}`, null);
  }
  const isStandard = frame.fn.type === 'closure' && frame.fn.code.body === c.call;
  const args = isStandard ? (frame.args ?? NO_ARGUMENTS) : currentArguments(r, frame);
  return runMethod(r, { generic, ranked, rank: 0 }, args, frame.call, frame.caller);
}

/** The companion has the methods for its own classes, and ours as well. */
export function dispatchInCompanion(
  r: Interpreter,
  name: string,
  args: Arguments,
  call: Call,
  env: Environment,
): RValue | undefined {
  if (!r.companion.isRunning) return undefined;
  const { classes } = r.state.part(MethodTable);
  const isForeign = (argument: Argument): boolean => {
    const value = argument instanceof RPromise ? argument.value : argument;
    return typeof value === 'object' && classes.isForeignObject(value);
  };
  if (!args.values.slice(0, 2).some(isForeign)) return undefined;
  return r.companion.apply(r.get(r.baseNamespace, name) as RValue, args, call, env);
}

export function dispatchPrimitive(
  r: Interpreter,
  generic: Generic,
  args: Arguments,
  call: Call,
  env: Environment,
): RValue | undefined {
  if (generic.width === 0) return undefined;
  const places = matchNames(generic.formals, args.names, args.length);
  const values = generic.signature.slice(0, generic.width).map((formal) => {
    const argument = args.values[places.indexOf(generic.formals.indexOf(formal))] ?? MISSING;
    return isEmptyArgument(argument) ? MISSING : r.force(argument);
  });
  const ranked = applicableMethods(r, generic, values);
  if (ranked.length === 0) return undefined;
  const lacksNaRm = generic.formals.includes('na.rm') && !args.names?.includes('na.rm');
  const complete = lacksNaRm
    ? new Arguments([...args.values, FALSE], [...args.values.map((_, i) => args.nameAt(i)), 'na.rm'])
    : args;
  return runMethod(r, { generic, ranked, rank: 0 }, complete, call, env);
}

/** The arguments of a frame, with the values that its formals have now. */
function currentArguments(r: Interpreter, { fn, env, args }: Frame): Arguments {
  if (args === null || fn.type !== 'closure') return args ?? NO_ARGUMENTS;
  const { formalNames } = fn.code;
  const places = matchNames(formalNames, args.names, args.length);
  const values = args.values.map((argument, i) => {
    const name = formalNames[places[i]] ?? '...';
    if (name === '...' || argument === MISSING || env.binding(name) === argument) return argument;
    return resolvedPromise(symbol(name), r.get(env, name) ?? MISSING);
  });
  return new Arguments(values, args.names);
}

/** The method whose code made this call, perhaps from a function defined within it. */
function callingMethod(c: Invocation, name: string): Running {
  const { stack } = c.r.state.part(RunningMethods);
  for (let env: Environment | null = c.env; env !== null && !env.isTopLevel; env = env.parent) {
    // A method with arguments of its own runs in `.local()`, which its stored form calls.
    const home = env.call?.name === '.local' ? frameOf(c.r.now.frame, env)?.caller : env;
    for (let i = stack.length - 1; i >= 0; i--) if (stack[i].frame.env === home) return stack[i];
  }
  // The companion may have chosen the method.
  if (c.r.companion.isRunning) throw heldByCompanion('a method');
  throw new RError(`${name}() called from outside a method dispatch`);
}

export function callNextMethod(c: Invocation): RValue {
  const { generic, ranked, rank, frame } = callingMethod(c, 'callNextMethod');
  const isImplicit = c.call.args.length === 0;
  const args = isImplicit ? currentArguments(c.r, frame) : c.lazyDots;
  const call = isImplicit ? frame.call : new Call(symbol('.nextMethod'), c.call.args, c.call.names);
  return runMethod(c.r, { generic, ranked, rank: rank + 1 }, args, call, c.env);
}

export function callGeneric(c: Invocation): RValue {
  const { generic, frame } = callingMethod(c, 'callGeneric');
  const fn = c.r.findFunction(generic.name, c.env);
  if (fn === undefined) throw new RError(`could not find function "${generic.name}"`);
  const isImplicit = c.call.args.length === 0;
  const { args, names } = isImplicit ? frame.call : c.call;
  const call = new Call(symbol(generic.name), args, names);
  return c.r.apply(fn, isImplicit ? currentArguments(c.r, frame) : c.lazyDots, call, c.env);
}
