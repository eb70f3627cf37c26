// Operators on scalars. NaN stands for "not a plain scalar", and sends the operands to the primitive.
import { MAX_INTEGER } from '../../../numeric';
import type { Call } from '../../../values';
import { arithmeticAt } from '../../fusion/terms';
import type { Emitter, Numeric, Use } from '../emitter';
import { OperatorSite } from '../sites/operator-site';
import { emitArgument, emitNumeric, emitVisible, isPlain } from './expression';
import { deliver, emitSpread, joined, newNumeric } from './numeric';

const ARITHMETIC: Readonly<Record<string, (x: string, y: string) => string>> = {
  '+': (x, y) => `${x} + ${y}`,
  '-': (x, y) => `${x} - ${y}`,
  '*': (x, y) => `${x} * ${y}`,
  '/': (x, y) => `${x} / ${y}`,
  '^': (x, y) => (y === '(2)' ? `${x} * ${x}` : `${x} === ${x} && ${y} === ${y} ? +power(${x}, ${y}) : NaN`),
  '%%': (x, y) => `+modulo(${x}, ${y})`,
  '%/%': (x, y) => `+floorDivide(${x}, ${y})`,
};

function general(out: Emitter, call: Call, method: keyof OperatorSite, operands: readonly string[]): string {
  return `${out.constant(new OperatorSite(out.r, call))}.${method}(env, ${operands})`;
}

function emitTerm(out: Emitter, call: Call, index: number): Numeric {
  const inner = arithmeticAt(out.r, call, index);
  return inner === null ? emitNumeric(out, call, index) : emitOperation(out, inner, 'defer', 'operand');
}

export function emitArithmetic(out: Emitter, call: Call, use: Use): string | null {
  if (!isPlain(call, call.name === '-' ? 1 : 2, 2)) return null;
  return deliver(out, emitOperation(out, call, 'calculate', use), use);
}

function emitOperation(out: Emitter, call: Call, method: 'defer' | 'calculate', use: Use): Numeric {
  const name = call.name as string;
  const isNegation = call.args.length === 1;
  const operands = call.args.map((_, i) => emitTerm(out, call, i));
  const [x, y] = operands.map(({ number }) => number);
  const result = newNumeric(out);
  const { number, isInteger } = result;
  out.line(`${number} = ${isNegation ? `-${x}` : ARITHMETIC[name](x, y)};`);
  if (name !== '/' && name !== '^' && operands.every((operand) => operand.isInteger !== 'false')) {
    out.line(`${isInteger} = ${operands.map((operand) => operand.isInteger).join(' && ')};`);
    // Adding zero turns -0, which no integer is, into 0.
    out.line(`if (${isInteger}) ${number} = Math.abs(${number}) <= ${MAX_INTEGER} ? ${number} + 0 : NaN;`);
  }
  emitVisible(out, use);
  out.block(`if (${number} !== ${number})`, () => {
    out.line(`${isInteger} = false;`);
    emitSpread(out, out.temporary(general(out, call, method, operands.map(joined))), result);
  });
  return result;
}

/** For each comparison, the tests of two numbers that make it true and false. Neither holds for NaN. */
const COMPARISONS: Readonly<Record<string, (x: string, y: string) => [string, string]>> = {
  '<': (x, y) => [`${x} < ${y}`, `${x} >= ${y}`],
  '>': (x, y) => [`${x} > ${y}`, `${x} <= ${y}`],
  '<=': (x, y) => [`${x} <= ${y}`, `${x} > ${y}`],
  '>=': (x, y) => [`${x} >= ${y}`, `${x} < ${y}`],
  '==': (x, y) => [`${x} === ${y}`, `${x} < ${y} || ${x} > ${y}`],
  '!=': (x, y) => [`${x} < ${y} || ${x} > ${y}`, `${x} === ${y}`],
};

export function emitComparison(out: Emitter, call: Call, use: Use): string | null {
  if (!isPlain(call, 2)) return null;
  const [x, y] = call.args.map((_, i) => emitTerm(out, call, i));
  const [holds, fails] = COMPARISONS[call.name as string](x.number, y.number);
  emitVisible(out, use);
  const isEquality = call.name === '==' || call.name === '!=';
  const asStrings = isEquality ? `compareStrings(${x.object}, ${y.object}, ${call.name === '=='}) ?? ` : '';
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
