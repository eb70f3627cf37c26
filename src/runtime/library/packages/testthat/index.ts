import { builtin, type Definition } from '../../../eval/native';
import { integer, namedList, NULL, string } from '../../../values';

export const testthat: Definition[] = [
  // Where the statement that holds a call was written, for the report of a failure. Columns count from 0 there.
  builtin('.placeOf', 'call', (_c, call) => {
    const position = call.type === 'language' ? (call.position?.statement ?? null) : null;
    if (position === null || position.source.path === null || position.source.isLibrary) return NULL;
    const { line, column } = position.source.locate(position.start);
    return namedList({
      path: string(position.source.path),
      line: integer(line),
      column: integer(column - 1),
    });
  }),

  builtin('.noteFailure', 'condition', ({ r }, condition) => {
    r.now.observer?.testFailure?.(condition);
    return NULL;
  }),
];
