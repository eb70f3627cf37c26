// What the encoder's thread can be asked to make. Each job gives the bytes of a file.
import type { MessagePort } from 'node:worker_threads';

export type BitmapFormat = 'png' | 'jpeg' | 'bmp' | 'tiff';

export interface BitmapJob {
  readonly format: BitmapFormat;
  readonly svg: string;
  /** The pixels per inch that the file records, if any. */
  readonly resolution: number | null;
  /** From 0 to 100, for JPEG. */
  readonly quality: number;
  readonly isAntialiased: boolean;
}

export interface PdfJob {
  readonly format: 'pdf';
  /** In points. */
  readonly paper: readonly [width: number, height: number];
  /** The operators that draw each page, a character for each byte. */
  readonly pages: readonly string[];
  /** The standard fonts that the pages use, each under its own name. */
  readonly fonts: readonly string[];
  /** The opacities that they use, by name: `CA` is for strokes and `ca` for fills. */
  readonly opacities: Readonly<Record<string, { readonly CA: number } | { readonly ca: number }>>;
  readonly title: string;
  /** As in `1.4`. */
  readonly version: string;
  readonly isCompressed: boolean;
}

export type FigureJob = BitmapJob | PdfJob;

export type Encoded = { readonly value: Uint8Array } | { readonly error: string };

export interface EncoderSetup {
  /** Holds the rasterizer and the fonts. */
  readonly folder: string;
  readonly port: MessagePort;
  /** Counts the answers posted, so that one can be waited for. */
  readonly doorbell: Int32Array;
}
