// What a kernel such as `lapply()` hands to the function that it calls: its last result, an input, or an element of one.
import {
  box,
  isAtomic,
  isCallTo,
  isDataFrame,
  isListLike,
  isVector,
  RObject,
  type RValue,
  type Vector,
} from '../../../runtime/values';
import type { Lineage, Traced } from '../lineage/lineage';
import { elementOf, Part } from '../lineage/links';
import { columnLike } from '../packages/columns';
import { areElementsAlike, haveSameElements, isCommon } from '../parts/likeness';
import { sizeOf } from '../parts/paths';
import { rearranging } from '../rules/rearrangement';
import { type Activation, IN_COMPANION } from './activation';
import type { Search } from './search';

function isElement(vector: Vector, index: number, value: RValue): boolean {
  if (!isAtomic(vector)) return vector.at(index) === value;
  return value.type === vector.type && value.length === 1 && areElementsAlike(vector, index, value, 0);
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

/** One call that a kernel makes. */
export class Handing {
  /** How many calls came before. */
  private readonly ordinal: number;
  /** The vectors that have given an argument their element. */
  private readonly taken = new Set<Traced>();

  constructor(
    private readonly kernel: Activation,
    private readonly search: Pick<Search, 'inputsOf'>,
  ) {
    this.ordinal = kernel.callbacks?.count ?? 0;
  }

  /** Call it for the arguments in order. `code` is that of its promise, if it has one. */
  argument(value: RValue, code: RValue | null): Traced | undefined {
    const { kernel, ordinal, taken } = this;
    const name = kernel.kernel?.name;
    if (name === '.applyToSlices') return { value, lineage: new Part(this.slices, ordinal) };
    const { sequences, index } = this;
    const isNextElement = name !== IN_COMPANION && code !== null && isCallTo(code, '[[');
    const mayBeWhole = !isNextElement && (code !== null || !isCommon(value));
    const same = mayBeWhole
      ? [kernel.callbacks?.last, ...sequences].find((each) => each?.value === value)
      : undefined;
    if (same !== undefined) return same;
    // Its first call has two elements of one vector.
    const isFirstFold = name === 'Reduce' && ordinal === 0;
    for (const sequence of sequences.filter((each) => !taken.has(each))) {
      const vector = sequence.value as Vector;
      const places =
        isFirstFold && !isNextElement
          ? [index === 1 ? 0 : vector.length - 1, index, 0]
          : [index % vector.length];
      const place = places.find((each) => isElement(vector, each, value));
      if (place === undefined) continue;
      if (!isFirstFold) taken.add(sequence);
      return elementOf(sequence, place, value);
    }
    return name === IN_COMPANION ? copyAmong(sequences, index, value) : undefined;
  }

  /** Of the element whose turn it is. Some kernels show it as `i`, and may go backwards. */
  private get index(): number {
    const counter = this.kernel.frame?.env.binding('i');
    return counter instanceof RObject ? box(counter).plainNumber - 1 : this.ordinal;
  }

  /** The longest come first, since a short one may be an option that happens to be equal. */
  private get sequences(): readonly Traced[] {
    const { kernel, search } = this;
    return (kernel.sequences ??= [...search.inputsOf(kernel), ...kernel.results]
      .filter((each): each is Traced => each !== null && isVector(each.value) && each.value.length > 0)
      .sort((a, b) => sizeOf(b.value) - sizeOf(a.value)));
  }

  /** Those of the array that `apply()` was given. */
  private get slices(): Lineage {
    const { given, site } = this.kernel;
    const call = { name: '.slices', formals: ['x', 'margins'], inputs: given.slice(0, 2), names: null, site };
    return rearranging(call, null, null) as Lineage;
  }
}
