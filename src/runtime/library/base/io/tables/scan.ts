import { asLogicals, asStrings, numberOrNa } from '../../../../coercion';
import { builtin, type Definition, type Invocation } from '../../../../eval/native';
import { Call, isAtomic, list, namesOf, RError, type RValue, string, symbol } from '../../../../values';
import { flagArgument, stringArgument } from '../../../support/arguments';
import type { Connection } from '../connections/connection';
import { ConnectionTable, usingConnection, usingFile, whileOpen } from '../connections/table';
import { TextInput } from '../connections/text-connections';
import { Column, type ColumnSettings } from './column';
import { type Dialect, dialectOf, FieldReader } from './field-reader';
import { type Layout, readItems, readRecords } from './records';

function columnsFor(what: RValue, stripWhite: RValue, settings: ColumnSettings): Column[] {
  const templates = what.type === 'list' ? what.data : [what];
  if (templates.length === 0) throw new RError("empty 'what' specified");
  const strip = asLogicals(stripWhite).data;
  if (strip.length !== 1 && strip.length !== templates.length)
    throw new RError("invalid 'strip.white' length");
  return templates.map((template, i) => {
    if (!isAtomic(template) && (template.type !== 'NULL' || template === what))
      throw new RError("invalid 'what' specified");
    const column = new Column(template.type, strip[i % strip.length] === 1, settings);
    // Only read.table() makes such a template.
    if (template.attr('.guessesNumbers') !== undefined) column.guessNumbers();
    return column;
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
  const table = c.r.state.part(ConnectionTable);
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
    if (layout.maxRecords < 0 && layout.maxLines < 0) connection.expectAll();
    skipLines(connection, c.force('skip'));
    const fields = new FieldReader(connection.reader, dialect, c.warn);
    const read = isList
      ? readRecords(fields, columns, layout, c.warn)
      : readItems(fields, columns[0], layout);
    if (fields.sawNul) c.warn('embedded nul(s) found in input');
    return read;
  });
  if (!flagArgument(c.force('quiet'), 'quiet')) {
    c.r.writeError(`Read ${count} ${isList ? 'record' : 'item'}${count === 1 ? '' : 's'}\n`);
  }
  const values = columns.map((column) => column.value);
  return isList ? list(values, namesOf(what)) : values[0];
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
