// The code of a function's arguments, before anything is injected into it.
import type { Interpreter } from '../../../../eval/native';
import { type Binding, type Environment, findDots, MISSING, RError, type RValue } from '../../../../values';
import { abort } from '../support/namespace';
import type { Defused } from './quosure';

/** A promise that has been forced has lost its environment, so it stands for its value. */
export function defuseBinding(r: Interpreter, binding: Binding): Defused {
  if (typeof binding === 'number' || binding.type !== 'promise' || binding.env === null)
    return { expr: r.read(binding), env: r.emptyEnv, position: null };
  const { expr, env } = binding;
  const passedOn = expr.type === 'symbol' ? findDots(env)?.values[expr.dotsIndex - 1] : undefined;
  return passedOn === undefined ? { expr, env, position: binding.code.position } : defuseBinding(r, passedOn);
}

/** The argument that `name` stands for in `env`. */
export function defuseArgument(r: Interpreter, name: RValue, env: Environment): Defused {
  if (name.type !== 'symbol' || name === MISSING) return abort(r, '`arg` must be a symbol');
  const binding =
    name.dotsIndex > 0 ? findDots(env)?.values[name.dotsIndex - 1] : env.where(name.name)?.binding(name.name);
  if (binding === undefined) throw new RError(`object '${name.name}' not found`);
  return defuseBinding(r, binding);
}

/** Whether a binding is the empty argument, or leads to one. A default is a value like any other. */
export function lacksValue(r: Interpreter, binding: Binding): boolean {
  const { expr, env } = defuseBinding(r, binding);
  if (expr === MISSING) return true;
  const source = expr.type === 'symbol' ? env.where(expr.name)?.binding(expr.name) : undefined;
  return source === undefined || source === binding ? r.read(binding) === MISSING : lacksValue(r, source);
}
