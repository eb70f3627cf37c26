// Which rule tells how the result of one of the library's builtins came from its inputs.
import { isAtomic, isListLike, isVector, type RValue } from '../../../runtime/values';
import type { Lineage, Traced } from '../lineage/lineage';
import { Assembly, Birth, Element, Part } from '../lineage/links';
import { haveSameElements, isCommon } from '../parts/likeness';
import { childrenOf, type Key, sizeOf } from '../parts/paths';
import { computing } from './computation';
import { dependenceOf } from './dependence';
import { joining } from './joining';
import { type KernelCall, subjectOf } from './kernel-call';
import type { Shape } from './labels';
import { mapping } from './mapping';
import { rearranging } from './rearrangement';
import { selecting } from './selection';
import { partsOf, subscripting } from './subscripts';

/** These give a value that they were handed or have looked up, so even TRUE or NULL is not of their making. */
const HAND_ON = new Set(
  (
    '( invisible $ [[ .subset2 get get0 getOption ...elt eval evalq do.call Recall NextMethod callNextMethod ' +
    'standardGeneric Reduce tryCatch withCallingHandlers withRestarts %>% %<>% %T>% %$% %!>%'
  ).split(' '),
);

export const handsOn = (kernel: string): boolean => HAND_ON.has(kernel);

/** These leave the elements of their first input as they are, unless they change its type. */
const RELABEL =
  /^(unclass|asS4|\.withLevelsOf|storage\.mode<-|as\.(vector|logical|integer|double|character.*))$/;

const MAPPERS = new Set(['lapply', 'vapply', 'mapply', '.mapply', '.applyToSlices']);

/** A list whose elements are known by their identity, as those of `mget()` are. */
export function gathering(result: RValue, sources: readonly Traced[], rest: Lineage): Lineage {
  const known = new Map(sources.map(({ value, lineage }) => [value, lineage]));
  const isTelling = (value: RValue): boolean =>
    !isCommon(value) || sources.filter((source) => source.value === value).length === 1;
  const parts = new Map<Key, Lineage>();
  childrenOf(result).forEach((part, i) => {
    const lineage = known.get(part);
    if (lineage !== undefined && isTelling(part)) parts.set(i, lineage);
  });
  return parts.size > 0 ? new Assembly(parts, rest) : rest;
}

function elementsOf(vector: Lineage): Pick<Map<Key, Lineage>, 'get'> {
  return { get: (key) => (typeof key === 'number' ? new Element(vector, key) : undefined) };
}

function relabelling(call: KernelCall): Lineage | undefined {
  const x = RELABEL.test(call.name) ? subjectOf(call) : null;
  const { result, site } = call;
  if (x === null || !isVector(x.value) || sizeOf(result) !== x.value.length) return undefined;
  if (isListLike(result) && isAtomic(x.value)) return new Assembly(elementsOf(x.lineage), new Birth(site));
  const isFactorCodes = x.value.inherits('factor') && result.type === 'character';
  return result.type === x.value.type || (isFactorCodes && haveSameElements(result, x.value))
    ? x.lineage
    : undefined;
}

/** Most builtins hand on the attributes of their first input. */
function withAttributesOf({ inputs: [x], result }: KernelCall, rest: Lineage): Lineage {
  if (!x?.value.attributes || result.attributes === null) return rest;
  const kept = result.attributes.entries().filter(([name, value]) => x.value.attr(name) === value);
  return new Assembly(new Map(kept.map(([name]) => [name, new Part(x.lineage, name)])), rest);
}

function making(call: KernelCall, inputs: readonly Traced[]): Lineage {
  const { name, result, inner, site } = call;
  if (name === 'list')
    return new Assembly(new Map(inputs.map(({ lineage }, i) => [i, lineage])), new Birth(site));
  const mapped = MAPPERS.has(name) ? mapping(result, call.callbacks, new Birth(site)) : undefined;
  if (mapped !== undefined) return mapped;
  // A builtin that takes a data frame may have the library turn it into a matrix.
  const matrix = inputs[0]?.value.isObject ? inner.findLast(({ value }) => value.attributes?.dim) : undefined;
  const operands = matrix === undefined ? inputs : [matrix, ...inputs.slice(1)];
  const computed = computing(result, operands, dependenceOf(name), site);
  if (!isListLike(result)) return computed;
  return gathering(result, [...inputs.flatMap(partsOf), ...inputs, ...inner], computed);
}

/** `shapeBefore` is that of the first input of a replacement, which may have changed it in place. */
export function lineageOfBuiltin(call: KernelCall, shapeBefore: Shape | null): Lineage {
  const { name, result, inner } = call;
  const picked = subscripting(call, shapeBefore?.length ?? 0);
  if (picked !== undefined) return picked;
  const inputs = call.inputs.filter((input) => input !== null);
  const isResult = ({ value }: Traced): boolean => value === result;
  const mayHandOn = shapeBefore === null && (!isCommon(result) || handsOn(name));
  const handed =
    mayHandOn && !MAPPERS.has(name) ? (inner.findLast(isResult) ?? inputs.find(isResult)) : undefined;
  const kept = handed?.lineage ?? relabelling(call);
  if (kept !== undefined) return kept;
  const moved = joining(call) ?? selecting(call) ?? rearranging(call, sizeOf(result), shapeBefore);
  return withAttributesOf(call, moved ?? making(call, inputs));
}
