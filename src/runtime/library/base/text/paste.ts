import { stringOrNa } from '../../../coercion';
import { builtin, type Definition, type Invocation } from '../../../eval/native';
import {
  claimHeap,
  ELEMENT_BYTES,
  newArray,
  RError,
  type RString,
  type RValue,
  string,
  strings,
} from '../../../values';
import { flagArgument, invalidArgument } from '../../support/arguments';
import { asCharacter, doubleText, scipenOf } from './text-vectors';

/** The text of a plain scalar, or undefined for anything else. */
function scalarText(c: Invocation, x: RValue): RString | undefined {
  if (x.isObject) return undefined;
  if (x.type === 'character') return x.length === 1 ? x.at(0) : undefined;
  if (x.type === 'double') return x.length === 1 ? doubleText(x.at(0), scipenOf(c)) : undefined;
  return x.type === 'integer' && x.length === 1 && x.at(0) !== x.na ? String(x.at(0)) : undefined;
}

function pasteScalars(c: Invocation, separator: string): string | undefined {
  const { dots } = c;
  let result = '';
  for (let i = 0; i < dots.length; i++) {
    const text = scalarText(c, dots[i]);
    if (text === undefined) return undefined;
    result = i === 0 ? (text ?? 'NA') : result + separator + (text ?? 'NA');
  }
  return dots.length === 0 ? undefined : result;
}

/** Recycles the columns. An empty one stands for empty strings. */
function pasteColumns(columns: readonly (readonly RString[])[], separator: string): string[] {
  let length = 0;
  for (const column of columns) length = Math.max(length, column.length);
  const result = newArray(length, '');
  for (let i = 0; i < length; i++) {
    let row = '';
    for (let k = 0; k < columns.length; k++) {
      const column = columns[k];
      const piece = column.length === 0 ? '' : (column[i < column.length ? i : i % column.length] ?? 'NA');
      row = k === 0 ? piece : row + separator + piece;
    }
    // V8 joins long strings by a node for each piece.
    claimHeap(columns.length * ELEMENT_BYTES + row.length);
    result[i] = row;
  }
  return result;
}

/** Up to this many pieces, `+` is quicker than setting up `join`. */
const FEW_PIECES = 12;

function collapsed(texts: readonly RString[], joint: string): string {
  if (texts.length > FEW_PIECES) return joined(texts, joint);
  let text = '';
  for (let i = 0; i < texts.length; i++)
    text = i === 0 ? (texts[i] ?? 'NA') : text + joint + (texts[i] ?? 'NA');
  return text;
}

function lengthOfAll(texts: readonly RString[]): number {
  let length = 0;
  for (let i = 0; i < texts.length; i++) length += (texts[i] ?? 'NA').length;
  return length;
}

function joined(texts: readonly RString[], joint: string): string {
  claimHeap(lengthOfAll(texts) + texts.length * joint.length);
  return (texts.includes(null) ? texts.map((text) => text ?? 'NA') : texts).join(joint);
}

function textsOf(c: Invocation, x: RValue): readonly RString[] {
  return (x.type === 'character' && !x.isObject ? x : asCharacter(c, x)).store;
}

function paste(c: Invocation, separator: string, collapse: RValue, recycle0: RValue): RValue {
  const joint = stringOrNa(collapse);
  if (joint === null && collapse.type !== 'NULL') throw invalidArgument('collapse');
  const scalar = pasteScalars(c, separator);
  if (scalar !== undefined) return string(scalar);
  const canBeEmpty = flagArgument(recycle0, 'recycle0');
  if (joint !== null && c.dots.length === 1) return string(collapsed(textsOf(c, c.dots[0]), joint));
  const columns = c.dots.map((x) => textsOf(c, x));
  const isEmpty = canBeEmpty && columns.some((column) => column.length === 0);
  const result = isEmpty ? [] : pasteColumns(columns, separator);
  return joint === null ? strings(result) : string(collapsed(result, joint));
}

export const pasting: Definition[] = [
  builtin('paste', '..., sep = " ", collapse = NULL, recycle0 = FALSE', (c, sep, collapse, recycle0) => {
    const separator = sep.type === 'character' && sep.length === 1 ? sep.at(0) : null;
    if (separator === null) throw new RError('invalid separator');
    return paste(c, separator, collapse, recycle0);
  }),
  builtin('paste0', '..., collapse = NULL, recycle0 = FALSE', (c, collapse, recycle0) =>
    paste(c, '', collapse, recycle0),
  ),
];
