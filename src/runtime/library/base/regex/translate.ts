// From a syntax tree to the source of a JavaScript RegExp.
import { unsupported } from '../../../values';
import { escapeCharacter } from './character-sets';
import {
  type Alternation,
  type Atom,
  type CharacterClass,
  groupNumber,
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

export type Marker = 'keep' | 'skip';

export interface Variant {
  /** Allows just one branch of one alternation. */
  readonly only?: { readonly alternation: Alternation; readonly branch: Node };
  /** Which anchors can never match, because the search starts later than where they would. */
  readonly isPastStart?: boolean;
  readonly isPastResume?: boolean;
}

const NEVER = '(?!)';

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
function classSource({ sets, isNegated, ignoresCase }: CharacterClass, expandsCase: boolean): string {
  if (sets.length === 1 && sets[0].isNegated) return `[${isNegated ? '' : '^'}${sets[0].members}]`;
  let members = sets.map((set) => (set.isNegated ? '' : set.members)).join('');
  if (ignoresCase && expandsCase) members += otherCases(members);
  const complements = sets.filter((set) => set.isNegated).map((set) => `[^${set.members}]`);
  if (complements.length === 0) return `[${isNegated ? '^' : ''}${members}]`;
  const union = [`[${members}]`, ...complements].join('|');
  return `(?:(?${isNegated ? '!' : '='}${union})[^])`;
}

/** It needs the `i` flag if the atom ignores case. */
export function atomSource(atom: Atom): string {
  return atom.kind === 'character' ? escapeCharacter(atom.character) : classSource(atom, false);
}

function quantifierSource({ min, max, isLazy }: Repeat): string {
  return `{${min},${max === Infinity ? '' : max}}${isLazy ? '?' : ''}`;
}

class Translator {
  private readonly foldsCase: boolean;
  private readonly groups = [0];
  private readonly markers: Record<Marker, number[]> = { keep: [], skip: [] };
  private groupCount = 0;
  private isBehind = false;

  constructor(
    private readonly tree: Tree,
    private readonly variant: Variant,
  ) {
    const cased = nodesOf(tree.root).filter((node) => 'ignoresCase' in node);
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
        this.groups[node.number] = ++this.groupCount;
        return `(${this.source(node.body)})`;
      case 'group':
        return node.opener === 'atomic'
          ? this.atomicSource(node.body)
          : this.groupSource(node.opener, node.body);
      case 'backreference':
        return this.referenceSource(groupNumber(this.tree, node.group));
      case 'subroutine':
        throw new TypeError('JavaScript has no recursive patterns');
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
    if (opener !== '?:' && nodesOf(body).some((node) => node.kind === 'keep')) {
      throw unsupported("'\\K' within a lookaround");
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

  private referenceSource(number: number): string {
    return number > 0 && number in this.groups ? `(?:\\${this.groups[number]})` : NEVER;
  }

  private marker(marker: Marker): string {
    this.markers[marker].push(++this.groupCount);
    return '()';
  }
}

export function translate(tree: Tree, variant: Variant = {}): Translation {
  return new Translator(tree, variant).translate();
}
