// From SVG to the bytes of a bitmap file.
import fs from 'node:fs';
import path from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import { encode as encodeBmp } from 'bmp-ts';
import { buf as crc32 } from 'crc-32';
import { encode as encodeJpeg } from 'jpeg-js';
import { encodeImage as encodeTiff, type IFD } from 'utif2';
import { FAMILIES, RASTERIZER_FILE } from './assets';
import type { BitmapFormat, BitmapJob } from './jobs';

type Picture = ReturnType<InstanceType<typeof Resvg>['render']>;

const INCHES_PER_METRE = 1 / 0.0254;
/** Where a PNG's header ends, and where a JPEG's has its unit and its two densities. */
const PNG_HEADER_BYTES = 33;
const JPEG_DENSITY_OFFSET = 13;
const TIFF_INCHES = 2;

const perMetre = (resolution: number | null): number => Math.round((resolution ?? 0) * INCHES_PER_METRE);

function png(picture: Picture, { resolution }: BitmapJob): Uint8Array {
  const bytes = picture.asPng();
  if (resolution === null) return bytes;
  // A chunk has a length, a name, two densities, a 1 for metres, and a checksum.
  const chunk = Buffer.from('\0\0\0\x09pHYs........\x01....', 'latin1');
  for (const offset of [8, 12]) chunk.writeUInt32BE(perMetre(resolution), offset);
  chunk.writeInt32BE(crc32(chunk.subarray(4, 17)), 17);
  return Buffer.concat([bytes.subarray(0, PNG_HEADER_BYTES), chunk, bytes.subarray(PNG_HEADER_BYTES)]);
}

function jpeg({ width, height, pixels }: Picture, { resolution, quality }: BitmapJob): Uint8Array {
  // The library takes 0 for its default.
  const { data } = encodeJpeg({ width, height, data: pixels }, Math.max(quality, 1));
  if (resolution !== null) {
    const density = [resolution >> 8, resolution];
    data.set([1, ...density, ...density], JPEG_DENSITY_OFFSET);
  }
  return data;
}

function bmp({ width, height, pixels }: Picture, { resolution }: BitmapJob): Uint8Array {
  const density = perMetre(resolution ?? 72);
  return encodeBmp({ width, height, data: Buffer.from(pixels).swap32(), hr: density, vr: density }).data;
}

function tiff({ width, height, pixels }: Picture, { resolution }: BitmapJob): Uint8Array {
  const density = [[resolution ?? 72, 1]];
  const tags = { t282: density, t283: density, t296: [TIFF_INCHES], t305: ['rscope'] };
  return new Uint8Array(encodeTiff(pixels, width, height, tags as unknown as IFD));
}

const ENCODERS: Readonly<Record<BitmapFormat, typeof png>> = { png, jpeg, bmp, tiff };

export async function loadRasterizer(folder: string): Promise<(job: BitmapJob) => Uint8Array> {
  const unpacked = (file: string): Buffer<ArrayBuffer> =>
    brotliDecompressSync(fs.readFileSync(path.join(folder, file)));
  await initWasm(unpacked(RASTERIZER_FILE));
  const fontFiles = fs.readdirSync(folder).filter((file) => file.endsWith('.ttf.br'));
  const font = { fontBuffers: fontFiles.sort().map(unpacked), defaultFontFamily: FAMILIES.sans };
  return (job) => {
    const isOpaque = job.format === 'jpeg' || job.format === 'bmp';
    const rendering = job.isAntialiased ? {} : ({ shapeRendering: 0, textRendering: 0 } as const);
    const drawing = new Resvg(job.svg, { font, background: isOpaque ? 'white' : undefined, ...rendering });
    const picture = drawing.render();
    drawing.free();
    const bytes = ENCODERS[job.format](picture, job);
    picture.free();
    return bytes;
  };
}
