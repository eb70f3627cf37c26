// POSIX extended regular expressions, with the extensions of TRE, which R uses for them.
import { shorthandSet, UNICODE_SETS } from './character-sets';
import { assertion, CONTROL_ESCAPES, EMPTY, NO_FLAGS, PatternParser, SIMPLE_QUANTIFIERS } from './parser';
import type { Node, Tree } from './tree';

const WORD = `[${UNICODE_SETS.word}]`;
const WORD_START = `(?<!${WORD})(?=${WORD})`;
const WORD_END = `(?<=${WORD})(?!${WORD})`;

/** TRE takes both ends of the text for word boundaries, whatever is next to them. */
const BOUNDARY = `(?:^|$|${WORD_START}|${WORD_END})`;

export const WORD_ASSERTIONS: Readonly<Record<string, string | undefined>> = {
  '<': WORD_START,
  '>': WORD_END,
  b: BOUNDARY,
  B: `(?!${BOUNDARY})`,
};

const MAX_REPEAT = 255;
const BAD_BOUNDS = 'Invalid contents of {}';

class PosixParser extends PatternParser {
  protected readonly reasons = {
    unclosedGroup: "Missing ')'",
    unclosedBracket: "Missing ']'",
    badRange: 'Invalid character range',
    unknownClass: 'Unknown character class name',
    trailingBackslash: 'Trailing backslash',
  };

  private highestReference = 0;

  override parse(): Tree {
    const tree = super.parse();
    if (this.highestReference > this.groupNames.length) this.fail('Invalid back reference');
    return tree;
  }

  protected item(): Node {
    let node = this.atom();
    for (let bounds = this.quantifier(); bounds !== null; bounds = this.quantifier()) {
      const isLazy = this.accept('?') !== this.flags.isUngreedy;
      if (this.sees('*') || this.sees('+')) this.fail('Invalid use of repetition operators');
      node = { kind: 'repeat', body: node, min: bounds[0], max: bounds[1], isLazy };
    }
    return node;
  }

  private quantifier(): readonly [number, number] | null {
    const simple = this.read(/[*+?]/y);
    if (simple !== null) return SIMPLE_QUANTIFIERS[simple[0]];
    if (!this.accept('{')) return null;
    if (this.read(/[\d,]*$/y)) this.fail("Missing '}'");
    const [whole, low, comma, high] = this.read(/(\d*)(,?)(\d*)\}/y) ?? this.fail(BAD_BOUNDS);
    const min = Number(low);
    const openMax = comma === '' ? min : Infinity;
    const max = high === '' ? openMax : Number(high);
    if (whole === '}' || max < min) this.fail(BAD_BOUNDS);
    if (Math.max(min, Number(high)) > MAX_REPEAT) this.fail(BAD_BOUNDS);
    return [min, max];
  }

  private atom(): Node {
    // A quantifier with nothing before it repeats the empty string.
    if (this.read(/(?=[*+?{])/y)) return EMPTY;
    const items = this.quotedCharacters();
    if (items !== null) return { kind: 'sequence', items };
    const character = this.nextCharacter('unclosedGroup');
    switch (character) {
      case '(':
        return this.accept('?') ? this.extension() : this.capture();
      case '[':
        return this.bracket();
      case '.':
        return this.dot();
      case '^':
        return { kind: 'start' };
      case '$':
        return assertion('$');
      case '\\':
        return this.escape();
      default:
        return this.character(character);
    }
  }

  private extension(): Node {
    if (this.read(/#[^)]*\)/y)) return EMPTY;
    return this.flagGroup({ i: 'ignoresCase', U: 'isUngreedy' }) ?? this.fail('Invalid regexp');
  }

  private escape(): Node {
    const hex = this.read(/x(?:\{([\da-fA-F]*)\}|([\da-fA-F]{0,2}))/y);
    if (hex !== null) return this.character(this.codePoint(hex[1] ?? hex[2], 16));
    const letter = this.nextCharacter('trailingBackslash');
    const set = shorthandSet(letter, this.sets);
    if (set !== null) return this.characterClass([set]);
    const wordAssertion = WORD_ASSERTIONS[letter];
    if (wordAssertion !== undefined) return assertion(wordAssertion);
    if (!/[1-9]/.test(letter)) return this.character(CONTROL_ESCAPES[letter] ?? letter);
    this.highestReference = Math.max(this.highestReference, Number(letter));
    return this.backreference(Number(letter));
  }

  /** A backslash is an ordinary character between brackets. */
  protected bracketMember(): string {
    if (this.sees('[.') || this.sees('[=')) this.fail('Unknown collating element');
    if (this.sees('[:')) this.fail(this.reasons.unknownClass);
    return this.nextCharacter('unclosedBracket');
  }
}

export function parsePosix(source: string, ignoresCase: boolean): Tree {
  const flags = { ...NO_FLAGS, ignoresCase, dotMatchesNewline: true };
  return new PosixParser(source, flags, UNICODE_SETS).parse();
}
