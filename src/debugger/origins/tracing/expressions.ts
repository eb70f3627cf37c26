// The lineage of the value of an expression, from those of the evaluations within it.
import { assignedName } from '../../../runtime/eval/calls/function-info';
import { ASSIGNMENTS } from '../../../runtime/syntax/spelling/operators';
import type { Call, RValue } from '../../../runtime/values';
import type { Lineage, Traced } from '../lineage/lineage';
import { Birth, outlineOf } from '../lineage/links';
import { assigned, passedThrough } from '../lineage/passages';
import { isSame } from '../parts/likeness';
import { computing } from '../rules/computation';
import { onAll } from '../rules/dependence';
import type { Activation, Result } from './activation';
import type { Records } from './records';

function lineageOf(
  records: Records,
  activation: Activation,
  value: RValue,
  carried: Traced | undefined,
  isWritten: boolean,
): Lineage {
  const { reads, search, pace } = records;
  const { expr, env, site, results, callee, darkCount, parent } = activation;
  if (expr?.type === 'symbol') return reads.ofVariable(expr.name, env, value, search.readerAt(activation));
  if (activation.makesItsValue) return new Birth(site);
  if (callee === '&&' || callee === '||') return computing(value, results, onAll, site);
  if (carried !== undefined) return carried.lineage;
  if (darkCount !== pace.darkCount)
    return (
      results.findLast((each) => isSame(each.value, value))?.lineage ?? search.unexplained(activation, value)
    );
  // A value that stands in a call which was built, as by `do.call()`, was made elsewhere.
  return (isWritten ? undefined : search.find(parent as Activation, value)?.lineage) ?? new Birth(site);
}

/** `isWritten` tells that the expression has a place in some source. */
export function expressionResult(
  records: Records,
  activation: Activation,
  value: RValue,
  isWritten: boolean,
): Result {
  const { ownSite: site, results, expr, callsLibrary } = activation;
  const carried = activation.makesItsValue ? undefined : results.findLast((result) => result.value === value);
  const lineage = lineageOf(records, activation, value, carried, isWritten);
  const isPassage = site !== null && callsLibrary && (!site.isOperation || site.position.role === 'stage');
  const statement = carried?.statement ?? (site?.statement?.expr === expr ? site.statement : null);
  return { value, lineage: isPassage ? passedThrough(lineage, site) : lineage, site, statement };
}

/** Gives a result to the evaluation that asked for it. */
export function deliver({ reads, search }: Records, result: Result, expr: RValue, parent: Activation): void {
  const { callee, results, ownSite: site, env } = parent;
  const [target, right] =
    ASSIGNMENTS.has(callee ?? '') && results.length === 0 ? (parent.expr as Call).args : [];
  if (right !== expr) return parent.add(result);
  // Noted on the right side, an assignment is a step for only that part of its variable which it changes.
  const { value, lineage } = result;
  parent.add({ value, lineage: site === null ? lineage : assigned(lineage, site, target, outlineOf(value)) });
  // A replacement reads its variable next, with no evaluation.
  const name = target.type === 'language' ? assignedName(target) : null;
  const home = callee === '<<-' && !env.isForeign ? env.parent : env;
  const container = name && home && reads.settled(name, home, search.readerAt(parent));
  if (container) parent.add(container);
}
