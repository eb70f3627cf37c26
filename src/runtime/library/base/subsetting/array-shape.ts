// The dim and dimnames of what is taken from an array.
import {
  dimnamesOf,
  dimOf,
  integers,
  isVector,
  type List,
  list,
  matrixShape,
  namesOf,
  NULL,
  type RValue,
  strings,
  withNames,
} from '../../../values';
import { pick } from '../../support/selection';

const isPresent = (value: RValue): boolean => value.type !== 'NULL';

function pickAxes(dimnames: List, kept: readonly number[]): List {
  const labels = namesOf(dimnames);
  return list(
    kept.map((k) => dimnames.at(k)),
    labels && kept.map((k) => labels[k]),
  );
}

/** The names of an array that has become a vector. A single cell has one only if that is unambiguous. */
function remainingNames(dimnames: List | null, kept: readonly number[]): RValue | undefined {
  if (kept.length === 1) return dimnames?.at(kept[0]);
  const present = dimnames?.data.filter(isPresent) ?? [];
  return present.length === 1 ? present[0] : undefined;
}

/** `drop(x)`. */
export function dropDimensions(x: RValue): RValue {
  const dim = dimOf(x);
  if (dim === null || !dim.includes(1)) return x;
  const kept = Array.from(dim.keys()).filter((k) => dim[k] !== 1);
  const dimnames = dimnamesOf(x);
  if (kept.length <= 1)
    return x.withAttrs({ dim: NULL, dimnames: NULL, names: remainingNames(dimnames, kept) });
  const keptNames = dimnames && pickAxes(dimnames, kept);
  const labels = namesOf(x.attr('dim') ?? NULL);
  return x.withAttrs({
    dim: withNames(integers(kept.map((k) => dim[k])), labels && kept.map((k) => labels[k])),
    dimnames: keptNames?.data.some(isPresent) ? keptNames : NULL,
  });
}

/** Gives `block`, which `selections` picked from `x`, its shape. */
export function shapeBlock(block: RValue, x: RValue, selections: readonly Int32Array[]): RValue {
  if (x.attributes?.plainRowCount) {
    return block.withAttributes(matrixShape(selections[0].length, selections[1].length));
  }
  const dim = integers(selections.map((selection) => selection.length));
  const labels = namesOf(x.attr('dim') ?? NULL);
  const shaped = block.withAttr('dim', labels === null ? dim : dim.withAttr('names', strings(labels)));
  const dimnames = dimnamesOf(x);
  if (dimnames === null) return shaped;
  const picked = dimnames.data.map((names, k) =>
    isVector(names) && selections[k].length > 0 ? pick(names, selections[k]) : NULL,
  );
  return shaped.withAttr('dimnames', list(picked, namesOf(dimnames)));
}
