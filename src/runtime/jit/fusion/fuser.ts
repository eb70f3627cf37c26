import { producerOf } from '../../eval/calls/invocation';
import { COMPLEX_OPERATIONS } from '../../numeric/complex-arithmetic';
import { areAligned, type Call, FALSE, type NumericVector, type RValue } from '../../values';
import { ARITHMETIC, comparisonOf, operationOf } from '../scalar-operations/operations';
import { Formula, type Held, type Producer, type Term } from './formula';
import {
  Branch,
  COMPLEX_SCALAR,
  COMPLEXES,
  DOUBLE_SCALAR,
  DOUBLE_SEQUENCE,
  DOUBLES,
  INTEGER_SCALAR,
  INTEGER_SEQUENCE,
  INTEGERS,
  type Operator,
  type Shape,
} from './shape';

const MOST_LEAVES = 24;

function shapeOf(x: Term): Shape | null {
  if (typeof x === 'number') return DOUBLE_SCALAR;
  const { type } = x;
  if (type === 'formula') return x.shape;
  if (type === 'complex') return x.length === 1 ? COMPLEX_SCALAR : COMPLEXES;
  const isDouble = type === 'double';
  if (!isDouble && type !== 'integer' && type !== 'logical') return null;
  if (x.length === 1) return Number.isNaN(x.plainNumber) ? null : isDouble ? DOUBLE_SCALAR : INTEGER_SCALAR;
  if (x.store === null) return isDouble ? DOUBLE_SEQUENCE : INTEGER_SEQUENCE;
  return isDouble ? DOUBLES : INTEGERS;
}

function held(x: Term, shape: Shape): Held {
  const isBoxedScalar = typeof x !== 'number' && (shape === DOUBLE_SCALAR || shape === INTEGER_SCALAR);
  return isBoxedScalar ? (x as NumericVector).at(0) : (x as Held);
}

function operatorOf(call: Call): Operator | null {
  const name = call.name ?? '';
  const operation = operationOf(call) ?? comparisonOf(call);
  if (operation === undefined) return null;
  const arity = call.args.length;
  if (arity === 1) return { key: `unary ${name}`, arity, operation };
  const isSpecialCase = 'code' in operation && operation !== ARITHMETIC.get(name);
  const key = isSpecialCase ? `${name} ${call.args[1].plainNumber}` : name;
  return { key, arity, operation, onComplex: COMPLEX_OPERATIONS[name] };
}

/** Null for what is better left to the operator itself. */
function branchFor(operator: Operator, left: Shape, right: Shape): Branch | null {
  if (left.type === 'complex' || right.type === 'complex') {
    // An NA among real numbers would have to become a complex one.
    const isFitting = ({ type, form }: Shape): boolean => type === 'complex' || form === 'scalar';
    if (operator.onComplex === undefined || !isFitting(left) || !isFitting(right)) return null;
  }
  const forms = [left.form, right.form];
  const staysCompact =
    ['+', '-'].includes(operator.key) && forms.includes('sequence') && forms.includes('scalar');
  // The library works out a power two at a time, which gains more than fusing does.
  if (operator.key === '^') return null;
  return staysCompact || left.size + right.size > MOST_LEAVES ? null : Branch.of(operator, left, right);
}

/** Makes the formulas of one operator in the program. */
export class Fuser implements Producer {
  readonly leftCode: RValue | undefined;
  readonly rightCode: RValue | undefined;
  private readonly operator: Operator | null;

  /** The last shapes that it met, and what they made. */
  private left: Shape | null = null;
  private right: Shape | null = null;
  private branch: Branch | null = null;

  constructor(
    readonly call: Call,
    /** A shorter vector would not repay the compiling of a loop. */
    private readonly shortest: number,
  ) {
    this.leftCode = producerOf(call, 0);
    this.rightCode = producerOf(call, 1);
    this.operator = operatorOf(call);
  }

  /**
   * Undefined unless they are numbers that need no recycling and no merging of attributes. A negation gets a
   * second operand that has no say in its type.
   */
  fuse(x: Term, y: Term = FALSE): Formula | undefined {
    const leftShape = shapeOf(x);
    const rightShape = leftShape && shapeOf(y);
    if (leftShape === null || rightShape === null) return undefined;
    if (leftShape !== this.left || rightShape !== this.right) this.learn(leftShape, rightShape);
    if (this.branch === null) return undefined;
    const left = held(x, leftShape);
    const right = held(y, rightShape);
    const model = typeof left === 'number' ? right : left;
    const other = typeof right === 'number' ? model : right;
    if (typeof model === 'number' || typeof other === 'number') return undefined;
    const length = Math.max(model.length, other.length);
    if (length < this.shortest || !areAligned(model, other)) return undefined;
    return new Formula(this, this.branch, left, right, length, model.attributes ?? other.attributes);
  }

  private learn(left: Shape, right: Shape): void {
    this.left = left;
    this.right = right;
    this.branch = this.operator && branchFor(this.operator, left, right);
  }
}
