// Attributes in general.
import { builtin, type Definition, primitive } from '../../../eval';
import { coerce, isListLike, list, namesOf, NULL } from '../../../values';
import { RError, type RString, type RValue, S4_MARK } from '../../../values';
import { flagOrNa } from '../../arguments';
import { attributeNames, getAttribute } from './get-attribute';
import { setAttribute } from './set-attribute';

/** Sets `dim` first, since `dimnames` is checked against it. */
function setAll(x: RValue, names: readonly RString[], values: readonly RValue[]): RValue {
  const dim = names.indexOf('dim');
  let result = dim < 0 ? x : setAttribute(x, 'dim', values[dim]);
  for (let i = 0; i < names.length; i++) {
    if (i !== dim) result = setAttribute(result, names[i] ?? 'NA', values[i]);
  }
  return result;
}

function replaceAttributes(x: RValue, value: RValue): RValue {
  if (value !== NULL && !isListLike(value)) throw new RError('attributes must be a list or NULL');
  const bare = x.withAttributes(x.attributes?.filter((name) => name === S4_MARK) ?? null);
  if (!isListLike(value) || value.length === 0) return bare;
  const names = namesOf(value);
  if (names === null) throw new RError('attributes must be named');
  if (names.includes(''))
    throw new RError(`all attributes must have names [${names.indexOf('') + 1} does not]`);
  return setAll(x === NULL ? list([]) : bare, names, value.data);
}

const OLD_NAMES = new Map([
  ['.Dim', 'dim'],
  ['.Dimnames', 'dimnames'],
  ['.Names', 'names'],
  ['.Tsp', 'tsp'],
  ['.Label', 'levels'],
]);

function structure(data: RValue, given: readonly string[] | null, values: readonly RValue[]): RValue {
  if (values.length === 0) return data;
  if (given === null) throw new RError('attributes must be named');
  const names = given.map((name) => OLD_NAMES.get(name) ?? name);
  const classes = values[names.indexOf('class')];
  const isFactor = classes?.type === 'character' && classes.data.includes('factor');
  const x = isFactor && data.type === 'double' ? coerce(data, 'integer') : data;
  // The attributes that are there already are checked again only if the shape changes.
  if (x !== NULL && !names.includes('dim') && !names.includes('')) return setAll(x, names, values);
  const kept = attributeNames(x);
  return replaceAttributes(
    x,
    list([...kept.map((name) => x.attr(name) ?? NULL), ...values], [...kept, ...names]),
  );
}

export const generalAttributes: Definition[] = [
  primitive('attr', 'x, which, exact = FALSE', (_c, x, which, exact) => {
    if (which.type !== 'character') throw new RError("'which' must be of mode character");
    if (which.length !== 1) throw new RError("exactly one attribute 'which' must be given");
    const name = which.at(0);
    if (name === null) return NULL;
    const value = getAttribute(x, name);
    if (value !== NULL || flagOrNa(exact) === true || x.attributes === null) return value;
    const partial = attributeNames(x).filter((candidate) => candidate.startsWith(name));
    return partial.length === 1 ? getAttribute(x, partial[0]) : NULL;
  }),

  primitive('attr<-', 'x, which, value', (_c, x, which, value) => {
    const name = which.type === 'character' && which.length > 0 ? which.at(0) : null;
    if (name === null) throw new RError("'name' must be non-null character string");
    return setAttribute(x, name, value);
  }),

  primitive('attributes', 'x', (_c, x) => {
    const names = attributeNames(x);
    return names.length === 0
      ? NULL
      : list(
          names.map((name) => getAttribute(x, name)),
          names,
        );
  }),

  primitive('attributes<-', 'x, value', (_c, x, value) => replaceAttributes(x, value)),
  builtin('structure', '.Data, ...', (c, data) => structure(data, c.dotNames, c.dots)),
];
