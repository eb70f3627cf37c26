// Reading, writing and removing variables by name.
import { asStrings, coerce } from '../../../coercion';
import {
  builtin,
  type Definition,
  type Interpreter,
  type Invocation,
  replacementTarget,
} from '../../../eval/native';
import {
  type Environment,
  isFunction,
  list,
  logical,
  MISSING,
  missingMessage,
  NULL,
  PromiseCode,
  RError,
  RPromise,
  type RValue,
  string,
} from '../../../values';
import { environmentArgument, flagArgument, stringArgument } from '../../support/arguments';
import { frameEnvironment } from './frames';

function variableName(x: RValue): string {
  if (x.type === 'symbol') return x.name;
  if (x.type !== 'character' || x.length === 0 || x.at(0) === '') throw new RError('invalid first argument');
  if (x.length > 1) throw new RError('first argument has length > 1');
  return x.at(0) ?? 'NA';
}

function scopeOf(c: Invocation, envir: RValue): Environment {
  const isNumber = envir.type === 'double' || envir.type === 'integer';
  return isNumber ? frameEnvironment(c.r, c.frame, envir.at(0)) : environmentArgument(envir, 'envir');
}

/** `envir`, whose default is `as.environment(pos)`. */
function givenScope(c: Invocation, envir: RValue, pos: RValue): RValue {
  if (envir !== MISSING) return envir;
  if (pos.type === 'environment' && !pos.isObject) return pos;
  return pos.plainNumber === -1 ? c.env : c.force('envir');
}

function hasMode(value: RValue, mode: string): boolean {
  if (mode === 'function' || mode === 'closure') return isFunction(value);
  if (['numeric', 'double', 'integer'].includes(mode))
    return value.type === 'double' || value.type === 'integer';
  return value.type === (mode === 'name' ? 'symbol' : mode === 'call' ? 'language' : mode);
}

/** The environment in which `name` has this mode. Promises are forced only to learn their mode. */
function homeOf(
  r: Interpreter,
  name: string,
  start: Environment,
  mode: string,
  inherits: boolean,
): Environment | null {
  for (let env: Environment | null = start; env !== null; env = inherits ? env.parent : null) {
    if (env.has(name) && (mode === 'any' || hasMode(r.get(env, name) as RValue, mode))) return env;
  }
  return null;
}

function findHome(
  c: Invocation,
  x: RValue,
  envir: RValue,
  mode: RValue,
  inherits: RValue,
): Environment | null {
  const scope = scopeOf(c, envir);
  return homeOf(
    c.r,
    variableName(x),
    scope,
    stringArgument(mode, 'mode'),
    flagArgument(inherits, 'inherits'),
  );
}

function valueIn(r: Interpreter, home: Environment, name: string): RValue {
  const binding = home.binding(name);
  const value = r.get(home, name) as RValue;
  if (binding === MISSING || (name === '...' && value === MISSING))
    throw new RError(missingMessage(name), ['getMissingError', 'missingArgError']);
  return value;
}

function get(c: Invocation, x: RValue, pos: RValue, envir: RValue, mode: RValue, inherits: RValue): RValue {
  const scope = givenScope(c, envir, pos);
  const home = findHome(c, x, scope, mode, inherits);
  const name = variableName(x);
  if (home !== null) return valueIn(c.r, home, name);
  const env = scopeOf(c, scope);
  const target = replacementTarget(c.r, name, env);
  if (target !== undefined) return c.r.read(target);
  const wanted = stringArgument(mode, 'mode');
  const message = `object '${name}' ${wanted === 'any' ? '' : `of mode '${wanted}' was `}not found`;
  return c.r.fail(message, c.call, { kind: 'not-found', name, env });
}

function mget(
  c: Invocation,
  x: RValue,
  envir: RValue,
  mode: RValue,
  ifnotfound: RValue,
  inherits: RValue,
): RValue {
  if (x.type !== 'character') throw new RError('invalid first argument');
  const modes = asStrings(mode).data;
  const fallbacks = ifnotfound === MISSING ? null : coerce(ifnotfound, 'list').data;
  if (fallbacks !== null && fallbacks.length !== 1 && fallbacks.length !== x.length) {
    throw new RError("wrong length for argument 'ifnotfound'");
  }
  const scope = environmentArgument(envir, 'envir');
  const values = x.data.map((element, i) => {
    const name = element ?? 'NA';
    const home = homeOf(
      c.r,
      name,
      scope,
      modes[i % modes.length] ?? 'any',
      flagArgument(inherits, 'inherits'),
    );
    if (home !== null) return c.r.get(home, name) as RValue;
    if (fallbacks === null) return c.r.fail(`value for ‘${name}’ not found`, null);
    const fallback = fallbacks[i % fallbacks.length];
    return isFunction(fallback) ? c.r.call(fallback, [string(name)]) : fallback;
  });
  return list(values, x.data);
}

