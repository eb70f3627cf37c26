// Which syntax a call is written in, and when it needs parentheses.
import type { Call, RValue } from '../../values';
import {
  ASSIGNMENTS,
  BINARY_PRECEDENCE,
  isPercentOperator,
  isRightAssociative,
  Precedence,
  UNARY_PRECEDENCE,
} from '../spelling/operators';

export type Form =
  /** A `tight` operator has no spaces, and only a `spaced` one may end a line. */
  | {
      readonly kind: 'spaced' | 'tight' | 'assignment' | 'unary' | 'member' | 'index';
      readonly precedence: Precedence;
    }
  | {
      readonly kind:
        'if' | 'for' | 'while' | 'repeat' | 'function' | 'jump' | 'braces' | 'parentheses' | 'prefix';
    };

const TIGHT = new Set(['/', '^', ':', '%%', '%/%']);
const WRITTEN_AS_PREFIX = new Set(['?', '->', '->>', ':=', '|>']);
const PREFIX: Form = { kind: 'prefix' };

function operatorForm(name: string, call: Call): Form {
  const count = call.args.length;
  const isPercent = isPercentOperator(name);
  const precedence = isPercent ? Precedence.Special : BINARY_PRECEDENCE.get(name);
  if (precedence === undefined || WRITTEN_AS_PREFIX.has(name)) return PREFIX;
  if (ASSIGNMENTS.has(name)) return { kind: 'assignment', precedence };
  if (TIGHT.has(name)) return count === 2 ? { kind: 'tight', precedence } : PREFIX;
  if (isPercent) return count === 2 && call.names === null ? { kind: 'spaced', precedence } : PREFIX;
  if (count === 1) return { kind: 'unary', precedence: UNARY_PRECEDENCE.get(name) ?? precedence };
  return count === 2 ? { kind: 'spaced', precedence } : PREFIX;
}

/** As in R, most syntax keeps its form whatever the number of arguments, with NULL for those it lacks. */
export function formOf(call: Call): Form {
  const { name, args } = call;
  switch (name) {
    case null:
      return PREFIX;
    case '{':
      return { kind: 'braces' };
    case '(':
      return { kind: 'parentheses' };
    case 'if':
    case 'for':
    case 'while':
    case 'repeat':
      return { kind: name };
    case 'break':
    case 'next':
      return { kind: 'jump' };
    case 'function':
      return args.length === 0 || args[0].type === 'pairlist' || args[0].type === 'NULL'
        ? { kind: name }
        : PREFIX;
    case '!':
      return { kind: 'unary', precedence: Precedence.Not };
    case '[':
    case '[[':
      return { kind: 'index', precedence: Precedence.Postfix };
    case '$':
    case '@':
      return args.length === 2 && isName(args[1])
        ? { kind: 'member', precedence: Precedence.Postfix }
        : PREFIX;
    case '::':
    case ':::':
      return args.length === 2 ? { kind: 'tight', precedence: Precedence.Namespace } : PREFIX;
    default:
      return operatorForm(name, call);
  }
}

function isName(value: RValue): boolean {
  return value.type === 'symbol' || (value.type === 'character' && value.length === 1);
}

/** Whether a form would swallow an operator of this precedence that came after it. R overlooks `function`. */
export function swallows(form: Form, following: Precedence): boolean {
  if (form.kind === 'unary') return following > form.precedence;
  return ['if', 'for', 'while', 'repeat'].includes(form.kind);
}

function bindsLooser(inner: Precedence, outer: Precedence, isLeft: boolean): boolean {
  if (inner !== outer) return inner < outer;
  return inner === Precedence.Compare || isLeft === isRightAssociative(outer);
}

export function operandNeedsParentheses(operand: RValue, outer: Precedence, isLeft: boolean): boolean {
  if (operand.type === 'language') {
    const form = formOf(operand);
    if (!('precedence' in form) || form.kind === 'unary') return isLeft && swallows(form, outer);
    return bindsLooser(form.precedence, outer, isLeft);
  }
  return operand.type === 'complex' && operand.length === 1 && bindsLooser(Precedence.Sum, outer, isLeft);
}

export function calleeNeedsParentheses(fn: RValue): boolean {
  if (fn.type !== 'language') return fn.type === 'closure';
  return fn.name === null || fn.name === 'function' || operandNeedsParentheses(fn, Precedence.Postfix, true);
}
