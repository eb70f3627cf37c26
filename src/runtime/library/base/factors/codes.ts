// Giving values the codes and levels of a factor.
import { type Definition, type Invocation, primitive } from '../../../eval';
import {
  asIntegers,
  asStrings,
  integers,
  isAtomic,
  NA_INTEGER,
  NULL,
  type RString,
  type RValue,
  string,
  strings,
} from '../../../values';
import { setAttribute } from '../attributes/set-attribute';
import { take } from '../subsetting/elements';
import { firstOccurrences } from '../vectors/hashing';

/** `factor(x, exclude = exclude)` for vectors with no attributes, which it hashes only once. Else NULL. */
function quickFactor({ r }: Invocation, x: RValue, exclude: RValue): RValue {
  if (!isAtomic(x) || x.type === 'raw' || x.attributes !== null) return NULL;
  if (exclude !== NULL && (!isAtomic(exclude) || exclude.attributes !== null)) return NULL;
  const firsts = firstOccurrences(x);
  const starts: number[] = [];
  for (let i = 0; i < firsts.length; i++) if (firsts[i] === i) starts.push(i);
  const distinct = take(x, Int32Array.from(starts));
  const labels = asStrings(r.call('as.character', [distinct])).data;
  const excluded = new Set(asStrings(exclude).data);
  // Numbers that differ can have the same label, and so the same code.
  const codeOfLabel = new Map<RString, number>();
  const codes = new Int32Array(x.length);
  for (const position of asIntegers(r.call('order', [distinct])).data) {
    const label = labels[position - 1];
    if (!excluded.has(label) && !codeOfLabel.has(label)) codeOfLabel.set(label, codeOfLabel.size + 1);
    codes[starts[position - 1]] = codeOfLabel.get(label) ?? NA_INTEGER;
  }
  for (let i = 0; i < codes.length; i++) codes[i] = codes[firsts[i]];
  return integers(codes).withAttrs({ levels: strings([...codeOfLabel.keys()]), class: string('factor') });
}

/** Gives plain codes the levels and class of the factor `like`. */
function withLevelsOf(_c: Invocation, codes: RValue, like: RValue): RValue {
  const labelled = codes.withAttrs({ contrasts: like.attr('contrasts'), levels: like.attr('levels') });
  return setAttribute(labelled, 'class', like.attr('class') ?? NULL);
}

export const coding: Definition[] = [
  primitive('.quickFactor', 'x, exclude', quickFactor),
  primitive('.withLevelsOf', 'codes, like', withLevelsOf),
];
