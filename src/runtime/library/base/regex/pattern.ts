// A compiled pattern, and the ways to search with it. Offsets are in UTF-16 units.
import { unitsAt } from '../../../text';
import { RError, unsupported } from '../../../values';
import { literalOf, longerVariants } from './longest-match';
import { WORD_ASSERTIONS } from './posix-parser';
import { translate, type Translation, type Variant } from './translate';
import { canMatchEmpty, type Node, nodesOf, type Tree } from './tree';

export type Span = readonly [start: number, end: number];

export class Match {
  constructor(
    readonly start: number,
    readonly end: number,
    private readonly found: RegExpExecArray,
    private readonly groups: readonly number[],
    /** Where the text that was searched begins in the whole. */
    private readonly shift: number,
  ) {}

  /** The text of a group, or undefined if it took no part. Group 0 is the whole match. */
  group(number: number): string | undefined {
    if (number === 0) return this.found.input.slice(this.start - this.shift, this.end - this.shift);
    return number < this.groups.length ? this.found[this.groups[number]] : undefined;
  }

  /** Known only if the search asked for spans. */
  span(number: number): Span | undefined {
    if (number === 0) return [this.start, this.end];
    const span = this.found.indices?.[this.groups[number]];
    return span && [span[0] + this.shift, span[1] + this.shift];
  }
}

function execAt(regExp: RegExp, text: string, offset: number): RegExpExecArray | null {
  regExp.lastIndex = offset;
  return regExp.exec(text);
}

/** The RegExps that together make one search. */
interface Search {
  readonly main: RegExp;
  /** Tried where `main` matched, for a longer match. */
  readonly longer: readonly RegExp[];
  /** Tried first, at the very offset, if the pattern has `\G`. */
  readonly resuming: RegExp | null;
}

function isWordAssertion(node: Node): boolean {
  return node.kind === 'assertion' && Object.values(WORD_ASSERTIONS).includes(node.source);
}

function onlyConsumes(node: Node): boolean {
  if (node.kind === 'group') return node.opener === '?:';
  return ['character', 'class', 'sequence', 'alternation', 'repeat'].includes(node.kind);
}

export class Pattern {
  readonly groupNames: readonly string[];
  /** The one text that the pattern matches, if it is that simple. */
  readonly literal: string | null;
  /** A global RegExp that needs no help to find R's matches, none of which is empty. */
  readonly direct: RegExp | null;
  /** The same, for the first match alone. */
  readonly directOnce: RegExp | null;
  /** The same, if `String.split` can use it: it captures nothing and does not look around. */
  readonly separator: RegExp | null;
  readonly translation: Translation;

  private readonly variants: readonly Variant[];
  private readonly searches: (Search | undefined)[] = [];
  private readonly hasMarkers: boolean;
  private readonly hasResume: boolean;
  /** TRE resumes on the rest of the text, so its word boundaries do not see what came before. */
  private readonly forgetsContext: boolean;

  constructor(
    private readonly tree: Tree,
    isPosix: boolean,
  ) {
    const nodes = nodesOf(tree.root);
    this.groupNames = tree.groupNames;
    this.translation = translate(tree);
    const { flags, markers } = this.translation;
    const ignoresCase = nodes.some((node) => node.kind === 'character' && node.ignoresCase);
    this.literal = ignoresCase ? null : literalOf(tree.root);
    this.variants = isPosix && this.literal === null ? longerVariants(tree.root, flags) : [];
    this.hasMarkers = Object.values(markers).some((groups) => groups.length > 0);
    this.hasResume = nodes.some((node) => node.kind === 'resume');
    this.forgetsContext = isPosix && nodes.some(isWordAssertion);
    const needsHelp = this.hasMarkers || this.hasResume || this.forgetsContext || this.variants.length > 0;
    const { main } = this.search(false, false);
    this.direct = needsHelp || canMatchEmpty(tree.root) ? null : main;
    this.directOnce = this.direct && RegExp(main.source, flags);
    this.separator = nodes.every(onlyConsumes) ? this.direct : null;
  }

  test(text: string): boolean {
    if (this.literal !== null) return text.includes(this.literal);
    if (this.hasMarkers || this.hasResume) return this.find(text, 0) !== null;
    const { main } = this.search(false, false);
    main.lastIndex = 0;
    return main.test(text);
  }

  /** The first match at or after `offset`. */
  find(text: string, offset: number, withSpans = false): Match | null {
    const shift = this.forgetsContext ? offset : 0;
    const subject = shift > 0 ? text.slice(shift) : text;
    const search = this.search(withSpans || this.hasMarkers, shift > 0);
    const { groups, markers } = this.translation;
    for (let from = offset - shift; from <= subject.length;) {
      const found = this.longest(search, subject, from);
      if (found === null) return null;
      const end = found.index + found[0].length;
      if (!this.hasMarkers) return new Match(found.index + shift, end + shift, found, groups, shift);
      const passed = (group: number): boolean => found[group] !== undefined;
      if (markers.tooDeep.some(passed)) throw unsupported('recursion this deep in a regular expression');
      if (!markers.skip.some(passed)) {
        const start = found.indices?.[markers.keep.findLast(passed) ?? 0]?.[0] ?? found.index;
        return new Match(start, end, found, groups, 0);
      }
      from = end > found.index ? end : end + unitsAt(subject, end);
    }
    return null;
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

  private longest({ main, longer, resuming }: Search, text: string, offset: number): RegExpExecArray | null {
    let best = (resuming && execAt(resuming, text, offset)) ?? execAt(main, text, offset);
    if (best === null) return null;
    for (const regExp of longer) {
      const other = execAt(regExp, text, best.index);
      if (other !== null && other[0].length > best[0].length) best = other;
    }
    return best;
  }

  private search(withSpans: boolean, isPastStart: boolean): Search {
    const slot = Number(withSpans) + 2 * Number(isPastStart);
    return (this.searches[slot] ??= this.compile(withSpans, isPastStart));
  }

  private compile(withSpans: boolean, isPastStart: boolean): Search {
    const regExp = (variant: Variant, mode: string): RegExp => {
      const { source, flags } = translate(this.tree, { ...variant, isPastStart });
      try {
        return RegExp(source, flags + mode + (withSpans ? 'd' : ''));
      } catch {
        throw new RError('regular expression is too large');
      }
    };
    return {
      main: regExp({ isPastResume: true }, 'g'),
      longer: this.variants.map((variant) => regExp(variant, 'y')),
      resuming: this.hasResume ? regExp({}, 'y') : null,
    };
  }
}
