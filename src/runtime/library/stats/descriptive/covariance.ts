// `var()`, `cov()` and `cor()`: the shapes of their arguments, and their ways with missing values.
import { asDoubles, flagOrNa } from '../../../coercion';
import { type Body, builtin, type Definition, type Invocation } from '../../../eval/native';
import { hasNaN, NA_REAL } from '../../../numeric';
import { dimOf, double, doubles, isAtomic, isNumeric, NULL, RError, type RValue } from '../../../values';
import { isMatrix, labelsAlong, shaped } from '../../base/arrays/shapes';
import { choiceArgument, flagArgument, invalidArgument, stringArgument } from '../../support/arguments';
import { type Method, Variable } from './association';
import { wideCovariance } from './wide-covariance';

const USES = ['all.obs', 'complete.obs', 'pairwise.complete.obs', 'everything', 'na.or.complete'] as const;
type Use = (typeof USES)[number];

interface Request {
  readonly use: Use;
  readonly method: Method;
  readonly isCorrelation: boolean;
}

function useArgument(use: RValue): Use {
  const text = stringArgument(use, 'use');
  const match = USES.find((choice) => text !== '' && choice.startsWith(text));
  if (match === undefined) throw invalidArgument('use');
  return match;
}

function columnsOf(c: Invocation, x: RValue): Float64Array[] {
  const { data } = asDoubles(x, c.warn);
  const dim = dimOf(x);
  if (dim?.length !== 2) return [data];
  return Array.from({ length: dim[1] }, (_, j) => data.subarray(j * dim[0], (j + 1) * dim[0]));
}

function completeRows(columns: readonly Float64Array[]): readonly Float64Array[] {
  const incomplete = columns.filter(hasNaN);
  if (incomplete.length === 0) return columns;
  return columns.map((column) =>
    column.filter((_, i) => !incomplete.some((other) => Number.isNaN(other[i]))),
  );
}

function usableColumns(columns: readonly Float64Array[], use: Use): readonly Float64Array[] {
  if (use === 'all.obs' && columns.some(hasNaN)) throw new RError('missing observations in cov/cor');
  if (use !== 'complete.obs' && use !== 'na.or.complete') return columns;
  const complete = completeRows(columns);
  if (use === 'complete.obs' && complete[0]?.length === 0) throw new RError('no complete element pairs');
  return complete;
}

/** Measures any two of a set of columns. */
class Pairs {
  sawConstant = false;
  private readonly variables: (Variable | null)[];

  constructor(
    private readonly columns: readonly Float64Array[],
    private readonly request: Request,
  ) {
    this.variables = columns.map((column) => (hasNaN(column) ? null : new Variable(column, request.method)));
  }

  measure(i: number, j: number): number {
    const { use, method, isCorrelation } = this.request;
    const isPairwise = use === 'pairwise.complete.obs';
    if (i === j && isCorrelation && !isPairwise && this.columns[i].length > 1) return 1;
    let [a, b] = [this.variables[i], this.variables[j]];
    if (a === null || b === null) {
      if (!isPairwise) return NA_REAL;
      [a, b] = completeRows([this.columns[i], this.columns[j]]).map((column) => new Variable(column, method));
    }
    if (a.count < 2) return NA_REAL;
    if (!isCorrelation) return a.covariance(b);
    if (a.spread !== 0 && b.spread !== 0) return a.correlation(b);
    this.sawConstant = true;
    return NA_REAL;
  }
}

function columnNames(x: RValue): RValue {
  return isMatrix(x) ? labelsAlong(x, 1) : NULL;
}

function associate(c: Invocation, x: RValue, y: RValue, request: Request): RValue {
  const isSymmetric = y.type === 'NULL';
  const left = columnsOf(c, x);
  const all = isSymmetric ? left : [...left, ...columnsOf(c, y)];
  if (all.some((column) => column.length !== all[0].length)) throw new RError('incompatible dimensions');
  const usable = usableColumns(all, request.use);
  const wide =
    isSymmetric && request.method === 'pearson' ? wideCovariance(usable, request.isCorrelation) : null;
  if (wide !== null) return shaped(doubles(wide), [all.length, all.length], [columnNames(x), columnNames(x)]);
  const pairs = new Pairs(usable, request);
  const offset = isSymmetric ? 0 : left.length;
  const [height, breadth] = [left.length, all.length - offset];
  const data = new Float64Array(height * breadth);
  for (let j = 0; j < breadth; j++) {
    for (let i = 0; i < height; i++) {
      data[i + j * height] = isSymmetric && i < j ? data[j + i * height] : pairs.measure(i, offset + j);
    }
  }
  if (pairs.sawConstant) c.warn('the standard deviation is zero');
  if (!isMatrix(x) && !isMatrix(y)) return doubles(data);
  return shaped(doubles(data), [height, breadth], [columnNames(x), columnNames(isSymmetric ? x : y)]);
}

function asTable(c: Invocation, x: RValue): RValue {
  return x.inherits('data.frame') ? c.r.call('as.matrix', [x]) : x;
}

function variance(c: Invocation, x: RValue, y: RValue, removeNa: RValue): RValue {
  const isUsual = x.type === 'double' && x.attributes === null && x.length > 1 && y === NULL;
  if (isUsual && flagOrNa(removeNa) !== null && c.isMissing('use')) {
    const variable = new Variable(x.data, 'pearson');
    const result = variable.covariance(variable);
    if (!Number.isNaN(result)) return double(result);
  }
  const [first, second] = [asTable(c, x), asTable(c, y)];
  if (first.type === 'NULL') throw new RError("'x' is NULL");
  if (!isAtomic(first)) throw new RError('is.atomic(x) is not TRUE');
  if (first.inherits('factor') || second.inherits('factor')) {
    throw new RError(
      "Calling var(x) on a factor x is defunct.\n  Use something like 'all(duplicated(x)[-1L])' to test for a constant vector.",
    );
  }
  const usual = flagArgument(removeNa, 'na.rm') ? 'na.or.complete' : 'everything';
  const use = c.isMissing('use') ? usual : useArgument(c.force('use'));
  return associate(c, first, second, { use, method: 'pearson', isCorrelation: false });
}

function measureOfTwo(name: 'cov' | 'cor'): Definition {
  const signature = 'x, y = NULL, use = "everything", method = c("pearson", "kendall", "spearman")';
  const requireNumbers = (value: RValue, formal: string): void => {
    if (isNumeric(value) && !value.inherits('factor') && !value.inherits('Date')) return;
    if (name === 'cor') throw new RError(`'${formal}' must be numeric`);
    throw new RError(`is.numeric(${formal}) || is.logical(${formal}) is not TRUE`);
  };
  const body: Body = (c, x, y, use, method) => {
    const [first, second] = [asTable(c, x), asTable(c, y)];
    if (second === NULL && !isMatrix(first)) throw new RError("supply both 'x' and 'y' or a matrix-like 'x'");
    requireNumbers(first, 'x');
    if (second !== NULL) requireNumbers(second, 'y');
    return associate(c, first, second, {
      use: useArgument(use),
      method: choiceArgument(method, ['pearson', 'kendall', 'spearman']),
      isCorrelation: name === 'cor',
    });
  };
  return builtin(name, signature, body, { inferred: ['method'] });
}

export const covariance: Definition[] = [
  builtin('var', 'x, y = NULL, na.rm = FALSE, use', variance, { optional: ['use'] }),
  measureOfTwo('cov'),
  measureOfTwo('cor'),
];
