// Code on one short line. The cost does not grow with the size of the code, or of the values inside it.
import { deparse } from '../../../runtime/syntax/deparse';
import {
  Call,
  type Closure,
  isAtomic,
  isCallTo,
  isVector,
  MISSING,
  type RValue,
  symbol,
} from '../../../runtime/values';

export const ELLIPSIS = '…';
const OMITTED = symbol(ELLIPSIS);
const MOST_PARTS = 60;
const LONGEST_ARGUMENT = 32;

export function shorten(text: string, width: number): string {
  return text.length <= width ? text : text.slice(0, width - 1).replace(/[\ud800-\udbff]$/, '') + ELLIPSIS;
}

function isSmallConstant(value: RValue): boolean {
  if (value.type === 'character')
    return value.length <= 5 && value.data.every((text) => (text ?? '').length < 500);
  return isAtomic(value) && value.length <= 5;
}

/** `expr` without its later parts, and with a word in place of each large value that `do.call()` put in it. */
function abridge(expr: RValue, budget: { parts: number }): RValue {
  if (budget.parts-- <= 0) return OMITTED;
  if (expr.type === 'symbol' || expr.type === 'NULL' || expr.type === 'builtin' || expr.type === 'special')
    return expr;
  if (expr.type !== 'language') {
    if (!expr.isObject && isSmallConstant(expr)) return expr.withAttributes(null);
    const kind = expr.classes?.[0] ?? (expr.type === 'closure' ? 'function' : expr.type);
    return symbol(`<${kind}${isVector(expr) && !expr.isObject ? ` [${expr.length}]` : ''}>`);
  }
  if (expr.name === 'function') return new Call(expr.fn, [expr.args[0], abridge(expr.args[1], budget)]);
  const fn = expr.fn.type === 'symbol' ? expr.fn : abridge(expr.fn, budget);
  const kept = expr.args.slice(0, Math.max(budget.parts, 3));
  const args = kept.map((arg) => abridge(arg, budget));
  return new Call(fn, args, expr.names?.slice(0, kept.length) ?? null);
}

export function codeText(expr: RValue, width = 100): string {
  const lines = deparse(abridge(expr, { parts: MOST_PARTS }), { cutoff: Infinity, backtick: true });
  const text = lines
    .map((line) => line.trim())
    .reduce((joined, line) => joined + (isOpen(joined) || /^(}|else)/.test(line) ? ' ' : '; ') + line);
  return shorten(text.replace(/`(…|<[^`]+>)`/g, '$1'), width);
}

/** Whether a line of deparsed code awaits its body. */
function isOpen(text: string): boolean {
  return /\{$|\belse$|(^|[;{] )(else )?if \([^;]*\)$/.test(text);
}

/** The name by which a call is known: `f`, `stats::sd` or `account$deposit`. */
export function calleeText({ fn }: Call): string {
  const isLiteral = fn.type === 'closure' || isCallTo(fn, '(') || isCallTo(fn, 'function');
  return isLiteral ? '<anonymous>' : codeText(fn, 40);
}

function argumentText(call: Call, index: number): string {
  const arg = call.args[index];
  const text = isCallTo(arg, '{') ? ELLIPSIS : codeText(arg);
  const name = call.argName(index);
  const brief = text.length > LONGEST_ARGUMENT ? ELLIPSIS : text;
  return name === '' ? brief : `${name} = ${brief}`;
}

/** As a data.table is queried. */
const isIndexing = (call: Call): boolean => call.name === '[' && call.args.length > 0;

/** Just what is called, as in `mutate()` or `sales[…]`. */
export function briefText(call: Call): string {
  return isIndexing(call) ? subjectText(call) : `${calleeText(call)}()`;
}

/** A call with its blocks and long arguments left out, as in `with(iris, …)`, and as many more as `width` needs. */
export function callText(call: Call, width = Infinity): string {
  if (/^%.*%$/.test(call.name ?? '')) return codeText(call, Math.min(width, 60));
  if (isIndexing(call)) return subjectText(call);
  const shown = call.args.slice(0, 6).map((_, i) => argumentText(call, i));
  for (; ; shown.pop()) {
    const rest = shown.length < call.args.length && shown.at(-1) !== ELLIPSIS ? [ELLIPSIS] : [];
    const text = `${calleeText(call)}(${[...shown, ...rest].join(', ')})`;
    if (text.length <= width || shown.length === 0) return text;
  }
}

/** A call with just its first argument, as in `with(iris)`. */
export function subjectText(call: Call): string {
  const first = call.args.length === 0 || isCallTo(call.args[0], '{') ? '' : codeText(call.args[0]);
  const subject = first.length > LONGEST_ARGUMENT ? ELLIPSIS : first;
  return isIndexing(call) ? `${subject}[${ELLIPSIS}]` : `${calleeText(call)}(${subject})`;
}

export function signatureText({ code }: Closure): string {
  const formals = code.formalNames.slice(0, 20).map((name, i) => {
    const fallback = code.defaults[i];
    return fallback === MISSING ? name : `${name} = ${codeText(fallback, LONGEST_ARGUMENT)}`;
  });
  return shorten(`function(${formals.join(', ')})`, 120);
}
