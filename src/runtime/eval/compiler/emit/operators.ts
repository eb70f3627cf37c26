// Operators on scalars. NaN stands for "not a plain scalar", and sends the operands to the primitive.
import type { Call, RFunction } from '../../../values';
import type { Emitter, Use } from '../emitter';
import { BuiltinSite } from '../sites/builtin-site';
import { emitArgument, emitVisible, isPlain } from './expression';

const isNumberLiteral = (operand: string): boolean => operand.startsWith('(');

export function plainNumber(operand: string): string {
  return isNumberLiteral(operand)
    ? operand
    : `(typeof ${operand} === 'number' ? ${operand} : ${operand}.plainNumber)`;
}

const ARITHMETIC: Readonly<Record<string, (x: string, y: string) => string>> = {
  '+': (x, y) => `${x} + ${y}`,
  '-': (x, y) => `${x} - ${y}`,
  '*': (x, y) => `${x} * ${y}`,
  '/': (x, y) => `${x} / ${y}`,
  '^': (x, y) => (y === '(2)' ? `${x} * ${x}` : `${x} === ${x} && ${y} === ${y} ? power(${x}, ${y}) : NaN`),
  '%%': (x, y) => `modulo(${x}, ${y})`,
  '%/%': (x, y) => `floorDivide(${x}, ${y})`,
};

function emitNumber(out: Emitter, operand: string): string {
  return isNumberLiteral(operand) ? operand : out.temporary(plainNumber(operand));
}

export function emitArithmetic(out: Emitter, call: Call, use: Use): string | null {
  const name = call.name as string;
  const isNegation = name === '-' && isPlain(call, 1);
  if (!isNegation && !isPlain(call, 2)) return null;
  const operands = call.args.map((_, i) => emitArgument(out, call, i));
  const [x, y] = operands.map((operand) => emitNumber(out, operand));
  const result = out.temporary(isNegation ? `-${x}` : ARITHMETIC[name](x, y));
  if (name !== '/' && name !== '^' && !operands.some(isNumberLiteral)) {
    const [left, right = left] = operands;
    out.line(
      `if (typeof ${left} !== 'number' && typeof ${right} !== 'number') ${result} = typedResult(${result}, ${left}, ${right});`,
    );
  }
  emitVisible(out, use);
  out.line(`if (${result} !== ${result}) ${result} = ${general(out, call, operands)};`);
  return result;
}

function general(out: Emitter, call: Call, operands: readonly string[]): string {
  const primitive = out.r.get(out.r.baseNamespace, call.name ?? '') as RFunction;
  return `${out.constant(BuiltinSite.plan(out.r, primitive, call))}.invoke([${operands.join(', ')}], env, null)`;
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
  const operands = call.args.map((_, i) => emitArgument(out, call, i));
  const [x, y] = operands.map((operand) => emitNumber(out, operand));
  const [holds, fails] = COMPARISONS[call.name as string](x, y);
  emitVisible(out, use);
  const isEquality = call.name === '==' || call.name === '!=';
  const asStrings = isEquality ? `compareStrings(${operands.join(', ')}, ${call.name === '=='}) ?? ` : '';
  return out.temporary(`${holds} ? TRUE : ${fails} ? FALSE : (${asStrings}${general(out, call, operands)})`);
}

export function emitNot(out: Emitter, call: Call, use: Use): string | null {
  if (!isPlain(call, 1)) return null;
  const operand = emitArgument(out, call, 0);
  emitVisible(out, use);
  return out.temporary(
    `${operand} === TRUE ? FALSE : ${operand} === FALSE ? TRUE : ${general(out, call, [operand])}`,
  );
}
