// Assignment to a call, such as `names(x$a)[2] <- value`.
import {
  type Argument,
  Arguments,
  box,
  Call,
  entrust,
  type Environment,
  isChangeableIn,
  isOwnedBy,
  isVector,
  resolvedPromise,
  type RFunction,
  type RSymbol,
  type RValue,
  share,
} from '../../values';
import { applyFunction } from '../calls/apply';
import { withValues } from '../calls/arguments';
import { callInfo } from '../calls/call-info';
import { Invocation } from '../calls/invocation';
import {
  applyDefault,
  dispatchPrimitive,
  EagerPrimitive,
  evaluateArguments,
  invokePrimitive,
} from '../calls/primitives';
import { planOf, type Step } from '../calls/replacement-plan';
import { fail } from '../conditions/signalling';
import type { Interpreter } from '../core/interpreter';
import { assignTo, superHome, variableValue } from '../variables/variables';
import { functionOf } from './evaluate';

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
  if (result !== containers[0] && isVector(result)) r.tiers?.noteCopy(result.length);
  r.state.onReplace?.(containers[0], result);
  assignTo(r, home, name, result);
}

/** Reads the variable. A value that it alone holds stays marked so. */
function currentValue(r: Interpreter, variable: RSymbol, home: Environment, from: Environment): RValue {
  const binding = home.binding(variable.name) as RValue | undefined;
  return binding !== undefined && isChangeableIn(binding, home, variable.name)
    ? binding
    : box(variableValue(r, variable, from));
}

/** Whether `fn` is a primitive that will run on the values of its arguments, with no method to look for. */
function runsDirectly(fn: RFunction, container: RValue): fn is EagerPrimitive {
  if (!(fn instanceof EagerPrimitive) || fn.options.takesName) return false;
  return !container.isObject || fn.options.dispatch === undefined;
}

function getPart(r: Interpreter, { getter }: Step, container: RValue, env: Environment): RValue {
  share(container);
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
  const wasOwned = owner !== null && isOwnedBy(container, owner);
  share(value);
  share(container);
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
  entrust(container, wasOwned ? c : null);
  const result =
    promises === null
      ? invokePrimitive(c, fn, withValue(step, evaluateArguments(r, fn, step.setter, env, container), value))
      : applyDefault(c, fn, promises);
  share(container);
  return entrust(result, result === c.exclusive ? owner : null);
}
