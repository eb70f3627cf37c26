// Statements. Each either runs to its end or gives up before it has changed anything.
import { statementsAt } from '../../../eval/core/stop-points';
import type { Call, RValue } from '../../../values';
import type { Scalar } from '../../scalar-operations/scalars';
import { unsupported } from '../../writing/unsupported';
import type { Place } from '../running/resuming';
import { emitElementAssignment, emitSwap, isPair, isSubscript } from './elements';
import { emitLoop } from './loops';
import type { Scope } from './scope';
import { emitOperand, emitStopPoints, emitTest, emitValue, isBaseCall } from './values';

/** Emits the argument of braces, a branch or a loop that `place` points to. */
export function emitStatement(scope: Scope, place: Place): void {
  const { call, index } = place;
  scope.out.block('', () => {
    scope.beginAt(place);
    emitStopPoints(scope, call.args[index], call.argPosition(index));
    emitEffect(scope, call.args[index], place);
  });
}

function emitEffect(scope: Scope, expr: RValue, place: Place): void {
  if (expr.type !== 'language') return scope.requireKnown(emitValue(scope, expr));
  if (isBaseCall(scope, expr, '{', 0, Infinity)) {
    expr.args.forEach((_, index) => emitStatement(scope, { call: expr, index, outer: place }));
  } else if (isBaseCall(scope, expr, 'if', 2, 3)) {
    emitIf(scope, expr, place, (branch) => emitStatement(scope, branch));
  } else if (isBaseCall(scope, expr, 'for while repeat', 1, 3)) {
    emitLoop(scope, expr, place);
  } else if (isBaseCall(scope, expr, 'break next', 0)) {
    const labels = scope.loops.at(-1) ?? unsupported();
    scope.out.line(`break ${expr.name === 'break' ? labels.loop : labels.pass};`);
  } else if (isBaseCall(scope, expr, 'return', 1)) {
    const value = emitOperand(scope, expr, 0);
    scope.requireValue(value);
    scope.leave(value);
  } else if (isBaseCall(scope, expr, '<- = <<-', 2)) {
    const [target, source] = expr.args;
    if (isPair(scope, target) && isPair(scope, source)) emitSwap(scope, target, operatorOf(expr), source);
    else emitAssignment(scope, expr);
  } else {
    unsupported();
  }
}

/** A branch that cannot run unboxed, such as one that prints, is left to the tree walker when it is taken. */
export function emitIf(scope: Scope, call: Call, place: Place | null, emit: (branch: Place) => void): void {
  const { out } = scope;
  let failures = 0;
  const branch = (index: number) => (): void => {
    const part = { call, index, outer: place };
    const loopCount = scope.loops.length;
    if (out.attempt(() => emit(part))) return;
    if (++failures === 2) unsupported();
    scope.loops.length = loopCount;
    scope.beginAt(part);
    out.line(scope.giveUp);
  };
  out.block(`if (${emitTest(scope, call, 0)})`, branch(1));
  if (call.args.length === 3) out.block('else', branch(2));
}

const operatorOf = ({ name }: Call): string => (name === '<<-' ? '<<-' : '<-');

/** Gives the value, for an assignment to a name that encloses this one. */
function emitAssignment(scope: Scope, call: Call): Scalar {
  const { out } = scope;
  const [target, source] = call.args;
  const operator = operatorOf(call);
  const isChain =
    target.type === 'symbol' && isBaseCall(scope, source, '<-', 2) && statementsAt(source, null).length === 0;
  const computed = isChain ? emitAssignment(scope, source as Call) : emitOperand(scope, call, 1);
  if (target.type !== 'symbol') scope.requireKnown(computed);
  else if (!isChain) scope.requireValue(computed);
  const value = out.hold(computed);
  if (target.type === 'symbol') scope.assign(target.name, operator, value);
  else if (isSubscript(target)) emitElementAssignment(scope, target, operator, value);
  else unsupported();
  return value;
}
