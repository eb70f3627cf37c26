// The operators and functions that take scalars and give one. Each must give NaN if an argument is NaN, and
// wherever R would give NA or warn.
import { MAX_INTEGER } from '../../../numeric';
import { DOUBLE, INTEGER, LOGICAL } from '../kinds';
import type { Scalar } from './scope';

/** `widest` is the kind that can hold all the arguments, and at least an integer. */
type ResultKind = 'double' | 'integer' | 'widest';

export interface ScalarFunction {
  readonly arities: readonly number[];
  readonly result: ResultKind;
  /** Whether an integer result may be out of range, or minus zero. */
  readonly mayOverflow: boolean;
  readonly code: (numbers: readonly string[], args: readonly Scalar[]) => string;
}

const arithmetic = (code: ScalarFunction['code'], arities = [2]): ScalarFunction => ({
  arities,
  result: 'widest',
  mayOverflow: true,
  code,
});

const giving = (result: ResultKind, arities: number[], code: ScalarFunction['code']): ScalarFunction => ({
  arities,
  result,
  mayOverflow: result === 'integer',
  code,
});

const maths = (name: string): ScalarFunction => giving('double', [1], ([x]) => `${name}(${x})`);

const isWhole = (x: string): string => `(${x} | 0) === ${x} && ${x} >= ${-MAX_INTEGER}`;

const bitwise = (operator: string): ScalarFunction =>
  giving('integer', [2], ([x, y], [a, b]) => {
    const areFitting = `${a.kind} !== ${LOGICAL} && ${b.kind} !== ${LOGICAL} && ${isWhole(x)} && ${isWhole(y)}`;
    return `${areFitting} ? ${x} ${operator} ${y} : NaN`;
  });

const shift = (code: (x: string, by: string) => string): ScalarFunction =>
  giving('integer', [2], ([x, by], [a]) => {
    const areFitting = `${a.kind} !== ${LOGICAL} && ${isWhole(x)} && ${x} >= 0 && ${by} >= 0 && ${by} <= 31`;
    return `${areFitting} ? ${code(x, by)} : NaN`;
  });

export const SCALAR_FUNCTIONS: ReadonlyMap<string, ScalarFunction> = new Map(
  Object.entries({
    '+': arithmetic(([x, y]) => `${x} + ${y}`),
    '-': arithmetic((xs) => (xs.length === 1 ? `-${xs[0]}` : xs.join(' - ')), [1, 2]),
    '*': arithmetic(([x, y]) => `${x} * ${y}`),
    '%%': arithmetic(([x, y]) => `modulo(${x}, ${y})`),
    '%/%': arithmetic(([x, y]) => `floorDivide(${x}, ${y})`),
    '/': giving('double', [2], ([x, y]) => `${x} / ${y}`),
    '^': giving('double', [2], ([x, y]) =>
      y === '(2)' ? `${x} * ${x}` : `${x} === ${x} && ${y} === ${y} ? power(${x}, ${y}) : NaN`,
    ),
    abs: giving('widest', [1], ([x]) => `Math.abs(${x})`),
    min: giving('widest', [2, 3, 4], (xs) => `Math.min(${xs})`),
    max: giving('widest', [2, 3, 4], (xs) => `Math.max(${xs})`),
    sqrt: maths('Math.sqrt'),
    exp: maths('realExp'),
    log: maths('realLog'),
    sin: maths('Math.sin'),
    cos: maths('Math.cos'),
    floor: maths('Math.floor'),
    ceiling: maths('Math.ceil'),
    trunc: maths('Math.trunc'),
    'as.numeric': maths('+'),
    'as.double': maths('+'),
    'as.integer': giving('integer', [1], ([x]) => `Math.trunc(${x})`),
    bitwAnd: bitwise('&'),
    bitwOr: bitwise('|'),
    bitwXor: bitwise('^'),
    bitwShiftL: shift((x, by) => `(${x} << ${by}) >>> 0`),
    bitwShiftR: shift((x, by) => `${x} >> ${by}`),
  }),
);

/** The JavaScript for the kind of a result, which is a literal if that is known already. */
export function resultKind({ result }: ScalarFunction, args: readonly Scalar[]): string {
  if (result !== 'widest') return String(result === 'double' ? DOUBLE : INTEGER);
  const kinds = args.map(({ kind }) => kind);
  if (kinds.includes(String(DOUBLE))) return String(DOUBLE);
  return [...kinds.filter((kind) => !/^\d/.test(kind)), INTEGER].join(' | ');
}
