// From pages to the bytes of a file, by the options that `file-devices.R` has checked.
import { asDoubles, flagOrNa, numberOrNa } from '../../../coercion';
import type { Interpreter } from '../../../eval/native';
import { CHARACTERS } from '../../../host/figures/assets';
import { encodeFigure } from '../../../host/figures/encode';
import type { BitmapFormat, FigureJob } from '../../../host/figures/jobs';
import { fieldOf, NULL, RError, type RValue } from '../../../values';
import { stringArgument } from '../../support/arguments';
import { Library } from '../../support/loader';
import type { Size } from '../page/placement';
import type { Layer, Page } from '../page/shapes';
import { pageOperators } from '../pdf/page';
import { Resources } from '../pdf/resources';
import { renderPage } from '../svg/document';
import { batchesOf, renderForBitmap } from '../svg/for-bitmap';
import { warnUnsupported } from './warnings';

/** Only a PDF is given other than one page. */
export type Encoder = (pages: readonly Page[]) => Uint8Array;

type Options = (name: string) => RValue;

function sizeOf(lengths: RValue): Size {
  const [width, height] = asDoubles(lengths).data;
  return [width, height];
}

function encoded(r: Interpreter, job: FigureJob): Uint8Array {
  const outcome = encodeFigure(`${r.cached(Library).folderOf('grDevices')}/figures`, job);
  if ('error' in outcome) throw new RError(`cannot make the figure: ${outcome.error}`);
  return outcome.value;
}

function warnOfLacking(r: Interpreter, characters: Iterable<string>, format: string): void {
  const list = [...new Set(characters)].join('');
  if (list !== '') warnUnsupported(r, `drawing '${list}' in a ${format.toUpperCase()} file`);
}

function charactersBeyondFonts(layers: readonly Layer[]): string[] {
  const runs = layers.flatMap(({ shapes }) =>
    shapes().flatMap((shape) => (shape.kind === 'text' ? shape.label.flat() : [])),
  );
  const beyond = RegExp(`[^${Object.values(CHARACTERS).join('')}\\p{Cc}]`, 'gu');
  return runs.flatMap(({ text }) => text.match(beyond) ?? []);
}

function bitmapEncoder(r: Interpreter, format: BitmapFormat, option: Options): Encoder {
  const pixels = sizeOf(option('pixels'));
  const settings = {
    resolution: numberOrNa(option('res')) || null,
    quality: numberOrNa(option('quality')),
    isAntialiased: flagOrNa(option('antialias')) === true,
  };
  return ([page]) => {
    let svg = '';
    for (const layers of batchesOf(page)) {
      warnOfLacking(r, charactersBeyondFonts(layers), format);
      const beneath: Uint8Array | null = svg === '' ? null : encoded(r, { ...settings, format: 'png', svg });
      svg = renderForBitmap({ ...page, layers }, pixels, beneath);
    }
    return encoded(r, { ...settings, format, svg });
  };
}

function pdfEncoder(r: Interpreter, option: Options): Encoder {
  const area = { corner: sizeOf(option('corner')), size: sizeOf(option('size')) };
  const settings = {
    paper: sizeOf(option('paper')),
    title: stringArgument(option('title'), 'title'),
    version: stringArgument(option('version'), 'version'),
    isCompressed: flagOrNa(option('compress')) === true,
  };
  return (drawn) => {
    const resources = new Resources();
    const pages = drawn.map((page) => pageOperators(page, area, resources));
    const { fonts, opacities, lacking } = resources;
    warnOfLacking(r, lacking, 'pdf');
    return encoded(r, { ...settings, format: 'pdf', pages, fonts: [...fonts], opacities });
  };
}

export function encoderFor(r: Interpreter, options: RValue): Encoder {
  const option: Options = (name) => fieldOf(options, name) ?? NULL;
  const format = stringArgument(option('format'), 'format');
  if (format === 'svg') return ([page]) => new TextEncoder().encode(renderPage(page));
  return format === 'pdf' ? pdfEncoder(r, option) : bitmapEncoder(r, format as BitmapFormat, option);
}
