// What is in the files that png(), pdf() and their kin write.
import { inflateSync } from 'node:zlib';
import { decode as decodeBmp } from 'bmp-ts';
import { decode as decodeJpeg } from 'jpeg-js';
import { PDFDocument } from 'pdf-lib';
import UPNG from '@pdf-lib/upng';
import * as UTIF from 'utif2';
import { expect, test } from 'vitest';
import { runInEmptyFolder } from './empty-folder';

const BARE_PAGE = 'par(mar = rep(0, 4)); plot.new(); par(usr = c(0, 100, 100, 0))';
const [WHITE, RED, BLUE] = [
  [255, 255, 255, 255],
  [255, 0, 0, 255],
  [0, 0, 255, 255],
];

function written(opening, code) {
  const { output, files } = runInEmptyFolder(`${opening}\n${BARE_PAGE}\n${code}`);
  expect(output).toBe('');
  return files.f;
}

/** Draws on 100 by 100 pixels, which are also the user coordinates. */
function bitmap(code, options = '') {
  const image = UPNG.decode(written(`png("f", 100, 100${options})`, code));
  const pixels = new Uint8Array(UPNG.toRGBA8(image)[0]);
  const at = (x, y) => [...pixels.subarray(4 * (100 * y + x)).subarray(0, 4)];
  return { image, pixels, at };
}

function operatorsOf(bytes) {
  const streams = [...bytes.toString('latin1').matchAll(/\nstream\n(.*?)\nendstream/gs)];
  return streams.map(([, data]) => inflateSync(Buffer.from(data, 'latin1')).toString('latin1'));
}

test('a PNG has the drawing on its background, and records its resolution', () => {
  const { at, image } = bitmap('rect(10, 10, 50, 30, col = "red")', ', bg = "transparent", res = 127');
  expect([at(30, 20), at(30, 80)]).toEqual([RED, [0, 0, 0, 0]]);
  expect(image.tabs.pHYs).toEqual([5000, 5000, 1]);
});

test('each family and face, and each kind of character, has a picture of its own', () => {
  const styles = ['sans', 'serif', 'mono'].flatMap((family) =>
    [1, 2, 3, 4].map((font) => `"Ag", family = "${family}", font = ${font}`),
  );
  const labels = ['""', '"Ж"', '"ł"', 'quote(alpha)', 'quote(nabla)', 'quote(aleph)'];
  const pages = [...styles, ...labels].map((label) => `${BARE_PAGE}; text(50, 50, ${label})`);
  const { files } = runInEmptyFolder(`png("%d", 30, 30)\n${pages.join('\n')}`);
  expect(new Set(Object.values(files).map((bytes) => bytes.toString('hex'))).size).toBe(pages.length);
});

test('what lies far off the page neither hides the rest nor bends a line', () => {
  const { at } = bitmap(`
    polygon(c(0, 4e9, 0), c(0, 1e9, 1e9), col = "red", border = NA)
    points(1e12, 50); text(-900, 50, "far"); lines(c(900, 990), c(0, 9), xpd = NA)`);
  expect([at(80, 15), at(80, 25)]).toEqual([WHITE, RED]);
});

test('the cells of an image have no seams', () => {
  const { pixels } = bitmap(
    'image(0:7 * 100 / 7, 0:7 * 100 / 7, diag(7), col = c("red", "blue"), add = TRUE)',
  );
  expect(new Set(new Uint32Array(pixels.buffer)).size).toBe(2);
});

test('a crowded page keeps its first shapes and its last', () => {
  const { at } = bitmap(
    'x <- c(0, rep(50, 20000)); rect(x, 0, x + 9, 9, col = "red", border = NA); rect(90, 0, 99, 9, col = "blue")',
  );
  expect([at(5, 5), at(95, 5), at(50, 50)]).toEqual([RED, BLUE, WHITE]);
});

test('antialias = "none" leaves no grey', () => {
  const shades = (options) => new Set(bitmap('lines(c(0, 90), c(0, 40), lwd = 3)', options).pixels).size;
  expect(shades(', antialias = "none"')).toBe(2);
  expect(shades('')).toBeGreaterThan(2);
});

test('JPEG, BMP and TIFF files have the same picture', () => {
  const top = (opening) => written(opening, 'rect(0, 0, 100, 50, col = "red", border = NA)');
  const jpeg = decodeJpeg(top('jpeg("f", 32, 32, quality = 100, bg = "transparent")')).data;
  expect([jpeg[0] > 250, jpeg[2] < 5, jpeg.at(-2)! > 250]).toEqual([true, true, true]);
  expect([...decodeBmp(top('bmp("f", 30, 20)'), { toRGBA: true }).data.subarray(0, 3)]).toEqual([255, 0, 0]);
  const tiff = top('tiff("f", 30, 20, res = 300)');
  const [page] = UTIF.decode(tiff);
  UTIF.decodeImage(tiff, page);
  expect([page.width, page.height, ...UTIF.toRGBA8(page).subarray(0, 4)]).toEqual([30, 20, ...RED]);
});

test('a PDF has its pages, paper and title', async () => {
  const bytes = written('pdf("f", 5, 4, paper = "a4r", title = "Résumé (1)")', 'plot.new()');
  const document = await PDFDocument.load(new Uint8Array(bytes));
  expect(document.getTitle()).toBe('Résumé (1)');
  expect(document.getPages().map((page) => page.getSize())).toEqual(
    Array(2).fill({ width: 841, height: 595 }),
  );
});

test("a PDF has the shapes, and a user's text stays text", () => {
  const code = 'rect(0, 0, 50, 50, col = "#ff000080"); text(0, 0, quote(alpha * ")\\\\"), family = "mono")';
  const [page] = operatorsOf(written('pdf("f", 2, 2)', code));
  expect(page).toContain('1.000 0.000 0.000 rg /fill128 gs');
  expect(page).toContain('0 144 m\n72 144 l\n72 72 l\n0 72 l\nh B');
  expect(page).toMatch(/\/Symbol 12 Tf \[<61>\].*\/Courier 12 Tf \[<29><5c>\]/);
});

test('a character that the fonts lack is named in a warning', () => {
  const { output } = runInEmptyFolder(
    'png(); plot(1, main = "é中"); pdf(); plot(1, main = "éЖ"); graphics.off()',
  );
  expect(output).toMatch(/'中' in a PNG file is not supported[^]*'Ж' in a PDF file is not supported/);
});

test('a copied page is fitted to the new device', () => {
  const code = `${BARE_PAGE}; rect(0, 0, 100, 100, col = "red"); dev.copy(png, "f", 40, 20); dev.off()`;
  const row = new Uint8Array(UPNG.toRGBA8(UPNG.decode(runInEmptyFolder(code).files.f))[0], 4 * 40 * 10);
  expect([5, 20, 35].map((x) => row[4 * x] === 255 && row[4 * x + 1] === 0)).toEqual([false, true, false]);
});
