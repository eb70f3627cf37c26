// The short descriptions that stand for the elements of a list matrix.
import { isAtomic, type RValue } from '../../../values';
import { singleCell } from './cells';
import type { PrintSettings } from './settings';
import { modeName } from './vector-text';

const LONGEST_STRING = 99;

function stringSummary(text: string): string {
  return text.length <= LONGEST_STRING ? `"${text}"` : `"${text.slice(0, LONGEST_STRING)}" [truncated]`;
}

export function listCell(x: RValue, settings: PrintSettings): string {
  if (x.type === 'NULL') return 'NULL';
  if (x.type === 'language') return 'expression';
  if (x.type === 'list' || x.type === 'pairlist') return `list,${x.length}`;
  if (!isAtomic(x)) return '?';
  if (x.inherits('factor')) return `factor,${x.length}`;
  if (x.length !== 1 || x.type === 'raw') return `${modeName(x.type)},${x.length}`;
  if (x.type !== 'character') return singleCell(x, 0, settings);
  return stringSummary(x.at(0) ?? 'NA');
}
