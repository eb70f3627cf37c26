import type { Page } from './shapes';

export type Size = readonly [width: number, height: number];

/** How a page lies in an area: it is scaled, and has the same margin on opposite sides. */
export interface Placement {
  readonly scale: number;
  readonly margins: Size;
}

/** A page that was copied from another device may have another shape. */
export function placeIn([width, height]: Size, page: Page): Placement {
  const scale = Math.min(width / page.width, height / page.height);
  return { scale, margins: [(width - scale * page.width) / 2, (height - scale * page.height) / 2] };
}
