import { builtin, type Definition } from '../../../eval/native';
import { ParseError } from '../../../syntax/parsing/parse-error';
import { parseData } from '../../../syntax/surface/parse-data';
import { integers, logicals, namedList, RError, Source, strings } from '../../../values';
import { stringArgument } from '../../support/arguments';

export const parseDataColumns: Definition[] = [
  // The columns of `getParseData()` for this code.
  builtin('.parseDataColumns', 'text', (_c, text) => {
    try {
      const rows = parseData(new Source(`${stringArgument(text, 'text')}\n`));
      const numeric = ['line1', 'col1', 'line2', 'col2', 'id', 'parent'] as const;
      return namedList({
        ...Object.fromEntries(numeric.map((column) => [column, integers(rows.map((row) => row[column]))])),
        token: strings(rows.map(({ token }) => token)),
        terminal: logicals(rows.map(({ terminal }) => terminal)),
        text: strings(rows.map((row) => row.text)),
      });
    } catch (error) {
      throw error instanceof ParseError ? new RError(error.parseMessage('<text>')) : error;
    }
  }),
];
