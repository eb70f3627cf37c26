// Locked and active bindings.
import { builtin, type BuiltinOptions, type Definition, type Interpreter } from '../../../eval/native';
import {
  ActiveBinding,
  type Environment,
  isFunction,
  logical,
  NULL,
  RError,
  type RValue,
} from '../../../values';
import { environmentArgument, flagArgument, stringArgument } from '../../support/arguments';

function lockable(env: RValue): Environment {
  if (env.type !== 'environment' && env.type !== 'S4') throw new RError('not an environment');
  return environmentArgument(env, 'env');
}

function nameOf(sym: RValue): string {
  if (sym.type === 'symbol') return sym.name;
  if (sym.type !== 'character') throw new RError('not a symbol');
  return stringArgument(sym, 'sym');
}

/** A function of one binding that must exist. */
function ofBinding(
  name: string,
  body: (env: Environment, variable: string, r: Interpreter) => RValue,
  options: BuiltinOptions = {},
): Definition {
  return builtin(
    name,
    'sym, env',
    (c, sym, env) => {
      const [home, variable] = [lockable(env), nameOf(sym)];
      if (!home.has(variable)) throw new RError(`no binding for "${variable}"`);
      return body(home, variable, c.r);
    },
    options,
  );
}

const setLock =
  (locked: boolean) =>
  (env: Environment, name: string, { baseEnv, baseNamespace }: Interpreter): RValue => {
    const isBase = env === baseEnv || env === baseNamespace;
    for (const home of isBase ? [baseEnv, baseNamespace] : [env]) home.setBindingLocked(name, locked);
    return NULL;
  };

export const locks: Definition[] = [
  builtin(
    'lockEnvironment',
    'env, bindings = FALSE',
    (_c, env, bindings) => {
      const target = lockable(env);
      target.lock();
      if (flagArgument(bindings, 'bindings'))
        for (const name of target.names()) target.setBindingLocked(name, true);
      return NULL;
    },
    { visibility: 'invisible' },
  ),

  builtin('environmentIsLocked', 'env', (_c, env) => logical(lockable(env).isLocked)),
  ofBinding('lockBinding', setLock(true), { visibility: 'invisible' }),
  ofBinding('unlockBinding', setLock(false), { visibility: 'invisible' }),
  ofBinding('bindingIsLocked', (env, name) => logical(env.isBindingLocked(name))),
  ofBinding('bindingIsActive', (env, name) => logical(env.binding(name) instanceof ActiveBinding)),

  ofBinding('activeBindingFunction', (env, name) => {
    const binding = env.binding(name);
    if (!(binding instanceof ActiveBinding)) throw new RError(`no active binding for "${name}"`);
    return binding.fn;
  }),

  builtin(
    'makeActiveBinding',
    'sym, fun, env',
    (_c, sym, fun, env) => {
      if (!isFunction(fun)) throw new RError('not a function');
      const existing = lockable(env).binding(nameOf(sym));
      if (existing !== undefined && !(existing instanceof ActiveBinding)) {
        throw new RError('symbol already has a regular binding');
      }
      lockable(env).define(nameOf(sym), new ActiveBinding(fun));
      return NULL;
    },
    { visibility: 'invisible' },
  ),
];
