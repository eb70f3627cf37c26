import type { Definition } from '../../eval/native';
import { view } from './debugging/view';
import { commandHistory } from './io/history';
import { tableShape } from './io/table-shape';
import { typeConversion } from './io/type-convert';
import { archives } from './io/unzip';
import { rowWriting } from './io/write-rows';
import { objectSize } from './printing/object-size';
import { parseDataColumns } from './syntax/parse-data';
import { urls } from './text/urls';
import { combinations } from './vectors/combinations';
import { ends } from './vectors/ends';
import { hashTables } from './vectors/hash-tables';

export const utils: Definition[] = [
  ...view,
  ...commandHistory,
  ...tableShape,
  ...typeConversion,
  ...rowWriting,
  ...archives,
  ...objectSize,
  ...parseDataColumns,
  ...urls,
  ...combinations,
  ...ends,
  ...hashTables,
];
