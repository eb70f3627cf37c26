// From a syntax tree to the source of a JavaScript RegExp.
import { unsupported } from '../../../values';
import { escapeCharacter } from './character-sets';
import {
  type Alternation,
  type CharacterClass,
  InvalidPattern,
  type Node,
  nodesOf,
  type Repeat,
  type Tree,
} from './tree';

export interface Translation {
  readonly source: string;
  readonly flags: string;
  /** JavaScript's number for each group of the pattern, from group 0. Hidden groups come in between. */
  readonly groups: readonly number[];
  /** Hidden empty groups that take part in a match which passed a marker. */
  readonly markers: Readonly<Record<Marker, readonly number[]>>;
}

export type Marker = 'keep' | 'skip' | 'tooDeep';

export interface Variant {
  /** Allows just one branch of one alternation. */
  readonly only?: { readonly alternation: Alternation; readonly branch: Node };
  /** Which anchors can never match, because the search starts later than where they would. */
  readonly isPastStart?: boolean;
  readonly isPastResume?: boolean;
}

const NEVER = '(?!)';

/** JavaScript has no recursion, so it is written out to a depth that this many calls allow. */
const MAX_CALLS = 200;
const MAX_CALL_DEPTH = 40;

let casedCharacters: string[] | null = null;

/** The other cases of the characters in `members`, for a pattern that ignores case only in part. */
function otherCases(members: string): string {
  casedCharacters ??= Array.from({ length: 0x2000 }, (_, code) => String.fromCharCode(code)).filter(
    (character) => character.toLowerCase() !== character.toUpperCase(),
  );
  const folded = RegExp(`[${members}]`, 'iu');
  return casedCharacters.filter((character) => folded.test(character)).join('');
}

/** `expandsCase` spells out both cases, where the `i` flag cannot be used. */
export function classSource({ sets, isNegated, ignoresCase }: CharacterClass, expandsCase: boolean): string {
  if (sets.length === 1 && sets[0].isNegated) return `[${isNegated ? '' : '^'}${sets[0].members}]`;
  let members = sets.map((set) => (set.isNegated ? '' : set.members)).join('');
  if (ignoresCase && expandsCase) members += otherCases(members);
  const complements = sets.filter((set) => set.isNegated).map((set) => `[^${set.members}]`);
  if (complements.length === 0) return `[${isNegated ? '^' : ''}${members}]`;
  const union = [`[${members}]`, ...complements].join('|');
  return `(?:(?${isNegated ? '!' : '='}${union})[^])`;
}

function quantifierSource({ min, max, isLazy }: Repeat): string {
  return `{${min},${max === Infinity ? '' : max}}${isLazy ? '?' : ''}`;
}

class Translator {
  private readonly nodes: readonly Node[];
  private readonly foldsCase: boolean;
  private readonly groups = [0];
  private readonly markers: Record<Marker, number[]> = { keep: [], skip: [], tooDeep: [] };
  private groupCount = 0;
  private callDepth = 0;
  private isBehind = false;

  constructor(
    private readonly tree: Tree,
    private readonly variant: Variant,
  ) {
    this.nodes = nodesOf(tree.root);
    const cased = this.nodes.filter((node) => 'ignoresCase' in node);
    this.foldsCase = cased.length > 0 && cased.every((node) => node.ignoresCase);
  }

  translate(): Translation {
    const source = this.source(this.tree.root);
    return { source, flags: this.foldsCase ? 'iu' : 'u', groups: this.groups, markers: this.markers };
  }

