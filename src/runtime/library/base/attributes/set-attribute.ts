// Setting an attribute with the checks and coercions that R makes for those that it knows.
import { asDoubles, asIntegers, asStrings, Call, argumentNames, dimOf } from '../../../values';
import {
  isListLike,
  isNumeric,
  isVector,
  lengthOf,
  levelsOf,
  list,
  NA_INTEGER,
  namesOf,
} from '../../../values';
import {
  NULL,
  RError,
  type RString,
  type RValue,
  type StringVector,
  strings,
  withNames,
} from '../../../values';
import { storedRowNames } from './row-names';

/** A vector's elements as labels. A factor gives its levels. */
function labels(value: RValue): StringVector {
  const levels = value.inherits('factor') ? levelsOf(value) : null;
  if (levels === null) return asStrings(value).withAttributes(null);
  return strings(Array.from(asIntegers(value).data, (code) => levels[code - 1] ?? null));
}

function paddedLabels(value: RValue, length: number): StringVector {
  const names = labels(value);
  if (names.length > length) {
    throw new RError(`'names' attribute [${names.length}] must be the same length as the vector [${length}]`);
  }
  return names.length === length
    ? names
    : strings([...names.data, ...Array<RString>(length - names.length).fill(null)]);
}

function setNames(x: RValue, value: RValue): RValue {
  if (x.type === 'language') {
    const names = value === NULL ? null : argumentNames(paddedLabels(value, lengthOf(x)).data.slice(1));
    return new Call(x.fn, x.args, names, x.position, x.argPositions).withAttributes(x.attributes);
  }
  const isOneDimensional = dimOf(x)?.length === 1;
  if (value === NULL) return x.withAttr(isOneDimensional ? 'dimnames' : 'names', NULL);
  if (!isVector(x) && x.type !== 'S4') throw new RError('names() applied to a non-vector');
  if (x.type === 'S4') return x.withAttr('names', value);
  const names = paddedLabels(value, x.length);
  if (!isOneDimensional) return x.withAttr('names', names);
  return x.withAttr('dimnames', list([names], namesOf(x.attr('dimnames') ?? NULL)));
}

function setDim(x: RValue, value: RValue): RValue {
  if (value === NULL) return x.withAttrs({ dim: NULL, dimnames: NULL });
  if (!isVector(x)) throw new RError('invalid first argument, must be vector (list or atomic)');
  if (!isNumeric(value)) throw new RError('invalid second argument, must be numeric or NULL');
  const dim = asIntegers(value);
  if (dim.length === 0) throw new RError('length-0 dimension vector is invalid');
  if (dim.data.includes(NA_INTEGER)) throw new RError('the dims contain missing values');
  if (dim.data.some((extent) => extent < 0)) throw new RError('the dims contain negative values');
  const product = dim.data.reduce((total, extent) => total * extent, 1);
  if (product !== x.length)
    throw new RError(`dims [product ${product}] do not match the length of object [${x.length}]`);
  return x.withAttrs({ dimnames: NULL, dim: withNames(dim.withAttributes(null), namesOf(value)) });
}

function setDimnames(x: RValue, value: RValue): RValue {
  if (value === NULL) return x.withAttr('dimnames', NULL);
  const dim = dimOf(x);
  if (dim === null) throw new RError("'dimnames' applied to non-array");
  if (!isListLike(value)) throw new RError("'dimnames' must be a list");
  if (value.length > dim.length) {
    throw new RError(`length of 'dimnames' [${value.length}] must match that of 'dims' [${dim.length}]`);
  }
  const margins = Array.from(dim, (extent, i): RValue => {
    const margin = value.data[i] ?? NULL;
    if (margin !== NULL && !isVector(margin))
      throw new RError(`invalid type (${margin.type}) for 'dimnames' (must be a vector)`);
    if (lengthOf(margin) === 0) return NULL;
    if (lengthOf(margin) !== extent)
      throw new RError(`length of 'dimnames' [${i + 1}] not equal to array extent`);
    return margin.type === 'character' && !margin.isObject ? margin : labels(margin);
  });
  const names = namesOf(value);
  if (value.length === 0 || (names === null && margins.every((margin) => margin === NULL)))
    return x.withAttr('dimnames', NULL);
  const dimnames = list(margins, names === null ? null : margins.map((_, i) => names[i] ?? ''));
  return x.withAttrs(dim.length === 1 ? { names: NULL, dimnames } : { dimnames });
}

function setClass(x: RValue, value: RValue): RValue {
  if (lengthOf(value) === 0) return x.withAttr('class', NULL);
  if (value.type !== 'character') throw new RError("attempt to set invalid 'class' attribute");
  if (value.data.includes('factor') && x.type !== 'integer')
    throw new RError('adding class "factor" to an invalid object');
  return x.withAttr('class', value);
}

function setRowNames(x: RValue, value: RValue): RValue {
  return x.withAttr('row.names', value === NULL ? NULL : storedRowNames(value));
}

const TSP_TOLERANCE = 1e-5;

function setTsp(x: RValue, value: RValue): RValue {
  if (value === NULL) return x.withAttr('tsp', NULL);
  if (!isNumeric(value) || value.length !== 3)
    throw new RError("'tsp' attribute must be numeric of length three");
  const tsp = asDoubles(value).withAttributes(null);
  const [start, end, frequency] = tsp.data;
  const count = dimOf(x)?.[0] ?? lengthOf(x);
  if (count === 0) throw new RError("cannot assign 'tsp' to zero-length vector");
  if (frequency <= 0 || Math.abs(end - start - (count - 1) / frequency) > TSP_TOLERANCE) {
    throw new RError('invalid time series parameters specified');
  }
  return x.withAttr('tsp', tsp);
}

function setComment(x: RValue, value: RValue): RValue {
  if (value !== NULL && value.type !== 'character')
    throw new RError("attempt to set invalid 'comment' attribute");
  return x.withAttr('comment', lengthOf(value) === 0 ? NULL : value);
}

const SETTERS = new Map([
  ['names', setNames],
  ['dim', setDim],
  ['dimnames', setDimnames],
  ['class', setClass],
  ['row.names', setRowNames],
  ['tsp', setTsp],
  ['comment', setComment],
]);

/** `attr(x, name) <- value`. */
export function setAttribute(x: RValue, name: string, value: RValue): RValue {
  if (x === NULL && value !== NULL) throw new RError('attempt to set an attribute on NULL');
  return SETTERS.get(name)?.(x, value) ?? x.withAttr(name, value);
}
