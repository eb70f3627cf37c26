// Giving values the codes and levels of a factor.
import { asStrings } from '../../../coercion';
import { type Definition, type Interpreter, type Invocation, primitive } from '../../../eval/native';
import { NA_INTEGER } from '../../../numeric';
import {
  type AtomicVector,
  integers,
  type IntegerVector,
  isAtomic,
  newIntegers,
  NULL,
  type RString,
  type RValue,
  string,
  strings,
} from '../../../values';
import { setAttribute } from '../attributes/set-attribute';
import { isBare } from '../data-frames/plain-parts';
import { compareStrings } from '../operators/collation';
import { asCharacter } from '../types/conversion';
import { firstOccurrences } from '../vectors/hashing';
import { comparableNumbers, orderColumns } from '../vectors/sort-keys';
import { pick } from '../../support/selection';

/** Changes the first occurrences of elements to the numbers of their groups, and gives where each group begins. */
function numberGroups(firsts: Int32Array): number[] {
  const starts: number[] = [];
  for (let i = 0; i < firsts.length; i++)
    firsts[i] = firsts[i] === i ? starts.push(i) - 1 : firsts[firsts[i]];
  return starts;
}

export interface Coding {
  readonly codes: IntegerVector;
  readonly levels: RValue;
}

/** What `factor()` makes of a vector with no attributes, which it hashes only once. */
export function codingOf(r: Interpreter, x: AtomicVector, excluded: readonly RString[]): Coding {
  const groups = firstOccurrences(x);
  const distinct = pick(x, integers(numberGroups(groups)).data);
  const labels = asCharacter(r, distinct).data;
  const values = comparableNumbers(distinct, compareStrings(r));
  const order = orderColumns([{ values, decreasing: false }], true);
  // Numbers that differ can have the same label, and so the same code.
  const alike = x.type === 'double' || x.type === 'complex' ? firstOccurrences(strings(labels)) : null;
  const codeOfGroup = newIntegers(labels.length);
  const levels: RString[] = [];
  for (let rank = 0; rank < order.length; rank++) {
    const group = order[rank];
    const first = alike === null ? group : alike[group];
    codeOfGroup[first] ||= excluded.includes(labels[group]) ? NA_INTEGER : levels.push(labels[group]);
    codeOfGroup[group] = codeOfGroup[first];
  }
  return { codes: pick(integers(codeOfGroup), groups), levels: strings(levels) };
}

/** `x` without its names, if those are all that keeps it from being bare. Else null. */
export function bareElements(x: RValue): AtomicVector | null {
  const elements = isAtomic(x) ? x.withAttr('names', NULL) : x;
  return isBare(elements) ? elements : null;
}

/** More than the usual NA and NaN are left to `match()`. */
const MAX_EXCLUDED = 2;

/** `factor(x, exclude = exclude)` for a vector with no attributes but names. Else NULL. */
function quickFactor({ r }: Invocation, x: RValue, exclude: RValue): RValue {
  const elements = bareElements(x);
  if (elements === null || (exclude !== NULL && !(isBare(exclude) && exclude.length <= MAX_EXCLUDED)))
    return NULL;
  const { codes, levels } = codingOf(r, elements, asStrings(exclude).data);
  return codes.withAttrs({ names: x.attr('names'), levels, class: string('factor') });
}

/** Gives plain codes the levels and class of the factor `like`. */
function withLevelsOf(_c: Invocation, codes: RValue, like: RValue): RValue {
  const labelled = codes.withAttrs({ contrasts: like.attr('contrasts'), levels: like.attr('levels') });
  return setAttribute(labelled, 'class', like.attr('class') ?? NULL);
}

export const coding: Definition[] = [
  primitive('.quickFactor', 'x, exclude', quickFactor, { isPure: true }),
  primitive('.withLevelsOf', 'codes, like', withLevelsOf, { isPure: true }),
];
