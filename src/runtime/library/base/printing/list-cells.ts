// The short descriptions that stand for the elements of a list matrix.
import { isAtomic, isListLike, type RValue } from '../../../values';
import { singleCell } from './cells';
import type { PrintSettings } from './settings';
import { modeName } from './vector-text';

const LONGEST_STRING = 99;

function stringSummary(text: string, quote: string): string {
  if (text.length <= LONGEST_STRING) return quote + text + quote;
  return `${quote}${text.slice(0, LONGEST_STRING)}${quote} [truncated]`;
}

export function listCell(x: RValue, settings: PrintSettings): string {
  if (x.type === 'NULL') return 'NULL';
  if (x.type === 'language') return 'expression';
  if (isListLike(x)) return `${x.type === 'expression' ? 'expression' : 'list'},${x.length}`;
  if (!isAtomic(x)) return x.type === 'environment' ? '<environment>' : '?';
  if (x.inherits('factor')) return `factor,${x.length}`;
  if (x.length !== 1 || x.type === 'raw') return `${modeName(x.type)},${x.length}`;
  if (x.type !== 'character') return singleCell(x, 0, settings);
  const text = x.at(0);
  return text === null ? 'NA' : stringSummary(text, settings.quote);
}
