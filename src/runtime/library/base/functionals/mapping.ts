// Applying a function to each element of one or several vectors.
import { coerce, commonType, flagOrNa } from '../../../coercion';
import { builtin, type Definition, forEachElement, type Invocation } from '../../../eval/native';
import {
  type AnyVector,
  type Argument,
  type ArgumentNames,
  argumentNames,
  Arguments,
  Call,
  claimHeap,
  dimnamesOf,
  dimOf,
  ELEMENT_BYTES,
  elementAt,
  integer,
  integers,
  isCode,
  isNumeric,
  isVector,
  lengthOf,
  list,
  type List,
  makeCall,
  namesOf,
  newArray,
  newVector,
  NULL,
  type PromiseCode,
  RError,
  type RFunction,
  RPromise,
  type RString,
  type RValue,
  strings,
  symbol,
  type Vector,
  withNames,
} from '../../../values';
import { dispatchedLength } from '../types/lengths';
import { argumentCode, elementCaller, elementsArgument } from './element-calls';
import { functionArgument } from './match-function';
import { simplifyAsAsked } from './simplification';

/** A guess at what a call leaves on the heap. */
const RESULT_BYTES = 4 * ELEMENT_BYTES;

function lapply(c: Invocation, _x: RValue, fun: RValue): RValue {
  const fn = functionArgument(c, fun, 'FUN');
  const x = elementsArgument(c, c.force('X'), 'X');
  const callOn = elementCaller(c, x, fn);
  const results = newArray<RValue>(dispatchedLength(c, x), NULL);
  forEachElement(c, results.length, [results], (i) => {
    claimHeap(RESULT_BYTES);
    results[i] = callOn(i);
  });
  return list(results, namesOf(x));
}

/** The names that `USE.NAMES` takes from `x`: its own, or its strings. */
function labelsOf(c: Invocation, x: RValue): readonly RString[] | null {
  const names = x.isObject || !isVector(x) ? (c.r.call('names', [x], null, c.env) as Vector) : null;
  if (names?.type === 'character') return names.data;
  return (names === null ? namesOf(x) : null) ?? (x.type === 'character' ? x.data : null);
}

function checkResult(value: RValue, template: Vector, index: number): Vector {
  if (lengthOf(value) !== template.length) {
    throw new RError(
      `values must be length ${template.length},\n but FUN(X[[${index + 1}]]) result is length ${lengthOf(value)}`,
    );
  }
  if (value.type === template.type) return value;
  const isNumber = isNumeric(template) || template.type === 'complex';
  if (isNumber && isNumeric(value) && commonType(value.type, template.type) === template.type) {
    return coerce(value, template.type);
  }
  throw new RError(
    `values must be type '${template.type}',\n but FUN(X[[${index + 1}]]) result is type '${value.type}'`,
  );
}

/** Makes a matrix or array of the results of `vapply`. */
function shapeResults(result: Vector, template: Vector, count: number, labels: RValue[] | null): Vector {
  const dim = integers([...(dimOf(template) ?? [template.length]), count]);
  const hasLabels = labels !== null && labels.some((label) => label.type !== 'NULL');
  return result.withAttrs({ dim, dimnames: hasLabels ? list(labels) : NULL });
}

function leadingLabels(template: Vector, first: RValue): RValue[] {
  const dim = dimOf(template);
  if (dim !== null) return (dimnamesOf(template) ?? dimnamesOf(first))?.data ?? newArray(dim.length, NULL);
  const names = namesOf(template) ?? namesOf(first);
  return [names === null ? NULL : strings(names)];
}

function vapply(c: Invocation, _x: RValue, fun: RValue, template: RValue, useNames: RValue): RValue {
  const fn = functionArgument(c, fun, 'FUN');
  const x = elementsArgument(c, c.force('X'), 'X');
  if (!isVector(template)) throw new RError("'FUN.VALUE' must be a vector");
  const keepsNames = flagOrNa(useNames);
  if (keepsNames === null) throw new RError("invalid 'USE.NAMES' value");
  const [callOn, count, width] = [elementCaller(c, x, fn), dispatchedLength(c, x), template.length];
  const result = newVector(template.type, count * width);
  const { data } = result as AnyVector;
  const first: RValue[] = [NULL];
  forEachElement(c, count, [data, first], (i) => {
    const value = checkResult(callOn(i), template, i);
    if (i === 0) first[0] = value;
    for (let k = 0; k < width; k++) data[i * width + k] = value.at(k);
  });
  const names = keepsNames ? labelsOf(c, x) : null;
  if (width === 1) return withNames(result, names);
  const labels = [...leadingLabels(template, first[0]), names === null ? NULL : strings(names)];
  return shapeResults(result, template, count, keepsNames ? labels : null);
}

