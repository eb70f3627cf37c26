// `<-`, `=` and `<<-`.
import type { Call, Environment, Operand, RValue } from '../values';
import { fail, raiseThrown } from './conditions';
import { evaluateArgument } from './evaluate';
import { assignedName } from './function-info';
import type { Interpreter } from './interpreter';
import { replace } from './replacement';
import { assignVariable } from './variables';

/** Assigns, and signals a refusal such as a locked binding in the current function, as R does. */
export function assignTo(r: Interpreter, env: Environment, name: string, value: Operand): void {
  try {
    assignVariable(r, env, name, value);
  } catch (thrown) {
    raiseThrown(r, thrown, r.frame?.call ?? null);
  }
}

/** Where `<<-` in `env` assigns `name`. */
export function superHome(r: Interpreter, env: Environment, name: string): Environment {
  return env.parent?.where(name) ?? r.globalEnv;
}

export function evaluateAssignment(r: Interpreter, call: Call, env: Environment, isSuper: boolean): RValue {
  const [target] = call.args;
  const name = assignedName(target);
  if (name === null && target.type !== 'language')
    fail(r, 'invalid (do_set) left-hand side to assignment', call);
  const value = evaluateArgument(r, call, 1, env);
  if (name === null || target.type === 'language') replace(r, call, env, isSuper, value);
  else assignTo(r, isSuper ? superHome(r, env, name) : env, name, value);
  r.visible = false;
  return value;
}
