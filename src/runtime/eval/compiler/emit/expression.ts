// Each `emit` function writes the statements that compute an expression, and gives a JavaScript
// variable or literal that then holds its value.
import { type Call, DOTS, isCode, MISSING, type Position, type RValue } from '../../../values';
import { unbox } from '../../operands';
import { statementsAt } from '../../stop-points';
import type { Emitter, Numeric, Use } from '../emitter';
import { FORMS } from '../forms';
import { CallSite } from '../sites/call-site';
import { ExpressionSite } from '../sites/expression-site';
import { emitCall } from './calls';
import { deliver, numericOf } from './numeric';
import { emitVariable } from './variables';

export function emitArgument(out: Emitter, call: Call, index: number, use: Use = 'value'): string {
  return emitExpression(out, call.args[index], call.argPosition(index), use);
}

export function emitNumeric(out: Emitter, call: Call, index: number): Numeric {
  return numericOf(out, emitArgument(out, call, index, 'operand'));
}

export function emitExpression(out: Emitter, expr: RValue, position: Position | null, use: Use): string {
  const statements = out.isObserved ? statementsAt(expr, position) : [];
  if (statements.length === 0) return emitUnobserved(out, expr, use);
  const site = out.constant(new ExpressionSite(out.r, expr, position));
  if (statements.length > 1) return out.temporary(`${site}.walk(env)`);
  const point = out.constant(statements[0]);
  const result = out.temporary();
  out.block(`if (reachStatement(r, ${point}, env))`, () => out.line(`${result} = ${site}.walkOn(env);`));
  out.block('else', () =>
    out.line(`${result} = ${emitUnobserved(out, expr, use === 'operand' ? 'value' : use)};`),
  );
  return result;
}

function emitUnobserved(out: Emitter, expr: RValue, use: Use): string {
  if (expr.type === 'language') return emitLanguage(out, expr, use);
  emitVisible(out, use);
  if (expr.type === 'symbol') return emitVariable(out, expr, use);
  const isInteger = use === 'operand' && expr.type === 'integer' && !Number.isNaN(expr.plainNumber);
  if (!isInteger) return literal(out, expr);
  return deliver(
    out,
    { number: out.temporary(String(expr.plainNumber)), isInteger: 'true', object: 'null' },
    use,
  );
}

export function literal(out: Emitter, value: RValue): string {
  const operand = unbox(value);
  return typeof operand === 'number' && Number.isFinite(operand) && (operand > 0 || Object.is(operand, 0))
    ? `(${operand})`
    : out.constant(operand);
}

export function emitVisible(out: Emitter, use: Use, isVisible = true): void {
  if (use === 'result') out.line(`r.visible = ${isVisible};`);
}

function emitLanguage(out: Emitter, call: Call, use: Use): string {
  const name = call.name ?? '';
  const form = call.args.includes(DOTS) ? undefined : FORMS.get(name);
  if (form === undefined) return emitCall(out, call, use);
  const inline = (as: Use): string => form(out, call, as) ?? emitCall(out, call, as);
  if (!out.r.realm.reboundSyntax.has(name)) return inline(use);
  return emitIfBase(
    out,
    call,
    () => inline(use === 'operand' ? 'value' : use),
    out.r.get(out.r.baseNamespace, name) ?? null,
  );
}

/** Runs the code of `inline` only while the call's name still means `expected`, and none of `obstacles` holds. */
export function emitIfBase(
  out: Emitter,
  call: Call,
  inline: () => string,
  expected: RValue | null,
  obstacles: readonly string[] = [],
): string {
  const site = out.constant(new CallSite(out.r, call));
  const base = out.constant(expected);
  const result = out.temporary(`${site}.function(env)`);
  const tests = [`${result} === ${base}`, ...obstacles.map((obstacle) => `!(${obstacle})`)];
  out.block(`if (${tests.join(' && ')})`, () => out.line(`${result} = ${inline()};`));
  out.line(`else ${result} = ${site}.walk(${result}, env);`);
  return result;
}

/** Whether a call has between `least` and `most` arguments, none of them named or empty. */
export function isPlain(call: Call, least: number, most = least): boolean {
  const { length } = call.args;
  return length >= least && length <= most && call.names === null && !call.args.includes(MISSING);
}

const PURE_SYNTAX = new Set('( + - * / ^ %% %/% : [ [[ $ length'.split(' '));

/** Whether code is so simple that it does nothing but read variables and compute. */
export function isSimple(expr: RValue): boolean {
  if (!isCode(expr)) return true;
  return expr.type === 'symbol'
    ? expr !== DOTS
    : PURE_SYNTAX.has(expr.name ?? '') && expr.args.every(isSimple);
}
