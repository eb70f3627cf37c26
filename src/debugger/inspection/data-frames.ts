import { lengthOf, type List, NA_INTEGER, type RValue } from '../../runtime/values';

export function isDataFrame(x: RValue): x is List & { readonly isObject: true } {
  return x.type === 'list' && x.inherits('data.frame');
}

/** Whether the row names are stored as just their count. */
export function hasCountedRows(rowNames: RValue | undefined): boolean {
  return rowNames?.type === 'integer' && rowNames.length === 2 && rowNames.at(0) === NA_INTEGER;
}

export function rowCount(frame: RValue): number {
  const rowNames = frame.attr('row.names');
  if (rowNames?.type === 'integer' && hasCountedRows(rowNames)) return Math.abs(rowNames.at(1));
  return rowNames === undefined ? 0 : lengthOf(rowNames);
}
