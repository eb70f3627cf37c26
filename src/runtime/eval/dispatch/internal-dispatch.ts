// Dispatch from primitives and other internal generics, which happens only on objects.
import {
  Arguments,
  type Call,
  type Environment,
  FALSE,
  MISSING,
  type Operand,
  type RValue,
  TRUE,
} from '../../values';
import { warn } from '../conditions/signalling';
import { dispatchClasses } from '../core/classes';
import type { Group, Interpreter } from '../core/interpreter';
import { peekArgument } from '../variables/promises';
import { callMethod } from './method-call';
import { type FoundMethod, selectMethod } from './method-lookup';

/**
 * The result of the method that the arguments select, or undefined if they select none. As in R, it is
 * visible however the method left it.
 */
export function dispatchInternally(
  r: Interpreter,
  generic: string,
  kind: 'first' | Group,
  args: Arguments,
  call: Call,
  env: Environment,
): Operand | undefined {
  const isBinary = kind === 'Ops' || kind === 'matrixOps';
  const left = objectAt(r, args, 0);
  const right = isBinary ? objectAt(r, args, 1) : null;
  if (left === null && right === null) return undefined;
  if (r.state.s4 !== null && (left?.isS4 || right?.isS4)) {
    const result = r.state.s4.dispatch(generic, args, call, env);
    if (result !== undefined) return visibly(r, result);
  }
  const group = kind === 'first' ? null : kind;
  const leftMethod =
    left === null ? undefined : selectMethod(r, generic, group, dispatchClasses(r, left), env);
  const rightMethod =
    right === null ? undefined : selectMethod(r, generic, group, dispatchClasses(r, right), env);
  const method =
    left && right && leftMethod && rightMethod
      ? reconcile(r, generic, [left, leftMethod], [right, rightMethod], call, env)
      : (leftMethod ?? rightMethod);
  if (method === undefined) return undefined;
  const perOperand = isBinary && args.length > 1 ? [leftMethod, rightMethod] : [leftMethod];
  const dispatch = {
    generic,
    object: (method === leftMethod ? left : right) as RValue,
    remaining: method.remaining,
    group,
    methods: group === null ? null : perOperand.map((found) => (found?.fn === method.fn ? method.name : '')),
  };
  return visibly(r, callMethod(r, method, dispatch, kind === 'Summary' ? withNaRm(args) : args, call, env));
}

/** False if it is sure that `x` selects no method, as the first argument of a generic that is in no group. */
export function mayHaveMethod(r: Interpreter, generic: string, x: RValue, env: Environment): boolean {
  if (x.classes === null) return false;
  return x.isS4 || selectMethod(r, generic, null, x.classes, env) !== undefined;
}

function visibly(r: Interpreter, result: Operand): Operand {
  r.now.visible = true;
  return result;
}

function objectAt(r: Interpreter, args: Arguments, index: number): RValue | null {
  if (index >= args.length || args.values[index] === MISSING) return null;
  const value = peekArgument(r, args.values[index]);
  return typeof value !== 'number' && value.isObject ? value : null;
}

/** Methods of the Summary group always receive `na.rm`. */
function withNaRm(args: Arguments): Arguments {
  if (args.names?.includes('na.rm')) return args;
  return new Arguments([...args.values, FALSE], [...(args.names ?? args.values.map(() => '')), 'na.rm']);
}

const DATE_ARITHMETIC = /^[+-]\.(POSIXt|Date)$/;

type OperandWithMethod = readonly [RValue, FoundMethod];

/** The one method to use when each operand has its own. */
function reconcile(
  r: Interpreter,
  generic: string,
  [x, left]: OperandWithMethod,
  [y, right]: OperandWithMethod,
  call: Call,
  env: Environment,
): FoundMethod | undefined {
  const { fn } = left;
  if (fn === right.fn) return left;
  if (fn.type === 'closure' && right.fn.type === 'closure' && fn.code === right.fn.code) return left;
  if (right.name === 'Ops.difftime' && DATE_ARITHMETIC.test(left.name)) return left;
  if (left.name === 'Ops.difftime' && DATE_ARITHMETIC.test(right.name)) return right;
  const isChosen = (...args: RValue[]): boolean => {
    const verdict = r.call('chooseOpsMethod', args, null, env);
    return verdict.type === 'logical' && verdict.at(0) === 1;
  };
  if (isChosen(x, y, left.fn, right.fn, call, FALSE)) return left;
  if (isChosen(y, x, right.fn, left.fn, call, TRUE)) return right;
  warn(r, `Incompatible methods ("${left.name}", "${right.name}") for "${generic}"`, r.currentCall);
  return undefined;
}
