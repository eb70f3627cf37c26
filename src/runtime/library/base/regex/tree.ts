// The syntax tree that POSIX and Perl patterns are both parsed into.

/** Members of a set of characters, as the inside of a JavaScript `[...]`. */
export interface CharacterSet {
  readonly members: string;
  readonly isNegated: boolean;
}

export type GroupKind = '?:' | '?=' | '?!' | '?<=' | '?<!' | 'atomic';

export type Assertion =
  | { readonly kind: 'start' }
  /** `\G`, where this search began. */
  | { readonly kind: 'resume' }
  /** Any other zero-width test, as JavaScript source. */
  | { readonly kind: 'assertion'; readonly source: string };

export interface Alternation {
  readonly kind: 'alternation';
  readonly branches: readonly Node[];
}

export interface Repeat {
  readonly kind: 'repeat';
  readonly body: Node;
  readonly min: number;
  readonly max: number;
  readonly isLazy: boolean;
}

export interface CharacterClass {
  readonly kind: 'class';
  /** The class matches what any of these does, or if negated what none does. */
  readonly sets: readonly CharacterSet[];
  readonly isNegated: boolean;
  readonly ignoresCase: boolean;
}

/** What matches one character. */
export type Atom =
  { readonly kind: 'character'; readonly character: string; readonly ignoresCase: boolean } | CharacterClass;

export type Node =
  | Atom
  | Assertion
  | { readonly kind: 'sequence'; readonly items: readonly Node[] }
  | Alternation
  | Repeat
  | { readonly kind: 'capture'; readonly number: number; readonly body: Node }
  | { readonly kind: 'group'; readonly opener: GroupKind; readonly body: Node }
  | { readonly kind: 'backreference'; readonly group: number | string; readonly ignoresCase: boolean }
  /** `(?1)` or `(?R)`: the pattern of a group, matched again. */
  | { readonly kind: 'subroutine'; readonly group: number | string }
  /** `\K`, where the reported match starts, and `(*SKIP)(*FAIL)`, from where the search starts again. */
  | { readonly kind: 'keep' | 'skip' };

export interface Tree {
  readonly root: Node;
  /** The name of each capturing group, or ''. */
  readonly groupNames: readonly string[];
}

/** A pattern that R too would refuse. `reason` is in the words of R's regular expression libraries. */
export class InvalidPattern {
  constructor(
    readonly reason: string,
    /** The part of the pattern that was not yet read. */
    readonly rest = '',
  ) {}
}

export const isAtom = (node: Node): node is Atom => node.kind === 'character' || node.kind === 'class';
export const ignoresCase = (node: Node): boolean => isAtom(node) && node.ignoresCase;
export const isLazy = (node: Node): boolean => node.kind === 'repeat' && node.isLazy;

/** The number of the group that a reference or a call names. */
export function groupNumber({ groupNames }: Tree, group: number | string): number {
  const number = typeof group === 'number' ? group : groupNames.indexOf(group) + 1 || -1;
  if (number < 0 || number > groupNames.length)
    throw new InvalidPattern('reference to non-existent subpattern');
  return number;
}

export function childrenOf(node: Node): readonly Node[] {
  if (node.kind === 'sequence') return node.items;
  if (node.kind === 'alternation') return node.branches;
  return 'body' in node ? [node.body] : [];
}

/** `node` and all that is within it. */
export function nodesOf(node: Node, found: Node[] = []): Node[] {
  found.push(node);
  for (const child of childrenOf(node)) nodesOf(child, found);
  return found;
}

export function canMatchEmpty(node: Node): boolean {
  switch (node.kind) {
    case 'character':
    case 'class':
      return false;
    case 'sequence':
      return node.items.every(canMatchEmpty);
    case 'alternation':
      return node.branches.some(canMatchEmpty);
    case 'repeat':
      return node.min === 0 || canMatchEmpty(node.body);
    case 'capture':
      return canMatchEmpty(node.body);
    case 'group':
      return (node.opener !== '?:' && node.opener !== 'atomic') || canMatchEmpty(node.body);
    default:
      return true;
  }
}

/** Whether a match can begin only at the start of the text. */
export function startsAnchored(node: Node): boolean {
  if (node.kind === 'sequence') return node.items.length > 0 && startsAnchored(node.items[0]);
  if (node.kind === 'alternation') return node.branches.every(startsAnchored);
  return node.kind === 'capture' ? startsAnchored(node.body) : node.kind === 'start';
}

/** The most characters that a match of `node` can have. */
export function greatestLength(node: Node): number {
  if (isAtom(node)) return 1;
  if (node.kind === 'backreference' || node.kind === 'subroutine') return Infinity;
  const lengths = childrenOf(node).map(greatestLength);
  if (node.kind === 'repeat') return lengths[0] * node.max || 0;
  return lengths.reduce((a, b) => (node.kind === 'alternation' ? Math.max(a, b) : a + b), 0);
}

/** The last character, as it is written, that every match must have. */
export function requiredCharacter(node: Node): string | undefined {
  if (node.kind === 'character') return node.ignoresCase ? undefined : node.character;
  if (node.kind === 'sequence')
    return node.items.map(requiredCharacter).findLast((each) => each !== undefined);
  const isNeeded = node.kind === 'capture' || (node.kind === 'repeat' && node.min > 0);
  return isNeeded ? requiredCharacter(node.body) : undefined;
}
