import {
  Arguments,
  type Call,
  type Environment,
  logical,
  type Operand,
  type RFunction,
} from '../../../values';
import { applyFunction } from '../../apply';
import type { Interpreter } from '../../interpreter';
import { box } from '../../operands';
import { callOnValues, EagerPrimitive, withValues } from '../../primitives';

/** A call of a base function whose arguments compiled code has evaluated itself. */
export class PrimitiveSite {
  private readonly fn: RFunction;

  constructor(
    private readonly r: Interpreter,
    private readonly call: Call,
  ) {
    this.fn = r.get(r.baseNamespace, call.name ?? '') as RFunction;
  }

  invoke(operands: Operand[], env: Environment): Operand {
    const { r, fn, call } = this;
    const values = new Array<Operand>(operands.length);
    for (let i = 0; i < values.length; i++) {
      const value = box(operands[i]);
      value.owner = null;
      values[i] = value;
    }
    if (fn instanceof EagerPrimitive)
      return callOnValues(r, fn, new Arguments(values, call.names), call, env);
    return applyFunction(r, fn, withValues(r, call, env, values), call, env);
  }

  /** A comparison of anything but two numbers, which is most often one of two strings. */
  binary(left: Operand, right: Operand, env: Environment): Operand {
    const { name } = this.fn as EagerPrimitive;
    const [x, y] = [plainString(left), plainString(right)];
    if (x === null || y === null || (name !== '==' && name !== '!=')) return this.invoke([left, right], env);
    return logical((x === y) === (name === '=='));
  }
}

/** The text of a character scalar that has no attributes and is not NA, else null. */
export function plainString(x: Operand): string | null {
  return typeof x !== 'number' && x.type === 'character' && x.length === 1 && x.attributes === null
    ? x.store[0]
    : null;
}
