// What a grouped verb does for each group, which is too often to do it in R.
import { builtin, type Definition } from '../../../eval/native';
import { type IntegerVector, type List, list, namesOf, NULL, strings, type Vector } from '../../../values';
import { integerArgument, stringArgument } from '../../support/arguments';

/** The elements at one-based `rows`, with all the attributes of the whole. */
function sliceOf(column: Vector, rows: IntegerVector): Vector {
  const indices = rows.data.map((row) => row - 1);
  const slice = column.gather(indices).withAttributes(column.attributes);
  const names = namesOf(column);
  return names === null ? slice : slice.withAttr('names', strings(names).gather(indices));
}

export const dplyr: Definition[] = [
  builtin('.chopVector', 'column, rows', (_c, column, rows) =>
    list((rows as List).data.map((group) => sliceOf(column as Vector, group as IntegerVector))),
  ),

  builtin('.chunksAt', 'chunks, group', (_c, chunks, group) => {
    const index = integerArgument(group, 'group') - 1;
    const columns = (chunks as List).data.map((column) => (column as List).at(index));
    return list(columns, namesOf(chunks));
  }),

  // The value of a variable in the nearest calling frame that has it. Unlike a variable of the package,
  // this leaves nothing changed, so the debugger may evaluate verbs.
  builtin('.fromCallers', 'name', ({ r }, name) => {
    const variable = stringArgument(name, 'name');
    let { frame } = r.now;
    while (frame !== null && !frame.env.has(variable)) frame = frame.previous;
    return (frame && r.get(frame.env, variable)) ?? NULL;
  }),
];
