// Elements and extents of vectors.
import { NA_INTEGER } from '../../../numeric';
import { type Call, isCallTo, type RValue } from '../../../values';
import { INTEGER, LOGICAL } from '../../scalar-operations/kinds';
import type { Scalar } from '../../scalar-operations/scalars';
import { isPlain } from '../../writing/plain-calls';
import { unsupported } from '../../writing/unsupported';
import { pathOf, type Scope } from './scope';
import { emitOperand, isBaseCall } from './values';

export function isSubscript(expr: RValue): expr is Call & { name: '[' | '[[' } {
  return (isCallTo(expr, '[') || isCallTo(expr, '[[')) && isPlain(expr, 2, 3);
}

export function viewOf(scope: Scope, expr: RValue): string {
  return scope.view(pathOf(expr) ?? unsupported());
}

function emitPosition(scope: Scope, call: Call, index: number, extent: string): string {
  const { number, kind } = emitOperand(scope, call, index);
  scope.giveUpIf(`!(${number} >= 1 && ${number} <= ${extent}) || ${kind} === ${LOGICAL}`);
  return scope.out.temporary(`(${number} | 0) - 1`);
}

function emitOffset(scope: Scope, call: Call, view: string): string {
  scope.requireBase(call);
  if (call.args.length === 2) return emitPosition(scope, call, 1, `${view}.length`);
  const row = emitPosition(scope, call, 1, `${view}.rows`);
  const column = emitPosition(scope, call, 2, `${view}.columns`);
  return scope.out.temporary(`${row} + ${column} * ${view}.rows`);
}

/** An integer NA becomes NaN. So does the double of the same value, which costs only time. */
export function emitStoredNumber({ out }: Scope, view: string, offset: string): Scalar {
  const number = out.temporary(`${view}.store[${offset}]`);
  out.line(`if (${number} === ${NA_INTEGER}) ${number} = NaN;`);
  return { number, kind: out.temporary(`${view}.kind`) };
}

export function emitElement(scope: Scope, call: Call): Scalar {
  const view = viewOf(scope, call.args[0]);
  return emitStoredNumber(scope, view, emitOffset(scope, call, view));
}

/** The test for `is.na(x[i])`. */
export function emitIsElementNa(scope: Scope, call: Call): string {
  const view = viewOf(scope, call.args[0]);
  const number = scope.out.temporary(`${view}.store[${emitOffset(scope, call, view)}]`);
  return `(${view}.kind <= ${INTEGER} ? ${number} === ${NA_INTEGER} : ${number} !== ${number})`;
}

/** `x[i] <- value`, where the value is known to be a number. */
export function emitElementAssignment(scope: Scope, call: Call, operator: string, value: Scalar): void {
  const view = targetOf(scope, call, operator);
  emitStores(scope, view, [emitOffset(scope, call, view)], [value]);
}

function targetOf(scope: Scope, { name, args: [variable] }: Call, operator: string): string {
  if (variable.type !== 'symbol' || scope.out.r.realm.reboundSyntax.has(`${name}<-`)) return unsupported();
  return scope.target(variable.name, operator);
}

function emitStores(scope: Scope, view: string, offsets: readonly string[], values: readonly Scalar[]): void {
  const areTooWide = values.map(({ kind }) => `${kind} > ${view}.kind`).join(' || ');
  scope.giveUpIf(`${areTooWide} || !(${view}.isOwned || inputs.claim(${view}))`);
  offsets.forEach((offset, i) => scope.out.line(`${view}.store[${offset}] = ${values[i].number};`));
}

/** Whether this is `x[c(i, j)]`. */
export function isPair(scope: Scope, expr: RValue): expr is Call {
  return isBaseCall(scope, expr, '[', 2) && isBaseCall(scope, (expr as Call).args[1], 'c', 2);
}

/** `x[c(i, j)] <- y[c(k, l)]`, which is how R swaps. */
export function emitSwap(scope: Scope, target: Call, operator: string, source: Call): void {
  const offsetsIn = (view: string, { args }: Call): string[] =>
    [0, 1].map((i) => emitPosition(scope, args[1] as Call, i, `${view}.length`));
  const from = viewOf(scope, source.args[0]);
  const values = offsetsIn(from, source).map((offset) => emitStoredNumber(scope, from, offset));
  scope.requireKnown(...values);
  const to = targetOf(scope, target, operator);
  emitStores(scope, to, offsetsIn(to, target), values);
}

/** For each function, the field of a view that it gives, and the least value that means anything there. */
export const EXTENTS: ReadonlyMap<string, readonly [string, number]> = new Map([
  ['length', ['size', 0]],
  ['seq_along', ['size', 0]],
  ['nrow', ['rows', 1]],
  ['ncol', ['columns', 1]],
]);

export function emitExtent(scope: Scope, call: Call): Scalar {
  const [field, least] = EXTENTS.get(call.name ?? '') ?? unsupported();
  if (!isPlain(call, 1)) unsupported();
  scope.requireBase(call);
  const number = scope.out.temporary(`${viewOf(scope, call.args[0])}.${field}`);
  scope.giveUpIf(`${number} < ${least}`);
  return { number, kind: INTEGER };
}

/** Whether `expr` seems to be one string. */
export function isText(scope: Scope, expr: RValue): boolean {
  const path = pathOf(isSubscript(expr) ? expr.args[0] : expr);
  return path === null ? expr.type === 'character' : scope.holdsText(path);
}

/** A literal, a variable or an element that is a string and not NA. */
export function emitText(scope: Scope, expr: RValue): string {
  const { out } = scope;
  let text: string;
  if (expr.type === 'character' && expr.length === 1 && expr.attributes === null) {
    text = out.constant(expr.at(0));
  } else if (isSubscript(expr) && expr.args.length === 2) {
    scope.requireBase(expr);
    const texts = `${viewOf(scope, expr.args[0])}.texts`;
    text = out.temporary(`${texts}[${emitPosition(scope, expr, 1, `${texts}.length`)}]`);
  } else {
    const view = viewOf(scope, expr);
    const isSingle = `${view}.texts.length === 1 && ${view}.vector.attributes === null`;
    text = out.temporary(`${isSingle} ? ${view}.texts[0] : null`);
  }
  scope.giveUpIf(`${text} === null`);
  return text;
}
