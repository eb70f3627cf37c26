// One operator on a few doubles, such as the coordinates of a point. A formula would cost more than it saves.
import { DoubleVector, entrust, isOwnedBy, release, type RValue, scratchDoubles } from '../../values';
import { DOUBLE } from '../scalar-operations/kinds';
import { operationOf, SCALAR_SUPPORT, type ScalarOperation } from '../scalar-operations/operations';
import { CodeWriter } from '../writing/code-writer';
import type { Producer, Term } from './formula';

const LONGEST = 16;

/** An operand is its store, or else a number. */
type Side = Float64Array | number;
type ShortLoop = (out: Float64Array, left: Side, right: Side, length: number) => void;

class ShortLoopWriter extends CodeWriter {
  loopFor(operation: ScalarOperation): ShortLoop {
    const loop = (x: string, y: string): string => {
      const args = [x, y].map((number) => ({ number, kind: DOUBLE }));
      return `for (let i = 0; i < length; i++) out[i] = ${operation.code([x, y], args)};`;
    };
    this.block('return (function (out, left, right, length)', () => {
      this.line(`if (typeof left === 'number') ${loop('left', 'right[i]')}`);
      this.line(`else if (typeof right === 'number') ${loop('left[i]', 'right')}`);
      this.line(`else ${loop('left[i]', 'right[i]')}`);
    });
    return this.run([...this.lines, ');'], SCALAR_SUPPORT) as ShortLoop;
  }
}

/** Each is made once, so that V8 optimises it once. */
const loops = new Map<ScalarOperation, ShortLoop>();

function loopFor(operation: ScalarOperation): ShortLoop {
  if (!loops.has(operation)) loops.set(operation, new ShortLoopWriter().loopFor(operation));
  return loops.get(operation) as ShortLoop;
}

function isShort(x: Term | undefined): x is DoubleVector & { store: Float64Array } {
  return (
    x instanceof DoubleVector &&
    x.length <= LONGEST &&
    x.length > 1 &&
    x.attributes === null &&
    x.store !== null
  );
}

export class ShortArithmetic {
  private loop: ShortLoop | null = null;

  private constructor(
    private readonly producer: Producer,
    private readonly operation: ScalarOperation,
  ) {}

  static of(producer: Producer): ShortArithmetic | null {
    const operation = producer.call.args.length === 2 ? operationOf(producer.call) : undefined;
    return operation === undefined ? null : new ShortArithmetic(producer, operation);
  }

  /** Undefined unless one is a short vector of bare doubles, and the other is as long or a double. The result is a temporary. */
  compute(x: Term, y: Term | undefined): DoubleVector | undefined {
    const { leftCode, rightCode } = this.producer;
    if (typeof x === 'number') return isShort(y) ? this.into(y, rightCode, x, y.store) : undefined;
    if (!isShort(x)) return undefined;
    if (typeof y === 'number') return this.into(x, leftCode, x.store, y);
    if (!isShort(y) || y.length !== x.length) return undefined;
    if (!isOwnedBy(x, leftCode)) return this.into(y, rightCode, x.store, y.store);
    const result = this.into(x, leftCode, x.store, y.store);
    release(y, rightCode);
    return result;
  }

  /** The result takes the place of `model` if that is the temporary of `code`. */
  private into(model: DoubleVector, code: RValue | undefined, left: Side, right: Side): DoubleVector {
    const { length } = model;
    const result = isOwnedBy(model, code) ? model : new DoubleVector(scratchDoubles(length), 0, length);
    (this.loop ??= loopFor(this.operation))(result.store as Float64Array, left, right, length);
    return entrust(result, this.producer.call);
  }
}
