// The levels of R's stack, and places in the code that each evaluates.
import { type Forcing, Frame } from '../../../runtime/eval/core/frame';
import type { Registers } from '../../../runtime/eval/core/registers';
import type { Environment, Position, RValue } from '../../../runtime/values';
import { type Way, waysTo } from './syntax-ways';

export type Activation = Frame | Forcing;

/** What one level of the stack evaluates. */
export interface Code {
  readonly exprs: readonly RValue[];
  readonly position: Position | null;
  readonly env: Environment;
}

/** A part of such code. `root` is the index of the expression that it is in. */
export interface Place {
  readonly root: number;
  readonly way: Way | null;
}

/** The frames and the promises being forced, outermost first. */
export function activationsOf({ frame, forcing }: Registers): Activation[] {
  const activations: Activation[] = [];
  while (frame !== null || forcing !== null) {
    const activation = forcing !== null && forcing.frame === frame ? forcing : (frame as Frame);
    activations.push(activation);
    if (activation instanceof Frame) frame = activation.previous;
    else forcing = activation.outer;
  }
  return activations.reverse();
}

export function placesOf({ exprs }: Code, part: RValue | Position): Place[] {
  return exprs.flatMap((expr, root) => waysTo(expr, part).map((way) => ({ root, way })));
}

export const only = <T>(items: readonly T[]): T | null => (items.length === 1 ? items[0] : null);

/** Compiled code knows only the statement in which it forces a promise, so that must mention `part` just once. */
export function placeInStatement(code: Code, part: RValue, origin: Position | null): Place | null {
  const isThere = ({ way }: Place): boolean =>
    origin !== null && way?.call.argPosition(way.index)?.statement === origin.statement;
  return only(placesOf(code, part).filter(isThere));
}
