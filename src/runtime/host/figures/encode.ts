// The libraries that make figure files are asynchronous, so they run in a thread that R waits for.
// The bytes depend on the job alone, so this does not pass through the `Host`, and is not recorded.
import fs from 'node:fs';
import path from 'node:path';
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { ENCODER_FILE } from './assets';
import type { Encoded, EncoderSetup, FigureJob } from './jobs';

interface Encoder {
  readonly thread: Worker;
  readonly port: MessagePort;
  readonly doorbell: Int32Array;
}

let encoder: Encoder | null = null;

function startEncoder(folder: string): Encoder {
  const { port1, port2 } = new MessageChannel();
  const doorbell = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const workerData: EncoderSetup = { folder, port: port2, doorbell };
  // Read here, since a thread that could not load its code would be waited for without end.
  const code = fs.readFileSync(path.join(folder, ENCODER_FILE), 'utf8');
  const thread = new Worker(code, { eval: true, workerData, transferList: [port2] });
  thread.unref();
  return { thread, port: port1, doorbell };
}

/** `folder` holds the files that `assets.ts` names. */
export function encodeFigure(folder: string, job: FigureJob): Encoded {
  const { thread, port, doorbell } = (encoder ??= startEncoder(folder));
  const answers = Atomics.load(doorbell, 0);
  port.postMessage(job);
  while (Atomics.load(doorbell, 0) === answers) Atomics.wait(doorbell, 0, answers);
  const answer = receiveMessageOnPort(port)?.message as Encoded;
  if ('error' in answer) {
    // The rasterizer's memory cannot be trusted after a failure.
    void thread.terminate();
    encoder = null;
  }
  return answer;
}
