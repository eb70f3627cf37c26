// Matrices and arrays as `print()` lays them out.
import { asStrings } from '../../../coercion';
import { displayWidth, widestOf } from '../../../text';
import { type AtomicVector, dimnamesOf, namesOf, type RString, type RValue } from '../../../values';
import { justify, spaces } from '../../support/padding';
import { type Cells, cellsOf, labelText, measuredCells } from './cells';
import type { PrintSettings } from './settings';
import { omissionNotice } from './vector-text';

/** One dimension of an array. */
export interface Axis {
  readonly extent: number;
  readonly labels: readonly RString[] | null;
  /** Its name in the dimnames, if they have names. */
  readonly title: string | null;
}

/** The entries of an array, whatever their type. */
export interface Entries {
  readonly type: string;
  readonly side: 'left' | 'right';
  cells(from: number, to: number): Cells;
}

export function axesOf(x: RValue, dim: Int32Array): Axis[] {
  const dimnames = dimnamesOf(x);
  const titles = dimnames === null ? null : namesOf(dimnames);
  return Array.from(dim, (extent, i) => {
    const labels = dimnames?.at(i);
    return {
      extent,
      labels: labels === undefined || labels.type === 'NULL' ? null : asStrings(labels).data,
      title: titles === null ? null : (titles[i] ?? 'NA'),
    };
  });
}

export function atomicEntries(x: AtomicVector, settings: PrintSettings): Entries {
  return {
    type: x.type,
    side: x.type === 'character' && !settings.right ? 'left' : 'right',
    cells: (from, to) => cellsOf(x, settings, from, to),
  };
}

export function textEntries(texts: readonly string[], side: 'left' | 'right'): Entries {
  return { type: 'list', side, cells: (from, to) => measuredCells((i) => texts[i], from, to) };
}

const TITLE_INDENT = 2;

/** The left margin: its heading, then the first `shown` row labels, all of one width. */
function margin({ extent, labels, title }: Axis, shown: number): { heading: string; labels: string[] } {
  const texts = labels?.map(labelText);
  const labelWidth = texts === undefined ? String(extent + 1).length + 3 : widestOf(texts);
  const indent = title === null ? 0 : Math.max(TITLE_INDENT, displayWidth(title) - labelWidth);
  const width = labelWidth + indent;
  return {
    heading: justify(title ?? '', width, 'left'),
    labels: Array.from({ length: shown }, (_, i) =>
      texts === undefined ? `[${i + 1},]`.padStart(width) : justify(spaces(indent) + texts[i], width, 'left'),
    ),
  };
}

/** The part of one matrix of an array that is shown. */
interface Slice {
  readonly offset: number;
  readonly rows: number;
  readonly columns: number;
}

function sliceText(entries: Entries, axes: readonly Axis[], slice: Slice, settings: PrintSettings): string {
  const [rows, across] = axes;
  const left = margin(rows, slice.rows);
  const marginWidth = displayWidth(left.heading);
  const title = across.title === null ? '' : `${spaces(marginWidth)}${across.title}\n`;
  const gap = spaces(settings.gap);
  const newBlock = (): string[] => [title + left.heading, ...left.labels];
  const blocks = [newBlock()];
  for (let j = 0, used = marginWidth; j < slice.columns; j++) {
    const start = slice.offset + j * rows.extent;
    const cells = entries.cells(start, start + rows.extent);
    const label = across.labels === null ? `[,${j + 1}]` : labelText(across.labels[j]);
    const width = Math.max(cells.width, displayWidth(label));
    if (j > 0 && used + settings.gap + width >= settings.width) {
      blocks.push(newBlock());
      used = marginWidth;
    }
    used += settings.gap + width;
    const lines = blocks[blocks.length - 1];
    lines[0] += gap + justify(label, width, entries.side);
    for (let i = 0; i < slice.rows; i++)
      lines[i + 1] += gap + justify(cells.text(start + i), width, entries.side);
  }
  return blocks.map((lines) => `${lines.join('\n')}\n`).join('');
}

function omissions(counts: Readonly<Record<string, number>>): string {
  const parts = Object.entries(counts)
    .filter(([, count]) => count > 0)
    .map(([unit, count]) => `${count} ${unit}${count === 1 ? '' : 's'}`);
  return parts.length === 0 ? '' : omissionNotice(parts.join(' and '));
}

function matrixText(entries: Entries, axes: readonly Axis[], settings: PrintSettings): string {
  const [height, breadth] = axes.map((axis) => axis.extent);
  if (height === 0 && breadth === 0) return '<0 x 0 matrix>\n';
  const columns = Math.min(breadth, settings.max);
  const rows = breadth === 0 ? height : Math.min(height, Math.max(1, Math.floor(settings.max / breadth)));
  const notice = omissions({ row: height - rows, column: breadth - columns });
  return sliceText(entries, axes, { offset: 0, rows, columns }, settings) + notice;
}

function sliceHeading(axes: readonly Axis[], sliceIndex: number): string {
  let rest = sliceIndex;
  const subscripts = axes.slice(2).map(({ extent, labels, title }) => {
    const index = rest % extent;
    rest = Math.floor(rest / extent);
    if (labels === null) return String(index + 1);
    return `${title === null ? '' : `${title} = `}${labels[index] ?? 'NA'}`;
  });
  return `, , ${subscripts.join(', ')}\n\n`;
}

function emptyArrayText(entries: Entries, axes: readonly Axis[], settings: PrintSettings): string {
  const [height, breadth] = axes.map((axis) => axis.extent);
  const blank = textEntries(Array<string>(height * breadth).fill(''), 'right');
  const top = sliceText(blank, axes, { offset: 0, rows: 0, columns: breadth }, settings);
  const frame =
    top +
    margin(axes[0], height)
      .labels.map((label) => `${label}\n`)
      .join('');
  return `<${axes.map((axis) => axis.extent).join(' x ')} array of ${entries.type}>\n${frame}\n`;
}

/** An array of two or more dimensions. */
export function arrayText(entries: Entries, axes: readonly Axis[], settings: PrintSettings): string {
  if (axes.length === 2) return matrixText(entries, axes, settings);
  const [height, breadth, ...others] = axes.map((axis) => axis.extent);
  const slices = others.reduce((product, extent) => product * extent);
  if (slices === 0) return emptyArrayText(entries, axes, settings);
  const size = height * breadth;
  const shown = size === 0 ? slices : Math.min(slices, Math.ceil(settings.max / size));
  let text = '';
  for (let i = 0; i < shown; i++) {
    const room = settings.max - i * size;
    const rows = room >= size ? height : Math.max(1, Math.floor(room / breadth));
    const slice = { offset: i * size, rows, columns: Math.min(breadth, room) };
    text += `${sliceHeading(axes, i)}${sliceText(entries, axes, slice, settings)}\n`;
  }
  return text + omissions({ slice: slices - shown }).replace(']\n', '] \n');
}
