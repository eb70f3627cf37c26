// Which elements of its inputs each element of a builtin's result is computed from.

export interface Extent {
  readonly length: number;
  readonly dim: Int32Array | null;
}

/** The element `index` of the input numbered `place`, of `count`. */
export interface InputElement extends Extent {
  readonly isText: boolean;
  readonly place: number;
  readonly count: number;
  readonly index: number;
}

/** Whether the element `index` of `result` depends on that of an input. Null if that is not known. */
export type Dependence = (input: InputElement, result: Extent, index: number) => boolean | null;

const rowsOf = ({ dim, length }: Extent): number => dim?.[0] ?? length;
const rowAt = (x: Extent, index: number): number => index % rowsOf(x);
const columnAt = (x: Extent, index: number): number => Math.floor(index / rowsOf(x));

/** With recycling. An input of any other length plays a part that is not known. */
export const elementwise: Dependence = (input, result, index) =>
  input.length <= result.length ? index % input.length === input.index : null;

export const onAll: Dependence = () => true;

const onFirstAlone: Dependence = (input, result, index) =>
  input.place === 0 && elementwise(input, result, index);
export const onAllOfFirst: Dependence = ({ place }) => place === 0;
const onEarlier: Dependence = (input, _result, index) => input.index <= index;
const onRow: Dependence = (input, result, index) =>
  input.place === 0 && input.index % result.length === index;
const onColumn: Dependence = (input, result, index) =>
  input.place === 0 && Math.floor(input.index / (input.length / result.length)) === index;

const onRowAndColumn: Dependence = (input, result, index) => {
  if (input.dim === null) return result.length === 1 || input.length !== result.length || null;
  return input.place === 0
    ? rowAt(input, input.index) === rowAt(result, index)
    : columnAt(input, input.index) === columnAt(result, index);
};

const onPair: Dependence = (input, result, index) =>
  input.index === (input.place === 0 ? rowAt(result, index) : columnAt(result, index));

/** As in a matrix of covariances, of one input with itself or with a second. */
const onTwoColumns: Dependence = (input, result, index) => {
  const column = columnAt(input, input.index);
  const isOfRow = input.place === 0 && column === rowAt(result, index);
  return isOfRow || (input.place === input.count - 1 && column === columnAt(result, index));
};

const onTwoRows: Dependence = (input, result, index) => {
  const row = rowAt(input, input.index);
  const isOfRow = input.place === 0 && row === rowAt(result, index);
  return isOfRow || (input.place === input.count - 1 && row === columnAt(result, index));
};

const unknown: Dependence = () => null;

const all = (names: string, dependence: Dependence): [string, Dependence][] =>
  names.split(' ').map((name) => [name, dependence]);

const DEPENDENCES = new Map([
  ...all('sum prod max min range any all && || : seq.int seq.default', onAll),
  ...all('mean.default determinant.matrix .quickDeterminant .quickMedian .quickQuantiles', onAllOfFirst),
  ...all(
    'match .quickFactor .bincode findInterval pmatch charmatch strptime .readDays .convertText',
    onFirstAlone,
  ),
  ...all('cumsum cumprod cummax cummin', onEarlier),
  ...all('rowSums rowMeans .rowSums .rowMeans .largestColumns', onRow),
  ...all('colSums colMeans .colSums .colMeans', onColumn),
  ...all('%*%', onRowAndColumn),
  ...all('.quickOuter', onPair),
  ...all('var cov cor crossprod', onTwoColumns),
  ...all('tcrossprod', onTwoRows),
  ...all(
    'solve.default backsolve .cholesky .groupSums .rowDistances .transformAxes .transformColumns',
    unknown,
  ),
  ...all('.movingSums .recursiveSums .leastSquares .designMatrix .multiplyByQ', unknown),
]);

export function dependenceOf(kernel: string): Dependence {
  return DEPENDENCES.get(kernel) ?? elementwise;
}
