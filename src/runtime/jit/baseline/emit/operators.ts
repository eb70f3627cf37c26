// Operators on scalars. NaN stands for "not a plain scalar", and sends the operands to the primitive.
import type { Call } from '../../../values';
import { OperatorSite } from '../../fusion/operator-site';
import { arithmeticAt } from '../../fusion/terms';
import { overflowCheck, resultCode, verdictCodes } from '../../scalar-operations/emitting';
import { DOUBLE, INTEGER } from '../../scalar-operations/kinds';
import { comparisonOf, operationOf, type ScalarOperation } from '../../scalar-operations/operations';
import type { Scalar } from '../../scalar-operations/scalars';
import { isPlain } from '../../writing/plain-calls';
import type { Emitter, Numeric, Use } from './emitter';
import { emitArgument, emitNumeric, emitVisible } from './expression';
import { emitSpread, joined, newNumeric } from './numeric';

function general(out: Emitter, call: Call, method: keyof OperatorSite, operands: readonly string[]): string {
  return `${out.constant(new OperatorSite(out.r, call))}.${method}(env, ${operands})`;
}

function emitTerm(out: Emitter, call: Call, index: number): Numeric {
  const inner = arithmeticAt(out.r, call, index);
  return inner === null ? emitNumeric(out, call, index) : emitOperation(out, inner, 'defer', 'operand');
}

export function emitArithmetic(out: Emitter, call: Call, use: Use): Numeric | null {
  const isFitting = operationOf(call) !== undefined && isPlain(call, call.args.length);
  return isFitting ? emitOperation(out, call, 'calculate', use) : null;
}

/** A logical counts as an integer here. */
function asScalar({ number, isInteger }: Numeric): Scalar {
  if (typeof isInteger === 'boolean') return { number, kind: isInteger ? INTEGER : DOUBLE };
  return { number, kind: `(${isInteger} ? ${INTEGER} : ${DOUBLE})` };
}

function emitOperation(out: Emitter, call: Call, method: 'defer' | 'calculate', use: Use): Numeric {
  const operation = operationOf(call) as ScalarOperation;
  const operands = call.args.map((_, i) => emitTerm(out, call, i));
  const result = newNumeric(out);
  const { number, isInteger } = result;
  out.line(`${number} = ${resultCode(operation, operands.map(asScalar))};`);
  if (operation.result === 'widest' && operands.every((operand) => operand.isInteger !== false)) {
    out.line(`${isInteger} = ${operands.map((operand) => operand.isInteger).join(' && ')};`);
    out.line(`if (${isInteger}) ${overflowCheck(number)}`);
  }
  emitVisible(out, use);
  out.block(`if (${number} !== ${number})`, () => {
    out.line(`${isInteger} = false;`);
    emitSpread(out, out.temporary(general(out, call, method, operands.map(joined))), result);
  });
  return result;
}

export function emitComparison(out: Emitter, call: Call, use: Use): string | null {
  const comparison = comparisonOf(call);
  if (comparison === undefined || !isPlain(call, 2)) return null;
  const [x, y] = call.args.map((_, i) => emitTerm(out, call, i));
  const [holds, fails] = verdictCodes(comparison, x, y);
  emitVisible(out, use);
  const asStrings = comparison.isEquality
    ? `compareStrings(${x.object}, ${y.object}, ${call.name === '=='}) ?? `
    : '';
  const otherwise = asStrings + general(out, call, 'calculate', [joined(x), joined(y)]);
  return out.temporary(`${holds} ? TRUE : ${fails} ? FALSE : (${otherwise})`);
}

export function emitNot(out: Emitter, call: Call, use: Use): string | null {
  if (!isPlain(call, 1)) return null;
  const operand = emitArgument(out, call, 0);
  emitVisible(out, use);
  return out.temporary(
    `${operand} === TRUE ? FALSE : ${operand} === FALSE ? TRUE : ${general(out, call, 'operate', [operand])}`,
  );
}
