// The table's operations for code in which NaN stands for "not a plain scalar", and so must lead to NaN.
import { MAX_INTEGER } from '../../numeric';
import type { CodeWriter } from '../writing/code-writer';
import { DOUBLE, INTEGER } from './kinds';
import { type Comparison, COMPARISONS, type ScalarOperation } from './operations';
import type { NumberCode, Scalar } from './scalars';

export function resultCode({ code, absorbsNaN }: ScalarOperation, args: readonly Scalar[]): string {
  const numbers = args.map(({ number }) => number);
  const areNumbers = numbers.map((x) => `${x} === ${x}`).join(' && ');
  return absorbsNaN ? `${areNumbers} ? ${code(numbers, args)} : NaN` : code(numbers, args);
}

/** The statement that turns an integer result into NaN if it is out of range. */
export function overflowCheck(number: string): string {
  // Adding zero turns -0, which no integer is, into 0.
  return `${number} = Math.abs(${number}) <= ${MAX_INTEGER} ? ${number} + 0 : NaN;`;
}

/** The tests that a comparison is true and that it is false. Neither holds for NaN. */
export function verdictCodes(comparison: Comparison, x: NumberCode, y: NumberCode): [string, string] {
  const test = ({ operator }: Comparison): string =>
    operator === '!=='
      ? `${x.number} < ${y.number} || ${x.number} > ${y.number}`
      : `${x.number} ${operator} ${y.number}`;
  return [test(comparison), test(COMPARISONS.get(comparison.opposite) as Comparison)];
}

function emitKind(out: CodeWriter, { result }: ScalarOperation, args: readonly Scalar[]): Scalar['kind'] {
  const kinds = args.map(({ kind }) => kind);
  if (result === 'double' || (result === 'widest' && kinds.includes(DOUBLE))) return DOUBLE;
  const varying = kinds.filter((kind) => typeof kind === 'string');
  return result === 'integer' || varying.length === 0
    ? INTEGER
    : out.temporary([...varying, INTEGER].join(' | '));
}

export function emitScalarOperation(
  out: CodeWriter,
  operation: ScalarOperation,
  args: readonly Scalar[],
): Scalar {
  const number = out.temporary(resultCode(operation, args));
  const kind = emitKind(out, operation, args);
  if (operation.mayOverflow && kind !== DOUBLE)
    out.line(`if (${kind} !== ${DOUBLE}) ${overflowCheck(number)}`);
  return { number, kind };
}
