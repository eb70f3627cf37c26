// Finding, in the new text of a file, what stands for a part that was sent from the old.
import type { Statement } from '../../runtime/eval/top-level/script';
import { encloses, type Call, Excerpt, isCallTo, Source } from '../../runtime/values';
import type { Span } from '../inspection/sources/hunks';
import { LineMap } from '../inspection/sources/line-map';
import { alignStatements, statementsAsWritten } from './code';

const overlaps = (a: Span, b: Span): boolean => a.start < b.end && b.start < a.end;

const partsOf = (call: Call): Statement[] =>
  call.args.flatMap((expr, i) => {
    const position = call.argPosition(i);
    return position === null ? [] : [{ expr, position }];
  });

/**
 * Lines that were changed together cannot be told apart as text, so the statements are compared. `lines` is what the
 * text alone suggests. A new statement there goes with the first old one after it. Null if the code is too unlike.
 */
function spanInBlock(
  before: readonly Statement[],
  after: readonly Statement[],
  sent: Span,
  lines: Span,
): Span | null {
  const pairs = alignStatements(before, after);
  const first = before.findIndex(({ position }) => overlaps(position, sent));
  const last = before.findLastIndex(({ position }) => overlaps(position, sent));
  if (first < 0) return null;
  if (!encloses(sent, before[first].position) || !encloses(sent, before[last].position))
    return first === last && pairs[first] >= 0
      ? spanInCall(before[first], after[pairs[first]], sent, lines)
      : null;

  const paired = (start: number, end?: number): number[] =>
    pairs.slice(start, end).filter((index) => index >= 0);
  const own = paired(first, last + 1);
  const previous = paired(0, first).at(-1) ?? -1;
  const next = paired(last + 1).at(0) ?? after.length;
  const isNextChanged = next < after.length && overlaps(after[next].position, lines);
  const limit = isNextChanged ? (own.at(-1) ?? previous) + 1 : next;
  const taken = after.filter(
    ({ position }, i) => own.includes(i) || (i > previous && i < limit && overlaps(position, lines)),
  );
  const start = taken.at(0)?.position.start ?? lines.start;
  return { start, end: taken.at(-1)?.position.end ?? start };
}

function spanInCall(old: Statement, now: Statement, sent: Span, lines: Span): Span | null {
  if (old.expr.type !== 'language' || now.expr.type !== 'language') return null;
  const [before, after] = [partsOf(old.expr), partsOf(now.expr)];
  if (isCallTo(old.expr, '{') && isCallTo(now.expr, '{')) return spanInBlock(before, after, sent, lines);
  const index = before.findIndex(({ position }) => overlaps(position, sent));
  return index < 0 || before.length !== after.length
    ? null
    : spanInCall(before[index], after[index], sent, lines);
}

export function counterpartOf(old: Source, text: string): Source {
  if (!(old instanceof Excerpt)) return new Source(text, old.path);
  const sent = { start: old.start, end: old.text.length };
  const map = LineMap.between(old.fileText, text);
  const lines = map.spanFor(sent);
  const whole = (fileText: string): readonly Statement[] =>
    statementsAsWritten(new Source(fileText, old.path)) ?? [];
  const hasChanged = map.shiftOf(sent) === null;
  const { start, end } = (hasChanged && spanInBlock(whole(old.fileText), whole(text), sent, lines)) || lines;
  return new Excerpt(text, old.path, start, Math.max(start, end));
}
