// From a syntax tree to closures, each of which matches its part and then calls the next.
import { unsupported } from '../../../values';
import { type Attempt, Failures, type GroupCall, type Matcher } from './attempt';
import { previousOffset, readerOf, runMatcher } from './character-runs';
import {
  greatestLength,
  type GroupKind,
  groupNumber,
  isAtom,
  type Node,
  nodesOf,
  type Repeat,
  type Tree,
} from './tree';

/** The marks of `\K` and `(*SKIP)`. After them each group has three: where it opened, and its last span. */
export const MARKERS = { keep: 0, skip: 1 };
export const startMark = (group: number): number => 3 * group;
export const endMark = (group: number): number => 3 * group + 1;
const openingMark = (group: number): number => 3 * group + 2;

/** Repeats and calls are written out only as far as a search reaches. */
function lazily(make: () => Matcher): Matcher {
  let matcher: Matcher | undefined;
  return (offset) => (matcher ??= make())(offset);
}

export class MatcherBuilder {
  private readonly calledGroups = new Map<number, Matcher>();
  private freeMark: number;

  constructor(
    private readonly tree: Tree,
    private readonly attempt: Attempt,
    private readonly isPosix: boolean,
  ) {
    this.freeMark = startMark(tree.groupNames.length + 1);
  }

  /** With `remembers`, no point of the pattern is tried twice at one offset, so the time is linear. */
  build(node: Node, next: Matcher, remembers: boolean): Matcher {
    const { attempt } = this;
    switch (node.kind) {
      case 'character':
      case 'class': {
        const read = readerOf(node);
        return (offset) => {
          const units = read(attempt.text, offset);
          return units > 0 && next(offset + units);
        };
      }
      case 'start':
        return (offset) => offset === 0 && !attempt.isPastStart && next(offset);
      case 'resume':
        return (offset) => offset === attempt.origin && next(offset);
      case 'assertion':
        return this.assertion(RegExp(node.source, 'uy'), next);
      case 'sequence':
        return node.items.reduceRight((rest, item) => this.build(item, rest, remembers), next);
      case 'alternation': {
        const joined = this.junction(next, remembers);
        const branches = node.branches.map((branch) => this.build(branch, joined, remembers));
        return (offset) => branches.some((branch) => branch(offset));
      }
      case 'repeat':
        return this.repeat(node, next, remembers);
      case 'capture':
        return this.capture(node.number, node.body, next, remembers);
      case 'group':
        return this.group(node.opener, node.body, next, remembers);
      case 'backreference':
        return this.backreference(groupNumber(this.tree, node.group), node.ignoresCase, next);
      case 'subroutine':
        return this.call(groupNumber(this.tree, node.group), next);
      default:
        return (offset) => attempt.marking(MARKERS[node.kind], offset, next, offset);
    }
  }

  private assertion(regExp: RegExp, next: Matcher): Matcher {
    return (offset) => {
      regExp.lastIndex = offset;
      return regExp.test(this.attempt.text) && next(offset);
    };
  }

  /** A point that a search can reach in several ways. */
  private junction(next: Matcher, remembers: boolean): Matcher {
    const { attempt } = this;
    const failures = remembers ? new Failures(attempt) : null;
    return (offset) => {
      if (failures?.recall(offset)) return false;
      const { steps } = attempt;
      attempt.spend(1);
      if (next(offset)) return true;
      failures?.note(offset, attempt.steps - steps);
      return false;
    };
  }

  private repeat(node: Repeat, next: Matcher, remembers: boolean): Matcher {
    const { body, min, max } = node;
    const isEndless = max === Infinity;
    if (!isAtom(body))
      return this.iterations(node, 0, isEndless ? next : this.junction(next, remembers), remembers);
    return runMatcher(this.attempt, node, {
      read: readerOf(body),
      room: max - min,
      failures: remembers && isEndless ? new Failures(this.attempt) : null,
      next: isEndless ? next : this.junction(next, remembers),
    });
  }

  /** What is left of a repeat after `count` iterations. */
  private iterations(node: Repeat, count: number, next: Matcher, remembers: boolean): Matcher {
    if (count === node.max) return next;
    const later = lazily(() => this.iterations(node, count + 1, next, remembers));
    if (count < node.min) return this.iteration(node.body, later, remembers);
    const { attempt, isPosix } = this;
    const began = this.freeMark++;
    const choose: Matcher = node.isLazy
      ? (offset): boolean => next(offset) || attempt.marking(began, offset, body, offset)
      : (offset): boolean => attempt.marking(began, offset, body, offset) || next(offset);
    const choice = this.junction(choose, remembers);
    const again = node.max === Infinity ? choice : later;
    // An empty iteration is the last for Perl, and is not allowed by POSIX.
    const finish: Matcher = (offset) =>
      offset > (attempt.marks[began] ?? 0) ? again(offset) : !isPosix && next(offset);
    const body = this.iteration(node.body, finish, remembers);
    return choice;
  }

