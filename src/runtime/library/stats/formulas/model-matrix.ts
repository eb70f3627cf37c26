// The columns that the terms of a model give.
import { asDoubles, asIntegers, asStrings, coerce, numberOrNa } from '../../../coercion';
import { builtin, type Definition, type Invocation } from '../../../eval/native';
import { NA_INTEGER, NA_REAL } from '../../../numeric';
import {
  doubles,
  integers,
  lengthOf,
  levelsOf,
  newDoubles,
  NULL,
  type RString,
  type RValue,
  strings,
} from '../../../values';
import { Matrix } from '../../base/algebra/matrix';
import { labelsAlong, shaped } from '../../base/arrays/shapes';
import { BY_CONTRASTS, BY_INDICATORS } from './terms';

interface Column {
  readonly label: string;
  readonly values: Float64Array;
}

/** The names of a matrix's columns, or else their numbers. */
function suffixesOf(matrix: RValue, count: number): readonly RString[] {
  const names = labelsAlong(matrix, 1);
  return names === NULL ? Array.from({ length: count }, (_, j) => String(j + 1)) : asStrings(names).data;
}

function numericColumns(x: RValue, label: string): Column[] {
  const matrix = Matrix.from(asDoubles(x).withAttr('dim', x.attr('dim')), 'x');
  if (matrix.columns === 1) return [{ label, values: matrix.data }];
  return suffixesOf(x, matrix.columns).map((suffix, j) => ({
    label: label + (suffix ?? 'NA'),
    values: matrix.column(j),
  }));
}

/** `contrasts` has a row for each level. If it is NULL, each level gets an indicator. */
function factorColumns(x: RValue, label: string, contrasts: RValue): Column[] {
  const codes = asIntegers(x).data;
  const coding = contrasts === NULL ? null : Matrix.from(contrasts, 'contrasts');
  const suffixes = coding === null ? (levelsOf(x) ?? []) : suffixesOf(contrasts, coding.columns);
  return suffixes.map((suffix, j) => {
    const values = newDoubles(codes.length);
    for (let i = 0; i < codes.length; i++) {
      if (codes[i] === NA_INTEGER) values[i] = NA_REAL;
      else values[i] = coding === null ? Number(codes[i] - 1 === j) : coding.at(codes[i] - 1, j);
    }
    return { label: label + (suffix ?? 'NA'), values };
  });
}

/** The columns of `left` vary fastest. */
function products(left: readonly Column[], right: readonly Column[]): Column[] {
  return right.flatMap((b) =>
    left.map((a) => ({ label: `${a.label}:${b.label}`, values: a.values.map((x, i) => x * b.values[i]) })),
  );
}

/** The columns of each term. `contrasts` has a matrix for each of `variables` that is a coded factor. */
function termColumns(terms: RValue, variables: readonly RValue[], contrasts: readonly RValue[]): Column[][] {
  const factors = terms.attr('factors') ?? NULL;
  const pattern = asIntegers(factors).data.slice();
  const labels = asStrings(labelsAlong(factors, 0)).data;
  const response = numberOrNa(terms.attr('response') ?? NULL) - 1;
  if (numberOrNa(terms.attr('intercept') ?? NULL) === 0) {
    // The first factor stands in for the intercept.
    const first = pattern.findIndex((use, i) => use > 0 && contrasts[i % labels.length] !== NULL);
    if (first >= 0) pattern[first] = BY_INDICATORS;
  }
  const blocks: Column[][] = [];
  for (let start = 0; start < pattern.length; start += labels.length) {
    const used = [...labels.keys()].filter((i) => pattern[start + i] > 0);
    const columnsOf = (i: number): Column[] => {
      const coding = pattern[start + i] === BY_CONTRASTS ? contrasts[i] : NULL;
      const label = labels[i] ?? 'NA';
      return contrasts[i] === NULL
        ? numericColumns(variables[i], label)
        : factorColumns(variables[i], label, coding);
    };
    blocks.push(used.every((i) => i === response) ? [] : used.map(columnsOf).reduce(products));
  }
  return blocks;
}

function designMatrix(_c: Invocation, ...[terms, variables, contrasts, rowNames]: RValue[]): RValue {
  const rows = lengthOf(rowNames);
  const hasIntercept = numberOrNa(terms.attr('intercept') ?? NULL) === 1;
  const intercept = hasIntercept ? [{ label: '(Intercept)', values: newDoubles(rows).fill(1) }] : [];
  const blocks = [
    intercept,
    ...termColumns(terms, coerce(variables, 'list').data, coerce(contrasts, 'list').data),
  ];
  const columns = blocks.flat();
  const data = newDoubles(rows * columns.length);
  columns.forEach(({ values }, j) => data.set(values.subarray(0, rows), j * rows));
  const labels = [rowNames, strings(columns.map(({ label }) => label))].map((x) =>
    lengthOf(x) > 0 ? x : NULL,
  );
  const owners = blocks.flatMap((block, term) => block.map(() => term));
  return shaped(doubles(data), [rows, columns.length], labels).withAttr('assign', integers(owners));
}

export const modelMatrix: Definition[] = [
  builtin('.designMatrix', 'terms, variables, contrasts, rowNames', designMatrix),
];