function remove(c: Invocation, names: RValue, _pos: RValue, envir: RValue, inherits: RValue): RValue {
  if (names.type !== 'character' && names !== NULL) throw new RError('invalid first argument');
  const written = c.lazyDots.values.map((argument) => {
    const expr = argument instanceof RPromise ? argument.expr : c.r.force(argument);
    if (expr.type !== 'symbol' && expr.type !== 'character')
      throw new RError('... must contain names or character strings');
    return variableName(expr);
  });
  const scope = environmentArgument(envir, 'envir');
  for (const name of [...asStrings(names).data, ...written]) {
    const home = homeOf(c.r, name ?? 'NA', scope, 'any', flagArgument(inherits, 'inherits'));
    if (home === c.r.baseEnv) throw new RError('cannot remove variables from the base environment');
    if (!home?.remove(name ?? 'NA')) c.warn(`object '${name}' not found`);
  }
  return NULL;
}

const REMOVE_FORMALS = '..., list = character(), pos = -1, envir = as.environment(pos), inherits = FALSE';

export const variables: Definition[] = [
  builtin('get', 'x, pos = -1L, envir = as.environment(pos), mode = "any", inherits = TRUE', get, {
    inferred: ['envir'],
  }),

  builtin(
    'get0',
    'x, envir = pos.to.env(-1L), mode = "any", inherits = TRUE, ifnotfound = NULL',
    (c, x, envir, mode, inherits, ifnotfound) => {
      const home = findHome(c, x, envir === MISSING ? c.env : envir, mode, inherits);
      return home === null ? ifnotfound : valueIn(c.r, home, variableName(x));
    },
    { inferred: ['envir'] },
  ),

  builtin(
    'exists',
    'x, where = -1, envir = if (missing(frame)) as.environment(where) else sys.frame(frame), frame, mode = "any", inherits = TRUE',
    (c, x, where, envir, _frame, mode, inherits) =>
      logical(findHome(c, x, givenScope(c, envir, where), mode, inherits) !== null),
    { lazy: ['frame'], inferred: ['envir'] },
  ),

  builtin('mget', 'x, envir = as.environment(-1L), mode = "any", ifnotfound, inherits = FALSE', mget, {
    optional: ['ifnotfound'],
  }),

  builtin(
    'assign',
    'x, value, pos = -1, envir = as.environment(pos), inherits = FALSE, immediate = TRUE',
    (c, x, value, pos, envir, inherits) => {
      if (x.type !== 'character' || x.length === 0) throw new RError('invalid first argument');
      if (x.length > 1) c.warn('only the first element is used as variable name');
      const name = x.at(0) ?? 'NA';
      if (name === '') throw new RError('attempt to use zero-length variable name');
      const scope = environmentArgument(givenScope(c, envir, pos), 'envir');
      c.r.assign(
        flagArgument(inherits, 'inherits') ? (scope.where(name) ?? c.r.globalEnv) : scope,
        name,
        value,
      );
      return value;
    },
    { visibility: 'invisible', inferred: ['envir'] },
  ),

  builtin(
    'delayedAssign',
    'x, value, eval.env = parent.frame(1), assign.env = parent.frame(1)',
    (c, x, _value, evalEnv, assignEnv) => {
      const argument = c.argument('value');
      const position = argument instanceof RPromise ? argument.code.position : null;
      const code = new PromiseCode(c.expression('value'), position, 'delayed', c.call);
      const promise = new RPromise(code, environmentArgument(evalEnv, 'eval.env'));
      c.r.now.observer?.delay(promise, variableName(x));
      environmentArgument(assignEnv, 'assign.env').define(variableName(x), promise);
      return NULL;
    },
    { lazy: ['value'], visibility: 'invisible' },
  ),

  builtin('rm', REMOVE_FORMALS, remove, { lazy: ['...'], visibility: 'invisible' }),
  builtin('remove', REMOVE_FORMALS, remove, { lazy: ['...'], visibility: 'invisible' }),
];
