// Least and greatest elements.
import { asDoubles, asStrings, coerce, commonType, flagOrNa } from '../../../coercion';
import { builtin, type Definition, type Invocation, primitive } from '../../../eval/native';
import { isNaReal, NA_INTEGER, NA_REAL } from '../../../numeric';
import {
  double,
  doubles,
  integer,
  integers,
  isNumeric,
  lengthOf,
  NULL,
  type NumericVector,
  RError,
  type RString,
  type RValue,
  scratchDoubles,
  string,
  strings,
  type Vector,
  type VectorType,
} from '../../../values';
import { compareStrings } from '../operators/collation';
import { recycle } from './repetition';
import { withNamesAt } from '../../support/selection';
import { invalidType } from './totals';

/** 1 to look for the greatest, -1 for the least. */
type Direction = 1 | -1;

function comparableType(args: readonly RValue[], refuse: (x: RValue) => RError): VectorType {
  let type: VectorType = 'integer';
  for (const x of args) {
    if (x.type === type || x.type === 'NULL') continue;
    if (!isNumeric(x) && x.type !== 'character') throw refuse(x);
    type = commonType(type, x.type);
  }
  return type;
}

/** The extreme of `x`, NA or NaN if one counts, or undefined if no element does. */
function numericExtreme(x: NumericVector, direction: Direction, skipsNa: boolean): number | undefined {
  if (x.store === null && x.length > 0) {
    const end = x.at(direction > 0 ? x.length - 1 : 0);
    if (x.type === 'double' ? end === end : end !== NA_INTEGER) return end;
  }
  let best = -Infinity;
  let missing = 0;
  if (x.type === 'double') {
    const { data } = x;
    for (let i = 0; i < data.length; i++) {
      const value = data[i] * direction;
      if (value > best) best = value;
      else if (value !== value) missing++;
    }
  } else {
    const { data } = x;
    for (let i = 0; i < data.length; i++) {
      if (data[i] === NA_INTEGER) missing++;
      else if (data[i] * direction > best) best = data[i] * direction;
    }
  }
  if (missing > 0 && !skipsNa) return x.type !== 'double' || x.data.some(isNaReal) ? NA_REAL : NaN;
  return missing === x.length ? undefined : best * direction;
}

function stringExtreme(c: Invocation, direction: Direction, skipsNa: boolean): RValue | undefined {
  const compare = compareStrings(c.r);
  let best: string | undefined;
  for (const x of c.dots) {
    for (const text of asStrings(x).data) {
      if (text === null && !skipsNa) return string(null);
      if (text !== null && (best === undefined || compare(text, best) * direction > 0)) best = text;
    }
  }
  return best === undefined ? undefined : string(best);
}

function extreme(c: Invocation, naRm: RValue, direction: Direction): RValue {
  const skipsNa = flagOrNa(naRm) !== false;
  const type = comparableType(c.dots, invalidType);
  if (type === 'character') {
    const result = stringExtreme(c, direction, skipsNa);
    if (result === undefined) c.warn('no non-missing arguments, returning NA');
    return result ?? string(null);
  }
  let best: number | undefined;
  for (const x of c.dots) {
    const value = isNumeric(x) ? numericExtreme(x, direction, skipsNa) : undefined;
    if (value === undefined) continue;
    if (value !== value && isNaReal(value)) return type === 'double' ? double(NA_REAL) : integer(NA_INTEGER);
    if (best === undefined || value !== value || value * direction > best * direction) best = value;
  }
  if (c.dots.length === 1) c.release(0, c.dots[0]);
  if (best !== undefined) return type === 'double' ? double(best) : integer(best);
  c.warn(`no non-missing arguments to ${direction > 0 ? 'max; returning -Inf' : 'min; returning Inf'}`);
  return double(-direction * Infinity);
}

function positionOfExtreme(c: Invocation, x: RValue, direction: Direction): RValue {
  const hasOwnOrder =
    x.isObject && (x.type === 'list' || x.type === 'character') && !x.inherits('data.frame');
  const { data } = asDoubles(hasOwnOrder ? c.r.call('xtfrm', [x], null, c.env) : x, c.warn);
  let best = 0;
  while (best < data.length && data[best] !== data[best]) best++;
  if (best === data.length) return integers([]);
  for (let i = best + 1, record = data[best] * direction; i < data.length; i++) {
    if (!(data[i] * direction > record)) continue;
    record = data[i] * direction;
    best = i;
  }
  return x.attributes === null ? integer(best + 1) : withNamesAt(integer(best + 1), x, Int32Array.of(best));
}

