// Functions that act on which elements of a logical vector are true.
import { asLogicals, flagOrNa } from '../../../coercion';
import { builtin, type Definition, type Invocation, primitive } from '../../../eval/native';
import { NA_INTEGER } from '../../../numeric';
import {
  dimOf,
  integers,
  isVector,
  lengthOf,
  logical,
  namesOf,
  NULL,
  RError,
  type RValue,
  strings,
} from '../../../values';
import { indicesOf, oneBased, pick } from '../../support/selection';
import { invalidType } from './totals';

/** `any` stops at a 1 and `all` at a 0. */
function search(c: Invocation, naRm: RValue, decisive: 0 | 1): RValue {
  let sawNa = false;
  for (const x of c.dots) {
    if (lengthOf(x) === 0) continue;
    if (!isVector(x)) throw invalidType(x);
    if (x.type !== 'logical' && x.type !== 'integer')
      c.warn(`coercing argument of type '${x.type}' to logical`);
    const { data } = asLogicals(x);
    for (let i = 0; i < data.length; i++) {
      if (data[i] === decisive) return logical(decisive === 1);
      if (data[i] === NA_INTEGER) sawNa = true;
    }
  }
  return logical(sawNa && flagOrNa(naRm) === false ? null : decisive === 0);
}

function which(c: Invocation, x: RValue, asArrayIndices: RValue, useNames: RValue): RValue {
  if (x.type !== 'logical') throw new RError("argument to 'which' is not logical");
  const indices = indicesOf(x.data, 1);
  const allNames = namesOf(x);
  const names = allNames === null ? NULL : pick(strings(allNames), indices);
  const positions = integers(oneBased(indices)).withAttr('names', names);
  const dim = dimOf(x);
  if (dim === null || !flagOrNa(asArrayIndices)) return positions;
  return c.r.call('arrayInd', [positions, integers(dim), x.attr('dimnames') ?? NULL, useNames]);
}

export const truth: Definition[] = [
  primitive('any', '..., na.rm = FALSE', (c, naRm) => search(c, naRm, 1), { dispatch: 'Summary' }),
  primitive('all', '..., na.rm = FALSE', (c, naRm) => search(c, naRm, 0), { dispatch: 'Summary' }),
  builtin('which', 'x, arr.ind = FALSE, useNames = TRUE', which),
];
