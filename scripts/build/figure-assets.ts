// The rasterizer and the fonts that png() and its kin draw with.
import fs from 'node:fs';
import path from 'node:path';
import { brotliCompressSync, constants } from 'node:zlib';
import subsetFont from 'subset-font';
import { CHARACTERS, FAMILIES, RASTERIZER_FILE } from '../../src/runtime/host/figures/assets';

/** The higher saves over 100 kB, and adds three seconds to a build. */
const QUALITY = { everyday: 5, release: 10 };
const STYLES = ['400Regular', '400Regular_Italic', '700Bold', '700Bold_Italic'];
const COPYRIGHT_AND_LICENCE = [0, 13, 14];
const SUBSETTING = {
  targetFormat: 'sfnt' as const,
  preserveNameIds: COPYRIGHT_AND_LICENCE,
  keepFeatures: ['kern', 'mark', 'ccmp'],
  noHinting: true,
};

const packageOf = (family: string): string =>
  `node_modules/@expo-google-fonts/${family.toLowerCase().replaceAll(' ', '-')}`;

function charactersIn(set: string): string {
  const basicPlane = Array.from({ length: 0xd800 }, (_, code) => String.fromCharCode(code)).join('');
  return basicPlane.replace(RegExp(`[^${set}]`, 'gu'), '');
}

export async function writeFigureAssets(to: string, release: boolean): Promise<void> {
  const params = { [constants.BROTLI_PARAM_QUALITY]: release ? QUALITY.release : QUALITY.everyday };
  const write = (file: string, bytes: Buffer): void =>
    fs.writeFileSync(path.join(to, file), brotliCompressSync(bytes, { params }));
  fs.mkdirSync(to, { recursive: true });
  write(RASTERIZER_FILE, fs.readFileSync('node_modules/@resvg/resvg-wasm/index_bg.wasm'));
  for (const kind of Object.keys(FAMILIES) as (keyof typeof FAMILIES)[]) {
    const [family, characters] = [FAMILIES[kind], charactersIn(CHARACTERS[kind])];
    for (const style of kind === 'math' ? STYLES.slice(0, 1) : STYLES) {
      const file = `${family.replaceAll(' ', '')}_${style}.ttf`;
      const font = fs.readFileSync(path.join(packageOf(family), style, file));
      write(`${file}.br`, await subsetFont(font, characters, SUBSETTING));
    }
  }
}

/** The packages' own licence files are for their JavaScript, which is not shipped. */
export function fontNotices(): string[] {
  return Object.values(FAMILIES).map((family) => {
    const licence = fs.readFileSync(path.join(packageOf(family), 'LICENSE_FONT'), 'utf8').trim();
    return `The font ${family}, in part (OFL-1.1)\n\n${licence}\n`;
  });
}
