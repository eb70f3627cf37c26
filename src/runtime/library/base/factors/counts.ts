// The usual call of `table()`, which loops make on a few elements at a time.
import { type Definition, type Interpreter, type Invocation, primitive } from '../../../eval/native';
import { type Call, integers, lengthOf, list, newIntegers, NULL, type RValue, string } from '../../../values';
import { isPlainFactor } from '../data-frames/plain-parts';
import { bareElements, type Coding, codingOf } from './codes';

const EXCLUDED = [null, 'NaN'];
const MAX_CELLS = 2 ** 24;

function codingFor(r: Interpreter, x: RValue): Coding | null {
  if (isPlainFactor(x)) return { codes: x, levels: x.attr('levels') ?? NULL };
  const elements = bareElements(x);
  return elements === null ? null : codingOf(r, elements, EXCLUDED);
}

/** How many observations fall in each cell. One with an NA falls in none. */
function countCells(codes: readonly Int32Array[], extents: readonly number[], size: number): Int32Array {
  const counts = newIntegers(size);
  for (let i = 0; i < codes[0].length; i++) {
    let cell = 0;
    for (let k = codes.length - 1; k >= 0 && cell >= 0; k--) {
      const code = codes[k][i];
      cell = code > 0 && code <= extents[k] ? cell * extents[k] + code - 1 : -1;
    }
    if (cell >= 0) counts[cell]++;
  }
  return counts;
}

/** An argument is called by its name, or else by the variable that it is. */
function titlesOf(code: Call): string[] {
  return code.args.map((arg, i) => code.argName(i) || (arg.type === 'symbol' ? arg.name : ''));
}

/** `table(...)` of plain vectors and factors, given `list(...)` and its code. Else NULL. */
function quickTable({ r }: Invocation, variables: RValue, code: RValue): RValue {
  if (variables.type !== 'list' || variables.length === 0 || code.type !== 'language') return NULL;
  if (variables.data.some((x) => lengthOf(x) !== lengthOf(variables.at(0)))) return NULL;
  const codings = variables.data.map((x) => codingFor(r, x));
  if (!codings.every((coding) => coding !== null)) return NULL;
  const levels = codings.map((coding) => coding.levels);
  const extents = levels.map(lengthOf);
  const size = extents.reduce((product, extent) => product * extent);
  if (size === 0 || size > MAX_CELLS) return NULL;
  const counts = countCells(
    codings.map(({ codes }) => codes.data),
    extents,
    size,
  );
  return integers(counts).withAttrs({
    dim: integers(extents),
    dimnames: list(levels, titlesOf(code)),
    class: string('table'),
  });
}

export const counting: Definition[] = [
  primitive('.quickTable', 'variables, code', quickTable, { isPure: true }),
];
