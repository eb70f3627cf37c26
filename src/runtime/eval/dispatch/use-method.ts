import { box, type Call, type Environment, MISSING, NO_ARGUMENTS, NULL, type RValue } from '../../values';
import { matchNames } from '../calls/match-arguments';
import { dispatchClasses } from '../core/classes';
import { type Frame, frameOf } from '../core/frame';
import type { Interpreter } from '../core/interpreter';
import { type Flow, Return } from '../core/jumps';
import { peekArgument } from '../variables/promises';
import { callMethod } from './method-call';
import { type FoundMethod, selectMethod } from './method-lookup';

/** What was supplied for the first formal, however the function has changed it since. */
export function dispatchObject(r: Interpreter, { fn, args, env }: Frame): RValue {
  if (args === null || fn.type !== 'closure') return NULL;
  const { formalNames } = fn.code;
  const index = args.names === null ? 0 : matchNames(formalNames, args.names, args.length).indexOf(0);
  const argument = args.values[Math.max(index, 0)];
  if (argument !== undefined && argument !== MISSING) return box(peekArgument(r, argument));
  const fallback = formalNames.length > 0 ? r.get(env, formalNames[0]) : undefined;
  return fallback === undefined || fallback === MISSING ? NULL : fallback;
}

const DEFAULT_CLASS = ['default'];

export function chooseMethod(
  r: Interpreter,
  generic: string,
  classes: readonly string[],
  caller: Environment,
): FoundMethod | undefined {
  const found = selectMethod(r, generic, null, classes, caller);
  return found ?? selectMethod(r, generic, null, DEFAULT_CLASS, caller);
}

export function useMethod(r: Interpreter, call: Call, env: Environment): Flow {
  const frame = frameOf(r.now.frame, env);
  if (call.args.length === 0) r.fail("there must be a 'generic' argument", call);
  const name = r.evaluate(call.args[0], env);
  if (name.type !== 'character' || name.length !== 1)
    return r.fail("'generic' argument must be a character string", call);
  if (frame === null && r.now.frame !== null) r.fail("'UseMethod' used in an inappropriate fashion", call);
  if (frame === null) return r.fail('UseMethod called from outside a function', call);
  const generic = name.at(0) ?? 'NA';
  const object = call.args.length > 1 ? r.evaluate(call.args[1], env) : dispatchObject(r, frame);
  const classes = dispatchClasses(r, object);
  const method = chooseMethod(r, generic, classes, frame.caller);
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
