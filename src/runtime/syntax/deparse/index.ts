import { isFunction, type RValue } from '../../values';
import { ENOUGH_LINES, LineWriter } from './line-writer';
import { DEFAULT_OPTIONS, type DeparseOptions, NO_CONTROL } from './options';
import { Deparser } from './values';

export { type DeparseOptions, NO_CONTROL };

/** The lines of `deparse(value)`. Options that are left out have R's defaults. */
export function deparse(value: RValue, options: Partial<DeparseOptions> = {}): string[] {
  const backtick = value.type === 'language' || value.type === 'expression' || isFunction(value);
  const settings = { ...DEFAULT_OPTIONS, backtick, ...options };
  const out = new LineWriter(settings.cutoff, settings.nlines);
  try {
    new Deparser(out, settings).value(value);
    out.endLine();
  } catch (thrown) {
    if (thrown !== ENOUGH_LINES) throw thrown;
  }
  return out.lines;
}

/** `value` with no line broken for its width. The lines of braces are joined by spaces, as in `deparse1()`. */
export function deparseOneLine(value: RValue, options: Partial<DeparseOptions> = {}): string {
  return deparse(value, { cutoff: Infinity, ...options }).join(' ');
}
