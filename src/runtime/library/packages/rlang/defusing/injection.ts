// `!!`, `!!!` and `{{ }}`. Calls are rebuilt around what is injected, so they keep their positions.
import type { Interpreter } from '../../../../eval/native';
import {
  type Call,
  elementAt,
  type Environment,
  isCallTo,
  isVector,
  namesOf,
  NULL,
  type RValue,
  symbol,
  type Vector,
} from '../../../../values';
import { type Part, rebuildCall } from '../../../base/language/call-parts';
import { abort, callRlang } from '../support/namespace';
import { defuseArgument } from './arguments';
import { bangOperand, tightenBangs } from './bang-precedence';
import { type Defused, isQuosure, toQuosure } from './quosure';

/** The arguments that `!!!` makes of a value. */
export function splicedParts(r: Interpreter, value: RValue): Part[] {
  if (value === NULL) return [];
  const values = (isVector(value) && !value.isObject ? value : callRlang(r, '.spliceable', value)) as Vector;
  const names = namesOf(values);
  return Array.from({ length: values.length }, (_, i) => ({
    name: names?.[i] ?? '',
    expr: elementAt(values, i),
    position: null,
  }));
}

function onlyArgumentOf(expr: RValue | null, name: string): RValue | null {
  return expr !== null && isCallTo(expr, name) && expr.args.length === 1 ? expr.args[0] : null;
}

/** The `x` of `{{ x }}`. */
export function embraced(expr: RValue): RValue | null {
  return onlyArgumentOf(onlyArgumentOf(expr, '{'), '{');
}

/** The index of `.data[[index]]` is never a column, so it is evaluated at once. */
function injectIndex(r: Interpreter, call: Call, env: Environment): Call {
  const index = call.args[1];
  const value = r.evaluate(bangOperand(index, 2) ?? index, env);
  const name = isQuosure(value) ? value.args[0] : value;
  return call.withParts(call.fn, [
    call.args[0],
    name.type === 'symbol' ? callRlang(r, 'as_string', name) : name,
  ]);
}

function injectFunctionName(r: Interpreter, fn: RValue, env: Environment): RValue {
  const injected = inject(r, fn, env);
  const name = injected.type === 'character' && injected.length === 1 ? injected.at(0) : null;
  return name === null ? injected : symbol(name);
}

function injectParts(r: Interpreter, call: Call, env: Environment): Call {
  const fn = injectFunctionName(r, call.fn, env);
  let isChanged = fn !== call.fn;
  const rebuilt = rebuildCall(call, fn, (part) => {
    const operand = bangOperand(part.expr, 3);
    const expr = operand === null ? inject(r, part.expr, env) : null;
    isChanged ||= expr !== part.expr;
    return expr === null ? splicedParts(r, r.evaluate(operand as RValue, env)) : { ...part, expr };
  });
  if (!isChanged) return call;
  // The source text of a function is no longer its code.
  return call.name === 'function' ? rebuilt.withParts(fn, [...rebuilt.args.slice(0, 2), NULL]) : rebuilt;
}

/** `code` with its injection operators evaluated in `env`. It is the same object if it has none. */
export function inject(r: Interpreter, code: RValue, env: Environment): RValue {
  if (code.type !== 'language' || isQuosure(code)) return code;
  if (bangOperand(code, 3) !== null) return abort(r, "Can't use `!!!` at top level.");
  const call = tightenBangs(code) as Call;
  const operand = bangOperand(tightenBangs(onlyArgumentOf(call, '(') ?? call), 2);
  if (operand !== null) return r.evaluate(operand, env);
  const name = embraced(call);
  if (name !== null) return toQuosure(r, injected(r, defuseArgument(r, name, env)));
  const isPronoun = call.name === '[[' && call.args.length === 2 && call.args[0] === symbol('.data');
  return isPronoun ? injectIndex(r, call, env) : injectParts(r, call, env);
}

export function injected(r: Interpreter, code: Defused): Defused {
  // A value is not code, whatever it looks like.
  return code.env === r.emptyEnv ? code : { ...code, expr: inject(r, code.expr, code.env) };
}
