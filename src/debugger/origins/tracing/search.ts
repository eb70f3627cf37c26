// Builtins hand values about with no record. Such a value is known again among those that are at hand.
import type { Interpreter } from '../../../runtime/eval/core/interpreter';
import { isListLike, namesOf, RPromise, type RValue } from '../../../runtime/values';
import { type Lineage, lostAt, type Traced, unseenAt } from '../lineage/lineage';
import { Birth, DeadEnd, elementOf } from '../lineage/links';
import { nameOf } from '../lineage/wording';
import { flawOf } from '../parts/flaws';
import { isCommon, isSame } from '../parts/likeness';
import { childAt } from '../parts/paths';
import { gathering } from '../rules/builtins';
import { partsOf } from '../rules/subscripts';
import { type Activation, IN_COMPANION, nearest } from './activation';
import type { Pace } from './pace';
import type { Reader, Reads } from './reads';

/** Dispatch and `do.call()` put a few activations between a value and its use. */
const REACH = 8;
/** More values than this are not gone through one by one. */
export const MANY = 64;

export class Search {
  /** For each activation that has many values at hand, these by their identity. */
  private readonly indices = new WeakMap<Activation, Map<RValue, Traced>>();

  constructor(
    private readonly r: Interpreter,
    private readonly reads: Reads,
    private readonly pace: Pick<Pace, 'darkCount'>,
  ) {}

  explain(from: Activation, value: RValue, skip = 0): Traced {
    return this.find(from, value, skip) ?? { value, lineage: this.unexplained(from, value) };
  }

  /** For a value that came from nowhere that is known. Either hot code made it, or a builtin or a package did. */
  unexplained({ site, darkCount, kernel }: Activation, value: RValue): Lineage {
    if (darkCount !== this.pace.darkCount) return new DeadEnd(unseenAt(site, this.r.now.clock));
    const mayBeOlder = flawOf(value) !== null || kernel?.name === IN_COMPANION;
    return mayBeOlder ? new DeadEnd(lostAt(site, `it comes from within ${nameOf(site)}`)) : new Birth(site);
  }

  readerAt(activation: Activation): Reader {
    const { site, ownSite } = activation;
    return { site, isUsers: ownSite !== null, search: (value, name) => this.byName(activation, value, name) };
  }

  /** The arguments of a call, as far as they have values. */
  inputsOf(activation: Activation): (Traced | null)[] {
    const { frame, given } = activation;
    if (frame === null || frame.args === null) return [...given];
    return frame.args.values.map((argument, i) => {
      if (!(argument instanceof RPromise)) return given[i] ?? null;
      const { expr, env, value } = argument;
      if (value !== undefined) return this.reads.ofPromise(argument) ?? null;
      // The companion reads such an argument from the variable, and leaves the promise alone.
      const isVariable = expr.type === 'symbol' && env !== null && activation.kernel?.name === IN_COMPANION;
      return (isVariable && this.reads.settled(expr.name, env, this.readerAt(activation))) || null;
    });
  }

  /** `skip` is the number of later arguments that are the same object. */
  find(from: Activation, value: RValue, skip = 0): Traced | undefined {
    let found: Traced | undefined;
    nearest(from, (each) => (found = this.atHand(each, value, skip, each === from)) !== undefined, REACH);
    return (
      found ??
      from.results.slice(-MANY).findLast((each) => isSame(each.value, value)) ??
      this.gathered(from, value)
    );
  }

  /** Among what has just been computed, or else among the arguments and the elements of a kernel's lists. */
  private atHand(
    activation: Activation,
    value: RValue,
    skip: number,
    isInnermost: boolean,
  ): Traced | undefined {
    const pick = (candidates: readonly (Traced | null | undefined)[]): Traced | undefined => {
      const same = candidates.filter((each) => each?.value === value);
      return same.at(-1 - skip) ?? same[0] ?? undefined;
    };
    const recent = pick(activation.results.slice(-MANY));
    const index = this.indices.get(activation);
    if (recent !== undefined || (index !== undefined && !isCommon(value))) return recent ?? index?.get(value);
    const { expr, env, kernel, results } = activation;
    const inputs = this.inputsOf(activation).filter((input) => input !== null);
    const dots =
      isInnermost && expr?.type === 'language'
        ? this.reads.dots(env).filter((each) => each !== undefined)
        : [];
    const whole = [...results.slice(0, -MANY), ...dots, ...inputs];
    const isWhole = whole.length <= MANY && pick(whole) !== undefined;
    // Only `do.call()` spreads a list out, so that even a TRUE among its arguments is one of the elements.
    const hasElements = kernel !== null && !isWhole && (!isCommon(value) || kernel.name === 'do.call');
    const others = hasElements ? [...inputs.flatMap(partsOf), ...whole] : whole;
    if (others.length > MANY && (hasElements || kernel === null))
      this.indices.set(activation, new Map(others.map((each) => [each.value, each])));
    return pick(others);
  }

  /** For a variable that a builtin has made of an element of a list, as `with()` does. */
  private byName(from: Activation, value: RValue, name: string): Traced | undefined {
    let found: Traced | undefined;
    nearest(
      from,
      (each) => each.kernel !== null && (found = this.elementNamed(each, value, name)) !== undefined,
    );
    return (
      found ??
      (isCommon(value) ? from.results.findLast((each) => each.value === value) : this.find(from, value))
    );
  }

  elementNamed(kernel: Activation, value: RValue, name: string): Traced | undefined {
    for (const input of this.inputsOf(kernel)) {
      const list = input?.value;
      const index = list !== undefined && isListLike(list) ? (namesOf(list)?.indexOf(name) ?? -1) : -1;
      if (input !== null && index >= 0 && childAt(input.value, index) === value)
        return elementOf(input, index, value);
    }
    return undefined;
  }

  /** For a list that a builtin has made of its results so far. */
  private gathered(from: Activation, value: RValue): Traced | undefined {
    const kernel = isListLike(value) ? nearest(from, (each) => each.kernel !== null, REACH) : null;
    if (kernel === null) return undefined;
    const rest = new Birth(kernel.site);
    const lineage = gathering(value, kernel.results, rest);
    return lineage === rest ? undefined : { value, lineage };
  }
}
