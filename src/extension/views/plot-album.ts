import type { ShownPlot } from '../webviews/plot/messages';

/** The plots of one run, and the page at which they are open. */
export class PlotAlbum {
  isUnused = true;

  readonly #pages = new Map<number, string>();
  #page = 0;

  get current(): ShownPlot | undefined {
    const svg = this.#pages.get(this.#page);
    if (svg === undefined) return undefined;
    const numbers = this.#numbers;
    return { svg, page: this.#page, firstPage: numbers[0], lastPage: numbers[numbers.length - 1] };
  }

  put(page: number, svg: string): void {
    this.isUnused = false;
    this.#pages.set(page, svg);
    this.#page = page;
  }

  remove(pages: readonly number[]): void {
    for (const page of pages) this.#pages.delete(page);
    if (!this.#pages.has(this.#page)) this.#page = this.#numbers.at(-1) ?? 0;
  }

  turn(by: -1 | 1): void {
    const numbers = this.#numbers;
    this.#page = numbers[numbers.indexOf(this.#page) + by] ?? this.#page;
  }

  get #numbers(): number[] {
    return [...this.#pages.keys()].sort((a, b) => a - b);
  }
}
