// The lineage of what goes into a call, and of what comes out.
import { matchNames } from '../../../runtime/eval/calls/match-arguments';
import { functionInfo } from '../../../runtime/eval/calls/function-info';
import type { Frame } from '../../../runtime/eval/core/frame';
import type { Interpreter } from '../../../runtime/eval/core/interpreter';
import {
  type Argument,
  type ArgumentNames,
  box,
  type Closure,
  expressionOf,
  ForeignPromiseCode,
  isListLike,
  MISSING,
  namesOf,
  RPromise,
  type RValue,
} from '../../../runtime/values';
import { isUsers } from '../../inspection/stack/level';
import { briefText } from '../../inspection/values/code-text';
import { type Lineage, lostAt, type Traced } from '../lineage/lineage';
import { Birth, DeadEnd, Part, Passage } from '../lineage/links';
import { Site } from '../lineage/site';
import { nameOf } from '../lineage/wording';
import { flawOf } from '../parts/flaws';
import { lineageOfBuiltin } from '../rules/builtins';
import type { KernelCall } from '../rules/kernel-call';
import type { Shape } from '../rules/labels';
import { PackageCall } from '../rules/package-call';
import { namesIn } from '../rules/package-table';
import { rearranging } from '../rules/rearrangement';
import type { Activation, Result } from './activation';
import type { Alterations } from './alterations';
import type { Pace } from './pace';
import { passing, type Reads } from './reads';
import { elementOf, type Search } from './search';
import type { Variables } from './variables';

/** The return from a generic says no more than that from its method. */
const DISPATCHERS = new Set<unknown>(['UseMethod', 'standardGeneric']);

export interface CallNeeds {
  readonly r: Interpreter;
  readonly reads: Reads;
  readonly search: Search;
  readonly variables: Variables;
  readonly pace: Pick<Pace, 'darkCount'>;
  readonly alterations: Alterations;
}

export const isUsersFunction = ({ fn }: Frame): boolean =>
  fn.type === 'closure' && isUsers(fn.code.position ?? fn.code.bodyPosition);

/** The name of the builtin that is a frame's body: '' for a package's function, and null for R code. */
export function kernelName(r: Interpreter, { fn, args }: Frame): string | null {
  return args === null ? null : (functionInfo((fn as Closure).code, r.realm).kernel?.definition.name ?? null);
}

const hasValue = (argument: Argument): boolean =>
  argument !== MISSING && (!(argument instanceof RPromise) || argument.value !== undefined);

const valueOf = (argument: Argument): RValue =>
  box(argument instanceof RPromise ? (argument.value as RValue) : argument);

export class Calls {
  constructor(private readonly needs: CallNeeds) {}

  /** For a value that came from nowhere that is known. Either hot code made it, or a builtin did. */
  unexplained({ site, darkCount }: Activation, value: RValue): Lineage {
    const { clock } = this.needs.r.now;
    if (darkCount !== this.needs.pace.darkCount)
      return new DeadEnd({ kind: 'unseen', site, wish: { spans: [[clock, clock]] } });
    return flawOf(value) === null
      ? new Birth(site)
      : new DeadEnd(lostAt(site, `it comes from within ${nameOf(site)}`));
  }

