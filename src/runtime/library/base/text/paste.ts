import { stringOrNa } from '../../../coercion';
import { builtin, type Definition, type Invocation } from '../../../eval/native';
import {
  claimed,
  claimHeap,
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

function pasteColumns(columns: readonly (readonly RString[])[], separator: string): string[] {
  const length = columns.reduce((longest, column) => Math.max(longest, column.length), 0);
  const result = newArray(length, '');
  columns.forEach((column, position) => {
    const prefix = position === 0 ? '' : separator;
    if (column.length <= 1) {
      const piece = prefix + (column.length === 0 ? '' : (column[0] ?? 'NA'));
      for (let i = 0; i < length; i++) result[i] += claimed(piece);
    } else {
      for (let i = 0; i < length; i++) result[i] += claimed(prefix + (column[i % column.length] ?? 'NA'));
    }
  });
  return result;
}

function collapsed(texts: readonly string[], joint: string): RValue {
  claimHeap(texts.reduce((bytes, text) => bytes + text.length + joint.length, 0));
  return string(texts.join(joint));
}

function paste(c: Invocation, separator: string, collapse: RValue, recycle0: RValue): RValue {
  const joint = stringOrNa(collapse);
  if (joint === null && collapse.type !== 'NULL') throw invalidArgument('collapse');
  const scalar = pasteScalars(c, separator);
  if (scalar !== undefined) return string(scalar);
  const columns = c.dots.map((x) => (x.type === 'character' && !x.isObject ? x : asCharacter(c, x)).data);
  const isEmpty = flagArgument(recycle0, 'recycle0') && columns.some((column) => column.length === 0);
  if (joint !== null && columns.length === 1 && !columns[0].includes(null)) {
    return collapsed(columns[0] as readonly string[], joint);
  }
  const result = isEmpty ? [] : pasteColumns(columns, separator);
  return joint === null ? strings(result) : collapsed(result, joint);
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
