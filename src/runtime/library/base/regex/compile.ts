// The way in to regular expressions for any package: R's pattern text to a `Pattern`.
import { BoundedCache } from '../../support/bounded-cache';
import { longestWordsFirst } from './longest-match';
import { Pattern } from './pattern';
import { parsePerl } from './perl-parser';
import { parsePosix } from './posix-parser';
import type { Node } from './tree';

export type Syntax = 'posix' | 'perl' | 'fixed';

function compile(source: string, syntax: Syntax, ignoresCase: boolean): Pattern {
  if (syntax === 'perl') return new Pattern(parsePerl(source, ignoresCase), 'perl');
  if (syntax === 'posix') {
    const { root, groupNames } = parsePosix(source, ignoresCase);
    return new Pattern({ root: longestWordsFirst(root), groupNames }, 'posix');
  }
  const items = Array.from(source, (character): Node => ({ kind: 'character', character, ignoresCase }));
  return new Pattern({ root: { kind: 'sequence', items }, groupNames: [] }, 'perl');
}

function cachesFor(syntax: Syntax): BoundedCache<Pattern>[] {
  return [false, true].map(
    (ignoresCase) => new BoundedCache((source) => compile(source, syntax, ignoresCase)),
  );
}

const caches = { posix: cachesFor('posix'), perl: cachesFor('perl'), fixed: cachesFor('fixed') };

/** Throws `InvalidPattern` for what R refuses, and an `RError` for what cannot be translated. */
export function compilePattern(source: string, syntax: Syntax, ignoresCase: boolean): Pattern {
  return caches[syntax][Number(ignoresCase)].get(source);
}
