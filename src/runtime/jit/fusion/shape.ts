// The form of a piece of vector arithmetic, whatever its data.
import type { ComplexOperation } from '../../numeric/complex-arithmetic';
import type { Comparison, ScalarOperation } from '../scalar-operations/operations';

export type Shape = Leaf | Branch;

/** How an operand is stored. */
class Leaf {
  readonly size = 1;
  readonly key: string;

  constructor(
    readonly form: 'scalar' | 'stored' | 'sequence',
    readonly type: 'double' | 'integer' | 'complex',
  ) {
    this.key = `${form} ${type}`;
  }
}

export const DOUBLE_SCALAR = new Leaf('scalar', 'double');
export const INTEGER_SCALAR = new Leaf('scalar', 'integer');
export const DOUBLES = new Leaf('stored', 'double');
export const INTEGERS = new Leaf('stored', 'integer');
export const COMPLEX_SCALAR = new Leaf('scalar', 'complex');
export const COMPLEXES = new Leaf('stored', 'complex');
export const DOUBLE_SEQUENCE = new Leaf('sequence', 'double');
export const INTEGER_SEQUENCE = new Leaf('sequence', 'integer');

/** An entry of the table of scalar operations, with a name that tells it from all others. */
export interface Operator {
  readonly key: string;
  readonly arity: number;
  readonly operation: ScalarOperation | Comparison;
  readonly onComplex?: ComplexOperation;
}

const branches = new Map<string, Branch>();

/** An operation on two shapes. Equal ones are shared, so that V8 optimises each loop once. */
export class Branch {
  readonly form = 'branch';
  readonly type: 'double' | 'integer' | 'logical' | 'complex';
  /** The number of its leaves. */
  readonly size: number;
  /** Written when it is first needed. */
  loop: Loop | null = null;

  private constructor(
    readonly key: string,
    readonly operator: Operator,
    readonly left: Shape,
    readonly right: Shape,
  ) {
    const { operation } = operator;
    const hasDouble = left.type === 'double' || right.type === 'double';
    if (left.type === 'complex' || right.type === 'complex') this.type = 'complex';
    else if ('code' in operation)
      this.type = hasDouble || operation.result === 'double' ? 'double' : 'integer';
    else this.type = 'logical';
    this.size = left.size + right.size;
  }

  static of(operator: Operator, left: Shape, right: Shape): Branch {
    const key = `(${left.key} ${operator.key} ${right.key})`;
    let branch = branches.get(key);
    if (branch === undefined) branches.set(key, (branch = new Branch(key, operator, left, right)));
    return branch;
  }
}

/**
 * Fills part of `out` from the operands that a `Formula` of some shape holds. Integer arithmetic gives up,
 * with false, at an NA or an overflow.
 */
export type Loop = (out: Float64Array | Int32Array, formula: object, from: number, to: number) => boolean;
