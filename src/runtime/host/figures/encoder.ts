// The encoder's thread. It is a bundle of its own, which only a program that saves a figure loads.
import { workerData } from 'node:worker_threads';
import type { BitmapJob, Encoded, EncoderSetup, FigureJob } from './jobs';

const { folder, port, doorbell } = workerData as EncoderSetup;
let rasterize: ((job: BitmapJob) => Uint8Array) | undefined;

/** The libraries are loaded in here, so that R gets an answer even if that fails. */
async function encode(job: FigureJob): Promise<Encoded> {
  try {
    if (job.format === 'pdf') return { value: await (await import('./pdf')).encodePdf(job) };
    rasterize ??= await (await import('./bitmaps')).loadRasterizer(folder);
    return { value: rasterize(job) };
  } catch (error) {
    // WebAssembly traps when it has no more memory.
    const isTooLarge = error instanceof WebAssembly.RuntimeError || error instanceof RangeError;
    return { error: isTooLarge ? 'the picture is too large' : (error as Error).message };
  }
}

port.on('message', async (job: FigureJob) => {
  port.postMessage(await encode(job));
  Atomics.add(doorbell, 0, 1);
  Atomics.notify(doorbell, 0);
});
