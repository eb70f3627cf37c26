// A pool whose workers run on Node for Windows, under Wine. Vitest itself stays here, since its compiler is native code.
import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { createRequire } from 'node:module';
import net from 'node:net';
import { WINDOWS_NODE, WINE_VARIABLES } from './installation.mjs';
import { receive, send } from './wire.mjs';

// Wine does not see through links, and would load a second Vitest where node_modules has one.
const VITEST_WORKER = createRequire(import.meta.url).resolve('vitest/worker');

class WineWorker extends EventEmitter {
  name = 'wine';
  #env;
  #socket;
  #exited;

  constructor({ env }) {
    super();
    this.#env = { ...env, ...WINE_VARIABLES };
  }

  async start() {
    const server = net.createServer({ noDelay: true }).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const args = [WINDOWS_NODE, 'test/wine/worker.mjs', String(server.address().port), VITEST_WORKER];
    const wine = spawn('wine', args, { env: this.#env, stdio: 'ignore' });
    this.#exited = once(wine, 'exit').then(([status]) => this.emit('exit', status));
    [this.#socket] = await once(server, 'connection');
    server.close();
    receive(this.#socket, (message) => this.emit('message', message));
  }

  send(message) {
    send(this.#socket, message);
  }

  deserialize(message) {
    return message;
  }

  async stop() {
    this.#socket.end();
    await this.#exited;
  }
}

export const winePool = { name: 'wine', createPoolWorker: (options) => new WineWorker(options) };
