// Sums and means of rows, columns and groups of rows.
import { asDoubles, asIntegers, coerce } from '../../../coercion';
import { builtin, type Definition, type Invocation } from '../../../eval/native';
import { isNaComplex, NA_REAL } from '../../../numeric';
import {
  complexes,
  dimnamesOf,
  dimOf,
  doubles,
  isNumeric,
  lengthOf,
  newDoubles,
  NULL,
  RError,
  type RValue,
  scratchDoubles,
  type Vector,
} from '../../../values';
import { flagArgument, integerArgument, invalidArgument } from '../../support/arguments';
import { totalOfRun } from '../vectors/extended-precision';
import { axisNames, shaped } from './shapes';

type Margin = 'row' | 'col';
type Statistic = 'Sums' | 'Means';

function numbersOf(x: RValue): Float64Array {
  if (!isNumeric(x)) throw new RError("'x' must be numeric or complex");
  return asDoubles(x).data;
}

function totalsAlong(
  data: Float64Array,
  rows: number,
  columns: number,
  skipsNa: boolean,
  margin: Margin,
  statistic: Statistic,
): Vector {
  const isMean = statistic === 'Means';
  const result = scratchDoubles(margin === 'row' ? rows : columns);
  if (margin === 'row')
    for (let i = 0; i < rows; i++) result[i] = totalOfRun(data, i, columns, rows, skipsNa, isMean);
  else for (let j = 0; j < columns; j++) result[j] = totalOfRun(data, j * rows, rows, 1, skipsNa, isMean);
  return doubles(result);
}

function summarise(x: RValue, shape: number[], naRm: RValue, margin: Margin, statistic: Statistic): Vector {
  if (x.type === 'complex') {
    const [re, im] = (['re', 'im'] as const).map((part) => {
      const parts = Float64Array.from(x.data, (z) => (isNaComplex(z) ? NA_REAL : z[part]));
      return asDoubles(summarise(doubles(parts), shape, naRm, margin, statistic)).data;
    });
    return complexes(Array.from(re, (value, k) => ({ re: value, im: im[k] })));
  }
  const data = numbersOf(x);
  if (shape[0] * shape[1] > data.length) throw new RError("'x' is too short");
  return totalsAlong(data, shape[0], shape[1], flagArgument(naRm, 'na.rm'), margin, statistic);
}

function summariseArray(c: Invocation, args: RValue[], margin: Margin, statistic: Statistic): RValue {
  const [given, naRm, dims] = args;
  const x = given.inherits('data.frame') ? c.r.call('as.matrix', [given], null, c.env) : given;
  const dim = Array.from(dimOf(x) ?? []);
  if (dim.length < 2) throw new RError("'x' must be an array of at least two dimensions");
  const split = integerArgument(dims, 'dims');
  if (split < 1 || split >= dim.length) throw new RError("invalid 'dims'");
  const size = (extents: number[]): number => extents.reduce((product, extent) => product * extent, 1);
  const result = summarise(x, [size(dim.slice(0, split)), size(dim.slice(split))], naRm, margin, statistic);
  const kept = <T>(items: readonly T[]): T[] =>
    margin === 'row' ? items.slice(0, split) : items.slice(split);
  const [labels, axes] = [kept(dimnamesOf(x)?.data ?? []), axisNames(x)];
  if (kept(dim).length === 1) return result.withAttr('names', labels[0] ?? NULL);
  return shaped(result, kept(dim), labels, axes && kept(axes));
}

function groupSums(_c: Invocation, x: RValue, group: RValue, groupCount: RValue, naRm: RValue): RValue {
  const [data, codes] = [numbersOf(x), asIntegers(group).data];
  const [count, skipsNa] = [integerArgument(groupCount, 'groupCount'), flagArgument(naRm, 'na.rm')];
  const columns = dimOf(x)?.[1] ?? 1;
  if (lengthOf(x) !== codes.length * columns) throw invalidArgument('group');
  const sums = newDoubles(count * columns);
  for (let j = 0; j < columns; j++) {
    for (let i = 0; i < codes.length; i++) {
      const value = data[j * codes.length + i];
      if (value === value || !skipsNa) sums[j * count + codes[i] - 1] += value;
    }
  }
  return shaped(x.type === 'double' ? doubles(sums) : coerce(doubles(sums), 'integer'), [count, columns]);
}

function definitionsOf(margin: Margin, statistic: Statistic): Definition[] {
  return [
    builtin(`${margin}${statistic}`, 'x, na.rm = FALSE, dims = 1L', (c, x, naRm, dims) => {
      const rows = x.attributes?.plainRowCount ?? 0;
      if (rows === 0 || !isNumeric(x) || dims.plainNumber !== 1)
        return summariseArray(c, [x, naRm, dims], margin, statistic);
      const columns = (x.length / rows) | 0;
      return totalsAlong(numbersOf(x), rows, columns, flagArgument(naRm, 'na.rm'), margin, statistic);
    }),
    builtin(`.${margin}${statistic}`, 'x, m, n, na.rm = FALSE', (_c, x, m, n, naRm) =>
      summarise(x, [integerArgument(m, 'm'), integerArgument(n, 'n')], naRm, margin, statistic),
    ),
  ];
}

export const margins: Definition[] = [
  ...definitionsOf('row', 'Sums'),
  ...definitionsOf('row', 'Means'),
  ...definitionsOf('col', 'Sums'),
  ...definitionsOf('col', 'Means'),
  builtin('.groupSums', 'x, group, groupCount, na.rm', groupSums),
];