/** `data` has one element, or as many as `best`. */
function keepExtremes(best: Float64Array, data: Float64Array, direction: Direction, skipsNa: boolean): void {
  const mask = data.length === 1 ? 0 : -1;
  for (let i = 0; i < best.length; i++) {
    const value = data[i & mask];
    const old = best[i];
    // This takes no branch that depends on the data, unless it is NaN.
    best[i] = direction > 0 ? Math.max(old, value) : Math.min(old, value);
    if (value !== value) best[i] = skipsNa && old === old ? old : value;
    else if (old !== old) best[i] = skipsNa ? value : old;
  }
}

function parallelNumbers(
  args: readonly Vector[],
  length: number,
  direction: Direction,
  skipsNa: boolean,
): Vector {
  const result = scratchDoubles(length);
  result.set(asDoubles(recycle(args[0], length)).data);
  for (const x of args.slice(1))
    keepExtremes(result, asDoubles(x.length === 1 ? x : recycle(x, length)).data, direction, skipsNa);
  return doubles(result);
}

function parallelStrings(c: Invocation, columns: Vector[], direction: Direction, skipsNa: boolean): Vector {
  const compare = compareStrings(c.r);
  const better = (a: RString, b: RString): RString => {
    if (a === null || b === null) return skipsNa ? (a ?? b) : null;
    return compare(b, a) * direction > 0 ? b : a;
  };
  const texts = columns.map((column) => asStrings(column).data);
  return strings(texts.reduce((best, column) => best.map((text, i) => better(text, column[i]))));
}

function parallelExtreme(c: Invocation, naRm: RValue, direction: Direction): RValue {
  const skipsNa = flagOrNa(naRm);
  if (skipsNa === null) throw new RError("invalid 'na.rm' value");
  if (c.dots.length === 0) throw new RError('no arguments');
  const type = comparableType(c.dots, () => new RError('invalid input type'));
  if (c.dots.length === 1) return c.dots[0];
  const lengths = c.dots.map(lengthOf);
  if (lengths.includes(0)) return coerce(NULL, type);
  const length = Math.max(...lengths);
  if (lengths.some((each) => length % each !== 0)) c.warn('an argument will be fractionally recycled');
  const args = c.dots as readonly Vector[];
  if (type !== 'character') return coerce(parallelNumbers(args, length, direction, skipsNa), type);
  return parallelStrings(
    c,
    args.map((x) => recycle(x, length)),
    direction,
    skipsNa,
  );
}

/** `pmax` and `pmin`, which keep the attributes of their first argument and compare objects by methods. */
function parallelWithAttributes(c: Invocation, naRm: RValue, direction: Direction): RValue {
  if (c.dots.some((x) => x.isObject)) {
    const beats = string(direction > 0 ? '>' : '<');
    return c.r.call('.parallelExtreme', [beats, naRm, ...c.dots]);
  }
  const result = parallelExtreme(c, naRm, direction);
  const [first] = c.dots;
  return lengthOf(first) === lengthOf(result) ? result.withAttributes(first.attributes) : result;
}

/** Undefined unless `x` is numbers, none of them missing. */
function completeRange(x: RValue): RValue | undefined {
  if (!isNumeric(x) || x.isObject) return undefined;
  const ends = [numericExtreme(x, -1, false) ?? NaN, numericExtreme(x, 1, false) ?? NaN];
  if (Number.isNaN(ends[0])) return undefined;
  return x.type === 'double' ? doubles(ends) : integers(ends);
}

function range({ r, dots, dotNames }: Invocation, naRm: RValue): RValue {
  const isPlain = dots.length === 1 && dotNames === null && !Number.isNaN(naRm.plainNumber);
  const quick = isPlain ? completeRange(dots[0]) : undefined;
  return quick ?? r.call('range.default', [...dots, naRm], [...(dotNames ?? dots.map(() => '')), 'na.rm']);
}

const SIGNATURE = '..., na.rm = FALSE';

export const extremes: Definition[] = [
  primitive('max', SIGNATURE, (c, naRm) => extreme(c, naRm, 1), { dispatch: 'Summary' }),
  primitive('min', SIGNATURE, (c, naRm) => extreme(c, naRm, -1), { dispatch: 'Summary' }),
  primitive('range', SIGNATURE, range, { dispatch: 'Summary' }),
  builtin('which.max', 'x', (c, x) => positionOfExtreme(c, x, 1)),
  builtin('which.min', 'x', (c, x) => positionOfExtreme(c, x, -1)),
  builtin('pmax', SIGNATURE, (c, naRm) => parallelWithAttributes(c, naRm, 1)),
  builtin('pmin', SIGNATURE, (c, naRm) => parallelWithAttributes(c, naRm, -1)),
  builtin('pmax.int', SIGNATURE, (c, naRm) => parallelExtreme(c, naRm, 1)),
  builtin('pmin.int', SIGNATURE, (c, naRm) => parallelExtreme(c, naRm, -1)),
];
