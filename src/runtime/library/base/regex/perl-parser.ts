// Perl-compatible regular expressions, as PCRE2 reads them.
import { unsupported } from '../../../values';
import {
  ASCII_SETS,
  escapeCharacter,
  HORIZONTAL_SPACE,
  including,
  propertyMembers,
  shorthandSet,
  UNICODE_SETS,
  VERTICAL_SPACE,
} from './character-sets';
import { assertion, CONTROL_ESCAPES, EMPTY, NO_FLAGS, PatternParser, SIMPLE_QUANTIFIERS } from './parser';
import type { CharacterSet, GroupKind, Node, Tree } from './tree';

const END_OR_FINAL_NEWLINE = '(?=\\n?$)';
const NOT_REPEATABLE = 'quantifier does not follow a repeatable item';
const MAX_REPEAT = 65535;
const QUANTIFIER = /[*+?]|\{(\d+)(,?)(\d*)\}/y;
const FLAG_LETTERS = {
  i: 'ignoresCase',
  m: 'isMultiline',
  s: 'dotMatchesNewline',
  x: 'ignoresSpace',
  U: 'isUngreedy',
} as const;

const atomic = (body: Node): Node => ({ kind: 'group', opener: 'atomic', body });

export class PerlParser extends PatternParser {
  protected readonly reasons = {
    unclosedGroup: 'missing closing parenthesis',
    unclosedBracket: 'missing terminating ] for character class',
    badRange: 'range out of order in character class',
    unknownClass: 'unknown POSIX class name',
    trailingBackslash: '\\ at end of pattern',
  };

  protected item(): Node {
    if (this.skipIgnored()) return EMPTY;
    if (this.read(/(?:[$^]|\\[AzZbBG])(?=[*+?]|\{\d+,?\d*\})/y)) this.fail(NOT_REPEATABLE);
    const items = this.quotedCharacters();
    if (items === null) return this.quantified(this.atom());
    const last = items.pop();
    return last === undefined ? EMPTY : { kind: 'sequence', items: [...items, this.quantified(last)] };
  }

