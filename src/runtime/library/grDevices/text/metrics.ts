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
let glyphNames: Readonly<Record<'win1252' | 'symbol', GlyphNames>> | undefined;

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

function glyphsIn(encoding: 'win1252' | 'symbol'): GlyphNames {
  return (glyphNames ??= unpack(encodings) as NonNullable<typeof glyphNames>)[encoding];
}

/** A character's code in the standard fonts for text, or else in the Symbol font. */
export function standardCode(character: string): { code: number; isSymbol: boolean } | null {
  const codePoint = character.codePointAt(0) ?? 0;
  const latin = glyphsIn('win1252')[codePoint];
  const glyph = latin ?? glyphsIn('symbol')[codePoint];
  return glyph === undefined ? null : { code: glyph[0], isSymbol: latin === undefined };
}

function glyphName(character: string): string {
  return character === '-' ? 'minus' : (glyphsIn('win1252')[character.codePointAt(0) ?? 0]?.[1] ?? '');
}

/** Null for a monospaced font. */
function advancesIn({ family, isBold }: Font): Advances | null {
  const generic = genericFamily(family);
  if (generic === 'mono') return null;
  const [plain, bold] = generic === 'serif' ? [times, timesBold] : [helvetica, helveticaBold];
  return advancesOf(isBold ? bold : plain);
}

/** In thousandths of the size. */
export function advanceOf(character: string, font: Font): number {
  if (character >= '\u0300' && character <= '\u036f') return 0;
  const advances = advancesIn(font);
  if (advances === null) return MONOSPACED_ADVANCE;
  return (
    advances.get(glyphName(character)) ?? TYPICAL_ADVANCE * eastAsianWidth(character.codePointAt(0) ?? 0)
  );
}

/** In thousandths of the size. */
export function kerning(left: string, right: string, font: Font): number {
  return advancesIn(font)?.get(`${glyphName(left)} ${glyphName(right)}`) ?? 0;
}

/** In sizes of the font. */
function runWidth(run: Run, labelFont: Font): number {
  const font = { ...labelFont, isBold: run.isBold ?? labelFont.isBold };
  let [total, previous] = [0, ''];
  for (const character of run.text) {
    total += advanceOf(character, font) + kerning(previous, character, font);
    previous = character;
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
