// The lineage of what a call gives.
import type { Frame } from '../../../runtime/eval/core/frame';
import {
  type ArgumentNames,
  type Closure,
  type Environment,
  isListLike,
  namesOf,
  RPromise,
  type RValue,
} from '../../../runtime/values';
import { type Lineage, type Traced, unseenAt } from '../lineage/lineage';
import { DeadEnd, Part } from '../lineage/links';
import { returned } from '../lineage/passages';
import { namesIn } from '../packages/formulas';
import { PackageCall } from '../packages/package-call';
import { flawOf } from '../parts/flaws';
import { handsOn, lineageOfBuiltin } from '../rules/builtins';
import { computing } from '../rules/computation';
import { onAllOfFirst } from '../rules/dependence';
import type { Shape } from '../rules/labels';
import { type Activation, IN_COMPANION, isUsersFunction } from './activation';
import { valueOf } from './arguments';
import type { Records } from './records';

/** The return from a generic says no more than that from its method. */
const DISPATCHERS = new Set<unknown>(['UseMethod', 'standardGeneric']);

/** R code that answers NA when it finds one, with nothing carried from the one to the other. */
const TESTS_FOR_NA = new Set<unknown>(['median.default']);

export interface Signature {
  readonly name: string;
  readonly formals: readonly string[];
  /** Those of the arguments. */
  readonly names: ArgumentNames;
}

/** For the variables that a builtin has made of the elements of a list, as `list2env()` does. */
function bindElements({ r, variables }: Records, env: Environment, { value: list, lineage }: Traced): void {
  if (!isListLike(list)) return;
  namesOf(list)?.forEach((name, i) => {
    if (name !== null && env.binding(name) === list.at(i))
      variables.record(env, name, list.at(i), new Part(lineage, i), r.now.clock);
  });
}

/** A promise that was forced in hot code has a value and no lineage. */
function inputsOf({ r, search }: Records, activation: Activation): (Traced | null)[] {
  const { frame, site } = activation;
  return search.inputsOf(activation).map((input, i) => {
    const value = input === null && frame?.args ? valueOf(frame.args.values[i]) : undefined;
    return value === undefined
      ? input
      : { value, lineage: new DeadEnd(unseenAt(site, frame?.clock ?? 0, r.now.clock)) };
  });
}

/** `shapeBefore` is that of the first input of a replacement, which may have changed it in place. */
export function builtinResult(
  records: Records,
  activation: Activation,
  signature: Signature,
  result: RValue,
  shapeBefore: Shape | null,
): Lineage {
  const { results: inner, callbacks, site, darkCount } = activation;
  const mayHaveComeUnseen = darkCount !== records.pace.darkCount && inner.at(-1)?.value !== result;
  const { name, formals, names } = signature;
  const inputs = inputsOf(records, activation);
  const isMapping = callbacks !== null && name !== 'Reduce';
  // It may be the value of code that it was given to run, as that of `tryCatch()` is.
  if (mayHaveComeUnseen && !isMapping && handsOn(name)) return records.search.unexplained(activation, result);
  if (result.type === 'environment' && !result.isForeign)
    for (const input of inputs) if (input !== null) bindElements(records, result, input);
  return lineageOfBuiltin({ name, formals, names, inputs, inner, callbacks, result, site }, shapeBefore);
}

/** The variables that the code of arguments mentions, which a package has captured. */
function mentionedVariables({ reads, search }: Records, activation: Activation): Map<string, Traced> {
  const variables = new Map<string, Traced>();
  for (const argument of activation.frame?.args?.values ?? []) {
    if (!(argument instanceof RPromise) || argument.env === null) continue;
    for (const name of namesIn(argument.expr)) {
      const variable = reads.settled(name, argument.env, search.readerAt(activation));
      if (variable !== undefined) variables.set(name, variable);
    }
  }
  return variables;
}

function packageResult(records: Records, activation: Activation, result: RValue): Lineage {
  const { alterations } = records;
  const { callbacks, site, alterationsBefore } = activation;
  const inputs = inputsOf(records, activation).filter((input) => input !== null);
  const parts = {
    call: (activation.frame as Frame).call,
    inputs,
    variables: mentionedVariables(records, activation),
    callbacks,
    site,
    before: alterations.viewAt(alterationsBefore),
    after: alterations.viewAt(alterations.count),
  };
  for (const { value } of alterations.count === alterationsBefore ? [] : inputs) {
    if (parts.before(value) !== value)
      alterations.settle(value, new PackageCall({ ...parts, result: value }));
  }
  return new PackageCall({ ...parts, result });
}

export function frameResult(records: Records, activation: Activation, value: RValue): Lineage {
  const { kernel, results, darkCount, hasRunBody, site } = activation;
  const frame = activation.frame as Frame;
  const isOwn = isUsersFunction(frame);
  if (kernel?.name === IN_COMPANION) return packageResult(records, activation, value);
  if (kernel !== null) {
    const signature = {
      name: kernel.name,
      formals: (frame.fn as Closure).code.formalNames,
      names: frame.args?.names ?? null,
    };
    return builtinResult(records, activation, signature, value, null);
  }
  if (TESTS_FOR_NA.has(frame.call.name) && !isOwn && flawOf(value) !== null)
    return computing(
      value,
      inputsOf(records, activation).filter((input) => input !== null),
      onAllOfFirst,
      site,
    );
  const own = results.findLast((result) => result.value === value);
  if (own === undefined && darkCount !== records.pace.darkCount)
    return records.search.unexplained(activation, value);
  // The companion has made the call in rscope's place.
  if (frame.args !== null && (own === undefined || !hasRunBody))
    return packageResult(records, activation, value);
  if (own === undefined) return records.search.explain(activation, value).lineage;
  const isReturn = isOwn && own.statement && !DISPATCHERS.has(own.statement.callee);
  return isReturn ? returned(own.lineage, own.statement, frame.call, site) : own.lineage;
}
