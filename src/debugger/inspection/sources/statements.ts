import type { Statement } from '../../../runtime/eval/top-level/script';
import { parseEach } from '../../../runtime/syntax/parsing/parser';
import type { Source } from '../../../runtime/values';

const parsed = new WeakMap<Source, readonly Statement[]>();

/** All the top-level statements of a file, parsed once. Throws a `ParseError`. */
export function statementsOf(source: Source): readonly Statement[] {
  let statements = parsed.get(source);
  if (statements === undefined) parsed.set(source, (statements = [...parseEach(source)]));
  return statements;
}
