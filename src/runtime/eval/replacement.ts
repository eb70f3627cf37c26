// Assignment to a call, such as `names(x$a)[2] <- value`.
import {
  type Argument,
  Arguments,
  Call,
  type Environment,
  isVector,
  NULL,
  type RFunction,
  type RSymbol,
  type RValue,
  symbol,
} from '../values';
import { applyFunction } from './apply';
import { assignTo, superHome } from './assignment';
import { callInfo } from './call-info';
import { fail } from './conditions';
import { functionOf } from './evaluate';
import type { Interpreter } from './interpreter';
import { Invocation } from './invocation';
import { box } from './operands';
import {
  applyDefault,
  dispatchPrimitive,
  EagerPrimitive,
  evaluateArguments,
  invokePrimitive,
  withDotsAsName,
  withValues,
} from './primitives';
import { resolvedPromise } from './promises';
import { variableValue } from './variables';

/** Only compiled code reads a vector without letting it escape, so copying one this long calls for compiling soon. */
const LARGE = 10000;

const TEMPORARY = symbol('*tmp*');

/** One level of the target: `f(x, i)` is read as `f(*tmp*, i)` and written as `f<-(*tmp*, i, value = )`. */
export interface Step {
  readonly target: Call;
  readonly getter: Call;
  /** Without its last argument, `value`. */
  readonly setter: Call;
  /** The names of its arguments, with `value`. */
  readonly setterNames: readonly string[];
}

export interface Plan {
  readonly variable: RSymbol;
  /** From the variable outwards. */
  readonly steps: readonly Step[];
}

function setterOf(fn: RValue): RValue | null {
  if (fn.type === 'symbol') return symbol(`${fn.name}<-`);
  if (fn.type !== 'language' || (fn.name !== '::' && fn.name !== ':::')) return null;
  const name = setterOf(fn.args[1]);
  return name === null ? null : fn.withParts(fn.fn, [fn.args[0], name]);
}

/** The plan of an assignment, or what is wrong with its target. */
export function planOf(assignment: Call): Plan | string {
  const steps: Step[] = [];
  let target = assignment.args[0];
  while (target.type === 'language') {
    const setter = setterOf(target.fn);
    if (setter === null) return 'invalid function in complex assignment';
    if (target.args.length === 0) return 'invalid (NULL) left side of assignment';
    const args = [TEMPORARY, ...(target.name === '$' ? withDotsAsName(target) : target).args.slice(1)];
    steps.unshift({
      target,
      getter: target.withParts(target.fn, args),
      setter: target.withParts(setter, args),
      setterNames: [...(target.names ?? args.map(() => '')), 'value'],
    });
    target = target.args[0];
  }
  if (target.type === 'symbol') return { variable: target, steps };
  return target === NULL
    ? 'invalid (NULL) left side of assignment'
    : 'target of assignment expands to non-language object';
}

export function replace(r: Interpreter, call: Call, env: Environment, isSuper: boolean, value: RValue): void {
  const plan = (callInfo(call).plan ??= planOf(call));
  if (typeof plan === 'string') return fail(r, plan, call);
  const { variable, steps } = plan;
  const { name } = variable;
  const home = isSuper ? superHome(r, env, name) : env;
  const containers = [currentValue(r, variable, home, isSuper ? (env.parent ?? env) : env)];
  for (let i = 0; i < steps.length - 1; i++) containers.push(getPart(r, steps[i], containers[i], env));
  let result = value;
  for (let i = steps.length - 1; i >= 0; i--) {
    const valueCode = i === steps.length - 1 ? call.args[1] : result;
    result = setPart(r, steps[i], containers[i], result, valueCode, call, env, i === 0 ? home : null);
  }
  if (result !== containers[0] && isVector(result) && result.length > LARGE) r.hotCount = 2;
  r.onReplace?.(containers[0], result);
  assignTo(r, home, name, result);
}

/** Reads the variable. A value that it alone holds stays marked so. */
function currentValue(r: Interpreter, variable: RSymbol, home: Environment, from: Environment): RValue {
  const binding = home.binding(variable.name) as RValue | undefined;
  return binding?.owner === home && home.isUnguarded(variable.name)
    ? binding
    : box(variableValue(r, variable, from));
}

/** Whether `fn` is a primitive that will run on the values of its arguments, with no method to look for. */
function runsDirectly(fn: RFunction, container: RValue): fn is EagerPrimitive {
  if (!(fn instanceof EagerPrimitive) || fn.options.takesName) return false;
  return !container.isObject || fn.options.dispatch === undefined;
}

function getPart(r: Interpreter, { getter }: Step, container: RValue, env: Environment): RValue {
  container.owner = null;
  const fn = functionOf(r, getter, env);
  if (!runsDirectly(fn, container))
    return box(applyFunction(r, fn, withValues(r, getter, env, [container]), getter, env));
  const args = evaluateArguments(r, fn, getter, env, container);
  return invokePrimitive(new Invocation(r, getter, env, null), fn, args);
}

/** The call that a replacement function sees. */
function setterCall({ setter, setterNames }: Step, value: RValue): Call {
  return new Call(setter.fn, [...setter.args, value], setterNames, setter.position);
}

function withValue({ setterNames }: Step, { values, names }: Arguments, value: Argument): Arguments {
  const hasOwnNames = values.length + 1 === setterNames.length && names === null;
  return new Arguments(
    [...values, value],
    hasOwnNames ? setterNames : [...(names ?? values.map(() => '')), 'value'],
  );
}

function setterFunction(r: Interpreter, { setter }: Step, assignment: Call, env: Environment): RFunction {
  if (setter.name === null) return functionOf(r, setter, env);
  return r.findFunction(setter.name, env) ?? fail(r, `could not find function "${setter.name}"`, assignment);
}

/** Calls the replacement function. The result has `owner` for its owner if nothing else can reach it. */
function setPart(
  r: Interpreter,
  step: Step,
  container: RValue,
  value: RValue,
  valueCode: RValue,
  assignment: Call,
  env: Environment,
  owner: object | null,
): RValue {
  const fn = setterFunction(r, step, assignment, env);
  const wasOwned = owner !== null && container.owner === owner;
  value.owner = null;
  container.owner = null;
  let promises: Arguments | null = null;
  if (!runsDirectly(fn, container)) {
    promises = withValue(
      step,
      withValues(r, step.setter, env, [container]),
      resolvedPromise(valueCode, value),
    );
    if (!(fn instanceof EagerPrimitive))
      return box(applyFunction(r, fn, promises, setterCall(step, value), env));
    const dispatched = container.isObject
      ? dispatchPrimitive(r, fn, promises, setterCall(step, value), env)
      : undefined;
    if (dispatched !== undefined) return box(dispatched);
  }
  const c = new Invocation(r, assignment, env, null);
  // If a subscript reads the variable, it clears this mark.
  container.owner = wasOwned ? c : null;
  const result =
    promises === null
      ? invokePrimitive(c, fn, withValue(step, evaluateArguments(r, fn, step.setter, env, container), value))
      : applyDefault(c, fn, promises);
  container.owner = null;
  result.owner = result === c.exclusive ? owner : null;
  return result;
}
