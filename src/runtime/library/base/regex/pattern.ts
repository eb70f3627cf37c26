// A compiled pattern, and the ways to search with it. Offsets are in UTF-16 units.
import { isAscii, unitsAt } from '../../../text';
import { Backtracker } from './backtracker';
import { forAsciiText } from './character-sets';
import type { Dialect, Engine, Match } from './engine';
import { literalOf, repeatsRivals } from './longest-match';
import { WORD_ASSERTIONS } from './posix-parser';
import { RegExpEngine } from './reg-exp-engine';
import { Risk } from './risk';
import { canMatchEmpty, groupNumber, type Node, nodesOf, type Tree } from './tree';

export type { Span } from './engine';

/** RegExps that `String`'s own methods can use, since they find R's matches, none of which is empty. */
export interface Shortcuts {
  readonly global: RegExp;
  readonly once: RegExp;
  /** For `split`, if the pattern captures nothing and does not look around. */
  readonly separator: RegExp | null;
  /** JavaScript's number for each group. */
  readonly groups: readonly number[];
}

/**
 * V8 takes up to a millisecond to compile Unicode's classes, and some loops make a pattern for each pass. So a
 * pattern starts with RegExps for ASCII, until checking its texts for that has cost about as much.
 */
const ASCII_CREDIT = 2 ** 19;

function isWordAssertion(node: Node): boolean {
  return node.kind === 'assertion' && Object.values(WORD_ASSERTIONS).includes(node.source);
}

function onlyConsumes(node: Node): boolean {
  if (node.kind === 'group') return node.opener === '?:';
  return ['character', 'class', 'sequence', 'alternation', 'repeat'].includes(node.kind);
}

function shortcutsOf(
  { unaided, translation: { flags, groups } }: RegExpEngine,
  root: Node,
): Shortcuts | null {
  if (unaided === null || canMatchEmpty(root)) return null;
  const separator = nodesOf(root).every(onlyConsumes) ? unaided : null;
  return { global: unaided, once: RegExp(unaided.source, flags), separator, groups };
}

/** Searches with JavaScript's RegExps, but for the texts on which they might backtrack for too long. */
export class Pattern {
  readonly groupNames: readonly string[];
  /** The one text that the pattern matches, if it is that simple. */
  readonly literal: string | null;

  /** Null for a pattern that JavaScript cannot express. */
  private regExps: RegExpEngine | null = null;
  private shortcuts: Shortcuts | null = null;
  /** How many more characters the RegExps for ASCII may search, or null if they are good for any text. */
  private asciiCredit: number | null = null;
  private readonly takesLongest: boolean;
  private readonly risk: Risk;
  private backtracker: Backtracker | null = null;
  /** TRE resumes on the rest of the text, so its word boundaries do not see what came before. */
  private readonly forgetsContext: boolean;

  constructor(
    private readonly tree: Tree,
    private readonly dialect: Dialect,
  ) {
    const { root } = tree;
    const nodes = nodesOf(root);
    for (const node of nodes) if ('group' in node) groupNumber(tree, node.group);
    this.groupNames = tree.groupNames;
    const ignoresCase = nodes.some((node) => node.kind === 'character' && node.ignoresCase);
    this.literal = ignoresCase ? null : literalOf(root);
    const isRecursive = nodes.some((node) => node.kind === 'subroutine');
    this.takesLongest = dialect === 'posix' && this.literal === null;
    this.risk = new Risk(root);
    this.forgetsContext = dialect === 'posix' && nodes.some(isWordAssertion);
    const isBeyondRegExps = isRecursive || (this.takesLongest && repeatsRivals(root));
    if (!isBeyondRegExps) this.compile(true);
  }

  /** How many searches have found nothing because they reached PCRE's limit. */
  get abandonedSearches(): number {
    return this.backtracker?.abandonedSearches ?? 0;
  }

  suitsRegExps(text: string): boolean {
    return this.risk.isLowFor(text);
  }

  /** Null if there are none that suit `text`. */
  shortcutsFor(text: string): Shortcuts | null {
    this.prepareFor(text);
    return this.shortcuts !== null && this.suitsRegExps(text) ? this.shortcuts : null;
  }

  /** What searches `text`, or any part of it. */
  engineFor(text: string): Engine {
    this.prepareFor(text);
    if (this.regExps !== null && this.suitsRegExps(text)) return this.regExps;
    return (this.backtracker ??= new Backtracker(this.tree, this.dialect));
  }

  test(text: string): boolean {
    return this.literal === null ? this.engineFor(text).test(text) : text.includes(this.literal);
  }

  /** The first match at or after `offset`. */
  find(text: string, offset: number, withSpans = false): Match | null {
    const engine = this.engineFor(text);
    if (this.forgetsContext) return engine.find(text.slice(offset), 0, offset, withSpans);
    return engine.find(text, offset, 0, withSpans);
  }

  /** The matches that `gregexpr()` reports: no search begins at the end of the text. */
  findAll(text: string, withSpans = false): Match[] {
    const matches: Match[] = [];
    for (let offset = 0; offset < text.length;) {
      const match = this.find(text, offset, withSpans);
      if (match === null) break;
      matches.push(match);
      offset = match.end > match.start ? match.end : match.end + unitsAt(text, match.end);
    }
    return matches;
  }

  private compile(isForAscii: boolean): void {
    const regExps = (this.regExps = new RegExpEngine(this.tree, this.takesLongest, isForAscii));
    const { source } = regExps.translation;
    this.shortcuts = this.forgetsContext ? null : shortcutsOf(regExps, this.tree.root);
    this.asciiCredit = isForAscii && forAsciiText(source) !== source ? ASCII_CREDIT : null;
  }

  private prepareFor(text: string): void {
    if (this.asciiCredit === null) return;
    this.asciiCredit -= text.length;
    if (this.asciiCredit < 0 || !isAscii(text)) this.compile(false);
  }
}