function parallelLength(c: Invocation, lengths: readonly number[]): number {
  if (lengths.includes(0)) return 0;
  const longest = lengths.reduce((a, b) => Math.max(a, b), 0);
  if (lengths.some((length) => longest % length !== 0)) {
    c.warn('longer argument not a multiple of length of shorter');
  }
  return longest;
}

/** As in R, one call serves every pass and its indices change in place, so a call that is kept shows the last. */
class ParallelCall {
  readonly indices: readonly Int32Array[];
  readonly codes: readonly PromiseCode[];
  readonly call: Call;

  constructor(fn: RFunction, dots: List, constants: List, names: ArgumentNames) {
    const indices = dots.data.map(() => integers([1]));
    this.indices = indices.map(({ data }) => data);
    this.codes = indices.map((index, k) =>
      argumentCode(makeCall('[[', makeCall('[[', symbol('dots'), integer(k + 1)), index)),
    );
    this.call = new Call(fn, [...this.codes.map(({ expr }) => expr), ...constants.data], names);
  }
}

/** The results of `fn(dots[[1L]][[i]], dots[[2L]][[i]], ...)` for each `i`. */
function mapInParallel(c: Invocation, fn: RFunction, dots: List, moreArgs: RValue): List {
  if (moreArgs.type !== 'NULL' && moreArgs.type !== 'list' && moreArgs.type !== 'pairlist') {
    throw new RError("argument 'MoreArgs' of 'mapply' is not a list");
  }
  const { r, ownEnv: env } = c;
  const constants = coerce(moreArgs, 'list');
  const namesIn = (x: List): readonly RString[] => namesOf(x) ?? newArray(x.length, '');
  const names = argumentNames([...namesIn(dots), ...namesIn(constants)]);
  const lengths = dots.data.map((x) => dispatchedLength(c, x));
  const calls = [new ParallelCall(fn, dots, constants, names)];
  const results = newArray<RValue>(parallelLength(c, lengths), NULL);
  forEachElement(c, results.length, [results, calls], (i) => {
    claimHeap(RESULT_BYTES);
    const [{ indices, codes, call }] = calls;
    const values: Argument[] = [];
    for (let k = 0; k < codes.length; k++) {
      const [x, index] = [dots.at(k), i % lengths[k]];
      indices[k][0] = index + 1;
      const value =
        isVector(x) && !x.isObject ? elementAt(x, index) : r.call('[[', [x, integer(index + 1)], null, env);
      values.push(RPromise.resolved(codes[k], value));
    }
    // As in R, a constant that is code is evaluated.
    for (const constant of constants.data)
      values.push(isCode(constant) ? new RPromise(argumentCode(constant), env) : constant);
    results[i] = r.apply(fn, new Arguments(values, names), call, env);
  });
  return list(results);
}

function mapply(c: Invocation, fun: RValue, moreArgs: RValue, simplify: RValue, useNames: RValue): RValue {
  const fn = functionArgument(c, fun, 'FUN');
  const dots = list(
    c.lazyDots.values.map((argument) => c.r.force(argument)),
    c.lazyDots.names,
  );
  c.ownEnv.define('dots', dots);
  const results = mapInParallel(c, fn, dots, moreArgs);
  const labels = dots.length > 0 && flagOrNa(useNames) ? labelsOf(c, dots.at(0)) : null;
  const names = labels === null ? null : results.data.map((_, i) => labels[i] ?? null);
  return simplifyAsAsked(c, withNames(results, names), simplify);
}

export const mapping: Definition[] = [
  builtin('lapply', 'X, FUN, ...', lapply, { lazy: ['X', '...'] }),
  builtin('vapply', 'X, FUN, FUN.VALUE, ..., USE.NAMES = TRUE', vapply, { lazy: ['X', '...'] }),
  builtin('mapply', 'FUN, ..., MoreArgs = NULL, SIMPLIFY = TRUE, USE.NAMES = TRUE', mapply, {
    lazy: ['...'],
  }),
  builtin(
    '.mapply',
    'FUN, dots, MoreArgs',
    (c, fun, _dots, moreArgs) =>
      mapInParallel(c, functionArgument(c, fun, 'FUN'), coerce(c.force('dots'), 'list'), moreArgs),
    { lazy: ['dots'] },
  ),
];
