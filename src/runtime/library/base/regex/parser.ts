// What the POSIX and Perl grammars share: alternatives, sequences, groups and bracket expressions.
import { unitsAt } from '../../../text';
import { escapeCharacter, including, type NamedSets } from './character-sets';
import { type CharacterSet, InvalidPattern, type Node, type Tree } from './tree';

export interface Flags {
  readonly ignoresCase: boolean;
  readonly isMultiline: boolean;
  readonly dotMatchesNewline: boolean;
  readonly ignoresSpace: boolean;
  readonly isUngreedy: boolean;
}

export const NO_FLAGS: Flags = {
  ignoresCase: false,
  isMultiline: false,
  dotMatchesNewline: false,
  ignoresSpace: false,
  isUngreedy: false,
};

export type Problem = 'unclosedGroup' | 'unclosedBracket' | 'badRange' | 'unknownClass' | 'trailingBackslash';

export const EMPTY: Node = { kind: 'sequence', items: [] };
const MAX_NESTING = 250;

export abstract class PatternParser {
  protected offset = 0;
  protected depth = 0;
  protected readonly groupNames: string[] = [];
  protected abstract readonly reasons: Readonly<Record<Problem, string>>;

  constructor(
    protected readonly source: string,
    protected flags: Flags,
    protected sets: NamedSets,
  ) {}

  parse(): Tree {
    return { root: this.alternation(), groupNames: this.groupNames };
  }

  /** One item of a sequence, with its quantifiers. */
  protected abstract item(): Node;

  /** One character of a bracket expression, or a set such as `\d`. */
  protected abstract bracketMember(): string | CharacterSet;

  protected fail(reason: string): never {
    throw new InvalidPattern(reason, this.source.slice(this.offset));
  }

  protected get atEnd(): boolean {
    return this.offset >= this.source.length;
  }

  protected sees(text: string): boolean {
    return this.source.startsWith(text, this.offset);
  }

  protected accept(text: string): boolean {
    if (!this.sees(text)) return false;
    this.offset += text.length;
    return true;
  }

  /** Reads what a sticky `pattern` matches here. */
  protected read(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.offset;
    const match = pattern.exec(this.source);
    if (match !== null) this.offset = pattern.lastIndex;
    return match;
  }

  protected nextCharacter(problemAtEnd: Problem): string {
    if (this.atEnd) this.fail(this.reasons[problemAtEnd]);
    const start = this.offset;
    this.offset += unitsAt(this.source, start);
    return this.source.slice(start, this.offset);
  }

  protected character(character: string): Node {
    return { kind: 'character', character, ignoresCase: this.flags.ignoresCase };
  }

  /** The characters between `\Q` and `\E`, if those start here. */
  protected quotedCharacters(): Node[] | null {
    const quoted = this.read(/\\Q(.*?)(?:\\E|$)/sy);
    return quoted && Array.from(quoted[1], (character) => this.character(character));
  }

  protected characterClass(sets: readonly CharacterSet[], isNegated = false): Node {
    return { kind: 'class', sets, isNegated, ignoresCase: this.flags.ignoresCase };
  }

  protected backreference(group: number | string): Node {
    return { kind: 'backreference', group, ignoresCase: this.flags.ignoresCase };
  }

  protected dot(): Node {
    return this.characterClass([including(this.flags.dotMatchesNewline ? '' : '\\n')], true);
  }

  protected alternation(): Node {
    const branches = [this.sequence()];
    while (this.accept('|')) branches.push(this.sequence());
    return branches.length === 1 ? branches[0] : { kind: 'alternation', branches };
  }

  protected sequence(): Node {
    const items: Node[] = [];
    while (!this.atEnd && !this.sees('|') && !(this.depth > 0 && this.sees(')'))) {
      const item = this.item();
      if (item !== EMPTY) items.push(item);
    }
    return items.length === 1 ? items[0] : { kind: 'sequence', items };
  }

  /** The inside of a group and its `)`. Flags set within it end there. */
  protected groupBody(flags = this.flags, parseInside = (): Node => this.alternation()): Node {
    const outerFlags = this.flags;
    this.flags = flags;
    if (++this.depth > MAX_NESTING) this.fail('parentheses are too deeply nested');
    const body = parseInside();
    if (!this.accept(')')) this.fail(this.reasons.unclosedGroup);
    this.depth--;
    this.flags = outerFlags;
    return body;
  }

  protected capture(name = ''): Node {
    const number = this.groupNames.push(name);
    return { kind: 'capture', number, body: this.groupBody() };
  }

  /** After `(?`: letters that switch flags on, or off after `-`, for a group or for the rest of this one. */
  protected flagGroup(letters: Readonly<Record<string, keyof Flags>>): Node | null {
    const match = this.read(/([a-zA-Z]*)(?:-([a-zA-Z]*))?([:)])/y);
    if (match === null) return null;
    const [, on, off = '', closer] = match;
    const flags = { ...this.flags };
    for (const letter of on + off) {
      if (!(letter in letters)) return null;
      flags[letters[letter]] = !off.includes(letter);
    }
    if (closer === ':') return { kind: 'group', opener: '?:', body: this.groupBody(flags) };
    this.flags = flags;
    return EMPTY;
  }

  /** After `[`. */
  protected bracket(): Node {
    const isNegated = this.accept('^');
    const sets: CharacterSet[] = [];
    do sets.push(this.namedClass() ?? this.range());
    while (!this.accept(']'));
    return this.characterClass(sets, isNegated);
  }

  protected namedClass(): CharacterSet | null {
    const match = this.read(/\[:(\^?)(\w*):\]/y);
    if (match === null) return null;
    const members = Object.hasOwn(this.sets, match[2]) ? this.sets[match[2]] : undefined;
    return { members: members ?? this.fail(this.reasons.unknownClass), isNegated: match[1] !== '' };
  }

  /** Whether a range starts with the member just read. In some dialects that depends on the member. */
  protected seesRangeDash(_first: string | CharacterSet): boolean {
    return this.sees('-') && !this.sees('-]');
  }

  protected range(): CharacterSet {
    const first = this.bracketMember();
    if (!this.seesRangeDash(first)) {
      return typeof first === 'string' ? including(escapeCharacter(first)) : first;
    }
    this.accept('-');
    const last = this.bracketMember();
    if (typeof first !== 'string' || typeof last !== 'string') this.fail('invalid range in character class');
    if ((last.codePointAt(0) ?? 0) < (first.codePointAt(0) ?? 0)) this.fail(this.reasons.badRange);
    return including(`${escapeCharacter(first)}-${escapeCharacter(last)}`);
  }

  protected codePoint(digits: string, radix: number): string {
    const code = parseInt(digits || '0', radix);
    if (code > 0x10ffff) this.fail('character code point value in \\x{} or \\o{} is too large');
    return String.fromCodePoint(code);
  }
}

export const CONTROL_ESCAPES: Readonly<Record<string, string | undefined>> = {
  a: '\x07',
  e: '\x1b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
};

export const SIMPLE_QUANTIFIERS: Readonly<Record<string, readonly [number, number]>> = {
  '*': [0, Infinity],
  '+': [1, Infinity],
  '?': [0, 1],
};

export function assertion(source: string): Node {
  return { kind: 'assertion', source };
}