  private skipIgnored(): boolean {
    const ignored = this.flags.ignoresSpace ? /(?:\s|#.*|\(\?#[^)]*\)|\\E)+/y : /(?:\(\?#[^)]*\)|\\E)+/y;
    return this.read(ignored) !== null;
  }

  private quantified(body: Node): Node {
    this.skipIgnored();
    const match = body === EMPTY ? null : this.read(QUANTIFIER);
    if (match === null) return body;
    const [min, max] = SIMPLE_QUANTIFIERS[match[0]] ?? this.bounds(match);
    if (this.accept('+')) return atomic({ kind: 'repeat', body, min, max, isLazy: false });
    return { kind: 'repeat', body, min, max, isLazy: this.accept('?') !== this.flags.isUngreedy };
  }

  private bounds([, low, comma, high]: RegExpExecArray): [number, number] {
    const min = Number(low);
    if (Math.max(min, Number(high)) > MAX_REPEAT) this.fail('number too big in {} quantifier');
    if (high === '') return [min, comma === '' ? min : Infinity];
    return Number(high) < min ? this.fail('numbers out of order in {} quantifier') : [min, Number(high)];
  }

  protected atom(): Node {
    if (this.read(/(?=[*+?]|\{\d+,?\d*\})/y)) this.fail(NOT_REPEATABLE);
    if (this.sees(')')) this.fail('unmatched closing parenthesis');
    if (this.read(/(?=\[:\w+:\])/y)) this.fail('POSIX named classes are supported only within a class');
    const { isMultiline } = this.flags;
    const character = this.nextCharacter('unclosedGroup');
    switch (character) {
      case '(':
        if (this.accept('*')) return this.verb();
        return this.accept('?') ? this.extension() : this.capture();
      case '[':
        return this.bracket();
      case '.':
        return this.dot();
      case '^':
        return isMultiline ? assertion('(?:^|(?<=\\n)(?!$))') : { kind: 'start' };
      case '$':
        return assertion(isMultiline ? '(?=\\n|$)' : END_OR_FINAL_NEWLINE);
      case '\\':
        return this.escape();
      default:
        return this.character(character);
    }
  }

  /** After `(*`. */
  private verb(): Node {
    if (this.read(/SKIP\) *(?:\(\*F(?:AIL)?\)|\(\?!\))(?=[ )]*(?:\||$))/y)) return { kind: 'skip' };
    const [, name] = this.read(/([A-Z][^)]*)\)/y) ?? this.fail('(*VERB) not recognized or malformed');
    if (name === 'F' || name === 'FAIL') return assertion('(?!)');
    if (name === 'UCP') this.sets = { ...UNICODE_SETS, digit: '\\p{Nd}', space: '\\p{White_Space}' };
    else if (name !== 'UTF' && name !== 'UTF8') throw unsupported(`'(*${name})' in a regular expression`);
    return EMPTY;
  }

  /** After `(?`. */
  private extension(): Node {
    const opener = this.read(/<?[=!]|>/y)?.[0];
    if (opener === '>') return atomic(this.groupBody());
    if (opener !== undefined)
      return { kind: 'group', opener: `?${opener}` as GroupKind, body: this.groupBody() };
    const named = this.read(/P?<([a-zA-Z_]\w*)>|'([a-zA-Z_]\w*)'/y);
    if (named !== null) return this.namedCapture(named[1] ?? named[2]);
    const reference = this.read(/P=(\w+)\)/y);
    if (reference !== null) return this.backreference(reference[1]);
    const call = this.read(/(?:R|([+-]?\d+)|(?:&|P>)(\w+))\)/y);
    if (call !== null) return { kind: 'subroutine', group: this.groupCalled(call[1] ?? call[2] ?? '0') };
    if (this.sees('(')) throw unsupported('a conditional group in a regular expression');
    if (this.sees('|')) throw unsupported("'(?|' in a regular expression");
    return this.flagGroup(FLAG_LETTERS) ?? this.fail('unrecognized character after (? or (?-');
  }

  private namedCapture(name: string): Node {
    if (this.groupNames.includes(name)) {
      this.fail('two named subpatterns have the same name (PCRE2_DUPNAMES not set)');
    }
    return this.capture(name);
  }

  /** A group's name, its number, or its number relative to the last one opened. */
  private groupCalled(text: string): number | string {
    if (!/^[+-]?\d+$/.test(text)) return text;
    if (text.startsWith('-')) return this.groupNames.length + 1 + Number(text);
    return Number(text) + (text.startsWith('+') ? this.groupNames.length : 0);
  }

  private escape(): Node {
    const special = this.read(/[AzZbBKRXNG]/y);
    if (special !== null) return this.specialEscape(special[0]);
    const reference = this.read(/([1-9]\d?)(?!\d)|g(-?\d+)|[gk]\{(-?\w+)\}|k[<'](\w+)[>']/y);
    if (reference !== null) {
      return this.backreference(this.groupCalled(reference.slice(1).join('')));
    }
    const call = this.read(/g[<']([+-]?\w+)[>']/y);
    if (call !== null) return { kind: 'subroutine', group: this.groupCalled(call[1]) };
    const member = this.escapedMember();
    return typeof member === 'string' ? this.character(member) : this.characterClass([member]);
  }

  private specialEscape(letter: string): Node {
    const anyOf = (members: string): Node => this.characterClass([including(members)]);
    switch (letter) {
      case 'A':
        return { kind: 'start' };
      case 'z':
        return assertion('$');
      case 'Z':
        return assertion(END_OR_FINAL_NEWLINE);
      case 'K':
        return { kind: 'keep' };
      case 'G':
        return { kind: 'resume' };
      case 'N':
        return this.characterClass([including('\\n')], true);
      case 'R': {
        const pair: Node = { kind: 'sequence', items: [this.character('\r'), this.character('\n')] };
        return atomic({ kind: 'alternation', branches: [pair, anyOf(VERTICAL_SPACE)] });
      }
      case 'X': {
        const marks: Node = { kind: 'repeat', body: anyOf('\\p{M}'), min: 0, max: Infinity, isLazy: false };
        return atomic({ kind: 'sequence', items: [this.characterClass([], true), marks] });
      }
      default:
        return assertion(letter === 'b' ? this.wordBoundary() : `(?!${this.wordBoundary()})`);
    }
  }

  private wordBoundary(): string {
    if (this.sets === ASCII_SETS) return '\\b';
    const word = `[${UNICODE_SETS.word}]`;
    return `(?:(?<=${word})(?!${word})|(?<!${word})(?=${word}))`;
  }

  protected bracketMember(): string | CharacterSet {
    const quoted = this.read(/\\Q(.*?)\\E/sy);
    if (quoted !== null) return including(Array.from(quoted[1], escapeCharacter).join(''));
    if (this.accept('\\b')) return '\b';
    return this.accept('\\') ? this.escapedMember() : this.nextCharacter('unclosedBracket');
  }

  /** After a backslash: the escapes that mean the same inside and outside brackets. */
  private escapedMember(): string | CharacterSet {
    const hex = this.read(/x(?:\{([\da-fA-F]+)\}|([\da-fA-F]{0,2}))/y);
    if (hex !== null) return this.codePoint(hex[1] ?? hex[2], 16);
    const octal = this.read(/o\{([0-7]+)\}|([0-7]{1,3})/y);
    if (octal !== null) return this.codePoint(octal[1] ?? octal[2], 8);
    const control = this.read(/c([ -~])/y);
    if (control !== null) return String.fromCharCode(control[1].toUpperCase().charCodeAt(0) ^ 0x40);
    const property = this.read(/([pP])(?:\{(\^?)([^}]*)\}|(\w))/y);
    if (property !== null) {
      const members =
        propertyMembers(property[3] ?? property[4]) ?? this.fail('unknown property after \\P or \\p');
      return { members, isNegated: (property[1] === 'P') !== (property[2] === '^') };
    }
    return this.escapedLetter(this.nextCharacter('trailingBackslash'));
  }

  private escapedLetter(letter: string): string | CharacterSet {
    const space = { h: HORIZONTAL_SPACE, v: VERTICAL_SPACE }[letter.toLowerCase()];
    if (space !== undefined) return { members: space, isNegated: letter < 'a' };
    const known = shorthandSet(letter, this.sets) ?? CONTROL_ESCAPES[letter];
    if (known !== undefined) return known;
    if ('FLlUu'.includes(letter)) this.fail('PCRE2 does not support \\F, \\L, \\l, \\N{name}, \\U, or \\u');
    if (!/[a-zA-Z]/.test(letter)) return letter;
    this.offset--;
    return this.fail('unrecognized character follows \\');
  }
}

export function parsePerl(source: string, ignoresCase: boolean): Tree {
  return new PerlParser(source, { ...NO_FLAGS, ignoresCase }, ASCII_SETS).parse();
}
