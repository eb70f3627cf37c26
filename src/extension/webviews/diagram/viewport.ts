import { element } from '../common/elements';
import type { Size } from './layout';

/** Fitting stops here, where text would be too small to read, and the diagram scrolls. */
const SMALLEST_FIT = 0.7;

/** The scrolling and zooming frame around the canvas. */
export class Viewport {
  readonly canvas = element('div', { className: 'canvas' });
  readonly #sheet = element('div', { className: 'sheet' }, this.canvas);
  readonly element = element('main', { tabIndex: 0, ariaLabel: 'Environments' }, this.#sheet);
  #content: Size = { width: 1, height: 1 };
  /** Undefined while the diagram is fitted to the window. */
  #chosenScale: number | undefined;

  constructor() {
    new ResizeObserver(() => this.#apply()).observe(this.element, { box: 'border-box' });
  }

  setContentSize(size: Size): void {
    this.#content = size;
    this.#apply();
  }

  zoom(factor: number): void {
    this.#chosenScale = Math.min(3, Math.max(0.2, this.#scale() * factor));
    this.#apply();
  }

  fit(): void {
    this.#chosenScale = undefined;
    this.#apply();
  }

  #scale(): number {
    const { offsetWidth, offsetHeight } = this.element;
    const fitting = Math.min(
      (offsetWidth - 2) / this.#content.width,
      (offsetHeight - 2) / this.#content.height,
    );
    return this.#chosenScale ?? Math.min(1, Math.max(SMALLEST_FIT, fitting));
  }

  #apply(): void {
    const scale = this.#scale();
    this.canvas.style.scale = `${scale}`;
    this.#sheet.style.width = `${this.#content.width * scale}px`;
    this.#sheet.style.height = `${this.#content.height * scale}px`;
  }
}
