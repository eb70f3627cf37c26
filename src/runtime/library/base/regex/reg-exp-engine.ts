// Runs a pattern as JavaScript's own RegExps: fast, but with no bound on their backtracking.
import { unitsAt } from '../../../text';
import { RError } from '../../../values';
import { forAsciiText } from './character-sets';
import type { Engine, Match, Span } from './engine';
import { longerVariants } from './longest-match';
import { translate, type Translation, type Variant } from './translate';
import { nodesOf, type Tree } from './tree';

class RegExpMatch implements Match {
  constructor(
    readonly start: number,
    readonly end: number,
    private readonly found: RegExpExecArray,
    private readonly groups: readonly number[],
    /** Where the text that was searched begins in the whole. */
    private readonly shift: number,
  ) {}

  group(number: number): string | undefined {
    if (number === 0) return this.found.input.slice(this.start - this.shift, this.end - this.shift);
    return number < this.groups.length ? this.found[this.groups[number]] : undefined;
  }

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

export class RegExpEngine implements Engine {
  readonly translation: Translation;
  /** The global RegExp that finds the matches, if one does with no help. */
  readonly unaided: RegExp | null;

  private readonly variants: readonly Variant[];
  private readonly searches: (Search | undefined)[] = [];
  private readonly hasMarkers: boolean;
  private readonly hasResume: boolean;

  constructor(
    private readonly tree: Tree,
    takesLongest: boolean,
    /** Whether it will be given only ASCII. */
    private readonly isForAscii = false,
  ) {
    this.translation = translate(tree);
    const { markers } = this.translation;
    this.variants = takesLongest ? longerVariants(tree.root) : [];
    this.hasMarkers = Object.values(markers).some((groups) => groups.length > 0);
    this.hasResume = nodesOf(tree.root).some((node) => node.kind === 'resume');
    const { main } = this.search(false, false);
    this.unaided = this.hasMarkers || this.hasResume || this.variants.length > 0 ? null : main;
  }

  test(text: string): boolean {
    if (this.hasMarkers || this.hasResume) return this.find(text, 0, 0, false) !== null;
    const { main } = this.search(false, false);
    main.lastIndex = 0;
    return main.test(text);
  }

  find(text: string, offset: number, shift: number, withSpans: boolean): Match | null {
    const search = this.search(withSpans || this.hasMarkers, shift > 0);
    const { groups, markers } = this.translation;
    for (let from = offset; from <= text.length;) {
      const found = this.longest(search, text, from);
      if (found === null) return null;
      const end = found.index + found[0].length;
      if (!this.hasMarkers) return new RegExpMatch(found.index + shift, end + shift, found, groups, shift);
      const passed = (group: number): boolean => found[group] !== undefined;
      if (!markers.skip.some(passed)) {
        const start = found.indices?.[markers.keep.findLast(passed) ?? 0]?.[0] ?? found.index;
        return new RegExpMatch(start, end, found, groups, 0);
      }
      from = end > found.index ? end : end + unitsAt(text, end);
    }
    return null;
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
        return RegExp(this.isForAscii ? forAsciiText(source) : source, flags + mode + (withSpans ? 'd' : ''));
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
