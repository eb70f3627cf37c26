// A page as the SVG that the rasterizer gets.
import { FAMILIES } from '../../../host/figures/assets';
import { cropToPage } from '../page/cropping';
import { placeIn, type Size } from '../page/placement';
import type { Box, Layer, Page, Shape } from '../page/shapes';
import { genericFamily } from '../text/metrics';
import { rootElement, type Style, SvgWriter } from './document';
import { element, paint } from './markup';

/** The rasterizer holds every shape in memory, so a crowded page is drawn a batch at a time. */
const SHAPES_PER_BATCH = 20_000;

/** As in R, a fill with no border has hard edges, or else the cells of an image would show seams. */
const STYLE: Style = { fontFamily: ({ family }) => FAMILIES[genericFamily(family)], hasCrispFills: true };

/** Gives at least one batch. Neighbours with the same clip are joined, since each clip costs a pass over the pixels. */
export function* batchesOf(page: Page): Generator<Layer[]> {
  let batch: { clip: Box; shapes: Shape[] }[] = [];
  const asLayers = (): Layer[] => batch.map(({ clip, shapes }) => ({ clip, shapes: () => shapes }));
  let count = 0;
  for (const { clip, shapes } of page.layers) {
    let isJoined = batch.at(-1)?.clip.join() === clip.join();
    for (const shape of shapes().flatMap((whole) => cropToPage(whole, page) ?? [])) {
      if (count++ === SHAPES_PER_BATCH) {
        yield asLayers();
        [batch, count, isJoined] = [[], 1, false];
      }
      if (isJoined) batch[batch.length - 1].shapes.push(shape);
      else batch.push({ clip, shapes: [shape] });
      isJoined = true;
    }
  }
  yield asLayers();
}

/** `beneath` is a PNG of the earlier batches, if there were any. */
export function renderForBitmap(page: Page, pixels: Size, beneath: Uint8Array | null): string {
  const [width, height] = pixels;
  const { scale, margins } = placeIn(pixels, page);
  const href = beneath && `data:image/png;base64,${Buffer.from(beneath).toString('base64')}`;
  const ground = href
    ? element('image', { width, height, href, 'image-rendering': 'optimizeSpeed' })
    : element('rect', { width, height, ...paint('fill', page.background) });
  const transform = `translate(${margins.join(' ')}) scale(${scale})`;
  return rootElement(
    { width, height },
    ground + element('g', { transform }, new SvgWriter(page, STYLE).content()),
  );
}
