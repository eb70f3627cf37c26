import { asStrings, flagOrNa, numberOrNa } from '../../../coercion';
import { builtin, type Definition, type Interpreter, type Invocation } from '../../../eval/native';
import { isListLike, list, namesOf, NULL, RError, type RValue, strings } from '../../../values';
import { withOwnSource } from '../syntax/source-references';
import { storedOption } from './option-values';

export function setOption(r: Interpreter, name: string, value: RValue): void {
  const stored = storedOption(name, value);
  if (stored === NULL) r.options.remove(name);
  else r.options.define(name, stored);
  if (name === 'keep.source')
    r.state.keepSource = flagOrNa(stored)
      ? (expr, position): RValue => withOwnSource(r, expr, position)
      : null;
  if (name === 'warnPartialMatchArgs') r.state.warnsOfPartialArguments = flagOrNa(stored) === true;
  if (name === 'check.bounds') r.state.checksBounds = flagOrNa(stored) === true;
  // Compiled code matches arguments once and for all, and extends vectors by itself.
  if (r.state.warnsOfPartialArguments || r.state.checksBounds) r.state.needsWalker = true;
  if (name === 'expressions') r.state.maxDepth = numberOrNa(stored);
}

function options(c: Invocation): RValue {
  const { r } = c;
  r.now.visible = true;
  if (c.dots.length === 0) {
    const all = asStrings(r.call('sort', [strings(r.options.names())])).data;
    return list(
      all.map((name) => r.option(name as string) ?? NULL),
      all,
    );
  }
  const [first] = c.dots;
  const isBundle = c.dots.length === 1 && c.dotNames === null && (isListLike(first) || first === NULL);
  const bundled = isListLike(first) ? first.data : [];
  const values = isBundle ? bundled : c.dots;
  const labels = isBundle ? namesOf(first) : c.dotNames;
  const names = values.map((value, i) => {
    if (labels?.[i]) return labels[i];
    if (value.type !== 'character') throw new RError('invalid argument');
    return value.at(0) ?? 'NA';
  });
  const previous = list(
    names.map((name) => r.option(name) ?? NULL),
    names,
  );
  values.forEach((value, i) => {
    if (labels?.[i]) setOption(r, names[i], value);
  });
  r.now.visible = values.some((_, i) => !labels?.[i]);
  return previous;
}

export const optionFunctions: Definition[] = [
  builtin('options', '...', options, { visibility: 'as-left' }),
  builtin(
    'getOption',
    'x, default = NULL',
    (c, x) => {
      if (x.type !== 'character') throw new RError("'x' must be a character string");
      if (x.length !== 1) throw new RError("'x' must be of length 1");
      return c.r.option(x.at(0) ?? 'NA') ?? c.force('default');
    },
    { lazy: ['default'] },
  ),
];
