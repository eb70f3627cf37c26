// Data masks. A mask is a chain of environments whose top is hung below the environment of whichever
// quosure is being evaluated.
import {
  builtin,
  constant,
  type Definition,
  evaluateInFrame,
  instantiate,
  type Interpreter,
  type Invocation,
  special,
} from '../../../../eval/native';
import {
  type Call,
  Environment,
  isVector,
  list,
  namesOf,
  NULL,
  type RValue,
  withClass,
} from '../../../../values';
import { environmentFromList } from '../../../base/environments/from-list';
import { environmentArgument } from '../../../support/arguments';
import { type Defused, isQuosure, openQuosure } from '../defusing/quosure';
import { abort, callRlang, rlangNamespace } from '../support/namespace';

const MASK = '.__tidyeval_data_mask__.';
const TOP = '.top_env';

function isMask(r: Interpreter, x: RValue): x is Environment {
  return x.type === 'environment' && r.lookup(x, MASK) === x;
}

function inherits(env: Environment, ancestor: Environment): boolean {
  let current: Environment | null = env;
  while (current !== null && current !== ancestor) current = current.parent;
  return current !== null;
}

/** Binds in `home` what makes `mask` a mask. */
function equip(r: Interpreter, home: Environment, mask: Environment, top: Environment): void {
  home.withRole('pronouns').define(MASK, mask);
  home.define(TOP, top);
  home.define('~', r.get(rlangNamespace(r), '.tilde') as RValue);
}

const pronoun = (source: RValue, kind: 'data' | 'ctxt'): RValue =>
  withClass(list([source]), `rlang_${kind}_pronoun`);

function columnsOf(c: Invocation, data: RValue): RValue {
  const isReady = data === NULL || (data.type === 'list' && data.attr('names') !== undefined);
  if (!isReady && !isVector(data) && data.type !== 'environment')
    abort(c.r, '`data` must be a vector, list, data frame, or environment');
  const columns = isReady ? data : callRlang(c.r, '.maskColumns', data, c.call);
  const names = namesOf(columns)?.filter((name) => name !== '') ?? [];
  if (new Set(names).size < names.length)
    abort(c.r, '`data` must be uniquely named but has duplicate columns');
  return columns;
}

/** The environment of the columns, below `top`. */
function bindColumns(c: Invocation, data: RValue, top: Environment): Environment {
  const columns = environmentFromList(columnsOf(c, data), top, c.call);
  if (data !== NULL) top.define('.data', pronoun(columns, 'data'));
  return columns;
}

/** Code runs just below the columns, so `<-` leaves them alone and `<<-` finds them. */
function maskOf(c: Invocation, data: RValue, parent: Environment): Environment {
  const top = Environment.create(parent, c.call, 0);
  const mask = Environment.create(bindColumns(c, data, top), c.call, 0).withRole('mask');
  equip(c.r, top, mask, top);
  if (data !== NULL) top.define('.env', pronoun(top, 'ctxt'));
  return mask;
}

/** Runs `body` in the mask while `env` is what lies behind it. */
function inMask(
  r: Interpreter,
  mask: Environment,
  env: Environment,
  body: (scope: Environment) => RValue,
): RValue {
  const top = r.lookup(mask, TOP) as Environment;
  // Code that was defused inside the mask sees it already.
  if (inherits(env, top)) return body(env);
  const outer = top.parent as Environment;
  if (outer === env) return body(mask);
  top.setParent(env);
  try {
    return body(mask);
  } finally {
    if (outer !== r.emptyEnv) top.setParent(outer);
  }
}

/** `~` inside a mask, where a quosure evaluates itself. */
function tilde(r: Interpreter, call: Call, env: Environment): RValue {
  r.now.visible = true;
  if (!isQuosure(call))
    return call.isObject ? call : withClass(call, 'formula').withAttr('.Environment', env);
  const code = openQuosure(call);
  const mask = r.lookup(env, MASK) as Environment;
  if (code.env === r.emptyEnv && code.expr.type !== 'language') return code.expr;
  return inMask(r, mask, code.env, (scope) => r.evaluate(code.expr, scope, code.position));
}

function evalTidy(c: Invocation, expr: RValue, data: RValue): RValue {
  const { r } = c;
  const code: Defused = isQuosure(expr)
    ? openQuosure(expr)
    : { expr, env: environmentArgument(c.force('env'), 'env'), position: null };
  const mask = isMask(r, data) ? data : maskOf(c, data, code.env);
  return inMask(r, mask, code.env, (scope) => evaluateInFrame(c, code.expr, scope, code.position));
}

export const masks: Definition[] = [
  builtin('eval_tidy', 'expr, data = NULL, env = caller_env()', evalTidy, {
    lazy: ['env'],
    visibility: 'as-left',
  }),

  builtin('as_data_mask', 'data', (c, data) => (isMask(c.r, data) ? data : maskOf(c, data, c.r.emptyEnv))),

  // Gives a mask from as_data_mask() other columns. What code has assigned in it stays.
  builtin('.refillMask', 'mask, data', (c, mask, data) => {
    const scope = environmentArgument(mask, 'mask');
    scope.setParent(bindColumns(c, data, c.r.lookup(scope, TOP) as Environment));
    return scope;
  }),

  builtin('new_data_mask', 'bottom, top = bottom', (c, bottom, top) => {
    const parent = bottom === NULL ? c.r.emptyEnv : bottom;
    if (parent.type !== 'environment')
      return abort(c.r, "Can't create data mask because `bottom` must be an environment");
    const mask = Environment.create(parent, c.call);
    const highest = top === NULL ? mask : top;
    if (highest.type !== 'environment')
      return abort(c.r, "Can't create data mask because `top` must be an environment");
    if (!inherits(mask, highest))
      abort(c.r, "Can't create data mask because `top` is not a parent of `bottom`");
    equip(c.r, mask, mask, highest);
    mask.define('.env', pronoun(highest, 'ctxt'));
    return mask;
  }),

  // Under base's name, since GNU R must know each primitive in a mask that is saved or sent to it.
  constant('.tilde', (r) => instantiate(r, special('~', null, tilde), r.baseNamespace)),
];
