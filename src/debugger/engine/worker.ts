// The thread that runs R under the debugger.
import path from 'node:path';
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { withCheapThrows } from '../../runtime/host/cheap-throws';
import { LibraryStore } from '../../runtime/host/library-store';
import { Client } from '../link/client';
import type { SharedMemory } from '../link/messages';
import { Engine } from './engine';

export function debugProgram(): void {
  const client = new Client(parentPort as MessagePort, workerData as SharedMemory);
  const library = new LibraryStore(path.join(__dirname, 'library'));
  const start = client.awaitStart();
  withCheapThrows(() => {
    const status = start === null ? 0 : new Engine(client, library, start).execute();
    // The adapter ends this thread when it hears of the exit, so that comes after the code cache is saved.
    process.once('exit', () => client.post({ type: 'exit', status }));
  });
}
