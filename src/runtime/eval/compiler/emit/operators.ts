// Operators on scalars. NaN stands for "not a plain scalar", and sends the operands to the primitive.
import { type Call, MAX_INTEGER } from '../../../values';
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

function general(out: Emitter, call: Call, operands: readonly string[]): string {
  return `${out.constant(new OperatorSite(out.r, call))}.operate(env, ${operands})`;
}

function emitOperands(out: Emitter, call: Call): Numeric[] {
  return call.args.map((_, i) => emitNumeric(out, call, i));
}

export function emitArithmetic(out: Emitter, call: Call, use: Use): string | null {
  const name = call.name as string;
  const isNegation = name === '-' && isPlain(call, 1);
  if (!isNegation && !isPlain(call, 2)) return null;
  const operands = emitOperands(out, call);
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
    emitSpread(out, out.temporary(general(out, call, operands.map(joined))), result);
  });
  return deliver(out, result, use);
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
  const [x, y] = emitOperands(out, call);
  const [holds, fails] = COMPARISONS[call.name as string](x.number, y.number);
  emitVisible(out, use);
  const isEquality = call.name === '==' || call.name === '!=';
  const asStrings = isEquality ? `compareStrings(${x.object}, ${y.object}, ${call.name === '=='}) ?? ` : '';
  const otherwise = asStrings + general(out, call, [joined(x), joined(y)]);
  return out.temporary(`${holds} ? TRUE : ${fails} ? FALSE : (${otherwise})`);
}

export function emitNot(out: Emitter, call: Call, use: Use): string | null {
  if (!isPlain(call, 1)) return null;
  const operand = emitArgument(out, call, 0);
  emitVisible(out, use);
  return out.temporary(
    `${operand} === TRUE ? FALSE : ${operand} === FALSE ? TRUE : ${general(out, call, [operand])}`,
  );
}
