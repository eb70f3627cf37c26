// Comparing two texts of a file as code, so that comments and layout do not count.
import type { Statement } from '../../runtime/eval/top-level/script';
import { deparseOneLine } from '../../runtime/syntax/deparse';
import { ParseError } from '../../runtime/syntax/parsing/parser';
import { ASSIGNMENTS } from '../../runtime/syntax/spelling/operators';
import { type Call, Excerpt, isCallTo, type RValue, Source } from '../../runtime/values';
import { hunksOf, lengthOf } from '../inspection/sources/hunks';
import { statementsOf } from '../inspection/sources/statements';

const texts = new WeakMap<RValue, string>();

/** The same for the same code. */
export function codeKey(code: RValue): string {
  let text = texts.get(code);
  if (text === undefined) texts.set(code, (text = deparseOneLine(code, { digits17: true })));
  return text;
}

/** The statements of a source, from a copy of it: parsing the one that runs would add stop points. Null if it has a syntax error. */
export function statementsAsWritten(source: Source): readonly Statement[] | null {
  const { fileText, path, start, text } = source;
  const copy =
    source instanceof Excerpt ? new Excerpt(fileText, path, start, text.length) : new Source(text, path);
  for (const offset of source.omitted) copy.omitted.add(offset);
  try {
    return statementsOf(copy);
  } catch (error) {
    if (error instanceof ParseError) return null;
    throw error;
  }
}

/** What `code` assigns to, if it is an assignment. */
export function targetOf(code: RValue): string | null {
  const isAssignment = code.type === 'language' && ASSIGNMENTS.has(code.name ?? '') && code.args.length === 2;
  return isAssignment ? codeKey(code.args[0]) : null;
}

/** The parts of `name <- function...`. */
export function definitionIn(code: RValue): { name: string; literal: Call } | null {
  if (code.type !== 'language' || targetOf(code) === null) return null;
  const [target, literal] = code.args;
  return target.type === 'symbol' && isCallTo(literal, 'function') ? { name: target.name, literal } : null;
}

/** The functions that the top level of a file defines in its new text and did not in its old. */
export function addedFunctions(old: Source, text: string): Set<string> {
  const namesIn = (statements: readonly Statement[]): string[] =>
    statements.flatMap(({ expr }) => definitionIn(expr)?.name ?? []);
  const [before, after] = [old.fileText, text].map((each) => statementsAsWritten(new Source(each, old.path)));
  if (before === null || after === null) return new Set();
  const known = new Set(namesIn(before));
  return new Set(namesIn(after).filter((name) => !known.has(name)));
}

/** What is likely to stay when a statement is edited. */
function headOf(code: RValue): string {
  return targetOf(code) ?? (code.type === 'language' ? `${codeKey(code.fn)}()` : '');
}

function pairUp(
  before: readonly RValue[],
  after: readonly RValue[],
  keys: readonly ((code: RValue) => string)[],
): number[] {
  const [keyOf, ...looser] = keys;
  if (keyOf === undefined) return before.map((_, i) => (i < after.length ? i : -1));
  return hunksOf(before.map(keyOf), after.map(keyOf)).flatMap(({ before: old, after: now, isSame }) => {
    if (isSame) return Array.from({ length: lengthOf(old) }, (_, i) => now.start + i);
    const inner = pairUp(before.slice(old.start, old.end), after.slice(now.start, now.end), looser);
    return inner.map((i) => (i < 0 ? i : now.start + i));
  });
}

/** For each old statement, the index of the new one that it has become, or -1 if it is gone. */
export function alignStatements(before: readonly Statement[], after: readonly Statement[]): number[] {
  const codeOf = (statements: readonly Statement[]): RValue[] => statements.map(({ expr }) => expr);
  return pairUp(codeOf(before), codeOf(after), [codeKey, headOf]);
}
