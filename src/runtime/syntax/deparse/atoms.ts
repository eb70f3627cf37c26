// The text of the elements of atomic vectors.
import {
  type Complex,
  doubleToText,
  formatGeneral,
  hexadecimalDigits,
  isNaComplex,
  isNaReal,
  NA_INTEGER,
} from '../../numeric';
import type { AtomicVector } from '../../values';
import { escapeString } from '../spelling/string-literal';
import type { DeparseOptions } from './options';

function doubleText(x: number, options: DeparseOptions): string {
  if (Number.isFinite(x)) {
    if (options.hexNumeric) return `${x < 0 ? '-' : ''}0x${hexadecimalDigits(Math.abs(x), -1)}`;
    if (options.digits17) return formatGeneral(x + 0, 17);
  }
  const text = doubleToText(x, 15, options.scipen);
  return options.S_compatible && options.keepInteger && /^-?\d+$/.test(text) ? `${text}.` : text;
}

function complexText({ re, im }: Complex, options: DeparseOptions): string {
  const plain = { ...options, S_compatible: false };
  if (options.keepNA && (Number.isNaN(re) || !Number.isFinite(im))) {
    return `complex(real=${doubleText(re, plain)}, imaginary=${doubleText(im, plain)})`;
  }
  return `${doubleText(re, plain)}${im < 0 ? '-' : '+'}${doubleText(Math.abs(im), plain)}i`;
}

export function isNaAt(x: AtomicVector, index: number, options: DeparseOptions): boolean {
  switch (x.type) {
    case 'double':
      return isNaReal(x.at(index));
    case 'complex':
      // With `keepNA`, a number with just one part missing is spelt out.
      return options.keepNA ? isNaReal(x.at(index).re) && isNaReal(x.at(index).im) : isNaComplex(x.at(index));
    case 'raw':
      return false;
    default:
      return x.at(index) === x.na;
  }
}

/** An element that is not NA. */
export function elementText(x: AtomicVector, index: number, options: DeparseOptions): string {
  switch (x.type) {
    case 'logical':
      return x.at(index) === 0 ? 'FALSE' : 'TRUE';
    case 'integer':
      return options.keepInteger && !options.S_compatible ? `${x.at(index)}L` : String(x.at(index));
    case 'double':
      return doubleText(x.at(index), options);
    case 'complex':
      return complexText(x.at(index), options);
    case 'character':
      return escapeString(x.at(index) ?? '', '"');
    case 'raw':
      return `0x${x.at(index).toString(16).padStart(2, '0')}`;
  }
}

const TYPED_NA = {
  integer: 'NA_integer_',
  double: 'NA_real_',
  complex: 'NA_complex_',
  character: 'NA_character_',
};

/** How NA is spelt in `x`, and the function, if any, that must wrap the elements to keep their type. */
export function typeMarks(x: AtomicVector, options: DeparseOptions): { na: string; wrapper: string | null } {
  if (x.type === 'raw' || x.type === 'logical')
    return { na: 'NA', wrapper: x.type === 'raw' ? 'as.raw' : null };
  const keepsInteger = x.type === 'integer' && options.keepInteger;
  let needsType = options.keepNA || keepsInteger;
  for (let i = 0; needsType && i < x.length; i++) needsType = isNaAt(x, i, options);
  if (options.S_compatible) return { na: 'NA', wrapper: needsType || keepsInteger ? `as.${x.type}` : null };
  return { na: needsType ? TYPED_NA[x.type] : 'NA', wrapper: null };
}

/** `from:to`, if `x` is such a sequence. */
export function rangeText(x: AtomicVector): string | null {
  if (x.type !== 'integer' || x.length < 2 || x.at(0) === NA_INTEGER) return null;
  const first = x.at(0);
  const last = x.at(x.length - 1);
  const step = last < first ? -1 : 1;
  if (last === NA_INTEGER) return null;
  if (x.store !== null) for (let i = 1; i < x.length; i++) if (x.at(i) !== first + i * step) return null;
  return `${first}:${last}`;
}
