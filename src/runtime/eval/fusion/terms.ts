// Which code is a tree of arithmetic, and how the tree walker evaluates one.
import { type Call, DOTS, type Environment, MISSING, type Operand, type Position } from '../../values';
import { callInfo } from '../call-info';
import { OperatorSite } from '../compiler/sites/operator-site';
import { evaluateArgument } from '../evaluate';
import type { Interpreter } from '../interpreter';
import { mayRunCompiled } from '../stop-points';
import type { Term } from './formula';
import { COMPARISONS } from './shape';

const OPERATORS: ReadonlySet<string> = new Set(['+', '-', '*', '/', '^', '%%', '%/%']);

/** Code that is not hot compiles a loop only for vectors of this length. */
const SHORTEST_WALKED = 4096;

function isPlainSyntax({ realm }: Interpreter, { name, names, args }: Call): boolean {
  if (names !== null || args.includes(MISSING) || args.includes(DOTS)) return false;
  return !realm.reboundSyntax.has(name ?? '');
}

/** Whether this is a call of one of base's arithmetic operators, written in the usual way. */
function isArithmetic(r: Interpreter, call: Call): boolean {
  const { name, args } = call;
  const hasOperands = args.length === 2 || (args.length === 1 && name === '-');
  return hasOperands && OPERATORS.has(name ?? '') && isPlainSyntax(r, call);
}

/** Whether this is arithmetic or a comparison, which take formulas. */
export function takesFormulas(r: Interpreter, call: Call): boolean {
  const isComparison = call.args.length === 2 && COMPARISONS.includes(call.name ?? '');
  return isComparison ? isPlainSyntax(r, call) : isArithmetic(r, call);
}

function isOperand(position: Position | null): boolean {
  return position === null || (position.role !== 'statement' && position.feeds === null);
}

/** The arithmetic that an argument is, inside any parentheses. Null if it is not, or is also a statement. */
export function arithmeticAt(r: Interpreter, call: Call, index: number): Call | null {
  const code = call.args[index];
  if (code.type !== 'language' || !isOperand(code.position) || !isOperand(call.argPosition(index)))
    return null;
  if (code.name === '(' && code.args.length === 1 && isPlainSyntax(r, code)) return arithmeticAt(r, code, 0);
  return isArithmetic(r, code) ? code : null;
}

/** For a call that `takesFormulas`. */
export function walkOperator(r: Interpreter, call: Call, env: Environment): Operand {
  return siteOf(r, call).calculate(env, walkOperand(r, call, 0, env), walkSecondOperand(r, call, env));
}

function siteOf(r: Interpreter, call: Call): OperatorSite {
  return (callInfo(call).operator ??= new OperatorSite(r, call, SHORTEST_WALKED));
}

function walkOperand(r: Interpreter, call: Call, index: number, env: Environment): Term {
  const inner = arithmeticAt(r, call, index);
  if (inner === null || !mayRunCompiled(r, call.argPosition(index)) || !mayRunCompiled(r, inner.position))
    return evaluateArgument(r, call, index, env);
  const outer = r.position;
  if (r.observer !== null) r.position = inner.position ?? outer;
  const term = siteOf(r, inner).defer(env, walkOperand(r, inner, 0, env), walkSecondOperand(r, inner, env));
  r.position = outer;
  return term;
}

function walkSecondOperand(r: Interpreter, call: Call, env: Environment): Term | undefined {
  return call.args.length === 1 ? undefined : walkOperand(r, call, 1, env);
}
