// The thread that owns the companion's process and socket. R's own thread never yields to an event loop, so it
// cannot. The link is a socket because package code may do what it likes with the standard streams.
import type { ChildProcess } from 'node:child_process';
import { randomBytes, randomUUID } from 'node:crypto';
import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import { PassThrough } from 'node:stream';
import { workerData } from 'node:worker_threads';
import { withoutNativeLineEnds } from '../../../platform/line-ends';
import { interrupt, startDependent } from '../../../platform/processes';
import { mergeVariables, variableIn } from '../../../platform/variables';
import type { CompanionNews } from './messages';
import type { RelayJob, RelayOrder } from './process';

const TOKEN_BYTES = 32;
/** A message from R starts with its length, as a double. */
const PREFIX_BYTES = 8;

const { launch, sharesInput, port, doorbell } = workerData as RelayJob;
const token = randomBytes(TOKEN_BYTES / 2).toString('hex');

function report(news: CompanionNews): void {
  port.postMessage(news, news.kind === 'message' ? [news.value.buffer as ArrayBuffer] : []);
  Atomics.add(doorbell, 0, 1);
  Atomics.notify(doorbell, 0);
}

/** Waits out this turn of the event loop, in which all that R printed beforehand is read. */
function reportAfterOutput(news: CompanionNews): void {
  setImmediate(report, news);
}

function relayMessages(socket: net.Socket): void {
  let target = Buffer.alloc(PREFIX_BYTES);
  let filled = 0;
  let isPrefix = true;
  socket.on('data', (chunk: Buffer) => {
    for (let offset = 0; offset < chunk.length;) {
      const count = chunk.copy(target, filled, offset);
      offset += count;
      filled += count;
      if (filled < target.length) continue;
      if (!isPrefix) reportAfterOutput({ kind: 'message', value: target });
      target = Buffer.allocUnsafeSlow(isPrefix ? target.readDoubleLE() : PREFIX_BYTES);
      filled = 0;
      isPrefix = !isPrefix;
    }
  });
}

/** Only the process that was handed the token is heard, and then the port is closed. */
function admit(socket: net.Socket): void {
  // A broken socket means a process that has ended, which is reported with its cause.
  socket.on('error', () => socket.destroy());
  socket.on('readable', function checkToken(): void {
    const offered = socket.read(TOKEN_BYTES) as Buffer | null;
    if (offered === null) return;
    if (offered.toString() !== token || !server.listening) return void socket.destroy();
    socket.off('readable', checkToken);
    server.close().emit('admitted', socket);
    relayMessages(socket);
  });
}

function relayOutput(child: ChildProcess): void {
  for (const stream of ['stdout', 'stderr'] as const) {
    child[stream]?.setEncoding('utf8').on('data', (text: string) => {
      report({ kind: 'output', stream, value: withoutNativeLineEnds(text) });
    });
  }
}

function followOrders(child: ChildProcess): void {
  // Messages wait here until R has connected.
  const toR = new PassThrough();
  server.once('admitted', (link: net.Socket) => toR.pipe(link));
  port.on('message', (order: RelayOrder) => {
    if (order === 'kill') child.kill('SIGKILL');
    else if (order === 'interrupt') interrupt(child);
    else toR.write(order);
  });
  // With these gone, the thread has nothing left to wait for.
  port.on('close', () => {
    child.kill('SIGKILL');
    server.close();
  });
}

/** It may hold secrets, so it is there only until R has read it. Gives its path. */
function writeEnvironFile(): string {
  const file = path.join(variableIn(launch.env, 'TMPDIR') as string, `Renviron-${randomUUID()}`);
  if (launch.environ === '') return file;
  fs.writeFileSync(file, launch.environ, { mode: 0o600 });
  server.once('admitted', () => fs.rmSync(file, { force: true }));
  return file;
}

function startR(): void {
  const child = startDependent(launch.rscript, launch.args, {
    cwd: launch.cwd,
    env: mergeVariables(launch.env, {
      R_ENVIRON_USER: writeEnvironFile(),
      RSCOPE_LINK: `${(server.address() as net.AddressInfo).port} ${token}`,
    }),
    stdio: [sharesInput ? 0 : 'ignore', 'pipe', 'pipe'],
  });
  child.on('error', ({ code }: NodeJS.ErrnoException) => {
    report({
      kind: 'ended',
      value: code === 'ENOENT' ? 'there is no such file' : `it cannot be run (${code})`,
    });
  });
  if (child.pid === undefined) return void server.close();
  relayOutput(child);
  child.on('exit', (status, signal) => {
    const cause = signal === null ? `it quit with status ${status}` : `it was ended by ${signal}`;
    reportAfterOutput({ kind: 'ended', value: cause });
  });
  followOrders(child);
}

const server = net.createServer({ noDelay: true }, admit).listen(0, '127.0.0.1', startR);
// The thread that waits for news would never hear of an error here.
process.on('uncaughtException', ({ message }) =>
  report({ kind: 'ended', value: `the link failed (${message})` }),
);
