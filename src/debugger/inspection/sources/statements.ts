import { documentOf, isDocument } from '../../../documents/statements';
import type { Statement } from '../../../runtime/eval/top-level/script';
import { parseEach, ParseError } from '../../../runtime/syntax/parsing/parser';
import type { Source } from '../../../runtime/values';

const parsed = new WeakMap<Source, readonly Statement[]>();

function read(source: Source): readonly Statement[] {
  if (!isDocument(source)) return [...parseEach(source)];
  const { obstacle, statements } = documentOf(source);
  if (obstacle !== null) throw obstacle;
  return statements;
}

/** All the top-level statements of a file, or of a document's chunks, parsed once. Throws a `ParseError`. */
export function statementsOf(source: Source): readonly Statement[] {
  let statements = parsed.get(source);
  if (statements === undefined) parsed.set(source, (statements = read(source)));
  return statements;
}

/** Those that a package may come to evaluate, in the likeliest order. The package reports what is wrong with a file. */
export function statementsToExpect(source: Source): readonly Statement[] {
  if (isDocument(source)) return documentOf(source).expectedStatements;
  try {
    return statementsOf(source);
  } catch (error) {
    if (error instanceof ParseError) return [];
    throw error;
  }
}
