// The arguments that all of R's pattern-matching functions share.
import { flagOrNa } from '../../../coercion';
import type { Invocation } from '../../../eval/native';
import { fromByteString, toByteString } from '../../../text';
import { RError, type RString, type RValue } from '../../../values';
import { invalidArgument } from '../../support/arguments';
import { textOf } from '../text/text-vectors';
import { compilePattern, type Syntax } from './compile';
import type { Pattern } from './pattern';
import { InvalidPattern } from './tree';

export interface Mode {
  readonly syntax: Syntax;
  readonly ignoresCase: boolean;
  readonly usesBytes: boolean;
}

/** The formals that `readMode` reads. */
export const MODE_FORMALS = 'ignore.case = FALSE, perl = FALSE, fixed = FALSE, useBytes = FALSE';

export function readMode(c: Invocation, [ignoreCase, perl, fixed, useBytes]: readonly RValue[]): Mode {
  const ignoresCase = flagOrNa(ignoreCase) === true;
  const isPerl = flagOrNa(perl) === true;
  const usesBytes = flagOrNa(useBytes) === true;
  if (flagOrNa(fixed) !== true) return { syntax: isPerl ? 'perl' : 'posix', ignoresCase, usesBytes };
  if (ignoresCase) c.warn("argument 'ignore.case = TRUE' will be ignored");
  if (isPerl) c.warn("argument 'perl = TRUE' will be ignored");
  return { syntax: 'fixed', ignoresCase: false, usesBytes };
}

/** A text as it is searched: with `useBytes`, one character for each byte. */
export function encoded(text: string, mode: Mode): string {
  return mode.usesBytes ? toByteString(text) : text;
}

export function decoded(text: string, mode: Mode): string {
  return mode.usesBytes ? fromByteString(text) : text;
}

export function firstString(c: Invocation, value: RValue, name: string): RString {
  const texts = textOf(c, value);
  if (texts.length === 0) throw invalidArgument(name);
  if (texts.length > 1) c.warn(`argument '${name}' has length > 1 and only the first element will be used`);
  return texts.at(0);
}

/** Compiles a pattern, or warns and fails as R does. */
export function checkedPattern(c: Invocation, source: string, mode: Mode): Pattern {
  try {
    return compilePattern(encoded(source, mode), mode.syntax, mode.ignoresCase);
  } catch (error) {
    if (!(error instanceof InvalidPattern)) throw error;
    if (mode.syntax === 'perl') {
      c.warn(`PCRE pattern compilation error\n\t'${error.reason}'\n\tat '${error.rest}'\n`);
      throw new RError(`invalid regular expression '${source}'`);
    }
    c.warn(`TRE pattern compilation error '${error.reason}'`);
    throw new RError(`invalid regular expression '${source}', reason '${error.reason}'`);
  }
}

/** Null for an NA pattern. */
export function patternArgument(c: Invocation, value: RValue, mode: Mode): Pattern | null {
  const source = firstString(c, value, 'pattern');
  return source === null ? null : checkedPattern(c, source, mode);
}

/** Wraps a search of one element, to warn as R does if PCRE's limit made it give up. */
export function warningOfLimit<T>(
  c: Invocation,
  pattern: Pattern,
  search: (text: string) => T,
): (text: string, index: number) => T {
  return (text, index) => {
    const before = pattern.abandonedSearches;
    const result = search(text);
    if (pattern.abandonedSearches > before)
      c.warn(`PCRE error\n\t'match limit exceeded'\n\tfor element ${index + 1}`);
    return result;
  };
}
