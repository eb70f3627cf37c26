// Operators on scalars. NaN stands for "not a plain scalar", and sends the operands to the primitive.
import type { Call } from '../../../values';
import { OperatorSite } from '../../fusion/operator-site';
import { arithmeticAt } from '../../fusion/terms';
import { verdictCodes } from '../../scalar-operations/emitting';
import { comparisonOf, operationOf, type ScalarOperation } from '../../scalar-operations/operations';
import { isPlain } from '../../writing/plain-calls';
import { wholeRange } from '../sites/intrinsics';
import type { Emitter, Numeric, Use } from './emitter';
import { emitArgument, emitNumeric, emitVisible } from './expression';
import { emitScalarResult, joined } from './numeric';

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

function emitOperation(out: Emitter, call: Call, method: 'defer' | 'calculate', use: Use): Numeric {
  const operands = call.args.map((_, i) => emitTerm(out, call, i));
  emitVisible(out, use);
  return emitScalarResult(out, operationOf(call) as ScalarOperation, operands, () =>
    out.temporary(general(out, call, method, operands.map(joined))),
  );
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

export function emitRange(out: Emitter, call: Call, use: Use): string | null {
  if (!isPlain(call, 2)) return null;
  const [from, to] = call.args.map((_, i) => emitNumeric(out, call, i));
  emitVisible(out, use);
  const whole = `${out.constant(wholeRange)}(${from.number}, ${to.number}, ${out.constant(call)})`;
  return out.temporary(`${whole} ?? ${general(out, call, 'operate', [joined(from), joined(to)])}`);
}

export function emitNot(out: Emitter, call: Call, use: Use): string | null {
  if (!isPlain(call, 1)) return null;
  const operand = emitArgument(out, call, 0);
  emitVisible(out, use);
  return out.temporary(
    `${operand} === TRUE ? FALSE : ${operand} === FALSE ? TRUE : ${general(out, call, 'operate', [operand])}`,
  );
}
