import type { Interpreter } from '../../../eval/native';

const PAGES_KEPT = 100;

/** Gives a page as an SVG document, the same each time. It is called only once someone can look at the page. */
export type Picture = () => string;

/** The pages that an editor lists, across all the devices of a session and however they were drawn. */
export class ShownPlots {
  /** The latest pages by their numbers, which count from 1. A page that changes gets a new picture. */
  readonly pictures = new Map<number, Picture>();
  private count = 0;

  constructor(private readonly r: Interpreter) {}

  /** Gives the number of a new page. It is listed once it has a picture. */
  addPage(): number {
    this.pictures.delete(++this.count - PAGES_KEPT);
    return this.count;
  }

  show(page: number, picture: Picture): void {
    const hasEditor = this.r.now.observer?.display !== undefined;
    if (hasEditor && page > this.count - PAGES_KEPT) this.pictures.set(page, picture);
  }
}
