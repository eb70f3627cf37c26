import { builtin, type Definition, type Invocation } from '../../../../eval';
import {
  asLogicals,
  asStrings,
  Call,
  isAtomic,
  list,
  namesOf,
  RError,
  type RValue,
  string,
  symbol,
} from '../../../../values';
import { flagArgument, numberOrNa, stringArgument } from '../../../arguments';
import type { Connection } from '../connections/connection';
import { ConnectionTable, usingConnection, usingFile, whileOpen } from '../connections/table';
import { TextInput } from '../connections/text-connections';
import { Column, type ColumnSettings } from './column';
import { type Dialect, dialectOf, FieldReader, Mark } from './field-reader';

interface Layout {
  readonly maxRecords: number;
  readonly maxLines: number;
  readonly flush: boolean;
  readonly fill: boolean;
  readonly skipsBlankLines: boolean;
  readonly multiLine: boolean;
}

/** Reads fields into the columns in turn, and gives the number of records. */
function readRecords(c: Invocation, fields: FieldReader, columns: readonly Column[], layout: Layout): number {
  let records = 0;
  let lines = 0;
  let index = 0;
  const completeRecord = (text: string): void => {
    for (; index < columns.length; index++) columns[index].add(text);
    index = 0;
    records++;
  };
  while (records !== layout.maxRecords && lines !== layout.maxLines && fields.ending !== Mark.InputEnd) {
    const text = columns[index].read(fields);
    const ending = fields.ending as Mark;
    const isBlankLine =
      index === 0 &&
      text === '' &&
      (ending === Mark.InputEnd || (ending === Mark.LineEnd && layout.skipsBlankLines));
    if (!isBlankLine) {
      columns[index++].add(text);
      if (index === columns.length) {
        index = 0;
        records++;
        if (layout.flush && ending === Mark.Separator) fields.skipLine();
      }
    }
    if (fields.ending !== Mark.LineEnd) continue;
    lines++;
    if (index > 0 && layout.fill) completeRecord('');
    else if (index > 0 && !layout.multiLine)
      throw new RError(`line ${lines} did not have ${columns.length} elements`);
  }
  if (index > 0 && !layout.fill) c.warn('number of items read is not a multiple of the number of columns');
  if (index > 0) completeRecord('');
  return records;
}

/** Reads fields into one column, where only a wholly empty line counts as blank. */
function readItems(fields: FieldReader, column: Column, layout: Layout): number {
  let lines = 0;
  let startsLine = true;
  while (
    column.length !== layout.maxRecords &&
    lines !== layout.maxLines &&
    fields.ending !== Mark.InputEnd
  ) {
    const text = column.read(fields);
    const ending = fields.ending as Mark;
    const isBlankLine =
      startsLine &&
      text === '' &&
      (ending === Mark.InputEnd || (ending === Mark.LineEnd && layout.skipsBlankLines));
    if (!isBlankLine) column.add(text);
    if (layout.flush && ending === Mark.Separator) fields.skipLine();
    startsLine = fields.ending === Mark.LineEnd;
    if (startsLine) lines++;
  }
  return column.length;
}

function columnsFor(what: RValue, stripWhite: RValue, settings: ColumnSettings): Column[] {
  const templates = what.type === 'list' ? what.data : [what];
  if (templates.length === 0) throw new RError("empty 'what' specified");
  const strip = asLogicals(stripWhite).data;
  if (strip.length !== 1 && strip.length !== templates.length)
    throw new RError("invalid 'strip.white' length");
  return templates.map((template, i) => {
    if (!isAtomic(template) && (template.type !== 'NULL' || template === what))
      throw new RError("invalid 'what' specified");
    return new Column(template.type, strip[i % strip.length] === 1, settings);
  });
}

/** The positive limit that an argument sets, or -1. */
function limitOf(value: RValue): number {
  const limit = Math.trunc(numberOrNa(value));
  return limit > 0 ? limit : -1;
}

export function skipLines(connection: Connection, count: RValue): void {
  for (let left = limitOf(count); left > 0 && connection.reader.readLine() !== null;) left--;
}

