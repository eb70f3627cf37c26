// Builtins hand values about with no record. Such a value is known again among those that are at hand.
import type { Interpreter } from '../../../runtime/eval/core/interpreter';
import {
  box,
  isAtomic,
  isDataFrame,
  isListLike,
  isVector,
  namesOf,
  RPromise,
  type RValue,
  type Vector,
} from '../../../runtime/values';
import { type Lineage, lostAt, type Traced, unseenAt } from '../lineage/lineage';
import { Birth, DeadEnd, Element, Part } from '../lineage/links';
import { nameOf } from '../lineage/wording';
import { columnLike } from '../packages/columns';
import { flawOf } from '../parts/flaws';
import { areElementsAlike, haveSameElements, isCommon, isSame } from '../parts/likeness';
import { gathering } from '../rules/builtins';
import { type Activation, IN_COMPANION, nearest } from './activation';
import type { Pace } from './pace';
import type { Reader, Reads } from './reads';

/** Dispatch and `do.call()` put a few activations between a value and its use. */
const REACH = 8;
const RECENT_RESULTS = 32;

/** Whether `value` is the element `index` of `vector`. */
function isElement(vector: Vector, index: number, value: RValue): boolean {
  if (!isAtomic(vector)) return vector.at(index) === value;
  return value.type === vector.type && value.length === 1 && areElementsAlike(vector, index, value, 0);
}

export function elementOf({ value, lineage }: Traced, index: number, element: RValue): Traced {
  return {
    value: element,
    lineage: isAtomic(value) ? new Element(lineage, index) : new Part(lineage, index),
  };
}

export class Search {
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

  /** `skip` is the number of later values just like it that are someone else's. */
  find(from: Activation, value: RValue, skip = 0): Traced | undefined {
    const isIt = (each: Traced | null | undefined): boolean => each?.value === value;
    const own = skip === 0 ? from.results.findLast(isIt) : from.results.filter(isIt).at(-1 - skip);
    if (own !== undefined) return own;
    let found: Traced | null | undefined;
    nearest(
      from,
      (activation) => {
        const { results, expr, env } = activation;
        const dots = expr?.type === 'language' && activation === from ? this.reads.dots(env) : [];
        const near = [...results.slice(-RECENT_RESULTS), ...dots, ...this.inputsOf(activation)].filter(isIt);
        found = near.at(-1 - skip) ?? near[0] ?? this.inLists(activation, value, null, skip);
        return found !== undefined;
      },
      REACH,
    );
    return found ?? from.results.findLast((each) => isSame(each.value, value)) ?? this.gathered(from, value);
  }

  /** What a kernel hands to the function that it calls: its last result, an input, or the next element of one. */
  handed(kernel: Activation, ordinal: number, value: RValue, taken: Set<Traced>): Traced | undefined {
    const sequences = (kernel.sequences ??= this.sequencesOf(kernel));
    const same = [kernel.callbacks?.last, ...sequences].find(
      (each) => each?.value === value && !isCommon(value),
    );
    if (same !== undefined) return same;
    const counter = kernel.frame?.env.binding('i');
    const index =
      counter === undefined || counter instanceof RPromise ? ordinal : box(counter as RValue).plainNumber - 1;
    for (const sequence of sequences.filter((each) => !taken.has(each))) {
      const vector = sequence.value as Vector;
      const places =
        kernel.kernel?.name === 'Reduce' && ordinal === 0
          ? [index, 0, vector.length - 1]
          : [index % vector.length];
      const place = places.find((each) => isElement(vector, each, value));
      if (place === undefined) continue;
      if (places.length === 1) taken.add(sequence);
      return elementOf(sequence, place, value);
    }
    return kernel.kernel?.name === IN_COMPANION ? copyAmong(sequences, index, value) : undefined;
  }

  private sequencesOf(kernel: Activation): Traced[] {
    const known = [...this.inputsOf(kernel), ...kernel.results].filter((each) => each !== null);
    return known
      .filter(({ value }) => isVector(value) && value.length > 0)
      .sort((a, b) => (b.value as Vector).length - (a.value as Vector).length);
  }

  /** For a variable that a builtin made from an element of a list, as `with()` does. */
  private byName(from: Activation, value: RValue, name: string): Traced | undefined {
    let found: Traced | undefined;
    nearest(from, (activation) => (found = this.inLists(activation, value, name, 0)) !== undefined);
    return (
      found ??
      (isCommon(value) ? from.results.findLast((each) => each.value === value) : this.find(from, value))
    );
  }

  private inLists(
    activation: Activation,
    value: RValue,
    name: string | null,
    skip: number,
  ): Traced | undefined {
    if (activation.kernel === null) return undefined;
    for (const input of this.inputsOf(activation)) {
      const list = input?.value;
      if (input === null || list === undefined || !isListLike(list)) continue;
      let index = name === null ? list.data.lastIndexOf(value) : (namesOf(list)?.indexOf(name) ?? -1);
      for (let left = skip; left > 0 && index > 0; left--) index = list.data.lastIndexOf(value, index - 1);
      if (index >= 0 && list.at(index) === value) return elementOf(input, index, value);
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

/** What comes from the companion is a copy: of an input, of one of its columns, or of its next element. */
function copyAmong(inputs: readonly Traced[], index: number, value: RValue): Traced | undefined {
  for (const input of inputs) {
    const whole = input.value;
    if (haveSameElements(whole, value)) return { value, lineage: input.lineage };
    const column = isDataFrame(whole) ? columnLike(whole, value) : -1;
    const isNext = isListLike(whole) && index < whole.length && haveSameElements(whole.at(index), value);
    if (column >= 0 || isNext) return elementOf(input, isNext ? index : column, value);
  }
  return undefined;
}
