import { builtin, type Definition, type Invocation } from '../../../eval/native';
import { textOfCodePoints } from '../../../text';
import { RError, type RValue } from '../../../values';
import { stringArgument } from '../../support/arguments';
import { BoundedCache } from '../../support/bounded-cache';
import { codePointsOf } from './encodings';
import { mapText, textOf } from './text-vectors';

/** The code points of a specification, with its ranges written out. */
function expandRanges(specification: string): Int32Array {
  const codes: number[] = [];
  for (const [piece, from, to = from] of specification.matchAll(/(.)(?:-(.))?/gsu)) {
    const [first, last] = [from.codePointAt(0) ?? 0, to.codePointAt(0) ?? 0];
    if (last < first) throw new RError(`decreasing range specification ('${piece}')`);
    for (let code = first; code <= last; code++) codes.push(code);
  }
  return Int32Array.from(codes);
}

const specifications = new BoundedCache(expandRanges);

function specificationArgument(c: Invocation, value: RValue, name: string): Int32Array {
  const text = stringArgument(value, name);
  if (value.type === 'character' && value.length > 1) {
    c.warn(`argument '${name}' has length > 1 and only the first element will be used`);
  }
  return specifications.get(text);
}

function chartr(c: Invocation, old: RValue, replacement: RValue, x: RValue): RValue {
  const from = specificationArgument(c, old, 'old');
  const to = specificationArgument(c, replacement, 'new');
  if (from.length > to.length) throw new RError("'old' is longer than 'new'");
  const replacements: (number | undefined)[] = [];
  for (let i = 0; i < from.length; i++) replacements[from[i]] = to[i];
  return mapText(textOf(c, x), (text) => {
    const codes = codePointsOf(text);
    for (let i = 0; i < codes.length; i++) codes[i] = replacements[codes[i]] ?? codes[i];
    return textOfCodePoints(codes);
  });
}

export const translation: Definition[] = [builtin('chartr', 'old, new, x', chartr)];
