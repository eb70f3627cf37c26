// Vitest's messages over a socket. Node for Windows cannot use the pipes that a Linux parent would give it.
import { Buffer } from 'node:buffer';
import readline from 'node:readline';
import v8 from 'node:v8';

export function send(socket, message) {
  socket.write(`${v8.serialize(message).toString('base64')}\n`);
}

export function receive(socket, listener) {
  readline
    .createInterface(socket)
    .on('line', (line) => listener(v8.deserialize(Buffer.from(line, 'base64'))));
}