  private source(node: Node): string {
    switch (node.kind) {
      case 'character':
        return this.characterSource(node.character, node.ignoresCase);
      case 'class':
        return classSource(node, !this.foldsCase);
      case 'start':
        return this.variant.isPastStart ? NEVER : '^';
      case 'resume':
        return this.variant.isPastResume ? NEVER : '';
      case 'assertion':
        return node.source;
      case 'sequence':
        return node.items.map((item) => this.source(item)).join('');
      case 'alternation':
        return this.alternationSource(node);
      case 'repeat':
        return `(?:${this.source(node.body)})${quantifierSource(node)}`;
      case 'capture':
        if (this.callDepth > 0) return `(?:${this.source(node.body)})`;
        this.groups[node.number] = ++this.groupCount;
        return `(${this.source(node.body)})`;
      case 'group':
        return node.opener === 'atomic'
          ? this.atomicSource(node.body)
          : this.groupSource(node.opener, node.body);
      case 'backreference':
        return this.referenceSource(this.groupNumber(node.group));
      case 'subroutine':
        return this.callSource(this.groupNumber(node.group));
      default:
        return this.marker(node.kind);
    }
  }

  private characterSource(character: string, ignoresCase: boolean): string {
    if (!ignoresCase || this.foldsCase) return escapeCharacter(character);
    const cases = [character, character.toLowerCase(), character.toUpperCase()];
    return `[${cases
      .filter((form) => form.length === character.length)
      .map(escapeCharacter)
      .join('')}]`;
  }

  private alternationSource(alternation: Alternation): string {
    const { only } = this.variant;
    const branches = alternation.branches.map((branch) => {
      const isBarred = only?.alternation === alternation && only.branch !== branch;
      return (isBarred ? NEVER : '') + this.source(branch);
    });
    return `(?:${branches.join('|')})`;
  }

  private groupSource(opener: string, body: Node): string {
    if (opener !== '?:' && nodesOf(body).some((node) => node.kind === 'keep' || node.kind === 'subroutine')) {
      throw unsupported("'\\K' or recursion within a lookaround");
    }
    const wasBehind = this.isBehind;
    if (opener !== '?:') this.isBehind = opener.startsWith('?<');
    const source = `(${opener}${this.source(body)})`;
    this.isBehind = wasBehind;
    return source;
  }

  /** A lookahead never backtracks, and a reference to it consumes what it found. */
  private atomicSource(body: Node): string {
    // A lookbehind has a fixed length, so there is nothing in it to give back.
    if (this.isBehind) return `(?:${this.source(body)})`;
    const hidden = ++this.groupCount;
    return `(?=(${this.source(body)}))(?:\\${hidden})`;
  }

  private groupNumber(group: number | string): number {
    const { groupNames } = this.tree;
    const number = typeof group === 'number' ? group : groupNames.indexOf(group) + 1 || -1;
    if (number < 0 || number > groupNames.length)
      throw new InvalidPattern('reference to non-existent subpattern');
    return number;
  }

  private referenceSource(number: number): string {
    if (this.callDepth > 0) throw unsupported('a back reference within a recursive regular expression');
    return number > 0 && number in this.groups ? `(?:\\${this.groups[number]})` : NEVER;
  }

  private callSource(number: number): string {
    const target =
      this.nodes.find((node) => node.kind === 'capture' && node.number === number) ?? this.tree.root;
    const calls = this.nodes.filter((node) => node.kind === 'subroutine').length;
    if (this.callDepth >= MAX_CALL_DEPTH || (this.callDepth > 0 && calls ** this.callDepth > MAX_CALLS)) {
      const opening = this.openingOf(target);
      if (opening === '') throw unsupported('recursion into a pattern with no fixed first character');
      return `${this.marker('tooDeep')}(?=${opening})[^]*?`;
    }
    this.callDepth++;
    const source = this.source(target);
    this.callDepth--;
    return `(?:${source})`;
  }

  /** What a match of `node` must begin with, as far as is plain to see. */
  private openingOf(node: Node): string {
    if (node.kind === 'character' || node.kind === 'class') return this.source(node);
    if (node.kind === 'capture') return this.openingOf(node.body);
    return node.kind === 'sequence' && node.items.length > 0 ? this.openingOf(node.items[0]) : '';
  }

  private marker(marker: Marker): string {
    this.markers[marker].push(++this.groupCount);
    return '()';
  }
}

export function translate(tree: Tree, variant: Variant = {}): Translation {
  return new Translator(tree, variant).translate();
}
