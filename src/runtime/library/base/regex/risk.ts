// How much a backtracking search might have to try. It depends only on the pattern and the text, so a replay
// picks the same engine.
import { literalOf } from './longest-match';
import { END, openingsIn, type Samples } from './openings';
import { atomSource } from './translate';
import {
  canMatchEmpty,
  childrenOf,
  ignoresCase,
  isAtom,
  type Node,
  nodesOf,
  type Repeat,
  startsAnchored,
} from './tree';

/** The steps that a RegExp may take at worst: about a tenth of a second. */
const BUDGET = 5e7;
/** A repeat that may stop in more places than this counts as endless. */
const FEW_STOPS = 16;

/** What comes after a part of the pattern. */
interface Sequel {
  readonly opening: Samples;
  /** If not, nothing ever backtracks into the part. */
  readonly canFail: boolean;
}

/** A part can match in about `factor * length ** degree` ways that the next character does not tell apart. */
interface Ways {
  readonly factor: number;
  readonly degree: number;
}

const ONE_WAY: Ways = { factor: 1, degree: 0 };
const COUNTLESS: Ways = { factor: Infinity, degree: 0 };

const both = (a: Ways, b: Ways): Ways => ({ factor: a.factor * b.factor, degree: a.degree + b.degree });

function canFail(node: Node): boolean {
  if (node.kind === 'repeat') return node.min > 0 && canFail(node.body);
  if (node.kind === 'sequence') return node.items.some(canFail);
  return node.kind === 'capture' ? canFail(node.body) : true;
}

/** How many of the words can match at one place. */
function nestedWords(words: readonly string[]): number {
  let [chain, most]: [string[], number] = [[], 1];
  for (const word of words.map((each) => each.toLowerCase()).sort()) {
    chain = [...chain.filter((prefix) => word.startsWith(prefix)), word];
    most = Math.max(most, chain.length);
  }
  return most;
}

class Estimate {
  /** The endless repeats whose work may be thrown away. */
  readonly loops: Repeat[] = [];
  /** Whether one of them has only one place to stop, which costs its length but multiplies nothing. */
  hasPlainLoop = false;

  constructor(private readonly openingOf: (node: Node) => Samples) {}

  ways(node: Node, sequel: Sequel): Ways {
    switch (node.kind) {
      case 'sequence':
        return this.sequence(node.items, sequel);
      case 'alternation':
        return this.alternation(node.branches, sequel);
      case 'repeat':
        return this.repeat(node, sequel);
      case 'capture':
        return this.ways(node.body, sequel);
      case 'group':
        return this.ways(node.body, node.opener === '?:' ? sequel : { opening: END, canFail: true });
      default:
        return ONE_WAY;
    }
  }

  private opening(node: Node, sequel: Sequel): Samples {
    return this.openingOf(node) | (canMatchEmpty(node) ? sequel.opening : 0n);
  }

  private sequence(items: readonly Node[], last: Sequel): Ways {
    let [ways, sequel] = [ONE_WAY, last];
    for (const item of items.toReversed()) {
      ways = both(ways, this.ways(item, sequel));
      sequel = { opening: this.opening(item, sequel), canFail: sequel.canFail || canFail(item) };
    }
    return ways;
  }

  private alternation(branches: readonly Node[], sequel: Sequel): Ways {
    const words = branches.map(literalOf);
    if (words.every((word) => word !== null)) return { factor: nestedWords(words), degree: 0 };
    let [claimed, factor, degree] = [0n, 0, 0];
    for (const branch of branches) {
      const [ways, opening] = [this.ways(branch, sequel), this.opening(branch, sequel)];
      factor = (claimed & opening) === 0n ? Math.max(factor, ways.factor) : factor + ways.factor;
      degree = Math.max(degree, ways.degree);
      claimed |= opening;
    }
    return { factor, degree };
  }

