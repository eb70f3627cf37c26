// The pages of the companion's default device, among the session's. R/sketches.R is the other end.
import type { Interpreter } from '../../eval/native';
import { type Picture, ShownPlots } from '../../library/grDevices/devices/shown-plots';
import { list, NULL, raws, type RValue } from '../../values';
import { Received, type Sender } from '../wire/steps';

/** What one call has added to a page, as R has recorded it. With those before it, it is the page. */
export interface Sketch {
  /** No two are alike, whichever companion has made them. */
  readonly id: string;
  readonly bytes: Uint8Array;
  /** The page's width and height, in inches. */
  readonly size: readonly number[];
  readonly earlier: Sketch | null;
}

/** `format` is 'svg', 'png', or 'failure' for the words of one. */
export interface Painting {
  readonly format: string;
  readonly bytes: Uint8Array;
}

/** Turns sketches into SVG. That is looking, so it belongs to the debugger, and outlasts a run. */
export interface Painter {
  svgOf(page: Sketch): string;
  has(page: Sketch): boolean;
  keep(page: Sketch, painting: Painting): void;
}

/** Without a painter, the companion records nothing. */
export class Studio {
  painter: Painter | null = null;
  readonly sketched = new WeakMap<Picture, Sketch>();

  constructor(private readonly r: Interpreter) {}

  /** Once the program is over the companion may paint, which spares starting another R for it. */
  paintAtEnd(sender: Pick<Sender, 'request'>): void {
    const { r, painter } = this;
    if (painter === null || r.now.observer === null) return;
    for (const picture of r.state.part(ShownPlots).pictures.values()) {
      const sketch = this.sketched.get(picture);
      if (sketch === undefined || painter.has(sketch)) continue;
      const painted = new Received(
        sender.request('paintAtEnd', list(sketchesOf(sketch).map((bytes) => raws(bytes)))),
      );
      if (painted.contents !== NULL)
        painter.keep(sketch, { format: painted.text('format'), bytes: bytesOf(painted.value('bytes')) });
    }
  }
}

interface Page {
  /** Null until something is drawn on it. */
  number: number | null;
  /** What rscope had drawn on it before the companion took the device over. */
  readonly ground: Picture | undefined;
  latest: Sketch | null;
}

export function sketchesOf(page: Sketch): Uint8Array[] {
  const all: Uint8Array[] = [];
  for (let sketch: Sketch | null = page; sketch !== null; sketch = sketch.earlier) all.push(sketch.bytes);
  return all.reverse();
}

const bytesOf = (value: RValue): Uint8Array => (value.type === 'raw' ? value.data : new Uint8Array());

/** Without its size, an inner document fills the outer. */
function overlay(ground: string, top: string): string {
  const inner = top.slice(top.indexOf('<svg')).replace(/ width="[^"]*" height="[^"]*"/, '');
  return `${ground.slice(0, ground.lastIndexOf('</svg>'))}${inner}</svg>\n`;
}

export class SharedPlots {
  /** By the companion's number for the device. */
  private readonly pages = new Map<number, Page>();
  private inherited = 0;

  constructor(private readonly r: Interpreter) {}

  /** The companion's next device goes on with this page of rscope's. */
  handOver(page: number): void {
    this.inherited = page;
  }

  adopt(step: Received): void {
    const { painter, sketched } = this.r.cached(Studio);
    const shown = this.r.state.part(ShownPlots);
    const page = this.pageFor(step.number('device'), step.text('page'));
    const bytes = bytesOf(step.value('bytes'));
    const sketch = { id: step.text('id'), bytes, size: step.numbers('size'), earlier: page.latest };
    page.latest = sketch;
    if (painter === null || !step.flag('isDrawn')) return;
    const { ground } = page;
    const picture = (): string => (ground ? overlay(ground(), painter.svgOf(sketch)) : painter.svgOf(sketch));
    sketched.set(picture, sketch);
    shown.show((page.number ??= shown.addPage()), picture);
  }

  private pageFor(device: number, which: string): Page {
    if (which !== 'same') {
      const number = which === 'inherited' ? this.inherited : null;
      const ground = number === null ? undefined : this.r.state.part(ShownPlots).pictures.get(number);
      this.pages.set(device, { number, ground, latest: null });
    }
    return this.pages.get(device) as Page;
  }
}
