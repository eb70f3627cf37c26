import {
  builtin,
  type Definition,
  type Interpreter,
  matchArguments,
  raiseThrown,
  special,
} from '../../../eval/native';
import {
  argumentNames,
  Arguments,
  type Call,
  DOTS,
  elementAt,
  type Environment,
  expressionOf,
  isCallTo,
  isCode,
  isListLike,
  isVector,
  MISSING,
  namesOf,
  NULL,
  pairlist,
  RError,
  type RValue,
  withClass,
} from '../../../values';
import { flagArgument } from '../../support/arguments';
import { environmentFromList } from '../environments/from-list';
import { type Part, partOf, rebuildCall } from './call-parts';

function dotsParts(env: Environment): Part[] | null {
  const dots = env.binding('...');
  if (dots === MISSING) return [];
  return dots instanceof Arguments ? dots.values.map((value, i) => partOf(value, dots.nameAt(i))) : null;
}

function hasParts(call: Call, fn: RValue, args: readonly RValue[]): boolean {
  return call.fn === fn && call.args.every((arg, i) => arg === args[i]);
}

/** What each call last became. Code is compiled only once it has run often, so equal code should be the same call. */
const lastResults = new WeakMap<Call, Call>();

function substituteParts(r: Interpreter, call: Call, env: Environment): Call {
  const fn = substitute(r, call.fn, env);
  const args = call.args.map((arg) => substitute(r, arg, env));
  if (hasParts(call, fn, args)) return call;
  const last = lastResults.get(call);
  if (last !== undefined && hasParts(last, fn, args)) return last;
  const result = call.withParts(fn, args);
  // To remember data would keep it alive.
  if (args.every((arg, i) => isCode(arg) || arg === call.args[i])) lastResults.set(call, result);
  return result;
}

export function substitute(r: Interpreter, expr: RValue, env: Environment): RValue {
  if (expr.type === 'language') {
    const spliced = expr.fn === DOTS && expr.args.length === 0 ? dotsParts(env) : null;
    if (spliced !== null)
      return pairlist(
        spliced.map((part) => part.expr),
        argumentNames(spliced.map((part) => part.name)),
      );
    if (!expr.args.includes(DOTS)) return substituteParts(r, expr, env);
    return rebuildCall(expr, substitute(r, expr.fn, env), (part) => {
      if (part.expr === DOTS) return dotsParts(env) ?? part;
      return { ...part, expr: substitute(r, part.expr, env) };
    });
  }
  const binding = expr.type === 'symbol' ? env.binding(expr.name) : undefined;
  if (binding === undefined) return expr;
  if (binding instanceof Arguments) return binding.length > 0 ? expressionOf(binding.values[0]) : NULL;
  if (typeof binding !== 'number' && binding.type === 'promise') return binding.expr;
  return expressionOf(r.read(binding));
}

function substitutionScope(r: Interpreter, scope: RValue, call: Call): Environment {
  if (scope.type === 'environment') return scope;
  if (scope.type !== 'NULL' && !isListLike(scope)) r.fail('invalid environment specified', call);
  return environmentFromList(scope, r.baseEnv, call);
}

const ONLY_EXPRESSION: readonly number[] = [0];

function substituteCall(r: Interpreter, call: Call, env: Environment): RValue {
  let targets = ONLY_EXPRESSION;
  try {
    if (call.args.length !== 1 || call.names !== null)
      targets = matchArguments(['expr', 'env'], new Arguments(call.args, call.names));
  } catch (thrown) {
    return raiseThrown(r, thrown, call);
  }
  const expr = call.args[targets.indexOf(0)] ?? MISSING;
  const scopeCode = call.args[targets.indexOf(1)] ?? MISSING;
  const scope = scopeCode === MISSING ? env : substitutionScope(r, r.evaluate(scopeCode, env), call);
  r.now.visible = true;
  return scope === r.globalEnv ? expr : substitute(r, expr, scope);
}

function backquote(r: Interpreter, expr: RValue, where: Environment, splices: boolean): RValue {
  if (expr.type === 'pairlist') {
    return pairlist(
      expr.data.map((element) => backquote(r, element, where, splices)),
      namesOf(expr),
    );
  }
  if (expr.type !== 'language') return expr;
  if (expr.name === '.') return r.evaluate(expr.args[0], where);
  if (splices && expr.name === '..') throw new RError('can only splice inside a call');
  return rebuildCall(expr, backquote(r, expr.fn, where, splices), (part) => {
    if (!splices || !isCallTo(part.expr, '..'))
      return { ...part, expr: backquote(r, part.expr, where, splices) };
    const values = r.evaluate(part.expr.args[0], where);
    if (!isVector(values)) throw new RError('can only splice vectors');
    const names = namesOf(values);
    return Array.from({ length: values.length }, (_, i) => ({
      name: names?.[i] ?? '',
      expr: elementAt(values, i),
      position: null,
    }));
  });
}

export const quoting: Definition[] = [
  special('quote', 'expr', (r, call) => {
    if (call.args.length !== 1)
      r.fail(`${call.args.length} arguments passed to 'quote' which requires 1`, call);
    if (!'expr'.startsWith(call.argName(0)))
      r.fail(`supplied argument name '${call.argName(0)}' does not match 'expr'`, call);
    r.now.visible = true;
    return call.args[0];
  }),

  special('substitute', 'expr, env', substituteCall),

  builtin(
    'bquote',
    'expr, where = parent.frame(), splice = FALSE',
    (c, _expr, where, splice) => {
      const scope = where.type === 'environment' ? where : environmentFromList(where, c.env, c.call);
      return backquote(c.r, c.expression('expr'), scope, flagArgument(splice, 'splice'));
    },
    { lazy: ['expr'] },
  ),

  special('~', null, (r, call, env) => {
    r.now.visible = true;
    return call.isObject ? call : withClass(call, 'formula').withAttr('.Environment', env);
  }),
];
