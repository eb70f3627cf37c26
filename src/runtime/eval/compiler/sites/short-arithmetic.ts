// Arithmetic on short double vectors, where getting to the loop would cost more than the loop.
import { type Call, DoubleVector, newDoubles, type Operand, type RValue } from '../../../values';
import { producerOf } from '../../invocation';

const LONGEST = 64;
const OPERATORS = ['+', '-', '*', '/'];

function isShort(x: Operand): x is DoubleVector {
  if (!(x instanceof DoubleVector) || x.length > LONGEST || x.length < 2 || x.store === null) return false;
  return x.attributes === null || x.attributes.plainRowCount > 0;
}

/** One binary operator in compiled code. Its results are temporaries, just as `Invocation` marks them. */
export class ShortArithmetic {
  private readonly leftCode: RValue | undefined;
  private readonly rightCode: RValue | undefined;

  private constructor(
    private readonly call: Call,
    private readonly operator: number,
  ) {
    this.leftCode = producerOf(call, 0);
    this.rightCode = producerOf(call, 1);
  }

  static of(call: Call): ShortArithmetic | null {
    const operator = OPERATORS.indexOf(call.name ?? '');
    return operator >= 0 && call.args.length === 2 ? new ShortArithmetic(call, operator) : null;
  }

  /** Undefined unless one is a short vector or matrix, and the other is a double or has the same shape. */
  compute(x: Operand, y: Operand): DoubleVector | undefined {
    const left = isShort(x) ? x : null;
    const right = isShort(y) ? y : null;
    const model = left ?? right;
    if (model === null) return undefined;
    if (left === null || right === null) {
      if (typeof x !== 'number' && typeof y !== 'number') return undefined;
    } else if (
      left.length !== right.length ||
      left.attributes?.plainRowCount !== right.attributes?.plainRowCount
    ) {
      return undefined;
    }
    let result: DoubleVector;
    if (left !== null && left.owner === this.leftCode) result = left;
    else if (right !== null && right.owner === this.rightCode) result = right;
    else result = new DoubleVector(newDoubles(model.length));
    const out = result.store as Float64Array;
    const a = left?.store ?? null;
    const b = right?.store ?? null;
    const { operator } = this;
    for (let i = 0; i < model.length; i++) {
      const p = a === null ? (x as number) : a[i];
      const q = b === null ? (y as number) : b[i];
      out[i] = operator === 0 ? p + q : operator === 1 ? p - q : operator === 2 ? p * q : p / q;
    }
    result.attributes = model.attributes;
    result.owner = this.call;
    return result;
  }
}
