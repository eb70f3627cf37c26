// Which syntax a call is written in, and when it needs parentheses.
import type { Call, RValue } from '../../values';
import {
  BINARY_PRECEDENCE,
  isPercentOperator,
  isRightAssociative,
  Precedence,
  UNARY_PRECEDENCE,
} from '../operators';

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
const ASSIGNMENTS = new Set(['<-', '<<-', '=']);

const WRITTEN_AS_PREFIX = new Set(['?', '->', '->>', ':=', '|>']);
const PREFIX: Form = { kind: 'prefix' };

function operatorForm(name: string, call: Call): Form {
  if (WRITTEN_AS_PREFIX.has(name)) return PREFIX;
  const unary = call.args.length === 1 ? UNARY_PRECEDENCE.get(name) : undefined;
  if (unary !== undefined) return { kind: 'unary', precedence: unary };
  const isPercent = isPercentOperator(name);
  const precedence = isPercent ? Precedence.Special : BINARY_PRECEDENCE.get(name);
  if (precedence === undefined || call.args.length !== 2) return PREFIX;
  if (TIGHT.has(name)) return { kind: 'tight', precedence };
  if (isPercent && call.names !== null) return PREFIX;
  return { kind: ASSIGNMENTS.has(name) ? 'assignment' : 'spaced', precedence };
}

export function formOf(call: Call): Form {
  const { name, args } = call;
  const count = args.length;
  const when = (fits: boolean, form: Form): Form => (fits ? form : PREFIX);
  switch (name) {
    case null:
      return PREFIX;
    case '{':
      return { kind: 'braces' };
    case '(':
      return when(count === 1, { kind: 'parentheses' });
    case 'if':
      return when(count === 2 || count === 3, { kind: name });
    case 'for':
      return when(count === 3 && args[0].type === 'symbol', { kind: name });
    case 'while':
      return when(count === 2, { kind: name });
    case 'repeat':
      return when(count === 1, { kind: name });
    case 'break':
    case 'next':
      return when(count === 0, { kind: 'jump' });
    case 'function':
      return when(count >= 2 && (args[0].type === 'pairlist' || args[0].type === 'NULL'), { kind: name });
    case '[':
    case '[[':
      return when(count >= 1, { kind: 'index', precedence: Precedence.Postfix });
    case '$':
    case '@':
      return when(count === 2 && isName(args[1]), { kind: 'member', precedence: Precedence.Postfix });
    case '::':
    case ':::':
      return when(count === 2, { kind: 'tight', precedence: Precedence.Namespace });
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