  /** Each argument that has its value already. `isCallback` tells that a kernel has made the call for an element. */
  given(caller: Activation, args: readonly Argument[], isCallback: boolean): (Traced | null)[] {
    const { reads, search } = this.needs;
    const ordinal = caller.callbacks?.count ?? 0;
    const taken = new Set<Traced>();
    const handed = (value: RValue): Traced | undefined =>
      isCallback
        ? (this.slice(caller, ordinal, value) ?? search.handed(caller, ordinal, value, taken))
        : undefined;
    const isInOrder = caller.results.length === args.length && caller.expr !== null;
    return args.map((argument, i) => {
      if (
        argument instanceof RPromise &&
        argument.code instanceof ForeignPromiseCode &&
        reads.promised(argument) === undefined
      )
        reads.keep(
          argument,
          (value) =>
            handed(value) ?? {
              value,
              lineage: new DeadEnd(lostAt(caller.site, `it comes from within ${nameOf(caller.site)}`)),
            },
        );
      if (!hasValue(argument)) return null;
      const value = valueOf(argument);
      const known = argument instanceof RPromise ? reads.promised(argument) : this.written(caller, args, i);
      if (known !== undefined) return known;
      const later = args.slice(i + 1).filter((other) => hasValue(other) && valueOf(other) === value).length;
      const inOrder = isInOrder && caller.results[i].value === value ? caller.results[i] : undefined;
      const found = inOrder ??
        handed(value) ??
        search.find(caller, value, later) ?? { value, lineage: this.unexplained(caller, value) };
      if (argument instanceof RPromise) reads.keep(argument, { ...found, site: found.site ?? caller.site });
      return found;
    });
  }

  /** A constant needs no promise, so it is recorded as the variable that it is bound to. */
  bindConstants({ frame, given, site }: Activation): void {
    const { r, variables } = this.needs;
    const { args, env, fn } = frame as Frame;
    if (args === null || args.values.every((argument) => argument instanceof RPromise)) return;
    const { formalNames } = (fn as Closure).code;
    let dotsCount = 0;
    matchNames(formalNames, args.names, args.length).forEach((target, i) => {
      const name = formalNames[target] === '...' ? `..${++dotsCount}` : formalNames[target];
      const input = args.values[i] instanceof RPromise ? null : given[i];
      if (input === null || name === undefined) return;
      const lineage = isUsersFunction(frame as Frame) ? passing(input, env, name, site) : input.lineage;
      variables.record(env, name, input.value, lineage, r.now.clock);
    });
  }

  ofBuiltin(
    activation: Activation,
    formals: readonly string[],
    names: ArgumentNames,
    result: RValue,
    shapeBefore: Shape | null,
  ): Lineage {
    const { search, pace } = this.needs;
    const { kernel, results: inner, callbacks, site, frame, darkCount } = activation;
    const inputs = search.inputsOf(activation).map((input, i) => {
      const argument = frame?.args?.values[i] ?? MISSING;
      return (
        input ?? (hasValue(argument) ? { value: valueOf(argument), lineage: this.unseen(activation) } : null)
      );
    });
    const call: KernelCall = {
      name: kernel?.name ?? '',
      formals,
      inputs,
      names,
      inner,
      callbacks,
      result,
      site,
    };
    const isOutOfSight =
      darkCount !== pace.darkCount &&
      callbacks === null &&
      inner.at(-1)?.value !== result &&
      inputs.includes(null);
    if (result.type === 'environment' && !result.isForeign) this.bindElements(result, inputs);
    return isOutOfSight ||
      (darkCount !== pace.darkCount && call.name === 'Reduce' && callbacks?.last === undefined)
      ? this.unexplained(activation, result)
      : lineageOfBuiltin(call, shapeBefore);
  }

  ofFrame(activation: Activation, value: RValue): Result {
    const { kernel, results, darkCount, alterationsBefore } = activation;
    const frame = activation.frame as Frame;
    const { formalNames } = (frame.fn as Closure).code;
    if (kernel !== null && kernel.name !== '')
      return {
        value,
        lineage: this.ofBuiltin(activation, formalNames, frame.args?.names ?? null, value, null),
      };
    const own = kernel === null ? results.findLast((result) => result.value === value) : undefined;
    const isAltered =
      alterationsBefore !== this.needs.alterations.count && !isUsersFunction(frame) && !activation.hasRunBody;
    if (own === undefined && kernel === null && darkCount !== this.needs.pace.darkCount)
      return { value, lineage: this.unexplained(activation, value) };
    if (own === undefined || isAltered) return { value, lineage: this.ofPackage(activation, value) };
    if (
      frame.args === null ||
      !isUsersFunction(frame) ||
      !own.statement ||
      DISPATCHERS.has(own.statement.callee)
    )
      return { value, lineage: own.lineage };
    const { call } = frame;
    const describe = (): string =>
      isUsers(call.position) ? `returned by ${briefText(call)}` : `returned to ${nameOf(activation.site)}`;
    return { value, lineage: new Passage(own.lineage, own.statement, describe) };
  }

