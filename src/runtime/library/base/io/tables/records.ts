// Dealing the fields that scan() reads out to its columns.
import { collectYoungGarbage, RError, type Warn } from '../../../../values';
import type { Column } from './column';
import { type FieldReader, Mark } from './field-reader';

export interface Layout {
  readonly maxRecords: number;
  readonly maxLines: number;
  readonly flush: boolean;
  readonly fill: boolean;
  readonly skipsBlankLines: boolean;
  readonly multiLine: boolean;
}

/** Left to itself, V8 would let over 100 MB of text that has been read pile up beside a large table. */
const FIELDS_BETWEEN_COLLECTIONS = 2 ** 18;

/** Whether a field that starts a line is a blank line, and no value. */
function isSkipped(text: string, ending: Mark, layout: Layout): boolean {
  return text === '' && (ending === Mark.InputEnd || (ending === Mark.LineEnd && layout.skipsBlankLines));
}

/** Reads a field into `column`. Gives false if it was only a blank line. */
function readField(fields: FieldReader, column: Column, startsLine: boolean, layout: Layout): boolean {
  if (column.takeNumber(fields)) return true;
  const text = column.read(fields);
  if (startsLine && isSkipped(text, fields.ending, layout)) return false;
  column.add(text);
  return true;
}

/** Reads fields into the columns in turn, and gives the number of records. */
export function readRecords(
  fields: FieldReader,
  columns: readonly Column[],
  layout: Layout,
  warn: Warn,
): number {
  let records = 0;
  let lines = 0;
  let index = 0;
  let fieldCount = 0;
  const completeRecord = (text: string): void => {
    for (; index < columns.length; index++) columns[index].add(text);
    index = 0;
    records++;
  };
  while (records !== layout.maxRecords && lines !== layout.maxLines && fields.ending !== Mark.InputEnd) {
    if (++fieldCount % FIELDS_BETWEEN_COLLECTIONS === 0) collectYoungGarbage();
    if (readField(fields, columns[index], index === 0, layout) && ++index === columns.length) {
      index = 0;
      records++;
      if (layout.flush && fields.ending === Mark.Separator) fields.skipLine();
    }
    if (fields.ending !== Mark.LineEnd) continue;
    lines++;
    if (index > 0 && layout.fill) completeRecord('');
    else if (index > 0 && !layout.multiLine)
      throw new RError(`line ${lines} did not have ${columns.length} elements`);
  }
  if (index > 0 && !layout.fill) warn('number of items read is not a multiple of the number of columns');
  if (index > 0) completeRecord('');
  return records;
}

/** Reads fields into one column, where only a wholly empty line counts as blank. */
export function readItems(fields: FieldReader, column: Column, layout: Layout): number {
  let lines = 0;
  let startsLine = true;
  while (
    column.length !== layout.maxRecords &&
    lines !== layout.maxLines &&
    fields.ending !== Mark.InputEnd
  ) {
    readField(fields, column, startsLine, layout);
    if (layout.flush && fields.ending === Mark.Separator) fields.skipLine();
    startsLine = fields.ending === Mark.LineEnd;
    if (startsLine) lines++;
  }
  return column.length;
}
