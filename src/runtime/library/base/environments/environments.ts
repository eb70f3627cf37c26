// Making environments, and the links between them.
import { flagOrNa, numberOrNa } from '../../../coercion';
import { builtin, constant, type Definition, type Invocation, primitive } from '../../../eval/native';
import {
  Closure,
  Environment,
  isListLike,
  MISSING,
  namesOf,
  NULL,
  RError,
  type RValue,
  string,
} from '../../../values';
import { environmentArgument } from '../../support/arguments';

function newEnvironment(c: Invocation, hash: RValue, given: RValue, size: RValue): Environment {
  const parent = given === MISSING ? c.env : given;
  if (parent === NULL) throw new RError('use of NULL environment is defunct');
  if (parent.type !== 'environment' && parent.type !== 'S4')
    throw new RError("'enclos' must be an environment");
  const hashSize = flagOrNa(hash) !== false ? Math.trunc(numberOrNa(size)) || 29 : 0;
  return Environment.create(environmentArgument(parent, 'enclos'), c.call, Math.max(hashSize, 0));
}

function environmentName(env: Environment): RValue {
  return env.name === null ? (env.attr('name') ?? string('')) : string(env.name.replace('namespace:', ''));
}

function realEnvironment(value: RValue): Environment {
  if (value.type !== 'environment' && value.type !== 'S4') throw new RError('argument is not an environment');
  return environmentArgument(value, 'env');
}

export const environmentLinks: Definition[] = [
  primitive('globalenv', '', (c) => c.r.globalEnv),
  primitive('emptyenv', '', (c) => c.r.emptyEnv),
  primitive('baseenv', '', (c) => c.r.baseEnv),
  constant('.GlobalEnv', (r) => r.globalEnv),
  constant('.BaseNamespaceEnv', (r) => r.baseNamespace),

  builtin('new.env', 'hash = TRUE, parent = parent.frame(), size = 29L', newEnvironment, {
    inferred: ['parent'],
  }),

  builtin('environment', 'fun = NULL', (c, fun) => {
    if (fun.type === 'closure') return fun.env;
    return fun === NULL ? c.env : (fun.attr('.Environment') ?? NULL);
  }),

  primitive('environment<-', 'fun, value', (c, fun, value) => {
    if (value.type !== 'environment' && value.type !== 'S4' && value !== NULL) {
      throw new RError('replacement object is not an environment');
    }
    if (fun.type === 'builtin' || fun.type === 'special') {
      c.warn('setting environment(<primitive function>) is not possible and trying it is deprecated');
      return fun;
    }
    if (fun.type !== 'closure') return fun.withAttr('.Environment', value);
    return new Closure(fun.code, environmentArgument(value, 'value')).withAttributes(fun.attributes);
  }),

  builtin('environmentName', 'env', (_c, env) =>
    env.type === 'environment' ? environmentName(env) : string(''),
  ),

  builtin('parent.env', 'env', (_c, env) => {
    const { parent } = realEnvironment(env);
    if (parent === null) throw new RError('the empty environment has no parent');
    return parent;
  }),

  builtin('parent.env<-', 'env, value', (_c, env, value) => {
    const child = realEnvironment(env);
    if (child.parent === null) throw new RError('can not set parent of the empty environment');
    if (value.type !== 'environment') throw new RError("'parent' is not an environment");
    for (let ancestor: Environment | null = value; ancestor !== null; ancestor = ancestor.parent) {
      if (ancestor === child) throw new RError('cycles in parent chains are not allowed');
    }
    child.setParent(value);
    return env;
  }),

  builtin(
    'topenv',
    'envir = parent.frame(), matchThisEnv = getOption("topLevelEnvironment")',
    (c, envir, match) => {
      let env: Environment | null = envir.type === 'environment' ? envir : c.r.baseNamespace;
      for (; env.parent !== null; env = env.parent) {
        const name = env.attr('name');
        const isPackage = name?.type === 'character' && name.at(0)?.startsWith('package:');
        if (env === match || env.name !== null || isPackage || env.has('.packageName')) return env;
      }
      return c.r.globalEnv;
    },
  ),

  builtin(
    'list2env',
    'x, envir = NULL, parent = parent.frame(), hash = (length(x) > 100), size = max(29L, length(x))',
    (c, x, envir) => {
      if (!isListLike(x)) throw new RError('first argument must be a named list');
      const names = namesOf(x) ?? [];
      if (names.length !== x.length)
        throw new RError('names(x) must be a character vector of the same length as x');
      if (names.includes('')) throw new RError('attempt to use zero-length variable name');
      const fresh = (): Environment => newEnvironment(c, c.force('hash'), c.force('parent'), c.force('size'));
      const env = envir === NULL ? fresh() : environmentArgument(envir, 'envir');
      names.forEach((name, i) => c.r.assign(env, name ?? 'NA', x.at(i)));
      return env;
    },
    { lazy: ['parent', 'hash', 'size'] },
  ),
];
