import { builtin, type Definition } from '../../../eval';
import { ParseError } from '../../../syntax/parse-error';
import { parseData } from '../../../syntax/surface/parse-data';
import { asStrings, integers, logicals, namedList, RError, Source, strings } from '../../../values';

export const syntax: Definition[] = [
  // The columns of `getParseData()` for these lines of code.
  builtin('.parseDataColumns', 'lines', (_c, lines) => {
    try {
      const rows = parseData(new Source(`${asStrings(lines).data.join('\n')}\n`));
      const numeric = ['line1', 'col1', 'line2', 'col2', 'id', 'parent'] as const;
      return namedList({
        ...Object.fromEntries(numeric.map((column) => [column, integers(rows.map((row) => row[column]))])),
        token: strings(rows.map(({ token }) => token)),
        terminal: logicals(rows.map(({ terminal }) => terminal)),
        text: strings(rows.map(({ text }) => text)),
      });
    } catch (error) {
      throw error instanceof ParseError ? new RError(error.parseMessage('<text>')) : error;
    }
  }),
];