  private ofPackage(activation: Activation, result: RValue): Lineage {
    const { search, reads, alterations } = this.needs;
    const { callbacks, site, alterationsBefore } = activation;
    const { call, args, caller } = activation.frame as Frame;
    const inputs = search.inputsOf(activation).filter((input) => input !== null);
    const variables = new Map<string, Traced>();
    for (const argument of (args?.values ?? []).filter((each) => !hasValue(each))) {
      for (const name of namesIn(expressionOf(argument)).filter(Boolean)) {
        const variable = reads.settled(
          name,
          (argument as RPromise).env ?? caller,
          search.readerAt(activation),
        );
        if (variable !== undefined) variables.set(name, variable);
      }
    }
    const { count } = alterations;
    const before = (value: RValue): RValue => alterations.asOf(value, alterationsBefore);
    const after = (value: RValue): RValue => alterations.asOf(value, count);
    const making = (value: RValue): Lineage =>
      new PackageCall({ call, inputs, variables, callbacks, result: value, site, before, after });
    for (const { value } of count === alterationsBefore ? [] : inputs) {
      if (before(value) !== value)
        alterations.settle(
          value,
          new Passage(making(value), site, () => `changed in place by ${nameOf(site)}`, 'through'),
        );
    }
    return making(result);
  }

  /** For a promise that was forced in hot code. */
  private unseen({ site, frame }: Activation): Lineage {
    const { clock } = this.needs.r.now;
    const start = frame?.clock ?? clock;
    return new DeadEnd({
      kind: 'unseen',
      site,
      wish: {
        spans: [
          [start, start],
          [clock, clock],
        ],
      },
    });
  }

  /** For a constant that is written in the call. */
  private written(
    { expr, site, ownSite, results }: Activation,
    args: readonly Argument[],
    index: number,
  ): Traced | undefined {
    const value = box(args[index] as RValue);
    if (expr?.type !== 'language' || results.some((result) => result.value === value)) return undefined;
    const earlier = args.slice(0, index).filter((other) => other === value).length;
    const places = expr.args.flatMap((arg, i) => (arg === value ? i : []));
    const position = places.length > earlier ? expr.argPosition(places[earlier]) : null;
    if (position === null) return undefined;
    const own = isUsers(position) ? new Site(value, position, ownSite, this.needs.r.now.clock) : null;
    return { value, lineage: new Birth(own ?? site), site: own };
  }

  /** `apply()` hands out the slices of an array. */
  private slice(
    { kernel, given: [x, margins], site }: Activation,
    ordinal: number,
    value: RValue,
  ): Traced | undefined {
    if (kernel?.name !== '.applyToSlices') return undefined;
    const call = { name: '.slices', formals: ['x', 'margins'], inputs: [x, margins], names: null, site };
    return { value, lineage: new Part(rearranging(call, null, null) as Lineage, ordinal) };
  }

  /** For the variables that a builtin has made of the elements of a list. */
  private bindElements(env: RValue & { type: 'environment' }, inputs: readonly (Traced | null)[]): void {
    const { r, variables } = this.needs;
    for (const input of inputs) {
      const list = input?.value;
      if (!input || list === undefined || !isListLike(list)) continue;
      namesOf(list)?.forEach((name, i) => {
        if (name === null || env.binding(name) !== list.at(i)) return;
        variables.record(env, name, list.at(i), elementOf(input, i, list.at(i)).lineage, r.now.clock);
      });
    }
  }
}
