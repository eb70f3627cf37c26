// Pictures of what the companion has drawn. A second R makes them, so that looking changes nothing in the first.
import { type Painter, type Painting, type Sketch, sketchesOf } from '../../runtime/companion/state/plots';
import type { CompanionLaunch } from '../../runtime/host/companion/messages';
import { CompanionProcess } from '../../runtime/host/companion/process';
import { element, escape } from '../../runtime/library/grDevices/svg/markup';
import type { Client } from '../link/client';
import type { Progress } from '../link/progress';

/** Twice the pages that the editor lists, so that going back finds most of them. */
const PICTURES_KEPT = 200;
const POINTS_AN_INCH = 72;
const BRIEF_MILLISECONDS = 500;
const NEWLINE = 10;

const failure = (words: string): Painting => ({ format: 'failure', bytes: Buffer.from(words) });

/** See `servePainter()` in R/painting.R. */
function requestFor(page: Sketch): Uint8Array {
  const sketches = sketchesOf(page);
  const header = Float64Array.from([sketches.length, ...sketches.map(({ length }) => length)]);
  return new Uint8Array(Buffer.concat([new Uint8Array(header.buffer), ...sketches]));
}

function asSvg({ format, bytes }: Painting, size: readonly number[]): string {
  const contents = Buffer.from(bytes);
  if (format === 'svg') return contents.toString();
  const [width, height] = size.map((inches) => inches * POINTS_AN_INCH);
  const words = { x: width / 2, y: height / 2, 'text-anchor': 'middle', 'font-size': 10 };
  const body =
    format === 'png'
      ? element('image', { width, height, href: `data:image/png;base64,${contents.toString('base64')}` })
      : element('text', words, escape(`This plot cannot be shown: ${contents.toString()}.`));
  const root = { width: `${width}pt`, height: `${height}pt`, viewBox: `0 0 ${width} ${height}` };
  return element('svg', { xmlns: 'http://www.w3.org/2000/svg', ...root }, body);
}

export class PainterProcess implements Painter {
  private readonly pictures = new Map<string, string>();
  private readonly process = new CompanionProcess();
  private start = (): void => {};
  /** Null while it is not running. */
  private turn: number | null = null;

  constructor(private readonly client: Client) {}

  /** It is started as the companion was, when there is first something to paint. */
  follow(launch: CompanionLaunch): void {
    const env = { ...launch.env, RSCOPE_PAINTER: 'true' };
    this.start = (): void => this.process.start({ ...launch, env });
  }

  svgOf(page: Sketch): string {
    if (!this.has(page)) this.keep(page, this.paint(page));
    return this.pictures.get(page.id) as string;
  }

  has(page: Sketch): boolean {
    return this.pictures.has(page.id);
  }

  keep(page: Sketch, painting: Painting): void {
    const { pictures } = this;
    pictures.set(page.id, asSvg(painting, page.size));
    if (pictures.size > PICTURES_KEPT) pictures.delete(pictures.keys().next().value as string);
  }

  stop(): void {
    this.process.stop();
    this.turn = null;
  }

  private paint(page: Sketch): Painting {
    const { client } = this;
    if (client.wantsQuit) return failure('the program was stopped before it was ready');
    const slowFrom = performance.now() + BRIEF_MILLISECONDS;
    let progress: Progress | undefined;
    const painting = this.ask(requestFor(page), () => {
      client.receive();
      if (client.wantsQuit) this.process.kill();
      if (performance.now() >= slowFrom) progress ??= client.progress.start({ title: 'Drawing a plot' });
    });
    progress?.end();
    return painting;
  }

  /** What R prints meanwhile is no output of the program's. */
  private ask(request: Uint8Array, look: () => void): Painting {
    if (this.turn === null) this.start();
    this.turn ??= 0;
    for (let message: Uint8Array | null = request; ; message = null) {
      const news = this.process.exchange(this.turn++, message, () => false, look);
      if (news.kind === 'output') continue;
      if (news.kind === 'ended') {
        this.stop();
        return failure(`the R that drew it has ended, since ${news.value}`);
      }
      const end = news.value.indexOf(NEWLINE);
      return {
        format: Buffer.from(news.value.subarray(0, end)).toString(),
        bytes: news.value.subarray(end + 1),
      };
    }
  }
}
