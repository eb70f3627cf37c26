// Setting an attribute, with the checks and conversions that R makes for those that it knows.
import { asDoubles, asIntegers, asStrings } from '../../../coercion';
import { NA_INTEGER } from '../../../numeric';
import {
  argumentNames,
  Call,
  dimOf,
  doubles,
  isListLike,
  isNumeric,
  isVector,
  lengthOf,
  list,
  namesOf,
  newArray,
  NULL,
  RError,
  type RString,
  type RValue,
  strings,
  type StringVector,
} from '../../../values';
import { factorLabels } from '../types/conversion';
import { storedRowNames } from './row-names';

function asLabels(value: RValue): StringVector {
  return value.inherits('factor') ? factorLabels(value) : asStrings(value);
}

function withCallNames(call: Call, names: readonly RString[] | null): Call {
  const renamed = new Call(
    call.fn,
    call.args,
    argumentNames(names?.slice(1) ?? null),
    call.position,
    call.argPositions,
  );
  renamed.attributes = call.attributes;
  renamed.fnName = names?.[0] ?? '';
  return renamed;
}

function setNames(x: RValue, value: RValue): RValue {
  if (!isVector(x) && x.type !== 'language' && x.type !== 'S4')
    throw new RError('names() applied to a non-vector');
  let names = asLabels(value);
  const length = x.type === 'S4' ? names.length : lengthOf(x);
  if (names.length > length) {
    throw new RError(`'names' attribute [${names.length}] must be the same length as the vector [${length}]`);
  }
  if (names.length < length) names = strings(names.data.concat(newArray(length - names.length, null)));
  // The names of code are symbols, so they cannot be NA.
  if (x.type === 'language' || x.type === 'pairlist') names = strings(names.data.map((name) => name ?? ''));
  if (x.type === 'language') return withCallNames(x, names.data);
  if (dimOf(x)?.length === 1) return setDimnames(x, list([names], namesOf(x.attr('dimnames') ?? NULL)));
  const isBlank = x.type === 'pairlist' && names.data.every((name) => name === '');
  return x.withAttr('names', isBlank ? NULL : names);
}

function setDim(x: RValue, value: RValue): RValue {
  if (!isVector(x)) throw new RError('invalid first argument, must be vector (list or atomic)');
  if (!isNumeric(value)) throw new RError('invalid second argument, must be numeric or NULL');
  if (value.length === 0) throw new RError('length-0 dimension vector is invalid');
  const dim = asIntegers(value);
  let product = 1;
  for (const extent of dim.data) {
    if (extent < 0)
      throw new RError(`the dims contain ${extent === NA_INTEGER ? 'missing' : 'negative'} values`);
    product *= extent;
  }
  if (product !== x.length)
    throw new RError(`dims [product ${product}] do not match the length of object [${x.length}]`);
  return x.withAttrs({ dimnames: NULL, dim });
}

function dimensionLabels(names: RValue, dimension: number, extent: number): RValue {
  if (lengthOf(names) === 0) return NULL;
  if (!isVector(names)) throw new RError(`invalid type (${names.type}) for 'dimnames' (must be a vector)`);
  if (names.length !== extent)
    throw new RError(`length of 'dimnames' [${dimension + 1}] not equal to array extent`);
  return names.type === 'character' ? names : asLabels(names).withAttributes(null);
}

function setDimnames(x: RValue, value: RValue): RValue {
  const dim = dimOf(x);
  if (dim === null) throw new RError("'dimnames' applied to non-array");
  if (!isListLike(value)) throw new RError("'dimnames' must be a list");
  if (value.length > dim.length) {
    throw new RError(`length of 'dimnames' [${value.length}] must match that of 'dims' [${dim.length}]`);
  }
  if (value.length === 0) return x.withAttr('dimnames', NULL);
  const labels = Array.from(dim, (extent, k) => dimensionLabels(value.data[k] ?? NULL, k, extent));
  const titles = namesOf(value);
  return x.withAttr(
    'dimnames',
    list(labels, titles && labels.map((_, k) => (k < titles.length ? titles[k] : ''))),
  );
}

function setClass(x: RValue, value: RValue): RValue {
  if (value.type !== 'character') throw new RError("attempt to set invalid 'class' attribute");
  if (x.type !== 'integer' && value.data.includes('factor'))
    throw new RError('adding class "factor" to an invalid object');
  return x.withAttr('class', value.length === 0 ? NULL : value);
}

const TIME_TOLERANCE = 1e-5;

function setTsp(x: RValue, value: RValue): RValue {
  if (x.isS4) return x.withAttr('tsp', value);
  if (!isNumeric(value) || value.length !== 3)
    throw new RError("'tsp' attribute must be numeric of length three");
  const { data } = asDoubles(value);
  const [start, end, frequency] = data;
  const rows = dimOf(x)?.[0] ?? lengthOf(x);
  if (rows === 0) throw new RError("cannot assign 'tsp' to zero-length vector");
  if (frequency <= 0 || Math.abs(end - start - (rows - 1) / frequency) > TIME_TOLERANCE) {
    throw new RError('invalid time series parameters specified');
  }
  return x.withAttr('tsp', doubles(data));
}

function setComment(x: RValue, value: RValue): RValue {
  if (value.type !== 'character') throw new RError("attempt to set invalid 'comment' attribute");
  return x.withAttr('comment', value.length === 0 ? NULL : value);
}

const SETTERS = new Map<string, (x: RValue, value: RValue) => RValue>([
  ['names', setNames],
  ['dim', setDim],
  ['dimnames', setDimnames],
  ['class', setClass],
  ['tsp', setTsp],
  ['comment', setComment],
  ['row.names', (x, value): RValue => x.withAttr('row.names', storedRowNames(value))],
]);

function removeAttribute(x: RValue, name: string): RValue {
  if (name === 'names' && x.type === 'language') return withCallNames(x, null);
  return name === 'dim' ? x.withAttrs({ dim: NULL, dimnames: NULL }) : x.withAttr(name, NULL);
}

/** `attr(x, name) <- value`. */
export function setAttribute(x: RValue, name: string, value: RValue): RValue {
  if (value.type === 'NULL') return removeAttribute(x, name);
  if (x.type === 'NULL') throw new RError('attempt to set an attribute on NULL');
  return SETTERS.get(name)?.(x, value) ?? x.withAttr(name, value);
}
