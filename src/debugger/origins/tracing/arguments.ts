// The lineage of the arguments that have a value when their call begins: constants, and what the library passes.
import { matchNames } from '../../../runtime/eval/calls/match-arguments';
import type { Frame } from '../../../runtime/eval/core/frame';
import {
  type Argument,
  box,
  type Closure,
  ForeignPromiseCode,
  MISSING,
  RPromise,
  type RValue,
} from '../../../runtime/values';
import { isUsers } from '../../inspection/stack/level';
import type { Traced } from '../lineage/lineage';
import { Birth } from '../lineage/links';
import { passed } from '../lineage/passages';
import { Site } from '../lineage/site';
import { type Activation, isUsersFunction } from './activation';
import { Handing } from './handing';
import type { Records } from './records';
import { MANY } from './search';

/** Undefined if it is empty, or a promise that has not been forced. */
export function valueOf(argument: Argument): RValue | undefined {
  const value = argument instanceof RPromise ? argument.value : argument;
  return value === undefined || value === MISSING ? undefined : box(value);
}

/** For a constant that is written in the call. */
function written(
  { r }: Records,
  caller: Activation,
  args: readonly Argument[],
  index: number,
): Traced | undefined {
  const { expr, site, ownSite, results } = caller;
  const value = args[index] as RValue;
  if (
    expr?.type !== 'language' ||
    expr.argPositions === null ||
    results.some((result) => result.value === value)
  )
    return undefined;
  const earlier = args.slice(0, index).filter((other) => other === value).length;
  const place = [...expr.args.keys()].filter((i) => expr.args[i] === value).at(earlier);
  const position = place === undefined ? null : expr.argPosition(place);
  if (position === null) return undefined;
  const own = isUsers(position) ? new Site(value, position, ownSite, r.now.clock) : null;
  return { value, lineage: new Birth(own ?? site), site: own };
}

/** Null for each argument that has no value yet. `isCallback` tells that `caller` is a kernel, and has made the call itself. */
export function givenArguments(
  records: Records,
  caller: Activation,
  args: readonly Argument[],
  isCallback: boolean,
): (Traced | null)[] {
  const { reads, search } = records;
  const { results, site } = caller;
  // The arguments of most primitives have just been evaluated, in order.
  if (
    caller.expr !== null &&
    results.length === args.length &&
    args.every((argument, i) => argument === results[i].value)
  )
    return [...results];
  const handing = isCallback ? new Handing(caller, search) : null;
  const find = (value: RValue, index: number): Traced => {
    const later = args.slice(index + 1, index + MANY).filter((other) => valueOf(other) === value).length;
    const argument = args[index];
    const code = argument instanceof RPromise ? argument.expr : null;
    const found = handing?.argument(value, code) ?? search.explain(caller, value, later);
    return { ...found, site: found.site ?? site };
  };
  return args.map((argument, i) => {
    const value = valueOf(argument);
    if (!(argument instanceof RPromise))
      return value === undefined ? null : (written(records, caller, args, i) ?? find(value, i));
    const isUnseen = value !== undefined || argument.code instanceof ForeignPromiseCode;
    if (isUnseen && reads.ofPromise(argument) === undefined)
      reads.keep(argument, (forced) => find(forced, i));
    return reads.ofPromise(argument) ?? null;
  });
}

/** A constant needs no promise, so it is recorded as the variable that it is bound to. */
export function bindConstants(
  { r, variables }: Records,
  frame: Frame,
  given: readonly (Traced | null)[],
): void {
  const { args, env, fn, call } = frame;
  if (args === null || args.values.every((argument) => argument instanceof RPromise)) return;
  const { formalNames } = (fn as Closure).code;
  let dotsCount = 0;
  matchNames(formalNames, args.names, args.length).forEach((target, i) => {
    const name = formalNames[target] === '...' ? `..${++dotsCount}` : formalNames[target];
    const input = args.values[i] instanceof RPromise ? null : given[i];
    if (input === null) return;
    const lineage = isUsersFunction(frame)
      ? passed(input.lineage, input.site ?? null, call, name)
      : input.lineage;
    variables.record(env, name, input.value, lineage, r.now.clock);
  });
}
