// The usual case of `match.arg`, whose choices are spelled out as a default.
import { type Definition, frameOf, type Interpreter, type Invocation, primitive } from '../../../eval/native';
import {
  type Environment,
  isCallTo,
  NULL,
  plainString,
  RPromise,
  type RString,
  type RValue,
  string,
} from '../../../values';

/** The strings in a default such as `c("a", "b")`, of the function that has called the one that runs in `env`. */
function spelledChoices(r: Interpreter, env: Environment, formal: string): RString[] {
  const own = frameOf(r.now.frame, env);
  const frame = own && frameOf(own.previous, own.caller);
  if (frame?.fn.type !== 'closure' || frame.args === null) return [];
  const { defaults, formalNames } = frame.fn.code;
  const code = defaults[formalNames.indexOf(formal)] ?? NULL;
  if (!isCallTo(code, 'c') || code.names !== null) return [];
  return r.findFunction('c', frame.env) === r.get(r.baseNamespace, 'c') ? code.args.map(plainString) : [];
}

/** Given the environment of `match.arg`: the choice that `arg` names in full, or the first if it is all of them. Else NULL. */
function quickChoice({ r }: Invocation, scope: RValue): RValue {
  const env = scope as Environment;
  const given = env.binding('arg');
  if (!(given instanceof RPromise) || given.expr.type !== 'symbol') return NULL;
  const choices = spelledChoices(r, env, given.expr.name);
  if (choices.length === 0 || choices.includes(null) || choices.includes('')) return NULL;
  const arg = r.force(given);
  if (arg.type !== 'character' || arg.attributes !== null) return NULL;
  const isChoice = arg.length === 1 && choices.includes(arg.at(0));
  const isAll = arg.length === choices.length && choices.every((choice, i) => choice === arg.at(i));
  return isChoice || isAll ? string(arg.at(0)) : NULL;
}

export const defaultChoices: Definition[] = [primitive('.quickChoice', 'scope', quickChoice)];
