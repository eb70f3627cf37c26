// The data among whose columns an argument may be evaluated, judged from the text alone.
import { BLOCK_RUNNERS, DATA_VERBS, PIPES } from '../../language-server/analysis/evaluators';
import { deparse } from '../../runtime/syntax/deparse';
import { backtickIfNeeded } from '../../runtime/syntax/spelling/names';
import { type Call, isCallTo, MISSING, type RValue } from '../../runtime/values';

export interface Mask {
  /** Code that reads the data, such as `sales$north`, and its variable. Null if the data has to be computed. */
  readonly data: { readonly code: string; readonly variable: string } | null;
  /** A `known` function masks with any list or environment. Others may do so with a data frame, and `[` with a data.table. */
  readonly kind: 'known' | 'possible' | 'brackets';
  /** The columns that the call, or a stage before it, has made by then. */
  readonly added: readonly string[];
}

const DATA_FORMALS = ['data', '.data'];

function calleeOf({ fn, name }: Call): string {
  return (isCallTo(fn, '::') && fn.args[1].type === 'symbol' ? fn.args[1].name : name) ?? '';
}

function isKnown(call: Call): boolean {
  return DATA_VERBS.has(calleeOf(call)) || BLOCK_RUNNERS.get(calleeOf(call))?.[0] === 'data';
}

function variableOf(expr: RValue): string | null {
  if (expr.type === 'symbol') return expr === MISSING ? null : expr.name;
  return isCallTo(expr, '$') ? variableOf(expr.args[0]) : null;
}

function namesIn(call: Call, end = call.args.length): string[] {
  return isKnown(call) ? (call.names?.slice(0, end) ?? []) : [];
}

/** The data at the start of a chain of verbs, and the columns that they add. */
function sourceOf(expr: RValue): Pick<Mask, 'data' | 'added'> {
  const variable = variableOf(expr);
  if (variable !== null)
    return { data: { code: deparse(expr, { backtick: true }).join(' '), variable }, added: [] };
  const verb = expr.type === 'language' && PIPES.has(expr.name ?? '') ? expr.args[1] : expr;
  if (verb?.type !== 'language' || !isKnown(verb)) return { data: null, added: [] };
  const { data, added } = sourceOf((expr as Call).args[0] ?? MISSING);
  return { data, added: [...added, ...namesIn(verb)] };
}

/** The mask of one argument of `call`, which a pipe may have passed an `input`. */
export function maskOf(call: Call, index: number, input: RValue | undefined): Mask | null {
  const callee = calleeOf(call);
  const isSyntax = callee !== '[' && backtickIfNeeded(callee) !== callee;
  const named = call.names?.findIndex((name) => DATA_FORMALS.includes(name)) ?? -1;
  const dataIndex = input === undefined ? Math.max(named, 0) : -1;
  if (isSyntax || index === dataIndex) return null;
  const { data, added } = sourceOf(input ?? call.args[dataIndex]);
  const kind = isKnown(call) ? 'known' : callee === '[' ? 'brackets' : 'possible';
  return data === null && kind !== 'known'
    ? null
    : { data, kind, added: [...added, ...namesIn(call, index)] };
}
