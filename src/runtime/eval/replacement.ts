// Assignment to a call, such as `names(x$a)[2] <- value`.
import {
  Arguments,
  Call,
  type Environment,
  isVector,
  NULL,
  type RFunction,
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
import { applyDefault, dispatchPrimitive, EagerPrimitive, withDotsAsName, withValues } from './primitives';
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
}

export interface Plan {
  readonly name: string;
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
    });
    target = target.args[0];
  }
  if (target.type === 'symbol') return { name: target.name, steps };
  return target === NULL
    ? 'invalid (NULL) left side of assignment'
    : 'target of assignment expands to non-language object';
}

export function replace(r: Interpreter, call: Call, env: Environment, isSuper: boolean, value: RValue): void {
  const plan = (callInfo(call).plan ??= planOf(call));
  if (typeof plan === 'string') return fail(r, plan, call);
  const { name, steps } = plan;
  const home = isSuper ? superHome(r, env, name) : env;
  const containers = [currentValue(r, name, home, isSuper ? (env.parent ?? env) : env)];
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
function currentValue(r: Interpreter, name: string, home: Environment, from: Environment): RValue {
  const binding = home.binding(name) as RValue | undefined;
  return binding?.owner === home && home.isUnguarded(name)
    ? binding
    : box(variableValue(r, symbol(name), from));
}

export function getPart(r: Interpreter, { getter }: Step, container: RValue, env: Environment): RValue {
  container.owner = null;
  const fn = functionOf(r, getter, env);
  return box(applyFunction(r, fn, withValues(r, getter, env, [container]), getter, env));
}

/** The call that a replacement function sees. */
function setterCall({ setter }: Step, value: RValue): Call {
  const names = [...(setter.names ?? setter.args.map(() => '')), 'value'];
  return new Call(setter.fn, [...setter.args, value], names, setter.position);
}

function setterFunction(r: Interpreter, { setter }: Step, assignment: Call, env: Environment): RFunction {
  if (setter.name === null) return functionOf(r, setter, env);
  return r.findFunction(setter.name, env) ?? fail(r, `could not find function "${setter.name}"`, assignment);
}

/** Calls the replacement function. The result has `owner` for its owner if nothing else can reach it. */
export function setPart(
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
  const written = withValues(r, step.setter, env, [container]);
  const names = [...(written.names ?? written.values.map(() => '')), 'value'];
  const args = new Arguments([...written.values, resolvedPromise(valueCode, value)], names);
  const wasOwned = owner !== null && container.owner === owner;
  value.owner = null;
  container.owner = null;
  if (!(fn instanceof EagerPrimitive)) return box(applyFunction(r, fn, args, setterCall(step, value), env));
  const dispatched = container.isObject
    ? dispatchPrimitive(r, fn, args, setterCall(step, value), env)
    : undefined;
  if (dispatched !== undefined) return box(dispatched);
  const c = new Invocation(r, assignment, env, null);
  // If a subscript reads the variable, it clears this mark.
  container.owner = wasOwned ? c : null;
  const result = applyDefault(c, fn, args);
  container.owner = null;
  result.owner = result === c.exclusive ? owner : null;
  return result;
}
