// The sizes of text, by the standard PDF fonts' tables, which Rscript's default device uses too.
import helveticaBold from '@pdf-lib/standard-fonts/lib/Helvetica-Bold.compressed.json';
import helvetica from '@pdf-lib/standard-fonts/lib/Helvetica.compressed.json';
import timesBold from '@pdf-lib/standard-fonts/lib/Times-Bold.compressed.json';
import times from '@pdf-lib/standard-fonts/lib/Times-Roman.compressed.json';
import encodings from '@pdf-lib/standard-fonts/lib/all-encodings.compressed.json';
import { eastAsianWidth } from 'get-east-asian-width';
import { zlib } from '../../support/zlib';
import type { Label, Run } from './labels';

interface FontTable {
  readonly CharMetrics: readonly { readonly N: string; readonly WX: number }[];
  readonly KernPairs: readonly (readonly [string, string, number])[];
}
type GlyphNames = Readonly<Record<number, readonly [code: number, name: string] | undefined>>;

/** In thousandths of the size, by a glyph's name, or by two names for the kerning between them. */
type Advances = ReadonlyMap<string, number>;

const TYPICAL_ADVANCE = 556;
const MONOSPACED_ADVANCE = 600;
const CAPITAL_HEIGHTS = { sans: 0.718, serif: 0.662, mono: 0.562 };

const advancesByTable = new Map<string, Advances>();
let glyphNames: GlyphNames | undefined;

function unpack(packed: string): unknown {
  return JSON.parse(zlib().inflateSync(Buffer.from(packed, 'base64')).toString());
}

export function genericFamily(family: string): keyof typeof CAPITAL_HEIGHTS {
  if (/^(serif|Times)/.test(family)) return 'serif';
  return /^(mono|Courier)/.test(family) ? 'mono' : 'sans';
}

function advancesOf(packed: string): Advances {
  let advances = advancesByTable.get(packed);
  if (advances === undefined) {
    const { CharMetrics, KernPairs } = unpack(packed) as FontTable;
    advances = new Map([
      ...CharMetrics.map(({ N, WX }) => [N, WX] as const),
      ...KernPairs.map(([left, right, shift]) => [`${left} ${right}`, shift] as const),
    ]);
    advancesByTable.set(packed, advances);
  }
  return advances;
}

function glyphName(codePoint: number): string {
  glyphNames ??= (unpack(encodings) as { win1252: GlyphNames }).win1252;
  return codePoint === 0x2d ? 'minus' : (glyphNames[codePoint]?.[1] ?? '');
}

/** In sizes of the font. */
function runWidth(run: Run, font: Font): number {
  const codePoints = Array.from(run.text, (character) => character.codePointAt(0) ?? 0);
  const family = genericFamily(font.family);
  if (family === 'mono') return (run.scale * codePoints.length * MONOSPACED_ADVANCE) / 1000;
  const [plain, bold] = family === 'serif' ? [times, timesBold] : [helvetica, helveticaBold];
  const advances = advancesOf((run.isBold ?? font.isBold) ? bold : plain);
  let [total, previous] = [0, ''];
  for (const codePoint of codePoints) {
    const name = glyphName(codePoint);
    total += advances.get(name) ?? TYPICAL_ADVANCE * eastAsianWidth(codePoint);
    total += advances.get(`${previous} ${name}`) ?? 0;
    previous = name;
  }
  return (run.scale * total) / 1000;
}

export function lineWidth(line: readonly Run[], font: Font): number {
  return font.size * line.reduce((total, run) => total + runWidth(run, font), 0);
}

export function labelWidth(label: Label, font: Font): number {
  return Math.max(0, ...label.map((line) => lineWidth(line, font)));
}

/** From the last baseline to the top of a capital on the first line. */
export function labelHeight(label: Label, font: Font): number {
  if (label.length === 0) return 0;
  return font.size * (CAPITAL_HEIGHTS[genericFamily(font.family)] + (label.length - 1) * font.leading);
}

export interface Font {
  readonly family: string;
  readonly size: number;
  readonly isBold: boolean;
  readonly isItalic: boolean;
  /** The distance between baselines, in sizes. */
  readonly leading: number;
}
