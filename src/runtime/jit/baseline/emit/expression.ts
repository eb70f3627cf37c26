// Each `emit` function writes the statements that compute an expression, and says where its value then is.
import { statementsAt } from '../../../eval/core/stop-points';
import { type Call, DOTS, isCode, type Position, type RValue, unbox } from '../../../values';
import { ARITHMETIC } from '../../scalar-operations/operations';
import { literalCode } from '../../scalar-operations/scalars';
import { CallSite } from '../sites/call-site';
import { ExpressionSite } from '../sites/expression-site';
import { emitCall } from './calls';
import type { Emitted, Emitter, Numeric, Use } from './emitter';
import { FORMS } from './forms';
import { emitCopy, newNumeric, numericOf, ordinary } from './numeric';
import { emitVariable } from './variables';

export function emitArgument(out: Emitter, call: Call, index: number, use: Use = 'value'): string {
  return emitExpression(out, call.args[index], call.argPosition(index), use);
}

export function emitExpression(out: Emitter, expr: RValue, position: Position | null, use: Use): string {
  return ordinary(out, out.expression(expr, position, use), use);
}

export function emitNumeric(out: Emitter, call: Call, index: number): Numeric {
  return numericOf(out, out.expression(call.args[index], call.argPosition(index), 'operand'));
}

export function emitFramed(out: Emitter, expr: RValue, position: Position | null, use: Use): Emitted {
  const statements = out.isObserved ? statementsAt(expr, position) : [];
  if (statements.length === 0) return emitUnobserved(out, expr, use);
  const site = out.constant(new ExpressionSite(out.r, expr, position));
  if (statements.length > 1) return out.temporary(`${site}.walk(env)`);
  const point = out.constant(statements[0]);
  const result = out.temporary();
  const as = use === 'operand' ? 'value' : use;
  out.block(`if (reachStatement(r, ${point}, env))`, () => out.line(`${result} = ${site}.walkOn(env);`));
  out.block('else', () => out.line(`${result} = ${ordinary(out, emitUnobserved(out, expr, as), as)};`));
  return result;
}

function emitUnobserved(out: Emitter, expr: RValue, use: Use): Emitted {
  if (expr.type === 'language') return emitLanguage(out, expr, use);
  emitVisible(out, use);
  return expr.type === 'symbol' ? emitVariable(out, expr, use) : emitConstant(out, expr, use);
}

export function emitConstant(out: Emitter, expr: RValue, use: Use): Emitted {
  const number = expr.plainNumber;
  if (use !== 'operand' || expr.type === 'logical' || Number.isNaN(number)) return literal(out, expr);
  return { number: literalCode(out, number).number, isInteger: expr.type === 'integer', object: null };
}

export function literal(out: Emitter, value: RValue): string {
  const operand = unbox(value);
  return typeof operand === 'number' ? literalCode(out, operand).number : out.constant(operand);
}

export function emitVisible(out: Emitter, use: Use, isVisible = true): void {
  if (use === 'result') out.line(`now.visible = ${isVisible};`);
}

function emitLanguage(out: Emitter, call: Call, use: Use): Emitted {
  const name = call.name ?? '';
  const form = call.args.includes(DOTS) ? undefined : FORMS.get(name);
  if (form === undefined) return emitCall(out, call, use);
  const inline = (as: Use): Emitted => form(out, call, as) ?? emitCall(out, call, as);
  if (!out.r.realm.reboundSyntax.has(name)) return inline(use);
  const as = use === 'operand' ? 'value' : use;
  return emitIfBase(
    out,
    call,
    () => ordinary(out, inline(as), as),
    out.r.get(out.r.baseNamespace, name) ?? null,
  );
}

/**
 * Runs the code of `inline` only while the call's name still means `expected`, and none of `obstacles` holds.
 * With `isNumeric`, the value is spread.
 */
export function emitIfBase(
  out: Emitter,
  call: Call,
  inline: () => Emitted,
  expected: RValue | null,
  obstacles: readonly string[] = [],
  isNumeric = false,
): Emitted {
  const site = out.constant(new CallSite(out.r, call));
  const fn = out.temporary(`${site}.function(env)`);
  const tests = [`${fn} === ${out.constant(expected)}`, ...obstacles.map((obstacle) => `!(${obstacle})`)];
  const result = isNumeric ? newNumeric(out) : out.temporary();
  const give = (value: Emitted): void => {
    if (typeof result === 'string') out.line(`${result} = ${ordinary(out, value, 'value')};`);
    else emitCopy(out, numericOf(out, value), result);
  };
  out.block(`if (${tests.join(' && ')})`, () => give(inline()));
  out.block('else', () => give(out.temporary(`${site}.walk(${fn}, env)`)));
  return result;
}

const PURE_SYNTAX = new Set([...ARITHMETIC.keys(), ...'( : [ [[ $ length'.split(' ')]);

/** Whether code is so simple that it does nothing but read variables and compute. */
export function isSimple(expr: RValue): boolean {
  if (!isCode(expr)) return true;
  return expr.type === 'symbol'
    ? expr !== DOTS
    : PURE_SYNTAX.has(expr.name ?? '') && expr.args.every(isSimple);
}
