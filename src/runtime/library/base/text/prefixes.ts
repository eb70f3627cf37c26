// Matching strings by their beginnings and ends.
import { asIntegers } from '../../../coercion';
import { builtin, type Definition, type Invocation } from '../../../eval/native';
import { NA_INTEGER } from '../../../numeric';
import { indexOfName, integers, logicals, newIntegers, RError, type RValue } from '../../../values';
import { flagArgument } from '../../support/arguments';
import { textOf } from './text-vectors';

function testAffixes(x: RValue, affixes: RValue, has: (text: string, affix: string) => boolean): RValue {
  if (x.type !== 'character' || affixes.type !== 'character') throw new RError('non-character object(s)');
  const length = x.length === 0 || affixes.length === 0 ? 0 : Math.max(x.length, affixes.length);
  const result = newIntegers(length);
  for (let i = 0; i < length; i++) {
    const text = x.at(i % x.length);
    const affix = affixes.at(i % affixes.length);
    result[i] = text === null || affix === null ? NA_INTEGER : Number(has(text, affix));
  }
  return logicals(result);
}

/** Partial matching treats NA as the string "NA". */
function spelled(c: Invocation, x: RValue): readonly string[] {
  const { data } = textOf(c, x);
  return data.includes(null) ? data.map((text) => text ?? 'NA') : (data as string[]);
}

function noMatchValue(nomatch: RValue): number {
  const values = asIntegers(nomatch);
  return values.length > 0 ? values.at(0) : NA_INTEGER;
}

function indicesWhere(table: readonly string[], test: (entry: string, index: number) => boolean): number[] {
  const indices: number[] = [];
  for (let i = 0; i < table.length; i++) if (test(table[i], i)) indices.push(i);
  return indices;
}

function pmatch(c: Invocation, x: RValue, table: RValue, nomatch: RValue, duplicatesOk: RValue): RValue {
  const [inputs, entries] = [spelled(c, x), spelled(c, table)];
  const reuses = flagArgument(duplicatesOk, 'duplicates.ok');
  const isTaken = new Uint8Array(entries.length);
  const result = newIntegers(inputs.length);
  const take = (input: number, entry: number): void => {
    result[input] = entry + 1;
    if (!reuses) isTaken[entry] = 1;
  };
  inputs.forEach((input, i) => {
    let exact = indexOfName(entries, input);
    while (exact >= 0 && isTaken[exact]) exact = entries.indexOf(input, exact + 1);
    if (exact >= 0) take(i, exact);
  });
  inputs.forEach((input, i) => {
    if (result[i] !== 0 || input === '') return;
    const partial = indicesWhere(entries, (entry, j) => !isTaken[j] && entry.startsWith(input));
    if (partial.length === 1) take(i, partial[0]);
  });
  const absent = noMatchValue(nomatch);
  return integers(result.map((index) => index || absent));
}

function charmatch(c: Invocation, x: RValue, table: RValue, nomatch: RValue): RValue {
  const entries = spelled(c, table);
  const positions = spelled(c, x).map((input) => {
    const exact = indicesWhere(entries, (entry) => entry === input);
    const matches = exact.length > 0 ? exact : indicesWhere(entries, (entry) => entry.startsWith(input));
    if (matches.length === 0) return noMatchValue(nomatch);
    return matches.length === 1 ? matches[0] + 1 : 0;
  });
  return integers(positions);
}

export const prefixes: Definition[] = [
  builtin('startsWith', 'x, prefix', (_c, x, prefix) =>
    testAffixes(x, prefix, (text, affix) => text.startsWith(affix)),
  ),
  builtin('endsWith', 'x, suffix', (_c, x, suffix) =>
    testAffixes(x, suffix, (text, affix) => text.endsWith(affix)),
  ),
  builtin('pmatch', 'x, table, nomatch = NA_integer_, duplicates.ok = FALSE', pmatch),
  builtin('charmatch', 'x, table, nomatch = NA_integer_', charmatch),
];
