// A symbol or constant has no position of its own, so those of top-level statements are kept beside
// the expression vector that holds them.
import { expression, type ExpressionVector, type Position, type RValue } from '../values';

const positionsByElements = new WeakMap<readonly RValue[], readonly (Position | null)[]>();

export function positionedExpression(
  exprs: RValue[],
  positions: readonly (Position | null)[],
): ExpressionVector {
  positionsByElements.set(exprs, positions);
  return expression(exprs);
}

/** `elements` is the data of an expression vector. */
export function statementPosition(elements: readonly RValue[], index: number): Position | null {
  return positionsByElements.get(elements)?.[index] ?? null;
}
