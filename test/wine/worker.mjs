// Runs one test file, on Node for Windows.
import { EventEmitter } from 'node:events';
import net from 'node:net';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { receive, send } from './wire.mjs';

const [port, vitestWorker] = process.argv.slice(2);
const { init, runBaseTests, setupEnvironment } = await import(pathToFileURL(vitestWorker));
const socket = net.connect(Number(port), '127.0.0.1').on('close', () => process.exit());
const inbox = new EventEmitter();

/** Vitest says where a module is by a Linux path or URL, which lacks the drive. */
function addDrive(module) {
  if (module?.file?.startsWith('/')) module.file = path.resolve(module.file).replaceAll('\\', '/');
  if (module?.externalize?.startsWith('file:'))
    module.externalize = pathToFileURL(fileURLToPath(module.externalize, { windows: false })).href;
}

receive(socket, (message) => {
  addDrive(message.r);
  inbox.emit('message', message);
});

init({
  post: (message) => send(socket, message),
  on: (listener) => inbox.on('message', listener),
  off: (listener) => inbox.off('message', listener),
  runTests: (state, traces) => runBaseTests('run', state, traces),
  collectTests: (state, traces) => runBaseTests('collect', state, traces),
  setup: setupEnvironment,
});
