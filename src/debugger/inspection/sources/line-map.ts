import { Source } from '../../../runtime/values';
import { hunksOf, lengthOf, type Span } from './hunks';

const MAPS_KEPT = 64;
/** A shorter line, such as a brace, says nothing of where it came from. */
const SHORTEST_MOVED_LINE = 4;

const recent: LineMap[] = [];

/** Where the lines of one text of a file are in another. Lines count from 0. */
export class LineMap {
  readonly from: Source;
  readonly to: Source;
  /** For each line, the same one in the other text, unless it has been changed. */
  private readonly same: (number | undefined)[] = [];
  /** For each line, those that stand in its place. */
  private readonly replacements: Span[] = [];
  /** For a line that was changed, its number among the lines changed with it. */
  private readonly ranks: number[] = [];

  private constructor(from: string, to: string) {
    [this.from, this.to] = [new Source(from), new Source(to)];
    const [old, now] = [from.split('\n'), to.split('\n')];
    const added = new Map<string, number[]>();
    for (const { before, after, isSame } of hunksOf(old, now)) {
      const isLineForLine = lengthOf(before) === lengthOf(after);
      for (let i = 0; i < lengthOf(before); i++) {
        const line = after.start + i;
        this.same.push(isSame ? line : undefined);
        this.replacements.push(isLineForLine ? { start: line, end: line + 1 } : after);
        this.ranks.push(isLineForLine ? 0 : i);
      }
      for (let line = after.start; line < after.end && !isSame; line++)
        added.set(now[line], [...(added.get(now[line]) ?? []), line]);
    }
    old.forEach((text, line) => {
      if (text.trim().length >= SHORTEST_MOVED_LINE) this.same[line] ??= added.get(text)?.shift();
    });
  }

  static between(from: string, to: string): LineMap {
    const known = recent.find((map) => map.from.text === from && map.to.text === to);
    if (known !== undefined) return known;
    if (recent.unshift(new LineMap(from, to)) > MAPS_KEPT) recent.pop();
    return recent[0];
  }

  /** The lines that stand in the place of one. There are none if it was deleted. */
  linesFor(line: number): Span {
    const same = this.same[line];
    const last = this.to.lineStarts.length;
    if (same !== undefined) return { start: same, end: same + 1 };
    return this.replacements[line] ?? { start: last, end: last };
  }

  /** The one line that is most like this one, or else that which follows where it was. */
  nearestTo(line: number): number {
    const { start, end } = this.linesFor(line);
    return Math.max(start, Math.min(start + (this.ranks[line] ?? 0), end - 1));
  }

  /** How far a stretch of the text has moved, or null if any of its lines has changed. */
  shiftOf({ start, end }: Span): number | null {
    const first = this.lineAt(start);
    const moved = this.same[first];
    if (moved === undefined) return null;
    const shift = this.to.lineStarts[moved] - this.from.lineStarts[first];
    return this.to.text.startsWith(this.from.text.slice(start, end), start + shift) ? shift : null;
  }

  /** What stands in the place of a stretch of the text, with the whole of each line that has changed. */
  spanFor(span: Span): Span {
    const { lineStarts, text } = this.to;
    const edge = (offset: number, side: keyof Span): number => {
      const inside = side === 'start' ? offset : Math.max(span.start, offset - 1);
      const shift = this.shiftOf({ start: inside, end: inside });
      return shift === null
        ? (lineStarts[this.linesFor(this.lineAt(inside))[side]] ?? text.length)
        : offset + shift;
    };
    return { start: edge(span.start, 'start'), end: edge(span.end, 'end') };
  }

  lineAt(offset: number): number {
    return this.from.locate(offset).line - 1;
  }
}
