// R parses `!!x + 1` as `!!(x + 1)`. Injection reads it as `(!!x) + 1`, as if `!!` were a sign.
import { BINARY_PRECEDENCE, isPercentOperator, Precedence } from '../../../../syntax/spelling/operators';
import { type Call, isCallTo, makeCall, type RValue } from '../../../../values';

function negated(expr: RValue): RValue | null {
  return isCallTo(expr, '!') && expr.args.length === 1 && !expr.isObject ? expr.args[0] : null;
}

/** The `x` of `!!x` for a count of 2, or of `!!!x` for 3. Null for any other code. */
export function bangOperand(expr: RValue, count: 2 | 3): RValue | null {
  if (isCallTo(expr, '!'.repeat(count)) || isCallTo(expr, count === 2 ? 'UQ' : 'UQS'))
    return expr.args.length === 1 ? expr.args[0] : null;
  let operand: RValue | null = expr;
  for (let i = 0; i < count && operand !== null; i++) operand = negated(operand);
  return operand !== null && count === 2 && negated(operand) !== null ? null : operand;
}

/** The precedence of an operator that binds more tightly than `!`, and no more tightly than a sign. Null for any other code. */
function precedenceOf(expr: RValue): Precedence | null {
  if (expr.type !== 'language' || expr.name === null) return null;
  if (expr.args.length === 1) return expr.name === '-' || expr.name === '+' ? Precedence.Sign : null;
  const precedence = BINARY_PRECEDENCE.get(isPercentOperator(expr.name) ? '%%' : expr.name);
  return expr.args.length === 2 &&
    precedence !== undefined &&
    precedence > Precedence.Not &&
    precedence < Precedence.Sign
    ? precedence
    : null;
}

function bindsNoTighterThan(expr: RValue, limit: Precedence): expr is Call {
  const precedence = precedenceOf(expr);
  return precedence !== null && precedence <= limit && precedence < Precedence.Sign;
}

/** Whether `expr` ends in a `!!` that has swallowed operators. */
function endsInGreedyBangs(expr: RValue): boolean {
  const operand = negated(expr) === null ? null : bangOperand(expr, 2);
  if (operand !== null) return bindsNoTighterThan(operand, Precedence.Sign) || endsInGreedyBangs(operand);
  return precedenceOf(expr) !== null && endsInGreedyBangs((expr as Call).args.at(-1) as RValue);
}

/** Wraps the leftmost part of `tree` that an operator of this precedence would take as its operand. */
function wrapLeftmost(tree: RValue, precedence: Precedence, wrap: (operand: RValue) => RValue): RValue {
  if (!bindsNoTighterThan(tree, precedence)) return wrap(tree);
  return tree.withParts(tree.fn, [wrapLeftmost(tree.args[0], precedence, wrap), tree.args[1]]);
}

/** Regroups the operators at the top of `expr`, so that a `!!` at its end holds only its own operand. */
export function tightenBangs(expr: RValue): RValue {
  if (expr.type !== 'language' || !endsInGreedyBangs(expr)) return expr;
  const operand = bangOperand(expr, 2);
  if (operand !== null)
    return wrapLeftmost(tightenBangs(operand), Precedence.Sign, (own) => makeCall('!!', own));
  const last = tightenBangs(expr.args.at(-1) as RValue);
  return wrapLeftmost(last, precedenceOf(expr) as Precedence, (own) =>
    expr.withParts(expr.fn, [...expr.args.slice(0, -1), own]),
  );
}
