// Giving values the codes and levels of a factor.
import { asIntegers, asStrings } from '../../../coercion';
import { type Definition, type Invocation, primitive } from '../../../eval/native';
import { NA_INTEGER } from '../../../numeric';
import {
  type AtomicVector,
  integers,
  NULL,
  type RString,
  type RValue,
  string,
  strings,
} from '../../../values';
import { setAttribute } from '../attributes/set-attribute';
import { isBare } from '../data-frames/plain-parts';
import { firstOccurrences } from '../vectors/hashing';
import { pick } from '../../support/selection';

/** The distinct elements of `x`, and for each element the zero-based index of its own among them. */
function distinctElements(x: AtomicVector): { distinct: AtomicVector; groups: Int32Array } {
  const groups = firstOccurrences(x);
  const firsts: number[] = [];
  for (let i = 0; i < groups.length; i++) {
    groups[i] = groups[i] === i ? firsts.push(i) - 1 : groups[groups[i]];
  }
  return { distinct: pick(x, Int32Array.from(firsts)), groups };
}

/** `factor(x, exclude = exclude)` for vectors with no attributes, which it hashes only once. Else NULL. */
function quickFactor({ r }: Invocation, x: RValue, exclude: RValue): RValue {
  if (!isBare(x) || (exclude !== NULL && !isBare(exclude))) return NULL;
  const { distinct, groups } = distinctElements(x);
  const labels = asStrings(r.call('as.character', [distinct])).data;
  const excluded = new Set(asStrings(exclude).data);
  // Numbers that differ can have the same label, and so the same code.
  const codeOfLabel = new Map<RString, number>();
  for (const position of asIntegers(r.call('order', [distinct])).data) {
    const label = labels[position - 1];
    if (!excluded.has(label) && !codeOfLabel.has(label)) codeOfLabel.set(label, codeOfLabel.size + 1);
  }
  const codeOfGroup = integers(labels.map((label) => codeOfLabel.get(label) ?? NA_INTEGER));
  const levels = strings([...codeOfLabel.keys()]);
  return pick(codeOfGroup, groups).withAttrs({ levels, class: string('factor') });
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
