// What the code of a call says of the columns that it makes.
import { assignedName } from '../../../runtime/eval/calls/function-info';
import { type Call, MISSING, type RValue } from '../../../runtime/values';

/** Within `[`, data.table lists its columns in a call of one of these. */
const LISTINGS = new Set<unknown>([':=', '.', 'list']);

/** The code for a column: `name = code` or `name := code`. */
export function formulaOf(call: Call, name: string): RValue | undefined {
  if (call.name === ':=' && call.names === null && assignedName(call.args[0]) === name) return call.args[1];
  const listings = call.args.filter(
    (arg, i): arg is Call => arg.type === 'language' && LISTINGS.has(arg.name) && call.argName(i) === '',
  );
  return (
    call.args[call.names?.lastIndexOf(name) ?? -1] ??
    listings.map((each) => formulaOf(each, name)).find(Boolean)
  );
}

/** Whether its formulas hold for only some rows, as in `table[condition, name := code]`. */
export function isForSomeRows({ fn, args }: Call): boolean {
  const isIndexing = fn.type === 'symbol' && fn.name.startsWith('[');
  return isIndexing && args[1] !== MISSING && args[2]?.type === 'language' && args[2].name === ':=';
}

export function namesIn(expr: RValue): string[] {
  if (expr.type === 'symbol') return expr === MISSING ? [] : [expr.name];
  return expr.type === 'language' ? expr.args.flatMap(namesIn) : [];
}

/** The names that a column is computed from, also by way of others that the same call computes. */
export function ingredientsOf(call: Call, name: string, seen = new Set([name])): string[] {
  return namesIn(formulaOf(call, name) ?? MISSING).flatMap((used) =>
    seen.has(used) ? used : [used, ...ingredientsOf(call, used, seen.add(used))],
  );
}

const ROW_BY_ROW =
  /^([^\p{L}.].*|as[._].*|parse_.*|is\.na|if_?else|fifelse|case_when|na_if|suppressWarnings|log.*|exp|sqrt|abs|round|factor)$/u;

/** Whether each row of its value depends on only that row of the columns, as far as its functions are known. */
export function isRowByRow(formula: RValue): boolean {
  if (formula.type !== 'language') return true;
  return formula.name !== '[' && ROW_BY_ROW.test(formula.name ?? '') && formula.args.every(isRowByRow);
}
