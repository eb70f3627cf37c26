import { builtin, type Definition, type Interpreter, type Invocation } from '../../../eval';
import {
  asStrings,
  Call,
  integer,
  isFunction,
  isListLike,
  list,
  namesOf,
  NULL,
  RError,
  type RValue,
  strings,
} from '../../../values';
import { flagOrNa, numberOrNa } from '../../arguments';
import { withOwnSource } from '../syntax/source-references';

const INTEGER_RANGES: Readonly<Record<string, readonly [number, number]>> = {
  digits: [0, 22],
  width: [10, 10000],
  expressions: [25, 500000],
  'max.print': [1, Infinity],
  warn: [-Infinity, Infinity],
};

function checked(name: string, value: RValue): RValue {
  if (name === 'error' && isFunction(value)) return new Call(value, []);
  if (!Object.hasOwn(INTEGER_RANGES, name)) return value;
  const [low, high] = INTEGER_RANGES[name];
  const number = numberOrNa(value);
  if (number >= low && number <= high) return integer(Math.min(number, 2 ** 31 - 1));
  throw new RError(
    high === Infinity
      ? `invalid value for '${name}'`
      : `invalid '${name}' parameter, allowed ${low}...${high}`,
  );
}

function setOption(r: Interpreter, name: string, value: RValue): void {
  const stored = checked(name, value);
  if (stored === NULL) r.options.remove(name);
  else r.options.define(name, stored);
  if (name === 'keep.source')
    r.keepSource = flagOrNa(stored) ? (expr, position): RValue => withOwnSource(r, expr, position) : null;
  if (name === 'warnPartialMatchArgs') r.warnsOfPartialArguments = flagOrNa(stored) === true;
  // Compiled calls match their arguments once and for all.
  if (r.warnsOfPartialArguments) r.compiling = false;
  if (name === 'expressions') r.maxDepth = numberOrNa(stored);
}

function options(c: Invocation): RValue {
  const { r } = c;
  r.visible = true;
  if (c.dots.length === 0) {
    const all = asStrings(r.call('sort', [strings(r.options.names())])).data;
    return list(
      all.map((name) => r.option(name as string) ?? NULL),
      all,
    );
  }
  const [first] = c.dots;
  const isBundle = c.dots.length === 1 && c.dotNames === null && (isListLike(first) || first === NULL);
  const values = isBundle ? (isListLike(first) ? first.data : []) : c.dots;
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
  values.forEach((value, i) => labels?.[i] && setOption(r, names[i], value));
  r.visible = values.some((_, i) => !labels?.[i]);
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
    {
      lazy: ['default'],
    },
  ),
];
