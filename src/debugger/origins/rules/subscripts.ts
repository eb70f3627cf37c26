// Reading and replacing one element or attribute. Loops do little else, so these need no rerun.
import {
  dimOf,
  isAtomic,
  isListLike,
  isVector,
  namesOf,
  NULL,
  plainString,
  type RValue,
  type Vector,
} from '../../../runtime/values';
import type { Lineage, Traced } from '../lineage/lineage';
import { Assembly, Element, Part, Replacement } from '../lineage/links';
import { childrenOf, type Key } from '../parts/paths';
import { inputFor, type KernelCall, subjectOf } from './kernel-call';

const GETTERS = new Set(['[', '[[', '$', '.subset', '.subset2']);
const SETTERS = new Set(['[<-', '[[<-', '$<-']);
const ATTRIBUTE_GETTERS = new Set(['attr', '@', 'slot', 'names', 'dim', 'dimnames', 'oldClass']);
const ATTRIBUTE_SETTER = /^(attr|@|slot|names|dim|dimnames|levels|class|oldClass)<-$/;

const isPosition = (number: number): boolean => Number.isInteger(number) && number >= 1;

/** The one element that these subscripts pick, or -1. */
function indexIn(x: Vector, subscripts: readonly (Traced | null)[]): number {
  const numbers = subscripts.map((each) =>
    each === null || each.value.type === 'logical' ? NaN : each.value.plainNumber,
  );
  if (subscripts.length === 1) {
    const name = subscripts[0] && plainString(subscripts[0].value);
    return name ? (namesOf(x)?.indexOf(name) ?? -1) : isPosition(numbers[0]) ? numbers[0] - 1 : -1;
  }
  const dim = dimOf(x);
  if (dim?.length !== numbers.length || !numbers.every(isPosition)) return -1;
  return numbers.reduceRight((index, number, axis) => index * dim[axis] + number - 1, 0);
}

function elementRead({ name, inputs: [x, ...subscripts] }: KernelCall): Lineage | undefined {
  if (!x || !isVector(x.value)) return undefined;
  const index = indexIn(x.value, subscripts);
  if (index < 0 || index >= x.value.length) return undefined;
  const unwraps = isListLike(x.value) && name !== '[' && name !== '.subset';
  return unwraps ? new Part(x.lineage, index) : new Element(x.lineage, index);
}

function elementWrite({ name, inputs, result, site }: KernelCall, lengthBefore: number): Lineage | undefined {
  const [x, value] = [inputs[0], inputs[inputs.length - 1]];
  if (!x || !value || !isVector(result) || result.type !== x.value.type || value.value === NULL)
    return undefined;
  const index = indexIn(result, inputs.slice(1, -1));
  const isWhole = isListLike(result) && name !== '[<-';
  const isOfItsType = value.value.type === result.type || (isAtomic(result) && result.type !== 'character');
  if (index < 0 || index > lengthBefore || !(isWhole || isOfItsType)) return undefined;
  return new Replacement(x.lineage, index, value.lineage, isWhole ? [] : [0], site);
}

function attributeRead(call: KernelCall): Lineage | undefined {
  const x = subjectOf(call);
  const key = x?.value.attributes?.entries().find(([, value]) => value === call.result)?.[0];
  return x === null || key === undefined ? undefined : new Part(x.lineage, key);
}

function attributeWrite(call: KernelCall, fixedName: string): Lineage | undefined {
  const [x, value] = [subjectOf(call), inputFor(call, 'value') ?? call.inputs.at(-1)];
  const given = inputFor(call, 'which') ?? inputFor(call, 'name');
  const key = (given && plainString(given.value)) ?? fixedName.replace('oldClass', 'class');
  return x && value ? new Replacement(x.lineage, key, value.lineage, [], call.site) : undefined;
}

/** `structure()`, and the filling of an S4 object's slots. */
function attributesWrite(call: KernelCall, given: readonly Traced[]): Lineage | undefined {
  const x = subjectOf(call);
  const parts = new Map<Key, Lineage>();
  for (const [key, attribute] of call.result.attributes?.entries() ?? []) {
    const source = given.find(({ value }) => value === attribute);
    if (source !== undefined) parts.set(key, source.lineage);
  }
  return x === null ? undefined : new Assembly(parts, x.lineage);
}

export function partsOf({ value, lineage }: Traced): Traced[] {
  return childrenOf(value).map((child: RValue, i) => ({ value: child, lineage: new Part(lineage, i) }));
}

/** `lengthBefore` is that of the first input, which a replacement may have changed in place. */
export function subscripting(call: KernelCall, lengthBefore: number): Lineage | undefined {
  const { name, inputs } = call;
  if (GETTERS.has(name)) return elementRead(call);
  if (SETTERS.has(name)) return elementWrite(call, lengthBefore);
  if (ATTRIBUTE_GETTERS.has(name)) return attributeRead(call);
  const others = (): Traced[] => inputs.slice(1).filter((input) => input !== null);
  if (name === 'structure') return attributesWrite(call, others());
  if (name === '.fillSlots' || name === 'attributes<-')
    return attributesWrite(call, others().flatMap(partsOf));
  const fixedName = ATTRIBUTE_SETTER.exec(name)?.[1];
  return fixedName === undefined ? undefined : attributeWrite(call, fixedName);
}
