// Matchers for one character, and for a run of them, which needs no stack however long it is.
import { unitsAt } from '../../../text';
import type { Attempt, Failures, Matcher } from './attempt';
import { atomSource } from './translate';
import type { Atom, Repeat } from './tree';

/** The units that an atom consumes at an offset: 0 if it does not match there. */
export type Reader = (text: string, offset: number) => number;

export function readerOf(atom: Atom): Reader {
  const regExp = RegExp(atomSource(atom), atom.ignoresCase ? 'iuy' : 'uy');
  const read: Reader = (text, offset) => {
    regExp.lastIndex = offset;
    return regExp.test(text) ? unitsAt(text, offset) : 0;
  };
  const latin1 = new Int8Array(256).fill(-1);
  return (text, offset) => {
    if (offset >= text.length) return 0;
    const code = text.charCodeAt(offset);
    if (code >= latin1.length) return read(text, offset);
    return latin1[code] < 0 ? (latin1[code] = read(text, offset)) : latin1[code];
  };
}

export function previousOffset(text: string, offset: number): number {
  return offset - (offset >= 2 ? unitsAt(text, offset - 2) : 1);
}

export interface Run {
  readonly read: Reader;
  /** How many characters it may take beyond those that it must. */
  readonly room: number;
  /** Only an endless run has them: from any offset within it, it has the same choices left. */
  readonly failures: Failures | null;
  readonly next: Matcher;
}

function greedyRun(attempt: Attempt, { read, room, failures, next }: Run): Matcher {
  return (start) => {
    const { text, steps } = attempt;
    let end = start;
    for (let taken = 0; taken < room; taken++) {
      const units = read(text, end);
      if (units === 0 || failures?.recall(end + units)) break;
      end += units;
    }
    for (; end >= start; end = previousOffset(text, end)) {
      if (next(end)) return true;
      failures?.note(end, attempt.steps - steps);
    }
    return false;
  };
}

function lazyRun(attempt: Attempt, { read, room, failures, next }: Run): Matcher {
  return (start) => {
    const { text, steps } = attempt;
    let end = start;
    for (let taken = 0; !next(end); taken++) {
      const units = taken < room ? read(text, end) : 0;
      if (units === 0 || failures?.recall(end + units)) {
        for (; end >= start; end--) failures?.note(end, end === start ? attempt.steps - steps : 0);
        return false;
      }
      end += units;
    }
    return true;
  };
}

export function runMatcher(attempt: Attempt, { min, isLazy }: Repeat, run: Run): Matcher {
  const rest = isLazy ? lazyRun(attempt, run) : greedyRun(attempt, run);
  return (start) => {
    let offset = start;
    for (let taken = 0; taken < min; taken++) {
      const units = run.read(attempt.text, offset);
      if (units === 0) return false;
      offset += units;
    }
    attempt.spend(1);
    return !run.failures?.recall(offset) && rest(offset);
  };
}
