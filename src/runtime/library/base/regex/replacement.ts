// Replacing matches, as sub() and gsub() do.
import { lowerCase, unitsAt, upperCase } from '../../../text';
import { BoundedCache } from '../../support/bounded-cache';
import type { Syntax } from './compile';
import type { Match } from './engine';
import type { Pattern, Shortcuts } from './pattern';

/** An empty match right after another match is not replaced. */
export function replaceMatches(
  pattern: Pattern,
  text: string,
  replacementFor: (match: Match) => string,
  isGlobal: boolean,
): string {
  let result = '';
  let [copied, offset, lastEnd] = [0, 0, -1];
  do {
    const match = pattern.find(text, offset);
    if (match === null) break;
    if (match.end > lastEnd) {
      result += text.slice(copied, match.start) + replacementFor(match);
      copied = lastEnd = match.end;
    }
    offset = match.end > match.start ? match.end : match.end + unitsAt(text, match.end);
  } while (isGlobal && offset <= text.length);
  return result + text.slice(copied);
}

type Part = string | { readonly group: number; readonly convert: ((text: string) => string) | null };

const CASE_SWITCHES = { U: upperCase, L: lowerCase, E: null };

function parseTemplate(template: string, isPerl: boolean): Part[] {
  const parts: Part[] = [];
  let convert: ((text: string) => string) | null = null;
  for (const [piece, escaped] of template.matchAll(/\\(.?)|[^\\]+/gsu)) {
    if (escaped === undefined) parts.push(piece);
    else if (/[1-9]/.test(escaped)) parts.push({ group: Number(escaped), convert });
    else if (isPerl && (escaped === 'U' || escaped === 'L' || escaped === 'E'))
      convert = CASE_SWITCHES[escaped];
    else parts.push(escaped);
  }
  return parts;
}

const templates = {
  posix: new BoundedCache((template) => parseTemplate(template, false)),
  perl: new BoundedCache((template) => parseTemplate(template, true)),
};

function expand(parts: readonly Part[], match: Match): string {
  let result = '';
  for (const part of parts) {
    if (typeof part === 'string') result += part;
    else result += (part.convert ?? String)(match.group(part.group) ?? '');
  }
  return result;
}

/** The template in the notation of `String.replace`, if it can be said in that. */
function nativeTemplate(parts: readonly Part[], { groups }: Shortcuts): string | null {
  let result = '';
  for (const part of parts) {
    if (typeof part === 'string') result += part.includes('$') ? part.split('$').join('$$') : part;
    else if (part.convert !== null || groups[part.group] > 99) return null;
    else if (part.group < groups.length) result += `$${String(groups[part.group]).padStart(2, '0')}`;
  }
  return result;
}

/** A function that replaces the first match in a text, or all, by R's `template` with its back references. */
export function replacer(
  pattern: Pattern,
  template: string,
  syntax: Syntax,
  isGlobal: boolean,
): (text: string) => string {
  const parts = syntax === 'fixed' ? [template] : templates[syntax].get(template);
  let native: string | null | undefined;
  return (text) => {
    const shortcuts = pattern.shortcutsFor(text);
    if (shortcuts !== null && native === undefined) native = nativeTemplate(parts, shortcuts);
    if (shortcuts === null || typeof native !== 'string')
      return replaceMatches(pattern, text, (match) => expand(parts, match), isGlobal);
    return text.replace(isGlobal ? shortcuts.global : shortcuts.once, native);
  };
}
