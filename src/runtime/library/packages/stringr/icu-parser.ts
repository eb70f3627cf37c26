// ICU's regular expressions: Perl's, with classes that know Unicode and sets that nest.
import { UNICODE_SETS } from '../../base/regex/character-sets';
import type { Flags } from '../../base/regex/parser';
import { PerlParser } from '../../base/regex/perl-parser';
import type { CharacterSet, Node, Tree } from '../../base/regex/tree';

const ICU_SETS = {
  ...UNICODE_SETS,
  blank: '\\t\\p{Zs}',
  cntrl: '\\p{Cc}',
  digit: '\\p{Nd}',
  punct: '\\p{P}',
  space: '\\p{White_Space}',
  symbol: '\\p{S}',
  word: '\\p{Alphabetic}\\p{M}\\p{Nd}\\p{Pc}\\u200c\\u200d',
};
const LINE_ENDS = '\\n-\\r\\x85\\u2028\\u2029';

function provided(opener: '?=' | '?!', test: Node, body: Node): Node {
  return { kind: 'sequence', items: [{ kind: 'group', opener, body: test }, body] };
}

class IcuParser extends PerlParser {
  protected override atom(): Node {
    const named = this.namedClass();
    if (named !== null) return this.characterClass([named]);
    const character = this.unicodeEscape();
    return character === null ? super.atom() : this.character(character);
  }

  protected override dot(): Node {
    if (this.flags.dotMatchesNewline) return super.dot();
    return this.characterClass([{ members: LINE_ENDS, isNegated: false }], true);
  }

  protected override bracketMember(): string | CharacterSet {
    return this.unicodeEscape() ?? super.bracketMember();
  }

  /** After `[`: unions, joined by `&&` for intersection and `--` for difference. */
  protected override bracket(): Node {
    const isNegated = this.accept('^');
    let set = this.union();
    while (!this.accept(']')) {
      const operator = this.read(/&&?|--?/y) ?? this.fail(this.reasons.unclosedBracket);
      set = provided(operator[0].startsWith('&') ? '?=' : '?!', this.union(), set);
    }
    if (!isNegated) return set;
    if (set.kind === 'class') return { ...set, isNegated: !set.isNegated };
    return provided('?!', set, this.characterClass([], true));
  }

  private union(): Node {
    const sets: CharacterSet[] = [];
    const nested: Node[] = [];
    do {
      const named = this.namedClass();
      if (named !== null) sets.push(named);
      else if (this.accept('[')) nested.push(this.bracket());
      else sets.push(this.range());
    } while (!this.read(/(?=\]|&&|--(?!\])|(?<=\])[&-]\[)/y));
    if (nested.length === 0) return this.characterClass(sets);
    const branches = sets.length === 0 ? nested : [this.characterClass(sets), ...nested];
    return { kind: 'group', opener: '?:', body: { kind: 'alternation', branches } };
  }

  /** A dash next to a class such as `\w` stands for itself. */
  protected override seesRangeDash(first: string | CharacterSet): boolean {
    return typeof first === 'string' && this.read(/(?=-(?![-[\]]|\\[dDsSwWpP]))/y) !== null;
  }

  private unicodeEscape(): string | null {
    const match = this.read(/\\u([\da-fA-F]{4})|\\U([\da-fA-F]{8})/y);
    return match && this.codePoint(match[1] ?? match[2], 16);
  }
}

export function parseIcu(source: string, flags: Flags): Tree {
  return new IcuParser(source, flags, ICU_SETS).parse();
}
