import type { PdfJob } from '../../../host/figures/jobs';
import type { Colour } from '../page/shapes';

/** What the pages of one document refer to by name. */
export class Resources {
  readonly fonts = new Set<string>();
  readonly opacities: Record<string, PdfJob['opacities'][string]> = {};
  /** Characters that no standard font has. */
  readonly lacking = new Set<string>();

  /** The operators that choose a colour. They leave the opacity alone if it is full. */
  paint(use: 'stroke' | 'fill', [red, green, blue, alpha]: Colour): string {
    const channels = [red, green, blue].map((channel) => (channel / 255).toFixed(3)).join(' ');
    const colour = `${channels} ${use === 'stroke' ? 'RG' : 'rg'}`;
    if (alpha === 255) return colour;
    this.opacities[use + alpha] = use === 'stroke' ? { CA: alpha / 255 } : { ca: alpha / 255 };
    return `${colour} /${use}${alpha} gs`;
  }
}
