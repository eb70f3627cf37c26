// Sums, products and means.
import { asComplexes, asDoubles, flagOrNa, numberOrNa } from '../../../coercion';
import { builtin, type Definition, type Invocation, primitive } from '../../../eval/native';
import { type Complex, isNaReal, MAX_INTEGER, NA_INTEGER, NA_REAL } from '../../../numeric';
import {
  complex,
  double,
  type DoubleVector,
  integer,
  isNumeric,
  lengthOf,
  type NumericVector,
  RError,
  type RValue,
} from '../../../values';
import { multiply } from '../../../numeric/complex-arithmetic';
import { meanOf, productOf, sumOf } from './extended-precision';
import { sortedNumbers, withoutNaN } from './stable-order';

export function invalidType(x: RValue): RError {
  return new RError(`invalid 'type' (${x.type}) of argument`);
}

/** The widest type among the arguments of `sum` or `prod`. */
function numericType(args: readonly RValue[]): 'integer' | 'double' | 'complex' {
  let type: 'integer' | 'double' | 'complex' = 'integer';
  for (const x of args) {
    if (x.type === 'complex' || (x.type === 'double' && type === 'integer')) type = x.type;
    else if (!isNumeric(x) && x.type !== 'NULL') throw invalidType(x);
  }
  return type;
}

/** Hardware may let NaN win over NA, which R's summaries do not. */
function preferringNa(result: number, data: Float64Array, skipsNa: boolean): number {
  return result !== result && !skipsNa && data.some(isNaReal) ? NA_REAL : result;
}

/** NaN if there is an NA that counts. */
function integerTotal(x: NumericVector, skipsNa: boolean): number {
  if (x.store === null && x.length > 1) return x.length * x.start + (x.length * (x.length - 1)) / 2;
  const data = x.data as Int32Array;
  let total = 0;
  for (let i = 0; i < data.length; i++) {
    if (data[i] !== NA_INTEGER) total += data[i];
    else if (!skipsNa) return NaN;
  }
  return total;
}

function complexTerms(args: readonly RValue[], skipsNa: boolean): Complex[] {
  const terms = args.flatMap((x) => asComplexes(x).data);
  return skipsNa ? terms.filter(({ re, im }) => re === re && im === im) : terms;
}

function complexTotal(terms: readonly Complex[], total: (parts: Float64Array) => number): RValue {
  const part = (name: keyof Complex): number => total(Float64Array.from(terms, (z) => z[name]));
  return complex(part('re'), part('im'));
}

function doubleTotal(x: DoubleVector, skipsNa: boolean): number {
  if (x.length === 1 && !skipsNa) return x.at(0);
  return preferringNa(sumOf(x.data, skipsNa), x.data, skipsNa);
}

function sum(c: Invocation, naRm: RValue): RValue {
  const skipsNa = flagOrNa(naRm) !== false;
  const type = numericType(c.dots);
  if (type === 'complex') return complexTotal(complexTerms(c.dots, skipsNa), sumOf);
  let total = 0;
  for (const x of c.dots) {
    if (x.type === 'NULL') continue;
    const part = x.type === 'double' ? doubleTotal(x, skipsNa) : integerTotal(x as NumericVector, skipsNa);
    if (part !== part && (x.type !== 'double' || isNaReal(part))) {
      return type === 'double' ? double(NA_REAL) : integer(NA_INTEGER);
    }
    total += part;
  }
  if (c.dots.length === 1) c.release(0, c.dots[0]);
  return type === 'integer' && Math.abs(total) <= MAX_INTEGER ? integer(total) : double(total);
}

function prod(c: Invocation, naRm: RValue): RValue {
  const skipsNa = flagOrNa(naRm) !== false;
  if (numericType(c.dots) === 'complex') {
    const { re, im } = complexTerms(c.dots, skipsNa).reduce(multiply, { re: 1, im: 0 });
    return complex(re, im);
  }
  let product = 1;
  for (const x of c.dots) {
    const { data } = asDoubles(x);
    product *= preferringNa(productOf(data, skipsNa), data, skipsNa);
  }
  return double(product);
}

function trimmedMean(data: Float64Array, trim: number, skipsNa: boolean): number {
  const sorted = sortedNumbers(withoutNaN(data), false);
  if (sorted.length < data.length && !skipsNa) return NA_REAL;
  const dropped = trim >= 0.5 ? (sorted.length - 1) >> 1 : Math.floor(sorted.length * trim);
  return meanOf(sorted.subarray(dropped, sorted.length - dropped));
}

function mean(c: Invocation, x: RValue, trimArg: RValue, naRm: RValue): RValue {
  if ((!isNumeric(x) && x.type !== 'complex') || x.inherits('factor')) {
    c.warn('argument is not numeric or logical: returning NA');
    return double(NA_REAL);
  }
  if ((trimArg.type !== 'double' && trimArg.type !== 'integer') || lengthOf(trimArg) !== 1) {
    throw new RError("'trim' must be numeric of length one");
  }
  const [trim, skipsNa] = [numberOrNa(trimArg), flagOrNa(naRm) === true];
  if (x.type === 'complex') {
    if (trim > 0) throw new RError('trimmed means are not defined for complex data');
    return complexTotal(complexTerms([x], skipsNa), meanOf);
  }
  const total = x.type === 'double' || trim > 0 ? NaN : integerTotal(x, false);
  if (Number.isSafeInteger(total)) return double(total / x.length);
  const { data } = asDoubles(x);
  if (trim > 0) return double(trimmedMean(data, trim, skipsNa));
  return double(preferringNa(meanOf(data, skipsNa), data, skipsNa));
}

export const totals: Definition[] = [
  primitive('sum', '..., na.rm = FALSE', sum, { dispatch: 'Summary' }),
  primitive('prod', '..., na.rm = FALSE', prod, { dispatch: 'Summary' }),
  builtin('mean.default', 'x, trim = 0, na.rm = FALSE, ...', mean),
];
