// Expressions. They change nothing, so a statement that gives up halfway can be run again from its start.
import { statementsAt } from '../../../eval/core/stop-points';
import { type Call, isCode, type Position, type RValue } from '../../../values';
import { emitScalarOperation } from '../../scalar-operations/emitting';
import { kindOf, LOGICAL } from '../../scalar-operations/kinds';
import {
  type Comparison,
  comparisonOf,
  operationOf,
  SCALAR_OPERATIONS,
} from '../../scalar-operations/operations';
import { literalCode, type Scalar, UNKNOWN } from '../../scalar-operations/scalars';
import { isPlain } from '../../writing/plain-calls';
import { unsupported } from '../../writing/unsupported';
import { complexLiteral, emitComplexCase, emitConstruction, emitPart, isConstruction } from './complex';
import { emitElement, emitExtent, emitIsElementNa, emitText, EXTENTS, isSubscript, isText } from './elements';
import { emitRoutineCall } from './routines';
import { pathOf, type Scope } from './scope';

/** Counts a statement on the clock. */
export function emitTick(scope: Scope): void {
  scope.out.traceCount++;
  scope.out.line('ticks++;');
}

/** Goes wherever code can come round again, so that no statement runs twice between two of these. */
export function emitClockCheck(scope: Scope): void {
  if (scope.out.isObserved) scope.giveUpIf('unit.isDue(ticks)');
}

export function emitStopPoints(scope: Scope, expr: RValue, position: Position | null): void {
  if (!scope.out.isObserved) return;
  for (const point of statementsAt(expr, position)) {
    scope.out.points.push(point);
    emitTick(scope);
  }
}

export function emitOperand(scope: Scope, call: Call, index: number): Scalar {
  emitStopPoints(scope, call.args[index], call.argPosition(index));
  return emitValue(scope, call.args[index]);
}

export function emitValue(scope: Scope, expr: RValue): Scalar {
  if (!isCode(expr)) return literal(scope, expr);
  const path = pathOf(expr);
  if (path !== null) return scope.number(path);
  if (expr.type !== 'language' || expr.name === null) return unsupported();
  const test = emitLogic(scope, expr);
  if (test !== null) return { number: scope.out.temporary(`${test} ? 1 : 0`), kind: LOGICAL };
  if (isSubscript(expr)) return emitElement(scope, expr);
  if (EXTENTS.has(expr.name) && expr.name !== 'seq_along') return emitExtent(scope, expr);
  if (isBaseCall(scope, expr, '( {', 1)) return emitOperand(scope, expr, 0);
  if (isBaseCall(scope, expr, 'if', 3)) return emitChoice(scope, expr);
  if (isBaseCall(scope, expr, 'Re Im Mod', 1))
    return emitPart(scope.out, expr.name, emitOperand(scope, expr, 0));
  if (isConstruction(expr)) return emitConstructionCall(scope, expr);
  return SCALAR_OPERATIONS.has(expr.name) ? emitOperation(scope, expr) : emitRoutineCall(scope, expr);
}

/** Whether this is a plain call of one of `names`, which must then mean what it does in base. */
export function isBaseCall(scope: Scope, call: RValue, names: string, least: number, most = least): boolean {
  if (call.type !== 'language' || !names.split(' ').includes(call.name ?? '') || !isPlain(call, least, most))
    return false;
  scope.requireBase(call);
  return true;
}

function literal({ out }: Scope, value: RValue): Scalar {
  if (value.type === 'complex') return complexLiteral(out, value);
  const number = value.plainNumber;
  return Number.isNaN(number) ? unsupported() : { ...literalCode(out, number), kind: kindOf(value) };
}

function emitOperation(scope: Scope, call: Call): Scalar {
  const operation = operationOf(call);
  if (operation === undefined || !isPlain(call, call.args.length)) return unsupported();
  scope.requireBase(call);
  const args = call.args.map((_, i) => emitOperand(scope, call, i));
  return emitComplexCase(scope.out, call, args, emitScalarOperation(scope.out, operation, args));
}

function emitConstructionCall(scope: Scope, call: Call): Scalar {
  scope.requireBase(call);
  return emitConstruction(scope.out, emitOperand(scope, call, 0), emitOperand(scope, call, 1));
}

function emitChoice(scope: Scope, call: Call): Scalar {
  const { out } = scope;
  const result = out.hold(UNKNOWN);
  const branch = (index: number) => (): void =>
    out.line(`${out.copying(emitOperand(scope, call, index), result)};`);
  out.block(`if (${emitTest(scope, call, 0)})`, branch(1));
  out.block('else', branch(2));
  return result;
}

/** The JavaScript test for an argument that must be true or false. */
export function emitTest(scope: Scope, call: Call, index: number): string {
  const expr = call.args[index];
  emitStopPoints(scope, expr, call.argPosition(index));
  if (expr.type === 'language' && isBaseCall(scope, expr, '(', 1)) return emitTest(scope, expr, 0);
  const test = expr.type === 'language' ? emitLogic(scope, expr) : null;
  if (test !== null) return test;
  const value = emitValue(scope, expr);
  scope.requireKnown(value);
  return `(${value.number} !== 0)`;
}

/** The test for a call that gives TRUE or FALSE, or null for any other. */
function emitLogic(scope: Scope, call: Call): string | null {
  const { out } = scope;
  const comparison = comparisonOf(call);
  if (comparison !== undefined && isPlain(call, 2)) return emitComparison(scope, call, comparison);
  if (isBaseCall(scope, call, '!', 1)) return `!${emitTest(scope, call, 0)}`;
  if (isBaseCall(scope, call, '& |', 2))
    return `(${emitTest(scope, call, 0)} ${call.name === '&' ? '&&' : '||'} ${emitTest(scope, call, 1)})`;
  if (isBaseCall(scope, call, '&& ||', 2)) {
    const result = out.temporary(emitTest(scope, call, 0));
    const isOpen = call.name === '&&' ? result : `!${result}`;
    out.block(`if (${isOpen})`, () => out.line(`${result} = ${emitTest(scope, call, 1)};`));
    return result;
  }
  if (!isBaseCall(scope, call, 'is.na', 1)) return null;
  if (isSubscript(call.args[0])) return emitIsElementNa(scope, call.args[0]);
  scope.requireKnown(emitOperand(scope, call, 0));
  return 'false';
}

function emitComparison(scope: Scope, call: Call, { operator, isEquality }: Comparison): string {
  scope.requireBase(call);
  if (isEquality && call.args.some((arg) => isText(scope, arg)))
    return `(${emitText(scope, call.args[0])} ${operator} ${emitText(scope, call.args[1])})`;
  const [x, y] = [emitOperand(scope, call, 0), emitOperand(scope, call, 1)];
  scope.requireKnown(x, y);
  return `(${x.number} ${operator} ${y.number})`;
}
