// Runs a pattern with a backtracking search of our own, which remembers its failures and counts its steps.
// So it answers in linear time where TRE does, and gives up where PCRE does. No library does both.
import { unitsAt } from '../../../text';
import { RError } from '../../../values';
import { Attempt, LimitReached, type Matcher } from './attempt';
import type { Dialect, Engine, Match, Span } from './engine';
import { endMark, MARKERS, MatcherBuilder, startMark } from './matchers';
import { isLazy, nodesOf, requiredCharacter, startsAnchored, type Tree } from './tree';

/** PCRE's default, for the search from each starting place. */
const MATCH_LIMIT = 10_000_000;

interface Success {
  readonly end: number;
  readonly marks: Attempt['marks'];
}

export class Backtracker implements Engine {
  abandonedSearches = 0;
  private readonly attempt: Attempt;
  private readonly matcher: Matcher;
  private readonly isAnchored: boolean;
  private readonly required: string;
  private best: Success | null = null;

  constructor(
    private readonly tree: Tree,
    private readonly dialect: Dialect,
  ) {
    const nodes = nodesOf(tree.root);
    // What follows a back reference or a call depends on more than the offset.
    const remembers = !nodes.some((node) => node.kind === 'backreference' || node.kind === 'subroutine');
    const takesLongest = dialect === 'posix' && remembers && !nodes.some(isLazy);
    const attempt = new Attempt(dialect === 'perl' || !remembers ? MATCH_LIMIT : Infinity);
    const accept: Matcher = (end) => {
      if (this.best === null || end > this.best.end) this.best = { end, marks: attempt.marks.slice() };
      return !takesLongest || end === attempt.text.length;
    };
    this.attempt = attempt;
    this.matcher = new MatcherBuilder(tree, attempt, dialect === 'posix').build(tree.root, accept, remembers);
    this.isAnchored = startsAnchored(tree.root);
    this.required = requiredCharacter(tree.root) ?? '';
  }

  test(text: string): boolean {
    return this.find(text, 0, 0) !== null;
  }

  find(text: string, offset: number, shift: number): Match | null {
    if (!text.includes(this.required, offset)) return null;
    try {
      return this.search(text, offset, shift);
    } catch (error) {
      if (!(error instanceof LimitReached)) throw error;
      if (this.dialect !== 'perl')
        throw new RError('a regular expression that backtracks this much is not supported by rscope');
      this.abandonedSearches++;
      return null;
    }
  }

  private search(text: string, offset: number, shift: number): Match | null {
    const lastStart = this.isAnchored ? 0 : text.length;
    this.attempt.begin(text, offset, shift > 0);
    for (let start = offset; start <= lastStart;) {
      const found = this.tryAt(start);
      if (found !== null) {
        if (found.marks[MARKERS.skip] === undefined) return this.match(text, start, found, shift);
        this.attempt.marks = [];
      }
      start = found !== null && found.end > start ? found.end : start + unitsAt(text, start);
    }
    return null;
  }

  private tryAt(start: number): Success | null {
    this.best = null;
    this.attempt.steps = 0;
    this.matcher(start);
    return this.best;
  }

  private match(text: string, from: number, { end, marks }: Success, shift: number): Match {
    const start = marks[MARKERS.keep] ?? from;
    const within = (group: number): Span | undefined => {
      if (group === 0) return [start, end];
      const last = group > this.tree.groupNames.length ? undefined : marks[endMark(group)];
      return last === undefined ? undefined : [marks[startMark(group)] ?? last, last];
    };
    return {
      start: start + shift,
      end: end + shift,
      group(number): string | undefined {
        const span = within(number);
        return span && text.slice(...span);
      },
      span(number): Span | undefined {
        const span = within(number);
        return span && [span[0] + shift, span[1] + shift];
      },
    };
  }
}
