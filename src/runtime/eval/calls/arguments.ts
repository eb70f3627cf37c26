// The arguments of a call, as the function receives them.
import {
  type Argument,
  Arguments,
  Call,
  DOTS,
  type Environment,
  findDots,
  isCode,
  MISSING,
  newArray,
  type Operand,
  type PromiseCode,
  RPromise,
  share,
  string,
} from '../../values';
import { fail } from '../conditions/signalling';
import type { Interpreter } from '../core/interpreter';
import { callInfo } from './call-info';

/** The arguments of `call` as a closure receives them, with `...` spliced in. */
export function promiseArguments(r: Interpreter, call: Call, env: Environment): Arguments {
  const { codes, hasDots } = callInfo(call);
  if (hasDots)
    return spliceDots(
      r,
      call,
      env,
      (index) => argumentFor(r, codes[index], env),
      (element) => element,
    );
  const values = new Array<Argument>(codes.length);
  for (let i = 0; i < values.length; i++) values[i] = argumentFor(r, codes[i], env);
  return new Arguments(values, call.names);
}

/** A constant needs no promise, unless it is the input of a pipe that the observer may stop at. */
function argumentFor(r: Interpreter, code: PromiseCode, env: Environment): Argument {
  const { expr } = code;
  const isLazy = isCode(expr) ? expr !== MISSING : r.now.observer !== null && code.position?.feeds;
  return isLazy ? new RPromise(code, env) : expr;
}

/** Builds the arguments of a call that mentions `...`, from each argument written and each one passed on. */
export function spliceDots(
  r: Interpreter,
  call: Call,
  env: Environment,
  written: (index: number) => Argument,
  passedOn: (element: Argument) => Argument,
): Arguments {
  const values: Argument[] = [];
  let names: string[] | null = null;
  for (let i = 0; i < call.args.length; i++) {
    if (call.args[i] !== DOTS) {
      names = withName(names, values.length, call.argName(i));
      values.push(written(i));
      continue;
    }
    const dots = findDots(env) ?? fail(r, "'...' used in an incorrect context", r.currentCall);
    for (let j = 0; j < dots.length; j++) {
      names = withName(names, values.length, dots.nameAt(j));
      values.push(passedOn(dots.values[j]));
    }
  }
  return new Arguments(values, names);
}

/** Adds the name of the argument at `index`. There is no list until the first name. */
function withName(names: string[] | null, index: number, name: string): string[] | null {
  if (names === null && name === '') return null;
  const list = names ?? newArray(index, '');
  list.push(name);
  return list;
}

/** In `x$...` the dots are a name like any other. */
export function withDotsAsName(call: Call): Call {
  if (call.args[1] !== DOTS) return call;
  return new Call(call.fn, [call.args[0], string(DOTS.name), ...call.args.slice(2)], call.names);
}

/** The arguments of `call` as promises, of which the first ones already have `values`. */
export function withValues(
  r: Interpreter,
  call: Call,
  env: Environment,
  values: readonly Operand[],
): Arguments {
  const args = promiseArguments(r, call, env);
  for (let i = 0; i < values.length; i++) {
    const promise = args.values[i];
    if (!(promise instanceof RPromise) || values[i] === MISSING) continue;
    promise.value = share(values[i]);
    promise.state = 'forced';
    promise.env = null;
  }
  return args;
}
