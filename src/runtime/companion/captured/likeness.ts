// Knowing the user's code again. It has no positions in the companion, and a package may have reworked it.
import { Call, isAtomic, isCallTo, makeCall, type RValue } from '../../values';

export enum Likeness {
  None,
  Reworked,
  Same,
}

/** What packages replace in code, or add to it. */
const PLACEHOLDERS = new Set(['.', '.x', '.y']);

const ARITHMETIC = /^([-+*/<>]|[<>=!]=|%.*%)$/;

const isNested = (expr: RValue, name: string): boolean =>
  isCallTo(expr, name) && expr.args.length === 1 && isCallTo(expr.args[0], name);

/** The operand of `!!`, which R parses as taking in all that follows it. */
function negatedTwice(expr: RValue): RValue | null {
  return isNested(expr, '!') ? ((expr as Call).args[0] as Call).args[0] : null;
}

/** `{{ x }}`, `!!x` or `!!!x`, whose place something else will have taken. */
export function isInjection(expr: RValue): boolean {
  if (isCallTo(expr, '(') && expr.args.length === 1) return isInjection(expr.args[0]);
  return isNested(expr, '{') || (negatedTwice(expr) !== null && regrouped(expr) === expr);
}

/** `!!x * 2` as it is meant: `(!!x) * 2`. Any other code is given back. */
export function regrouped(expr: RValue): RValue {
  const operand = negatedTwice(expr);
  if (operand?.type !== 'language' || operand.args.length !== 2 || !ARITHMETIC.test(operand.name ?? ''))
    return expr;
  const left = regrouped(makeCall('!', makeCall('!', operand.args[0])));
  return new Call(operand.fn, [left, operand.args[1]], null, (expr as Call).position);
}

const isSplice = (expr: RValue): boolean => isCallTo(negatedTwice(expr) ?? expr, '!') && isInjection(expr);

/** A list of results, which a query may spell in these ways. */
export const isListing = (call: Call): boolean => ['list', '.', ':='].includes(call.name ?? '');

/** Whether a function of the package's own has taken the place of the one that was written, as a faster `mean` may. */
export function isReplaced(written: RValue, met: RValue | undefined): boolean {
  if (written.type !== 'language' || met?.type !== 'language' || written.fn === met.fn) return false;
  return written.args[0]?.type === 'symbol' && met.args.includes(written.args[0]);
}

function ofCalls(written: Call, met: Call): Likeness {
  const head = isListing(written) && met.name === 'list' ? Likeness.Same : likeness(written.fn, met.fn);
  if (head === Likeness.None) return head;
  if (written.name === 'function') return likeness(written.args[1], met.args[1]);
  if (written.args.some(isSplice)) return Likeness.Reworked;
  if (written.args.length !== met.args.length) return Likeness.None;
  const parts = written.args.map((arg, i) =>
    isListing(written) && isReplaced(arg, met.args[i]) ? Likeness.Reworked : likeness(arg, met.args[i]),
  );
  const least = parts.reduce((a, b) => Math.min(a, b), head);
  const isBlockInPart = written.name === '{' && parts.includes(Likeness.Same);
  return isBlockInPart ? Math.max(least, Likeness.Reworked) : least;
}

/** The names of arguments do not count. */
export function likeness(asWritten: RValue, met: RValue): Likeness {
  const written = regrouped(asWritten);
  if (written === met) return Likeness.Same;
  if (isInjection(written) || (written.type === 'symbol' && PLACEHOLDERS.has(written.name)))
    return Likeness.Reworked;
  if (written.type !== met.type || written.type === 'symbol') return Likeness.None;
  if (written.type === 'language') return ofCalls(written, met as Call);
  const isScalar = isAtomic(written) && isAtomic(met) && written.length === 1 && met.length === 1;
  const differs = isScalar && written.type !== 'complex' && !Object.is(written.data[0], met.data[0]);
  return differs ? Likeness.None : Likeness.Same;
}