  /** POSIX reports only the groups of the last iteration. */
  private iteration(body: Node, next: Matcher, remembers: boolean): Matcher {
    const groups = this.isPosix ? nodesOf(body).filter((node) => node.kind === 'capture') : [];
    return groups.reduce<Matcher>(
      (rest, { number }) =>
        (offset) =>
          this.attempt.marking(endMark(number), undefined, rest, offset),
      this.build(body, next, remembers),
    );
  }

  private capture(group: number, body: Node, next: Matcher, remembers: boolean): Matcher {
    const { attempt } = this;
    const markEnd: Matcher = (offset) => attempt.marking(endMark(group), offset, next, offset);
    const close: Matcher = (offset) =>
      attempt.marking(startMark(group), attempt.marks[openingMark(group)], markEnd, offset);
    const inside = this.build(body, close, remembers);
    return (offset) => attempt.marking(openingMark(group), offset, inside, offset);
  }

  private group(opener: GroupKind, body: Node, next: Matcher, remembers: boolean): Matcher {
    if (opener === '?:') return this.build(body, next, remembers);
    const { attempt } = this;
    let end = 0;
    const noteEnd: Matcher = (offset) => {
      end = offset;
      return true;
    };
    const inside = opener.startsWith('?<') ? this.endingHere(body) : this.build(body, noteEnd, remembers);
    const isWanted = !opener.endsWith('!');
    // Nothing backtracks into these groups, so the marks that they set are taken back here.
    return (offset) => {
      const marks = attempt.marks.slice();
      if (inside(offset) === isWanted && next(opener === 'atomic' ? end : offset)) return true;
      attempt.marks = marks;
      return false;
    };
  }

  private endingHere(body: Node): Matcher {
    const { attempt } = this;
    const [goal, longest] = [this.freeMark++, greatestLength(body)];
    const inside = this.build(body, (offset) => offset === attempt.marks[goal], false);
    return (offset) => {
      for (let start = offset, length = 0; start >= 0 && length <= longest; length++) {
        if (attempt.marking(goal, offset, inside, start)) return true;
        start = previousOffset(attempt.text, start);
      }
      return false;
    };
  }

  private backreference(group: number, ignoresCase: boolean, next: Matcher): Matcher {
    return (offset) => {
      const { text, marks } = this.attempt;
      if (marks[endMark(group)] === undefined) return false;
      const wanted = text.slice(marks[startMark(group)], marks[endMark(group)]);
      const found = text.slice(offset, offset + wanted.length);
      const isSame = found === wanted || (ignoresCase && found.toLowerCase() === wanted.toLowerCase());
      return isSame && next(offset + wanted.length);
    };
  }

  /** The groups that a call sets are put back when it returns. */
  private call(group: number, next: Matcher): Matcher {
    const { attempt } = this;
    const callee = lazily(() => this.calledGroup(group));
    return (offset) => {
      const caller = attempt.call;
      for (let outer = caller; outer?.offset === offset; outer = outer.caller) {
        if (outer.group === group) throw unsupported('a regular expression that calls itself without end');
      }
      const outerMarks = attempt.marks.slice();
      const resume: Matcher = (end) => {
        const { marks } = attempt;
        [attempt.marks, attempt.call] = [outerMarks.slice(), caller];
        if (next(end)) return true;
        [attempt.marks, attempt.call] = [marks, call];
        return false;
      };
      const call: GroupCall = { group, offset, caller, resume };
      attempt.spend(1);
      attempt.call = call;
      if (callee(offset)) return true;
      attempt.call = caller;
      return false;
    };
  }

  private calledGroup(group: number): Matcher {
    const { root } = this.tree;
    const body = nodesOf(root).find((node) => node.kind === 'capture' && node.number === group) ?? root;
    const back: Matcher = (offset) => this.attempt.call?.resume(offset) ?? false;
    const matcher = this.calledGroups.get(group) ?? this.build(body, back, false);
    this.calledGroups.set(group, matcher);
    return matcher;
  }
}
