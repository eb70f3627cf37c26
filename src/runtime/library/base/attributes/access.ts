// The functions that read and set attributes.
import { asIntegers, flagOrNa, stringOrNa } from '../../../coercion';
import {
  builtin,
  type Definition,
  type Invocation,
  primitive,
  type PrimitiveOptions,
} from '../../../eval/native';
import {
  Attributes,
  dimnamesOf,
  dimOf,
  isAtomic,
  isListLike,
  list,
  namesOf,
  NULL,
  RError,
  type RString,
  type RValue,
  S4_MARK,
  strings,
} from '../../../values';
import { namesInROrder } from '../environments/binding-order';
import { environmentOf } from '../subsetting/operands';
import { attributeNames, getAttribute } from './get-attribute';
import { setAttribute } from './set-attribute';

function attr(c: Invocation, x: RValue, which: RValue, exact: RValue): RValue {
  if (which.type !== 'character') throw new RError("'which' must be of mode character");
  if (which.length !== 1) throw new RError("exactly one attribute 'which' must be given");
  const name = which.at(0);
  if (name === null) return NULL;
  const value = getAttribute(x, name);
  if (value !== NULL || x.attributes === null || flagOrNa(exact)) return value;
  const matches = attributeNames(x).filter((candidate) => candidate.startsWith(name));
  if (matches.length !== 1) return NULL;
  if (flagOrNa(c.r.option('warnPartialMatchAttr') ?? NULL))
    c.warn(`partial match of '${name}' to '${matches[0]}'`);
  return getAttribute(x, matches[0]);
}

function setAttr(_c: Invocation, x: RValue, which: RValue, value: RValue): RValue {
  const name = stringOrNa(which);
  if (name === null) throw new RError("'name' must be non-null character string");
  if (name === '') throw new RError('attempt to use zero-length variable name');
  return setAttribute(x, name, value);
}

function allAttributes(_c: Invocation, x: RValue): RValue {
  const names = attributeNames(x);
  return names.length === 0
    ? NULL
    : list(
        names.map((name) => getAttribute(x, name)),
        names,
      );
}

function withoutAttributes(x: RValue): RValue {
  return x.withAttributes(Attributes.update(null, S4_MARK, x.attr(S4_MARK)));
}

/** Sets `dim` first, since others are checked against it. */
function setAll(x: RValue, names: readonly RString[], values: readonly RValue[]): RValue {
  let result = names.includes('dim') ? setAttribute(x, 'dim', values[names.lastIndexOf('dim')]) : x;
  names.forEach((name, i) => {
    if (name === '') throw new RError(`all attributes must have names [${i + 1} does not]`);
    if (name !== 'dim') result = setAttribute(result, name ?? 'NA', values[i]);
  });
  return result;
}

function setAllAttributes(_c: Invocation, x: RValue, value: RValue): RValue {
  if (value.type !== 'NULL' && !isListLike(value)) throw new RError('attributes must be a list or NULL');
  const bare = withoutAttributes(x);
  if (value.type === 'NULL') return bare;
  const names = namesOf(value);
  if (names === null && value.length > 0) throw new RError('attributes must be named');
  return setAll(x.type === 'NULL' ? list([]) : bare, names ?? [], value.data);
}

const OLD_SPELLINGS = new Map([
  ['.Dim', 'dim'],
  ['.Dimnames', 'dimnames'],
  ['.Names', 'names'],
  ['.Tsp', 'tsp'],
  ['.Label', 'levels'],
]);

function structure({ dots, dotNames }: Invocation, data: RValue): RValue {
  if (dots.length === 0) return data;
  if (dotNames === null) throw new RError('attributes must be named');
  // This is how objects are made, and it leaves the other attributes as they are.
  const isConstructor = dots.length === 1 && dotNames[0] === 'class' && data.type === 'list';
  if (isConstructor && (data.attributes?.isShapeOnly ?? true)) return setAttribute(data, 'class', dots[0]);
  const kept = attributeNames(data);
  const names = [...kept, ...dotNames.map((name) => OLD_SPELLINGS.get(name) ?? name)];
  const values = [...kept.map((name) => getAttribute(data, name)), ...dots];
  const classes = dots[dotNames.indexOf('class')];
  const isFactor = data.type === 'double' && classes?.type === 'character' && classes.data.includes('factor');
  return setAll(withoutAttributes(isFactor ? asIntegers(data) : data), names, values);
}

function names(_c: Invocation, x: RValue): RValue {
  const env = environmentOf(x);
  return env === null ? getAttribute(x, 'names') : strings(namesInROrder(env));
}

function setNames(c: Invocation, x: RValue, value: RValue): RValue {
  if (value.type === 'NULL') return setAttribute(x, dimOf(x)?.length === 1 ? 'dimnames' : 'names', value);
  const isPlain = value.type === 'character' && value.attributes === null;
  return setAttribute(x, 'names', isPlain ? value : c.r.call('as.character', [value], null, c.env));
}

function setDim(_c: Invocation, x: RValue, value: RValue): RValue {
  if (value.type === 'NULL' && dimOf(x) === null) return x.withAttr('names', NULL);
  return setAttribute(x.withAttr('names', NULL), 'dim', value);
}

function setDimnames(_c: Invocation, x: RValue, value: RValue): RValue {
  const result = setAttribute(x, 'dimnames', value);
  const dimnames = dimnamesOf(result);
  const isBlank = dimnames?.attributes === null && dimnames.data.every((labels) => labels.type === 'NULL');
  return isBlank ? result.withAttr('dimnames', NULL) : result;
}

function setLevels(_c: Invocation, x: RValue, value: RValue): RValue {
  const seen = new Set<unknown>();
  for (let i = 0; isAtomic(value) && i < value.length; i++) {
    if (seen.has(value.at(i))) throw new RError(`factor level [${i + 1}] is duplicated`);
    seen.add(value.at(i));
  }
  return setAttribute(x, 'levels', value);
}

const GENERIC: PrimitiveOptions = { dispatch: 'first', positional: true };

export const attributeAccess: Definition[] = [
  primitive('attr', 'x, which, exact = FALSE', attr),
  primitive('attr<-', 'x, which, value', setAttr),
  primitive('attributes', 'x', allAttributes),
  primitive('attributes<-', 'x, value', setAllAttributes, { positional: true }),
  builtin('structure', '.Data, ...', structure),
  primitive('names', 'x', names, GENERIC),
  primitive('names<-', 'x, value', setNames, GENERIC),
  primitive('dim', 'x', (_c, x) => getAttribute(x, 'dim'), GENERIC),
  primitive('dim<-', 'x, value', setDim, GENERIC),
  primitive('dimnames', 'x', (_c, x) => getAttribute(x, 'dimnames'), GENERIC),
  primitive('dimnames<-', 'x, value', setDimnames, GENERIC),
  primitive('levels<-', 'x, value', setLevels, GENERIC),
];