  private repeat(node: Repeat, sequel: Sequel): Ways {
    const { body, min, max } = node;
    if (!sequel.canFail && min <= 1) return this.ways(body, sequel);
    const again = max > 1 ? this.openingOf(body) : 0n;
    const each = this.ways(body, { opening: sequel.opening | again, canFail: true });
    const hasChoice = (this.opening(body, sequel) & sequel.opening) !== 0n;
    if (max > FEW_STOPS && (each.factor > 1 || each.degree > 0)) return COUNTLESS;
    if (max - min <= FEW_STOPS) {
      return { factor: each.factor ** max * (hasChoice ? max - min + 1 : 1), degree: each.degree * max };
    }
    this.loops.push(node);
    this.hasPlainLoop ||= !hasChoice;
    return { factor: 1, degree: Number(hasChoice) };
  }
}

/** The greatest length for which `factor * choose(length, degree)` is within the budget. */
function affordableLength({ factor, degree }: Ways): number {
  if (factor > BUDGET) return -1;
  if (degree <= 1 && factor <= FEW_STOPS ** 2) return Infinity;
  let logVolume = Math.log(BUDGET / factor);
  for (let k = 2; k <= degree; k++) logVolume += Math.log(k);
  return Math.floor(Math.exp(logVolume / degree) - degree / 2);
}

/** A sticky RegExp for `length` characters that `loop` could all consume. */
function runOf(loop: Repeat, length: number): RegExp {
  const sources = nodesOf(loop).flatMap((node) => {
    if (node.kind === 'backreference') return '[^]';
    return isAtom(node) ? atomSource(node) : [];
  });
  // The lookahead keeps this RegExp itself from backtracking.
  return RegExp(`(?:(?=${sources.join('|')})[^]){${length}}`, nodesOf(loop).some(ignoresCase) ? 'iuy' : 'uy');
}

/** What a text must not have, if JavaScript is to search it. */
class Hazard {
  /** The longest run that any loop may consume, or -1 if even a short text is a risk. */
  private readonly longestRun: number;
  private readonly loops: readonly Repeat[];
  private runs: readonly RegExp[] | null = null;
  /** A global search asks about one long text for each match. */
  private last = { text: '', hasLongRun: false };

  constructor(root: Node) {
    const nodes = nodesOf(root);
    const estimate = new Estimate(openingsIn(nodes));
    const { factor, degree } = estimate.ways(root, { opening: END, canFail: false });
    // With a back reference no engine can carry what it learnt from one starting place to the next.
    const startsCount = !startsAnchored(root) && !nodes.some((node) => node.kind === 'backreference');
    const total = degree + Number(estimate.hasPlainLoop) + Number(startsCount);
    this.longestRun = affordableLength({ factor, degree: total });
    this.loops = estimate.loops;
  }

  isIn(text: string): boolean {
    if (text.length <= this.longestRun) return false;
    if (this.longestRun < 2) return true;
    if (text !== this.last.text) this.last = { text, hasLongRun: this.hasLongRun(text) };
    return this.last.hasLongRun;
  }

  /** Any run that is too long covers one of the stretches of half its length that tile the text. */
  private hasLongRun(text: string): boolean {
    const stretch = this.longestRun >> 1;
    this.runs ??= this.loops.map((loop) => runOf(loop, stretch));
    return this.runs.some((run) => {
      for (let offset = 0; offset < text.length; offset += stretch) {
        run.lastIndex = offset;
        if (run.test(text)) return true;
      }
      return false;
    });
  }
}

/** The ways that a part could match if no character ever settled a choice. */
function mostWays(node: Node): Ways {
  const inside = childrenOf(node).map(mostWays).reduce(both, ONE_WAY);
  if (node.kind === 'alternation') return both(inside, { factor: node.branches.length, degree: 0 });
  if (node.kind !== 'repeat') return inside;
  if (node.max <= 1) return both(inside, { factor: 2, degree: 0 });
  return inside.factor > 1 || inside.degree > 0 ? COUNTLESS : { factor: 1, degree: 1 };
}

export class Risk {
  /** Up to this length the shape of the pattern settles it, which spares most patterns a closer look. */
  private readonly harmlessLength: number;
  private hazard: Hazard | null = null;

  constructor(private readonly root: Node) {
    this.harmlessLength = affordableLength(both(mostWays(root), { factor: 1, degree: 1 }));
  }

  isLowFor(text: string): boolean {
    return text.length <= this.harmlessLength || !(this.hazard ??= new Hazard(this.root)).isIn(text);
  }
}
