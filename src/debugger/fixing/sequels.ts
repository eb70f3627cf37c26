// Going on with the top level of a file in its new text.
import type { Bookmark, Statement } from '../../runtime/eval/top-level/script';
import type { Position, Source } from '../../runtime/values';
import { statementsOf } from '../inspection/sources/statements';
import { alignStatements, codeKey, statementsAsWritten } from './code';

/**
 * Moves a bookmark to `source`. `at` is the statement that the program is stopped before, if any. Gives whether that is
 * the one which the bookmark has just passed, and something else is to run in its place.
 */
export function moveBookmark(bookmark: Bookmark, source: Source, at: Position | null): boolean {
  const before = statementsAsWritten(bookmark.source) ?? [];
  const after = statementsOf(source);
  const pairs = alignStatements(before, after);
  /** How many of the new statements stand for so many of the old. */
  const countFor = (count: number): number =>
    (pairs.slice(0, count).findLast((index) => index >= 0) ?? -1) + 1;

  const taken = before.filter(({ position }) => position.end <= bookmark.offset).length;
  const last = before.at(taken - 1);
  const isAboutToBegin =
    at?.source === bookmark.source && at.start === last?.position.start && at.end === last.position.end;
  const next = after.at(countFor(taken - 1));
  const isWithdrawn = isAboutToBegin && (next === undefined || codeKey(next.expr) !== codeKey(last.expr));
  const done = countFor(isWithdrawn ? taken - 1 : taken);
  bookmark.source = source;
  bookmark.offset = after[done - 1]?.position.end ?? 0;
  return isWithdrawn;
}

/** The statements that a bookmark has yet to pass. */
export function statementsAfter({ source, offset }: Readonly<Bookmark>): Statement[] {
  return statementsOf(source).filter(({ position }) => position.start >= offset);
}
