// The parameters of printing, from R's options and from the arguments of one call.
import { numberOrNa } from '../../../coercion';
import type { Interpreter } from '../../../eval/native';
import { NA_INTEGER, type NumberStyle } from '../../../numeric';
import { RError, type RValue } from '../../../values';
import { numericOption } from '../../support/options';

export interface CellStyle extends NumberStyle {
  /** What surrounds a string, or ''. */
  readonly quote: string;
  /** A missing string where strings are not quoted. */
  readonly unquotedNa: string;
}

export interface PrintSettings extends CellStyle {
  readonly width: number;
  /** The most entries to show. */
  readonly max: number;
  /** The spaces between columns. */
  readonly gap: number;
  /** Whether strings are aligned to the right. */
  readonly right: boolean;
  readonly useSource: boolean;
  /** The width at which lines of code are broken. */
  readonly cutoff: number;
}

export const MAX_DIGITS = 22;
export const [MIN_WIDTH, MAX_WIDTH] = [10, 10000];

export function decimalMark(r: Interpreter): string {
  const mark = r.option('OutDec');
  return mark?.type === 'character' ? (mark.at(0) ?? '.') : '.';
}

export function numberStyle(r: Interpreter): NumberStyle {
  return {
    digits: numericOption(r, 'digits', 7),
    scipen: numericOption(r, 'scipen', 0),
    decimalMark: decimalMark(r),
    nsmall: 0,
    na: 'NA',
  };
}

export function defaultSettings(r: Interpreter): PrintSettings {
  const style = numberStyle(r);
  return {
    digits: style.digits,
    scipen: style.scipen,
    decimalMark: style.decimalMark,
    nsmall: style.nsmall,
    na: style.na,
    quote: '"',
    unquotedNa: '<NA>',
    width: numericOption(r, 'width', 80),
    max: numericOption(r, 'max.print', 99999),
    gap: 1,
    right: false,
    useSource: true,
    cutoff: numericOption(r, 'deparse.cutoff', 60),
  };
}

export function digitsArgument(digits: RValue, fallback: number): number {
  if (digits.type === 'NULL') return fallback;
  const count = Math.trunc(numberOrNa(digits));
  if (count >= 1 && count <= MAX_DIGITS) return count;
  throw new RError(`invalid printing digits ${Number.isNaN(count) ? NA_INTEGER : count}`);
}
