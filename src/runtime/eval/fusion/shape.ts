// The form of a piece of vector arithmetic, whatever its data.
import { type Loop, LoopWriter } from './loop-writer';

export const COMPARISONS: readonly string[] = ['==', '!=', '<', '<=', '>', '>='];
const DIVIDING = ['/', '^', 'square'];

export type Shape = Leaf | Branch;

/** How an operand is stored. */
class Leaf {
  readonly size = 1;
  readonly key: string;

  constructor(
    readonly form: 'scalar' | 'stored' | 'sequence',
    readonly type: 'double' | 'integer',
  ) {
    this.key = `${form} ${type}`;
  }
}

export const DOUBLE_SCALAR = new Leaf('scalar', 'double');
export const INTEGER_SCALAR = new Leaf('scalar', 'integer');
export const DOUBLES = new Leaf('stored', 'double');
export const INTEGERS = new Leaf('stored', 'integer');
export const DOUBLE_SEQUENCE = new Leaf('sequence', 'double');
export const INTEGER_SEQUENCE = new Leaf('sequence', 'integer');

const branches = new Map<string, Branch>();

/** An operation on two shapes. Equal ones are shared, so that V8 optimises each loop once. */
export class Branch {
  readonly form = 'branch';
  readonly type: 'double' | 'integer' | 'logical';
  /** The number of its leaves. */
  readonly size: number;
  private compiled: Loop | null = null;

  private constructor(
    readonly key: string,
    readonly operation: string,
    readonly left: Shape,
    readonly right: Shape,
  ) {
    const isDouble = left.type === 'double' || right.type === 'double' || DIVIDING.includes(operation);
    this.type = COMPARISONS.includes(operation) ? 'logical' : isDouble ? 'double' : 'integer';
    this.size = left.size + right.size;
  }

  static of(operation: string, left: Shape, right: Shape): Branch {
    const key = `(${left.key} ${operation} ${right.key})`;
    let branch = branches.get(key);
    if (branch === undefined) branches.set(key, (branch = new Branch(key, operation, left, right)));
    return branch;
  }

  get loop(): Loop {
    return (this.compiled ??= new LoopWriter().loopFor(this));
  }
}
