// A value that was computed. The trail ends there, unless it is that of a flaw which an input already held.
import {
  type AtomicVector,
  dimOf,
  isAtomic,
  isDataFrame,
  isListLike,
  type RValue,
} from '../../../runtime/values';
import { type Hop, type Lineage, lostAt, originAt, type Sought, type Traced } from '../lineage/lineage';
import { Assembly, Birth, Element, outlineOf } from '../lineage/links';
import type { Site } from '../lineage/site';
import { causeNote, makingText, nameOf, type Outline, scalarText } from '../lineage/wording';
import { CAUSES, type Flaw, flawAt, flawOf, flawsIn } from '../parts/flaws';
import { attributesOfElements, childAt, childrenOf, type Key } from '../parts/paths';
import { type Dependence, elementwise, type Extent } from './dependence';
import { partsOf } from './subscripts';

/** A longer list is taken for data, and not for a record of fields. */
const MOST_FIELDS = 100;

/** A vector is kept whole up to this length. */
const SHORT = 16;

/** Just those elements of an input that can bear on a flaw, so that a long history does not keep them all. */
class Operand {
  readonly outline: Outline;
  readonly lineage: Lineage;
  readonly site: Site | null;
  /** Those of the elements that are kept: its flaws, and then those under the result's. Null for all. */
  private readonly indices: Int32Array | null = null;

  constructor(
    { lineage, site = null }: Traced,
    private readonly elements: AtomicVector,
    under: readonly number[],
  ) {
    this.outline = elements;
    this.lineage = lineage;
    this.site = site;
    if (elements.length <= SHORT) return;
    this.outline = outlineOf(elements);
    this.indices = Int32Array.from(
      flawsIn(elements).concat(
        under.map((index) => index % elements.length).filter((index) => flawAt(elements, index) === null),
      ),
    );
    this.elements = elements.gather(this.indices).withAttributes(attributesOfElements(elements));
  }

  flaws(kind: Flaw): number[] {
    const { elements, indices } = this;
    return flawsIn(elements).flatMap((i) => (flawAt(elements, i) === kind ? (indices?.[i] ?? i) : []));
  }

  at(index: number): RValue {
    return childAt(this.elements, this.indices?.indexOf(index) ?? index) as RValue;
  }
}

class FlawedVector implements Lineage {
  constructor(
    private readonly operands: readonly Operand[],
    private readonly result: Extent,
    private readonly dependence: Dependence,
    private readonly site: Site | null,
  ) {}

  back({ path: [index], value }: Sought): Hop {
    const { operands, site } = this;
    const flaw = flawOf(value);
    if (flaw === null || typeof index !== 'number') return originAt(site, makingText(site, value));
    let isDoubtful = false;
    for (const cause of CAUSES[flaw]) {
      for (const [place, operand] of operands.entries()) {
        const { type, length, attributes } = operand.outline;
        const input = {
          isText: type === 'character',
          length,
          dim: attributes?.dim ?? null,
          place,
          count: operands.length,
        };
        const bearing = (at: number): boolean | null =>
          this.dependence({ ...input, index: at }, this.result, index);
        const flaws = operand.flaws(cause);
        const causes = flaws.filter(bearing);
        if (causes.length > 0) return this.follow(operand, causes, value);
        isDoubtful ||= flaws.length > 0 && bearing(flaws[0]) === null;
      }
    }
    if (isDoubtful) return doubtOfFlaw(site, value);
    return originAt(site, makingText(site, value, this.ingredients(index)));
  }

  private follow(operand: Operand, [index, ...others]: readonly number[], value: RValue): Hop {
    const { site, outline, lineage } = operand;
    const element = operand.at(index);
    const note = causeNote(this.site, value, {
      operand: site,
      outline,
      index,
      element,
      others: others.length,
    });
    return { kind: 'on', from: lineage, sought: { path: [index], value: element }, note };
  }

  /** The elements that the one at `index` was made from, where that is plain. */
  private ingredients(index: number): RValue[] {
    const [first] = this.operands;
    if (first === undefined || first.outline.length > this.result.length) return [];
    const isOperator = this.site?.isOperation && this.dependence === elementwise;
    const used = isOperator ? this.operands : first.outline.length === this.result.length ? [first] : [];
    return used.map((operand) => operand.at(index % operand.outline.length));
  }
}

export function doubtOfFlaw(site: Site | null, value: RValue): Hop {
  const flaw = scalarText(value);
  return lostAt(
    site,
    `rscope cannot tell whether ${nameOf(site)} made this ${flaw} or took it from its input`,
  );
}

/** A table or record stands for its columns. */
function vectorsOf(input: Traced): Traced[] {
  const { value } = input;
  const parts = isDataFrame(value) || childrenOf(value).length <= MOST_FIELDS ? partsOf(input) : [];
  return [input, ...parts].filter((each) => isAtomic(each.value) && each.value.length > 0);
}

function computedVector(
  result: RValue,
  inputs: readonly Traced[],
  dependence: Dependence,
  site: Site | null,
): Lineage {
  const flaws = flawsIn(result);
  if (!isAtomic(result) || flaws.length === 0) return new Birth(site);
  const operands = inputs
    .flatMap(vectorsOf)
    .map((input) => new Operand(input, input.value as AtomicVector, flaws));
  return new FlawedVector(operands, { length: result.length, dim: dimOf(result) }, dependence, site);
}

/** A list has an element for each of the first input's, as from `strsplit()`, or else fields, as a POSIXlt has. */
export function computing(
  result: RValue,
  inputs: readonly Traced[],
  dependence: Dependence,
  site: Site | null,
): Lineage {
  if (!isListLike(result)) return computedVector(result, inputs, dependence, site);
  const [first] = inputs;
  const isElementwise = first !== undefined && isAtomic(first.value) && first.value.length === result.length;
  const inputsOf = (index: number): readonly Traced[] => {
    if (!isElementwise || result.isObject) return inputs;
    return [{ value: childAt(first.value, index) as RValue, lineage: new Element(first.lineage, index) }];
  };
  const parts = new Map<Key, Lineage>();
  result.data.forEach((part, index) => {
    if (flawsIn(part).length > 0 || isListLike(part))
      parts.set(index, computing(part, inputsOf(index), dependence, site));
  });
  return parts.size === 0 ? new Birth(site) : new Assembly(parts, new Birth(site));
}