function withScanSource<T>(c: Invocation, action: (connection: Connection) => T): T {
  if (c.isMissing('file') && !c.isMissing('text')) {
    const text = c.force('text');
    if (text.type !== 'character') throw new RError("invalid 'text' argument");
    return action(new TextInput(c.r, 'text', text.data));
  }
  const file = c.force('file');
  const table = c.r.state(ConnectionTable);
  if (file.type !== 'character') return usingConnection(c, file, 'file', 'r', action);
  if (file.at(0) === '') return whileOpen(c, table.get(0), 'r', action);
  if (stringArgument(c.force('fileEncoding'), 'fileEncoding') === '')
    return usingConnection(c, file, 'file', 'r', action);
  const opening = new Call(
    symbol('file'),
    [symbol('file'), string('r'), symbol('fileEncoding')],
    ['', '', 'encoding'],
  );
  return usingFile(c, opening, action);
}

function layoutOf(c: Invocation, columnCount: number): Layout {
  const flag = (formal: string): boolean => flagArgument(c.force(formal), formal);
  const [nmax, n] = [limitOf(c.force('nmax')), limitOf(c.force('n'))];
  if (nmax > 0 && n > 0) throw new RError("either specify 'nmax' or 'n', but not both.");
  return {
    maxRecords: n > 0 ? Math.ceil(n / columnCount) : nmax,
    maxLines: limitOf(c.force('nlines')),
    flush: flag('flush'),
    fill: flag('fill'),
    skipsBlankLines: flag('blank.lines.skip'),
    multiLine: flag('multi.line'),
  };
}

/** With so many arguments, they are read by name. */
function scan(c: Invocation): RValue {
  const naStrings = c.force('na.strings');
  const dec = c.force('dec');
  if (dec.type !== 'character' || dec.at(0)?.length !== 1) throw new RError('invalid decimal separator');
  const what = c.force('what');
  const columns = columnsFor(what, c.force('strip.white'), {
    naStrings: asStrings(naStrings).data.map((text) => text ?? 'NA'),
    dec: stringArgument(dec, 'dec'),
    encoding: stringArgument(c.force('encoding'), 'encoding'),
  });
  const layout = layoutOf(c, columns.length);
  const dialect: Dialect = {
    ...dialectOf(c.force('sep'), c.force('quote'), c.force('comment.char')),
    allowEscapes: flagArgument(c.force('allowEscapes'), 'allowEscapes'),
    skipNul: flagArgument(c.force('skipNul'), 'skipNul'),
  };
  const isList = what.type === 'list';
  const count = withScanSource(c, (connection) => {
    skipLines(connection, c.force('skip'));
    const fields = new FieldReader(connection.reader, dialect, c.warn);
    const read = isList ? readRecords(c, fields, columns, layout) : readItems(fields, columns[0], layout);
    if (fields.sawNul) c.warn('embedded nul(s) found in input');
    return read;
  });
  if (!flagArgument(c.force('quiet'), 'quiet')) {
    c.r.writeError(`Read ${count} ${isList ? 'record' : 'item'}${count === 1 ? '' : 's'}\n`);
  }
  return isList
    ? list(
        columns.map((column) => column.value),
        namesOf(what),
      )
    : columns[0].value;
}

const SCAN_FORMALS = {
  file: '""',
  what: 'double()',
  nmax: '-1L',
  n: '-1L',
  sep: '""',
  quote: String.raw`if (identical(sep, "\n")) "" else "'\""`,
  dec: '"."',
  skip: '0L',
  nlines: '0L',
  'na.strings': '"NA"',
  flush: 'FALSE',
  fill: 'FALSE',
  'strip.white': 'FALSE',
  quiet: 'FALSE',
  'blank.lines.skip': 'TRUE',
  'multi.line': 'TRUE',
  'comment.char': '""',
  allowEscapes: 'FALSE',
  fileEncoding: '""',
  encoding: '"unknown"',
  text: '',
  skipNul: 'FALSE',
};

const SCAN_SIGNATURE = Object.entries(SCAN_FORMALS)
  .map(([formal, usual]) => (usual === '' ? formal : `${formal} = ${usual}`))
  .join(', ');

export const scanning: Definition[] = [
  builtin('scan', SCAN_SIGNATURE, scan, { lazy: Object.keys(SCAN_FORMALS) }),
];
