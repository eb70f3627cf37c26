import type { AnnouncesChanges, Interpreter } from '../../../eval/native';
import { NULL, RError, type RValue } from '../../../values';
import type { Output } from '../files/output';
import { renderPage } from '../svg/document';
import type { Layer, Page } from '../page/shapes';
import { ShownPlots } from './shown-plots';

export interface DeviceSettings {
  readonly name: string;
  /** Null if the device writes no file. */
  readonly output: Output | null;
  /** Whether the editor is told of its pages. */
  readonly isShown: boolean;
}

/** An open graphics device. */
export class Device implements AnnouncesChanges {
  readonly announcesChanges = true;
  /** What `par()` reads, which the graphics package keeps up in R. */
  parameters: RValue = NULL;
  page: Page | null = null;
  /** Whether `dev.copy()` finds the page. */
  keepsPage = true;
  /** The editor's number for the page, or 0. */
  shownAs = 0;

  constructor(
    private readonly r: Interpreter,
    readonly settings: DeviceSettings,
  ) {}

  startPage(page: Page): void {
    this.settings.output?.add(page);
    this.page = page;
    if (this.settings.isShown) this.shownAs = this.r.state.part(ShownPlots).addPage();
    this.show(page);
  }

  draw(layer: Layer): void {
    if (this.page === null) throw new RError('plot.new has not been called yet');
    // What is frozen is left out of a debugger's checkpoints.
    this.page.layers.push(Object.freeze(layer));
    this.show(this.page);
  }

  close(): void {
    this.settings.output?.finishFile();
  }

  private show(page: Page): void {
    if (!this.settings.isShown) return;
    // The page may have grown by the time that someone looks.
    const count = page.layers.length;
    const render = (): string => renderPage({ ...page, layers: page.layers.slice(0, count) });
    this.r.state.part(ShownPlots).show(this.shownAs, render);
  }
}
