// What R's operators and commonest functions do to scalars, as JavaScript. Every tier reads this table, and the
// tests hold it against the library.
import { floorDivide, MAX_INTEGER, modulo, power, realExp, realLog } from '../../numeric';
import type { Call } from '../../values';
import { LOGICAL } from './kinds';
import type { Scalar } from './scalars';

export interface ScalarOperation {
  readonly arities: readonly number[];
  /** `widest` is the kind that can hold all the arguments, and at least an integer. */
  readonly result: 'double' | 'integer' | 'widest';
  /** Whether an integer result may be out of range, or minus zero. */
  readonly mayOverflow: boolean;
  /** Whether it may give a number for NaN, as `NA ^ 0` does. Otherwise it gives NaN then, and wherever R warns. */
  readonly absorbsNaN?: boolean;
  readonly code: (numbers: readonly string[], args: readonly Scalar[]) => string;
}

type Code = ScalarOperation['code'];

/** The names that the code may use. */
export const SCALAR_SUPPORT = { floorDivide, modulo, power, realExp, realLog };

function giving(result: ScalarOperation['result'], arities: number[], code: Code): ScalarOperation {
  return { arities, result, mayOverflow: result === 'integer', code };
}

const arithmetic = (code: Code, arities = [2]): ScalarOperation => ({
  ...giving('widest', arities, code),
  mayOverflow: true,
});

const maths = (name: string): ScalarOperation => giving('double', [1], ([x]) => `${name}(${x})`);

const isWhole = (x: string): string => `(${x} | 0) === ${x} && ${x} >= ${-MAX_INTEGER}`;

const bitwise = (operator: string): ScalarOperation =>
  giving('integer', [2], ([x, y], [a, b]) => {
    const areFitting = `${a.kind} !== ${LOGICAL} && ${b.kind} !== ${LOGICAL} && ${isWhole(x)} && ${isWhole(y)}`;
    return `${areFitting} ? ${x} ${operator} ${y} : NaN`;
  });

const shift = (code: (x: string, by: string) => string): ScalarOperation =>
  giving('integer', [2], ([x, by], [a]) => {
    const areFitting = `${a.kind} !== ${LOGICAL} && ${isWhole(x)} && ${x} >= 0 && ${by} >= 0 && ${by} <= 31`;
    return `${areFitting} ? ${code(x, by)} : NaN`;
  });

// A leading `+` tells V8 that a call gives a number.
export const ARITHMETIC: ReadonlyMap<string, ScalarOperation> = new Map(
  Object.entries({
    '+': arithmetic(([x, y]) => `${x} + ${y}`),
    '-': arithmetic(([x, y]) => (y === undefined ? `-${x}` : `${x} - ${y}`), [1, 2]),
    '*': arithmetic(([x, y]) => `${x} * ${y}`),
    '%%': arithmetic(([x, y]) => `+modulo(${x}, ${y})`),
    '%/%': arithmetic(([x, y]) => `+floorDivide(${x}, ${y})`),
    '/': giving('double', [2], ([x, y]) => `${x} / ${y}`),
    '^': { ...giving('double', [2], ([x, y]) => `+power(${x}, ${y})`), absorbsNaN: true },
  }),
);

const SQUARE = giving('double', [2], ([x]) => `${x} * ${x}`);

export const SCALAR_OPERATIONS: ReadonlyMap<string, ScalarOperation> = new Map([
  ...ARITHMETIC,
  ...Object.entries({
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
]);

/** What a call does if its name means what it does in base. Undefined if that is not in the table. */
export function operationOf({ name, args }: Call): ScalarOperation | undefined {
  if (name === '^' && args.length === 2 && args[1].plainNumber === 2) return SQUARE;
  const operation = SCALAR_OPERATIONS.get(name ?? '');
  return operation?.arities.includes(args.length) ? operation : undefined;
}

export interface Comparison {
  /** JavaScript's operator, which is right for two numbers that are not NaN. */
  readonly operator: string;
  /** The name of the comparison that then holds just when this one does not. */
  readonly opposite: string;
  /** Whether JavaScript's operator is right for two strings as well. */
  readonly isEquality: boolean;
}

export const COMPARISONS: ReadonlyMap<string, Comparison> = new Map(
  Object.entries({
    '<': { operator: '<', opposite: '>=', isEquality: false },
    '>': { operator: '>', opposite: '<=', isEquality: false },
    '<=': { operator: '<=', opposite: '>', isEquality: false },
    '>=': { operator: '>=', opposite: '<', isEquality: false },
    '==': { operator: '===', opposite: '!=', isEquality: true },
    '!=': { operator: '!==', opposite: '==', isEquality: true },
  }),
);

export function comparisonOf({ name, args }: Call): Comparison | undefined {
  return args.length === 2 ? COMPARISONS.get(name ?? '') : undefined;
}
