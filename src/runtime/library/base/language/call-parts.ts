// Rebuilding calls without losing where their arguments were written.
import {
  type Argument,
  argumentNames,
  Call,
  expressionOf,
  type Position,
  type RValue,
} from '../../../values';

/** One argument of a call being rebuilt. */
export interface Part {
  readonly name: string;
  readonly expr: RValue;
  readonly position: Position | null;
}

/** `call` with each argument replaced by any number of parts. It keeps its position and attributes. */
export function rebuildCall(call: Call, fn: RValue, replace: (part: Part) => Part | Part[]): Call {
  const parts = call.args.flatMap((expr, i) =>
    replace({ name: call.argName(i), expr, position: call.argPosition(i) }),
  );
  return callFromParts(fn, parts, call.position).withAttributes(call.attributes);
}

export function callFromParts(fn: RValue, parts: readonly Part[], position: Position | null): Call {
  const names = argumentNames(parts.map((part) => part.name));
  const positions = parts.map((part) => part.position);
  return new Call(
    fn,
    parts.map((part) => part.expr),
    names,
    position,
    positions,
  );
}

export function partOf(argument: Argument, name: string): Part {
  const position =
    typeof argument !== 'number' && argument.type === 'promise' ? argument.code.position : null;
  return { name, expr: expressionOf(argument), position };
}
