// `switch`, and how it picks an alternative.
import { numberOrNa } from '../../coercion';
import { deparseOneLine } from '../../syntax/deparse';
import {
  type ArgumentNames,
  type Call,
  DOTS,
  type Environment,
  expressionOf,
  isVector,
  MISSING,
  NULL,
  type RValue,
} from '../../values';
import { promiseArguments } from '../calls/arguments';
import type { Interpreter } from '../core/interpreter';
import type { Flow } from '../core/jumps';
import { evaluateFlow } from './evaluate';

const FACTOR_WARNING =
  'EXPR is a "factor", treated as integer.\n' + " Consider using 'switch(as.character( * ), ...)' instead.";

function chooseByName(r: Interpreter, key: string, exprs: readonly RValue[], names: ArgumentNames): number {
  let fallback = -1;
  for (let i = 1; i < exprs.length; i++) {
    const name = names === null ? '' : names[i];
    if (name === key && name !== '') {
      while (exprs[i] === MISSING) i++;
      return i;
    }
    if (name !== '') continue;
    if (fallback >= 0) {
      const [first, second] = [exprs[fallback], exprs[i]].map((expr) => deparseOneLine(expr));
      r.fail(`duplicate 'switch' defaults: '${first}' and '${second}'`, r.currentCall);
    }
    fallback = i;
  }
  return fallback;
}

/** The index of the argument that `selector` picks, or -1. */
export function chooseAlternative(
  r: Interpreter,
  selector: RValue,
  exprs: readonly RValue[],
  names: ArgumentNames,
  call: Call,
): number {
  if (!isVector(selector) || selector.length !== 1) r.fail('EXPR must be a length 1 vector', call);
  if (selector.inherits('factor')) r.warn(FACTOR_WARNING, call);
  if (exprs.length === 1) r.warn("'switch' with no alternatives", call);
  const isName = selector.type === 'character';
  const index = isName
    ? chooseByName(r, selector.at(0) ?? 'NA', exprs, names)
    : Math.trunc(numberOrNa(selector));
  if (!(index >= 1 && index < exprs.length)) return -1;
  if (!isName && exprs[index] === MISSING) r.fail('empty alternative in numeric switch', call);
  return index;
}

export function switchOn(r: Interpreter, call: Call, env: Environment): Flow {
  const args = call.args.includes(DOTS) ? promiseArguments(r, call, env) : null;
  const exprs = args?.values.map(expressionOf) ?? call.args;
  if (exprs.length === 0) r.fail("'EXPR' is missing", call);
  const selector = args === null ? r.evaluateArgument(call, 0, env) : r.force(args.values[0]);
  const index = chooseAlternative(r, selector, exprs, (args ?? call).names, call);
  r.now.visible = index >= 0;
  if (index < 0) return NULL;
  return args === null
    ? evaluateFlow(r, exprs[index], call.argPosition(index), env)
    : r.force(args.values[index]);
}
