// Atomic vectors as `print()` lays them out.
import { widestOf } from '../../../text';
import type { AtomicVector, RString } from '../../../values';
import { justify, spaces } from '../../support/padding';
import { cellsOf, labelText } from './cells';
import type { PrintSettings } from './settings';

/** One entry over the limit is still shown, since the notice would take more room. */
export function shownCount(length: number, max: number): number {
  return length <= max + 1 ? length : max;
}

export function omissionNotice(omitted: string): string {
  return ` [ reached 'max' / getOption("max.print") -- omitted ${omitted} ]\n`;
}

export function omittedEntries(length: number, shown: number): string {
  return shown < length ? omissionNotice(`${length - shown} entries`) : '';
}

export function modeName(type: string): string {
  return type === 'double' ? 'numeric' : type;
}

export function vectorText(x: AtomicVector, settings: PrintSettings): string {
  if (x.length === 0) return `${modeName(x.type)}(0)\n`;
  const shown = shownCount(x.length, settings.max);
  const cells = cellsOf(x, settings, 0, shown);
  const side = x.type === 'character' && !settings.right ? 'left' : 'right';
  const labelWidth = String(shown).length + 2;
  const perLine = Math.max(1, Math.floor((settings.width - labelWidth) / (cells.width + settings.gap)));
  const gap = spaces(settings.gap);
  let text = '';
  for (let start = 0; start < shown; start += perLine) {
    text += `[${start + 1}]`.padStart(labelWidth);
    const end = Math.min(shown, start + perLine);
    for (let i = start; i < end; i++) text += gap + justify(cells.text(i), cells.width, side);
    text += '\n';
  }
  return text + omittedEntries(x.length, shown);
}

export function namedVectorText(x: AtomicVector, names: readonly RString[], settings: PrintSettings): string {
  if (x.length === 0) return `named ${modeName(x.type)}(0)\n`;
  const shown = shownCount(x.length, settings.max);
  const cells = cellsOf(x, settings, 0, shown);
  const labels = names.slice(0, shown).map(labelText);
  const width = Math.max(cells.width, widestOf(labels));
  const perLine = Math.max(1, Math.floor(settings.width / (width + settings.gap)));
  const gap = spaces(settings.gap);
  let text = '';
  for (let start = 0; start < shown; start += perLine) {
    let [top, bottom] = ['', ''];
    for (let i = start; i < Math.min(shown, start + perLine); i++) {
      top += justify(labels[i], width, 'right') + gap;
      bottom += justify(cells.text(i), width, 'right') + gap;
    }
    // R leaves no gap after the last complex number.
    text += `${top}\n${x.type === 'complex' ? bottom.trimEnd() : bottom}\n`;
  }
  return text + omittedEntries(x.length, shown);
}
