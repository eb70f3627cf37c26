import { asStrings, flagOrNa, numberOrNa } from '../../../coercion';
import { builtin, type Definition, type Invocation } from '../../../eval/native';
import { isSyntacticName } from '../../../syntax/spelling/names';
import { MISSING, RError, type RString, type RValue, strings } from '../../../values';
import { flagArgument } from '../../support/arguments';

function makeName(text: RString, allowsUnderscore: boolean): string {
  if (text !== null && allowsUnderscore && isSyntacticName(text)) return text;
  const original = text ?? 'NA';
  const started = /^(?:\p{Alphabetic}|\.(?!\d))/u.test(original) ? original : `X${original}`;
  const name = started.replace(
    allowsUnderscore ? /[^\p{Alphabetic}\p{Nd}._]/gu : /[^\p{Alphabetic}\p{Nd}.]/gu,
    '.',
  );
  return isSyntacticName(name) ? name : `${name}.`;
}

/** The names that needed no change have the first claim to stay as they are. */
function makeUnique(c: Invocation, names: readonly string[], originals: readonly RString[]): string[] {
  const indices = names.map((_, i) => i);
  const order = [
    ...indices.filter((i) => names[i] === originals[i]),
    ...indices.filter((i) => names[i] !== originals[i]),
  ];
  const unique = asStrings(c.r.call('make.unique', [strings(order.map((i) => names[i]))]));
  const result = names.slice();
  order.forEach((index, i) => (result[index] = unique.at(i) ?? 'NA'));
  return result;
}

export function collectNames(code: RValue, withFunctions: boolean, names: string[] = []): string[] {
  if (code.type === 'symbol' && code !== MISSING) names.push(code.name);
  if (code.type === 'language' && withFunctions) collectNames(code.fn, withFunctions, names);
  const parts = code.type === 'language' ? code.args : code.type === 'expression' ? code.data : [];
  for (const part of parts) collectNames(part, withFunctions, names);
  return names;
}

function allNames(_c: Invocation, expr: RValue, functions: RValue, maxNames: RValue, unique: RValue): RValue {
  const found = collectNames(expr, flagOrNa(functions) === true);
  const kept = flagOrNa(unique) === false ? found : [...new Set(found)];
  const limit = numberOrNa(maxNames);
  return strings(limit === -1 ? kept : kept.slice(0, Math.max(0, limit)));
}

export const names: Definition[] = [
  builtin('make.names', 'names, unique = FALSE, allow_ = TRUE', (c, texts, unique, allow) => {
    const originals = asStrings(texts.isObject ? c.r.call('as.character', [texts]) : texts).data;
    const allowsUnderscore = flagOrNa(allow);
    if (allowsUnderscore === null) throw new RError("invalid 'allow_' value");
    const made = originals.map((text) => makeName(text, allowsUnderscore));
    return strings(flagArgument(unique, 'unique') ? makeUnique(c, made, originals) : made);
  }),

  builtin('all.names', 'expr, functions = TRUE, max.names = -1L, unique = FALSE', allNames),
  builtin('all.vars', 'expr, functions = FALSE, max.names = -1L, unique = TRUE', allNames),
];
